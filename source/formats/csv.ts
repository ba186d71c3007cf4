import Papa from 'papaparse';
import type {Part} from '../locales/text.js';
import {units} from '../locales/units.js';
import type {Voice} from '../locales/voice.js';
import type {Cell, Table} from '../tasks/result.js';
import {headingOf} from './grid.js';

/** A spreadsheet would run a text that starts like a formula. A plain negative number is none. */
const inert = (text: string): string =>
	/^\s*[=+\-@]/.test(text) && !/^-\d+([.,]\d+)?$/.test(text) ? `'${text}` : text;

/** A spreadsheet may split at a mark other than ours, and find a formula after it. */
const hidesFormula = (text: string): boolean => /[,;]\s*[=+\-@]/.test(text);

/** Unrounded, but 10.999999999999998 is 11. */
function plain(value: number): string {
	const text = String(value);
	return text.includes('99999999') || text.includes('00000000') ? String(Number(value.toPrecision(14))) : text;
}

/** A table for a spreadsheet of the reader's language, with this mark between its cells. */
export function delimitedText(table: Table, voice: Voice, delimiter: string): string {
	const {language, say} = voice;
	// A batch has a million cells, so each text is quoted once, and a number, which needs no quotes, never.
	const known = new Map<Part, string>();
	const quoted = (part: Part): string => {
		const text = known.get(part) ?? Papa.unparse([[inert(say(part))]], {delimiter, quotes: hidesFormula});
		known.set(part, text);
		return text;
	};
	const text = (cell: Cell): string => {
		if (cell === null) return '';
		if (typeof cell !== 'number') return quoted(cell.text);
		return language === 'en' ? plain(cell) : plain(cell).replace('.', ',');
	};
	const head = table.columns.map(column =>
		quoted(headingOf(column, voice) + (column.unit ? `, ${say(units[column.unit])}` : '')),
	);
	return `${[head.join(delimiter), ...table.rows().map(row => row.map(text).join(delimiter))].join('\r\n')}\r\n`;
}

/** As the language's spreadsheets expect: a byte-order mark, and semicolons where the comma is the decimal mark. */
export function csvText(table: Table, voice: Voice): string {
	const english = voice.language === 'en';
	return (voice.ascii && english ? '' : '\ufeff') + delimitedText(table, voice, english ? ',' : ';');
}
