import type {Outcome} from './outcome.js';
import type {Batch} from './read.js';

/** A row a line, unrounded and the same in every language. */
export function batchJson({task, columns}: Batch, outcomes: readonly Outcome[]): string {
	const passed = columns.flatMap(({heading, input}, place) => {
		const unique = heading && columns.findIndex(other => other.heading === heading) === place;
		return input ? [] : [{key: unique ? heading : `${heading}[${place + 1}]`, place}];
	});
	const rows = outcomes.map(({line, cells, status, problem, inputs, shape, values, checks}) =>
		JSON.stringify({
			line,
			columns: Object.fromEntries(passed.map(({key, place}) => [key, cells[place] ?? ''])),
			status,
			message: problem?.text.en,
			inputs,
			values: Object.fromEntries(shape.values.map(({name}, place) => [name, values[place]])),
			checks: Object.fromEntries(shape.checks.map((id, place) => [id, checks[place]])),
		}),
	);
	return `{\n\t"task": ${JSON.stringify(task.name)},\n\t"rows": [\n\t\t${rows.join(',\n\t\t')}\n\t]\n}\n`;
}
