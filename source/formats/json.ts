import {inputsOf} from '../tasks/inputs.js';
import type {Cell, Table} from '../tasks/result.js';
import {ownResult, type ProjectPart, type Run} from '../tasks/run.js';

const plain = (cell: Cell | undefined): string | number | null =>
	typeof cell === 'object' ? (cell?.id ?? null) : (cell ?? null);

const records = ({columns, rows}: Table): object[] =>
	rows().map(row => Object.fromEntries(columns.map(({name}, place) => [name, plain(row[place])])));

const partOf = ({name, task, run, problem}: ProjectPart): [string, object] => [
	name,
	run ? documentOf(run) : {task: task.name, error: problem?.text.en},
];

function documentOf({task, entries, result}: Run, tables = ownResult(result).tables): object {
	return {
		task: task.name,
		inputs: inputsOf(entries),
		values: Object.fromEntries(result.values.map(({name, value}) => [name, value])),
		checks: Object.fromEntries(result.checks.map(({id, passed}) => [id, passed])),
		tables: Object.fromEntries(tables.map(table => [table.name, records(table)])),
		outlines: result.outlines?.() ?? {},
		...(result.parts && {parts: Object.fromEntries(result.parts.map(partOf))}),
	};
}

/** Unrounded, and the same in every language. */
export function jsonText(run: Run, tables?: readonly Table[]): string {
	const lines = Object.entries(documentOf(run, tables)).map(([key, part]) => `\t"${key}": ${JSON.stringify(part)}`);
	return `{\n${lines.join(',\n')}\n}\n`;
}
