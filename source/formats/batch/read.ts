import {at} from '../../engine/numeric/range.js';
import {batchText} from '../../locales/batch.js';
import {badInput, type Problem} from '../../tasks/problem.js';
import {isNumber} from '../../tasks/read-number.js';
import type {Task} from '../../tasks/task.js';
import {unreadable} from '../files.js';
import {type FileRow, readings} from '../table-file.js';
import {inputFinder, nearInput} from './headings.js';

export const mostRows = 50_000;

/** How far down the header is sought. */
const mostTitleRows = 50;

/** A column with no `input` passes through. */
export type Column = {heading: string; input?: string};

export type BatchRow = FileRow & {problem?: Problem};

export type Batch = {task: Task; file: string; columns: Column[]; rows: BatchRow[]};

type Layout = {delimiter: string; rows: FileRow[]; head: number; named: number};

/** The header is the row that names the most inputs, under the separator that lets it do so. */
function layoutOf(task: Task, file: string): Layout {
	const inputOf = inputFinder(task);
	let best: Layout | undefined;
	let [fault, line]: [unknown, number] = [undefined, 1];
	// Commas come last, so that in a single column they are decimal marks.
	const ways = readings(file).sort((a, b) => Number(a.delimiter === ',') - Number(b.delimiter === ','));
	for (const {delimiter, rows: read} of ways) {
		try {
			const rows = read();
			line = rows[0]?.line ?? line;
			for (const [head, {cells}] of rows.slice(0, mostTitleRows).entries()) {
				const named = cells.filter(inputOf).length;
				if (named > (best?.named ?? 0)) best = {delimiter, rows, head, named};
			}
		} catch (error) {
			// Quotes that are sound under one separator are broken under another.
			fault = error;
		}
	}
	if (best) return best;
	throw (
		fault ?? unreadable(file, batchText.noHeader({line, task: task.name, names: Object.keys(task.fields).join(' ')}))
	);
}

function columnsOf(task: Task, file: string, {line, cells}: FileRow): Column[] {
	const inputOf = inputFinder(task);
	const seen = new Set<string>();
	return cells.slice(0, cells.findLastIndex(Boolean) + 1).map(heading => {
		const input = inputOf(heading);
		// "Variant" is more likely the student's number than the choice of a row in the result.
		const doubtful = input && task.fields[input]?.fleeting && heading !== input;
		const guess = doubtful ? input : !input && nearInput(task, heading);
		if (guess) throw unreadable(file, batchText.nearMiss({heading, line, guess}));
		if (input && seen.has(input)) throw unreadable(file, batchText.twice({name: input, line}));
		if (input) seen.add(input);
		return {heading, input};
	});
}

export function readBatch(task: Task, file: string): Batch {
	const {delimiter, rows: all, head, named} = layoutOf(task, file);
	const header = at(all, head);
	const columns = columnsOf(task, file, header);
	const early = all
		.slice(0, head)
		.find(({cells}) => columns.filter(({input}, place) => input && isNumber(cells[place])).length > named / 2);
	if (early) throw unreadable(file, batchText.aboveHeader({line: early.line, header: header.line}));

	const inputOf = inputFinder(task);
	const body = all.slice(head + 1).filter(({line, cells}) => {
		if (cells.some(isNumber) || cells.filter(inputOf).length <= Math.max(1, named / 2)) return true;
		// A header may be repeated on each page, but another order of columns would be misread.
		if (columns.every(({input}, place) => input === inputOf(cells[place] ?? ''))) return false;
		throw unreadable(file, batchText.secondHeader({line, header: header.line}));
	});
	if (body.length === 0) throw unreadable(file, batchText.noRows({line: header.line}));
	if (body.length > mostRows) throw unreadable(file, batchText.tooMany({count: body.length, limit: mostRows}));

	const rows = body.map((row): BatchRow => {
		const {cells} = row;
		// A bare decimal comma shifts the cells after it, even where only a blank one falls off the end.
		const shifted = delimiter === ',' && cells.length > header.cells.length;
		if (!shifted && !cells.slice(columns.length).some(Boolean)) return row;
		return {
			...row,
			problem: badInput(batchText.tooWide({cells: cells.length, columns: columns.length, mark: delimiter})),
		};
	});
	return {task, file, columns, rows};
}

/** Columns of numbers that are no inputs: the user may believe that they count. */
export const unusedNumbers = ({columns, rows}: Batch): string[] =>
	columns.flatMap(({heading, input}, place) => {
		if (input || /^[#№]/.test(heading)) return [];
		const filled = rows.map(({cells}) => cells[place]).filter(Boolean);
		const counts = filled.every((cell, index) => cell === String(index + 1));
		return !counts && filled.every(isNumber) ? [heading || `[${place + 1}]`] : [];
	});

/** The inputs that a row ends before. A spreadsheet drops blank cells there, but a skipped cell looks the same. */
export const absentInputs = (columns: readonly Column[], {cells}: FileRow): string[] =>
	columns.slice(cells.length).flatMap(({input}) => input ?? []);
