import {at} from '../engine/numeric/range.js';
import {formatNumber, withDecimalMark} from '../locales/numbers.js';
import {units} from '../locales/units.js';
import type {Voice} from '../locales/voice.js';
import {fit, spaces, widest, widthOf} from '../locales/width.js';
import {type Cell, type Quantity, symbolOf, type Table} from '../tasks/result.js';

/** A table as text, with every cell padded to the width of its column. */
export type Grid = {
	widths: number[];
	head: string[];
	/** Left out where no column has a unit. */
	units?: string[];
	length: number;
	row: (index: number) => string[];
	/** What the symbols mean, and the table's note. */
	legend: string;
};

export const headingOf = (column: Quantity, {say, language}: Voice): string =>
	say(withDecimalMark(symbolOf(column), language) || column.label);

export const cellText = (cell: Cell | undefined, digits: number, {say, language}: Voice): string => {
	if (cell === null || cell === undefined) return say('—');
	return typeof cell === 'number' ? formatNumber(cell, language, digits) : say(cell.text);
};

function legendOf({columns, note}: Table, {say}: Voice): string {
	const explained = columns.filter(column => symbolOf(column));
	const meanings = new Map<string, string[]>();
	for (const column of explained)
		meanings.set(say(column.label), [...(meanings.get(say(column.label)) ?? []), symbolOf(column)]);
	// A whole row of columns with one meaning is told by the table's title.
	const entries = [...meanings].flatMap(([label, symbols]) =>
		symbols.length > 4 ? [] : [`${say(symbols.join(', '))}: ${label}.`],
	);
	return [say(note ?? ''), entries.join(' ')].filter(Boolean).join('\n');
}

export function gridOf(table: Table, voice: Voice): Grid {
	const rows = table.rows();
	const rowDigits = table.rowDigits?.();
	const columns = table.columns.map((column, place) => {
		const digitsAt = (row: number): number => rowDigits?.[row] ?? column.digits ?? 3;
		const tail = (digits: number): number => (digits > 0 ? digits + 1 : 0);
		const longestTail = tail(rowDigits ? Math.max(...rowDigits) : digitsAt(0));
		const numeric = rows.some(row => typeof row[place] === 'number');
		// Padding the shorter fractions lines the numbers up on the point.
		const textAt = (row: number): string => {
			const cell = rows[row]?.[place];
			return (
				cellText(cell, digitsAt(row), voice) + spaces(typeof cell === 'number' ? longestTail - tail(digitsAt(row)) : 0)
			);
		};
		const [head, unit] = [headingOf(column, voice), column.unit ? voice.say(units[column.unit]) : ''];
		const width = widest([head, unit, ...widestRows(rows, place).map(textAt)]);
		const pad = (text: string): string => (numeric ? spaces(width - widthOf(text)) + text : fit(text, width));
		return {width, head: pad(head), unit: pad(unit), cell: (row: number) => pad(textAt(row))};
	});
	return {
		widths: columns.map(({width}) => width),
		head: columns.map(({head}) => head),
		units: table.columns.some(({unit}) => unit) ? columns.map(({unit}) => unit) : undefined,
		length: rows.length,
		row: index => columns.map(({cell}) => cell(index)),
		legend: legendOf(table, voice),
	};
}

/** The rows that can decide a column's width: its words, and its least and greatest number. */
function widestRows(rows: readonly Cell[][], place: number): number[] {
	const found: number[] = [];
	const ends = {low: Infinity, high: -Infinity, lowAt: 0, highAt: 0};
	rows.forEach((row, index) => {
		const cell = row[place];
		if (typeof cell !== 'number') {
			if (cell) found.push(index);
			return;
		}
		if (cell < ends.low) Object.assign(ends, {low: cell, lowAt: index});
		if (cell > ends.high) Object.assign(ends, {high: cell, highAt: index});
	});
	return [...found, ends.lowAt, ends.highAt];
}

/** A wide table is printed in blocks of columns, each led by the first. */
export function blocksOf(widths: readonly number[], width: number): number[][] {
	const blocks = [[0]];
	for (let column = 1; column < widths.length; column++) {
		const last = at(blocks, -1);
		if (last.length > 1 && [...last, column].reduce((sum, index) => sum + at(widths, index) + 2, 0) > width)
			blocks.push([0, column]);
		else last.push(column);
	}
	return blocks;
}
