import {inputsOf} from '../tasks/inputs.js';
import type {Cell, Table} from '../tasks/result.js';
import type {Run} from '../tasks/run.js';

const plain = (cell: Cell | undefined): string | number | null =>
	typeof cell === 'object' ? (cell?.id ?? null) : (cell ?? null);

const records = ({columns, rows}: Table): object[] =>
	rows().map(row => Object.fromEntries(columns.map(({name}, place) => [name, plain(row[place])])));

/** Unrounded, and the same in every language. */
export function jsonText({task, entries, result}: Run, tables = result.tables): string {
	const document = {
		task: task.name,
		inputs: inputsOf(entries),
		values: Object.fromEntries(result.values.map(({name, value}) => [name, value])),
		checks: Object.fromEntries(result.checks.map(({id, passed}) => [id, passed])),
		tables: Object.fromEntries(tables.map(table => [table.name, records(table)])),
		outlines: result.outlines?.() ?? {},
	};
	const lines = Object.entries(document).map(([key, part]) => `\t"${key}": ${JSON.stringify(part)}`);
	return `{\n${lines.join(',\n')}\n}\n`;
}
