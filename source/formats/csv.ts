import Papa from 'papaparse';
import {withDecimalMark} from '../locales/numbers.js';
import {units} from '../locales/units.js';
import type {Voice} from '../locales/voice.js';
import type {Cell, Table} from '../tasks/result.js';
import {headingOf} from './grid.js';

/** A spreadsheet would run a text that starts like a formula. */
const inert = (text: string): string => (/^\s*[=+\-@]/.test(text) ? `'${text}` : text);

/** As the language's spreadsheets expect: a byte-order mark, and semicolons where the comma is the decimal mark. */
export function csvText(table: Table, voice: Voice): string {
	const {language, say} = voice;
	const text = (cell: Cell): string => {
		if (cell === null) return '';
		return typeof cell === 'number' ? withDecimalMark(String(cell), language) : inert(say(cell.text));
	};
	const head = table.columns.map(
		column => inert(headingOf(column, voice)) + (column.unit ? `, ${say(units[column.unit])}` : ''),
	);
	const body = Papa.unparse([head, ...table.rows().map(row => row.map(text))], {
		delimiter: language === 'en' ? ',' : ';',
	});
	return `${voice.ascii && language === 'en' ? '' : '\ufeff'}${body}\r\n`;
}
