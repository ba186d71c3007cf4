import type {Point} from '../engine/numeric/point.js';
import type {Carry, Figure} from '../figure/figure.js';
import type {Part, Text} from '../locales/text.js';
import type {Unit} from '../locales/units.js';
import type {ProjectPart} from './run.js';

export type Quantity = {
	/** The public name, in JSON. */
	name: string;
	label: Text;
	/** Where it differs from the name. */
	symbol?: string;
	unit?: Unit;
	/** Decimals shown; 3 if left out. */
	digits?: number;
};

/** Null stands for a quantity that has no value here, or no bound. */
export type Value = Quantity & {value: number | null};

export type Check = {
	id: string;
	/** What holds when the check passes, short enough for the live verdicts. */
	label: Text;
	/** What to call it when it fails, where the label would then mislead. */
	failure?: Text;
	/** Which gear or link, where the same check is made for several. */
	of?: string;
	passed: boolean;
	/** The comparison made: value, relation, limit. */
	symbol: string;
	value: number;
	relation: '≥' | '≤' | '=' | '>';
	limit: number;
	/** What is wrong and what to change. Asked only of a failed check, as it may search for the remedy. */
	advice: () => Text;
};

/** Words in a table: JSON shows the id, people see the text. */
export type Term = {id: string; text: Part};

export type Cell = number | Term | null;

export type Table = {
	name: string;
	title: Text;
	columns: readonly Quantity[];
	rows: () => Cell[][];
	/** Decimals of each row, where the rows are different quantities. */
	rowDigits?: () => number[];
	note?: Text;
};

/** One line of the working: `symbol = formula = substituted = value`. */
export type Step = {result: Value; formula: string; substituted: string};

/** A result that describes one row of a table, which the input `field` numbers from 1. */
export type RowChoice = {
	table: string;
	field: string;
	row: number;
	choose: (row: number) => Result;
	figure: Figure;
	headline: readonly string[];
};

/** What the dialog tells before a stage's fields, the computed values that their blanks stand for, and its own picture. */
export type Stage = {prompt?: Text; preview?: Figure; offers?: Readonly<Record<string, number | undefined>>};

/** Data only, in every language at once. The costly parts are functions, so a live preview or a batch skips them. */
export type Result = {
	values: readonly Value[];
	/** The names of the values for the result sheet, where tables hold the rest; all of them if left out. */
	summary?: readonly string[];
	/** The names of the few values shown under the live preview. */
	headline: readonly string[];
	checks: readonly Check[];
	/** Things decided for the user, and warnings that are not checks. */
	notes: readonly Text[];
	tables: readonly Table[];
	figures: readonly Figure[];
	/** A plainer picture for the dialog; the first figure if left out. */
	preview?: Figure;
	/** The table or figure that the result window shows first, in place of the summary. */
	opensAt?: string;
	choice?: RowChoice;
	/** By the task's stages. */
	stages?: readonly Stage[];
	/** Where the user will want to go next, with one key. */
	carry?: Carry;
	/** Of a project. Their values, tables and figures are also listed here, named `part.name`. */
	parts?: readonly ProjectPart[];
	working: () => Step[];
	/** Closed, simple polygons of real parts in mm, each about its own axis. */
	outlines?: () => Record<string, readonly Point[]>;
};

export const finite = (value: number | null | undefined): number | null =>
	typeof value === 'number' && Number.isFinite(value) ? value + 0 : null;

type Description = Omit<Quantity, 'name'>;

/** Names the quantities of a record by their keys. */
export const quantities = (described: Readonly<Record<string, Description>>): Quantity[] =>
	Object.entries(described).map(([name, description]) => ({name, ...description}));

/** Pairs numbers with their descriptions. An undefined number does not apply, and is left out. */
export function valuesOf<Name extends string>(
	described: Readonly<Record<Name, Description>>,
	numbers: Readonly<Partial<Record<NoInfer<Name>, number | null>>>,
): Value[] {
	const values: Value[] = [];
	// Spelled out, since spreading objects of many shapes took most of a batch's time.
	for (const name in described) {
		const value = numbers[name];
		if (value === undefined) continue;
		const {label, symbol, unit, digits} = described[name];
		values.push({name, label, symbol, unit, digits, value: finite(value)});
	}
	return values;
}

export const symbolOf = ({name, symbol}: Pick<Quantity, 'name' | 'symbol'>): string => symbol ?? name;

export const previewOf = (result?: Result): Figure | undefined => result?.preview ?? result?.figures[0];

export const pick = ({values}: Result, names?: readonly string[]): readonly Value[] =>
	names?.flatMap(name => values.filter(value => value.name === name)) ?? values;

/** Null where there is no such value, as for one that has no bound. */
export const numberIn = (values: readonly Value[], name: string): number | null =>
	values.find(value => value.name === name)?.value ?? null;
