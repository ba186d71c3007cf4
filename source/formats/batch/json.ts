import {say} from '../../locales/text.js';
import {messageOf, type Outcome} from './outcome.js';
import type {Batch} from './read.js';

/** A row a line, unrounded and the same in every language. */
export function batchJson({task, columns}: Batch, outcomes: readonly Outcome[]): string {
	const passed = columns.flatMap(({heading, input}, place) => {
		const unique = heading && columns.findIndex(other => other.heading === heading) === place;
		return input ? [] : [{key: unique ? heading : `${heading}[${place + 1}]`, place}];
	});
	const rows = outcomes.map(outcome => {
		const {line, cells, status, inputs, shape, values, checks} = outcome;
		return JSON.stringify({
			line,
			columns: Object.fromEntries(passed.map(({key, place}) => [key, cells[place] ?? ''])),
			status,
			message: say(messageOf(outcome), 'en') || undefined,
			inputs,
			values: Object.fromEntries(shape.values.map(({name}, place) => [name, values[place]])),
			checks: Object.fromEntries(shape.checks.map((id, place) => [id, checks[place]])),
		});
	});
	return `{\n\t"task": ${JSON.stringify(task.name)},\n\t"rows": [\n\t\t${rows.join(',\n\t\t')}\n\t]\n}\n`;
}
