import {sheetText} from '../locales/sheet.js';
import type {Part, Text} from '../locales/text.js';
import {units} from '../locales/units.js';
import {type Cell, type Quantity, symbolOf, type Table, type Term, type Value} from './result.js';

export const term = (id: string, text: Part = id): Term => ({id, text});

/** A column headed by its label, having no symbol. */
export const wordColumn = (name: string, label: Text, digits?: number): Quantity => ({name, label, symbol: '', digits});

const describe = (quantity: Quantity): Cell[] => [
	term(quantity.name, quantity.label),
	term(symbolOf(quantity)),
	quantity.unit ? term(quantity.unit, units[quantity.unit]) : term(''),
];

/** A quantity a row, with a column of numbers for each thing compared. */
export function comparisonTable(
	name: string,
	title: Text,
	things: readonly Quantity[],
	rows: () => (Quantity & {values: (number | null)[]})[],
): Table {
	const {quantity, symbol, unit} = sheetText;
	return {
		name,
		title,
		columns: [wordColumn('quantity', quantity), wordColumn('symbol', symbol), wordColumn('unit', unit), ...things],
		rows: () => rows().map(row => [...describe(row), ...row.values]),
		rowDigits: () => rows().map(({digits = 3}) => digits),
	};
}

export const valueTable = (name: string, title: Text, values: readonly Value[]): Table =>
	comparisonTable(name, title, [wordColumn('value', sheetText.value)], () =>
		values.map(value => ({...value, values: [value.value]})),
	);
