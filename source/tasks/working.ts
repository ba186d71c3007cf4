import {significant} from '../locales/numbers.js';
import {type Step, symbolOf, type Value} from './result.js';
import type {Fields, Inputs} from './task.js';

export type Formula = readonly [result: string, formula: string];

/** The numeric inputs, for the slots of formulas. */
export const inputValues = (fields: Fields, inputs: Inputs): Value[] =>
	Object.entries(fields).flatMap(([name, {label, symbol, unit}]) => {
		const value = inputs[name];
		return typeof value === 'number' ? [{name, label, symbol, unit, value}] : [];
	});

function written({value, unit}: Value, bare: boolean): string {
	const number = significant(value ?? 0);
	const text = `${Math.abs(number) < 1e-10 ? 0 : number}${unit === 'deg' ? '°' : ''}`;
	return !bare && (text.startsWith('-') || text.includes('e')) ? `(${text})` : text;
}

/**
 * Writes steps from formulas such as `{r1}·cos({alphat})`. Each slot is shown once as its symbol and once as its
 * number, and the step's own result is looked up too, so nothing is calculated a second time.
 */
export function workingOf(known: readonly Value[], formulas: readonly Formula[]): Step[] {
	const byName = new Map(known.map(value => [value.name, value]));
	const find = (name: string): Value => {
		const value = byName.get(name);
		if (!value) throw new RangeError(`The working has no value ${name}`);
		return value;
	};
	const slot = /(?<=(^|.))\{(\w+)\}(?=(.|$))/g;
	return formulas
		.filter(([name]) => find(name).value !== null)
		.map(([name, formula]) => ({
			result: find(name),
			formula: formula.replace(slot, (_, _before, key: string) => symbolOf(find(key)) || key),
			substituted: formula.replace(slot, (_, before: string, key: string, after: string) =>
				written(find(key), before === '(' && after === ')'),
			),
		}));
}
