import {existsSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import {at} from '../engine/numeric/range.js';
import {fileText} from '../locales/files.js';
import {units} from '../locales/units.js';
import type {ListReader} from '../tasks/inputs.js';
import {isNumber} from '../tasks/read-number.js';
import {foldName} from '../tasks/spelling.js';
import {unreadable} from './files.js';
import {type FileRow, readings} from './table-file.js';

/** A title or a header has longer words than the names of points. */
const isDataRow = (words: readonly string[]): boolean =>
	words.some(isNumber) && words.every(word => isNumber(word) || word.length <= 3);

const heads = (column: string, cell: string): boolean => foldName(cell.replace(/\s*[,([].*/, '')) === foldName(column);

/** The header "moment, N·m" is of one column. */
const isUnit = (cell: string): boolean =>
	cell.length > 1 && Object.values(units).some(unit => Object.values(unit).includes(cell));

/** As angles or row numbers do. Rounding may change a step such as 22.5 by one. */
function stepsEvenly(values: readonly number[]): boolean {
	const step = (at(values, -1) - at(values, 0)) / (values.length - 1);
	const slack = Math.abs(step) >= 5 ? 1 : 1e-9;
	return Math.abs(step) >= 1 && values.every((value, index) => Math.abs(value - at(values, 0) - index * step) < slack);
}

/** As a crank's angles do, in steps of any size. */
const risesThroughTurn = (values: readonly number[]): boolean =>
	values[0] === 0 &&
	at(values, -1) >= 180 &&
	at(values, -1) <= 720 &&
	values.every((value, index) => index === 0 || value > at(values, index - 1));

/** Lines such as `0,5` are decimal commas in one column, unless a header names several columns. */
function rowsOf(file: string, column: string): FileRow[] {
	const [first, second] = readings(file);
	const rows = first?.rows() ?? [];
	// With no second reading, the file has named its separator.
	if (first?.delimiter !== ',' || !second) return rows;
	const data = rows.findIndex(({cells}) => cells.some(isNumber));
	const [head, body] = [rows[data - 1]?.cells.filter(Boolean) ?? [], rows.slice(data)];
	const headed = head.length === 2 && body.every(({cells}) => cells.length === 2) && !isUnit(at(head, 1));
	const whole = rows.map(({line, cells}) => ({line, cells: [cells.join(',')]}));
	const decimal = data >= 0 && body.every(({cells}) => isNumber(cells.join(',')));
	if (!decimal || headed) return rows;
	// Whole numbers on each side of every comma could as well be two columns.
	const doubtful =
		body.length > 1 &&
		!heads(column, head[0] ?? '') &&
		body.every(({cells}) => cells.length === 2) &&
		[stepsEvenly, risesThroughTurn].some(like => like(body.map(({cells}) => Number(cells[0]))));
	if (doubtful) throw unreadable(file, fileText.commaDoubt({line: at(body, 0).line}));
	return whole;
}

function numbersIn(file: string, rows: readonly FileRow[], column: string, demanded: boolean): string[] {
	const named = (cell: string): boolean => heads(column, cell);
	// A title above the header may start with the name too.
	const head = rows.findLastIndex(({cells}) => cells.some(named));
	const across = rows[head]?.cells.filter(Boolean) ?? [];
	// A row that starts with the name and goes on in numbers is the list itself.
	if (across.length > 2 && named(at(across, 0)) && across.slice(1).every(isNumber)) return across.slice(1);
	const body =
		head < 0
			? rows.slice(
					Math.max(
						0,
						rows.findIndex(({cells}) => cells.some(isNumber)),
					),
				)
			: rows.slice(head + 1);
	const used = [...new Set(body.flatMap(({cells}) => cells.flatMap((cell, place) => (cell ? [place] : []))))];
	if (head < 0 && (demanded || (body.length > 1 && used.length > 1)))
		throw unreadable(file, fileText.whichColumn({line: body[0]?.line ?? 1, column}));
	// Under a lone title, or past a bare decimal comma, the name is not over its own numbers.
	const width = head < 0 ? Infinity : at(rows, head).cells.findLastIndex(Boolean) + 1;
	const wide = body.find(({cells}) => cells.slice(width).some(Boolean));
	if (wide) throw unreadable(file, fileText.pastHeader({line: wide.line}));
	const places = head < 0 ? used : [at(rows, head).cells.findIndex(named)];
	const cells = body.flatMap(({line, cells}) => places.map(place => ({line, cell: cells[place] ?? ''})));
	const filled = cells.slice(0, cells.findLastIndex(({cell}) => cell !== '') + 1);
	const bad = filled.find(({cell}) => !isNumber(cell));
	if (bad) throw unreadable(file, fileText.notNumber({line: bad.line, text: bad.cell.slice(0, 30)}));
	return filled.map(({cell}) => cell);
}

/** Where spaces part the words of a row, its commas are decimal marks. */
function wordRowsOf(file: string): FileRow[] {
	const [first, second] = readings(file);
	const rows = first?.rows() ?? [];
	const spaced = rows.at(-1)?.cells.some(cell => /\s/.test(cell));
	return first?.delimiter === ',' && second && spaced ? second.rows() : rows;
}

/** Reads `@file.csv` or `@file.csv:column` for a list input. A relative name is sought beside the job's file, then in the working folder. */
export const listReader =
	(job?: string): ListReader =>
	(reference, name, kind) => {
		const located = (path: string): string => [resolve(dirname(job ?? '.'), path)].find(existsSync) ?? resolve(path);
		const [, before, column] = existsSync(located(reference)) ? [] : (/^(.+):([^:/\\]+)$/.exec(reference) ?? []);
		const file = located(before ?? reference);
		if (kind === 'numbers')
			return numbersIn(file, rowsOf(file, column ?? name), column ?? name, column !== undefined).join(';');
		const rows = wordRowsOf(file);
		const body = rows.slice(
			Math.max(
				0,
				rows.findIndex(({cells}) => isDataRow(cells.join(' ').trim().split(/\s+/))),
			),
		);
		return body.map(({cells}) => cells.join(' ')).join(';');
	};
