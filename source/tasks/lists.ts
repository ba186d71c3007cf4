import {inputText} from '../locales/input.js';
import type {About, Field} from './field.js';
import {readNumber} from './read-number.js';

const longestList = 100_000;

/** The items of a list as typed. Semicolons and line ends separate rows, and so do spaces where a row is one number. */
export const itemsOf = (text: string, kind: 'numbers' | 'rows'): string[] =>
	text
		.split(kind === 'numbers' ? /[;\s]+/ : /[;\n]/)
		.map(item => item.trim())
		.filter(Boolean);

export function numbers({
	min,
	max,
	least = 2,
	...about
}: About & {min: number; max: number; least?: number}): Field<number[]> {
	return {
		...about,
		list: 'numbers',
		expects: inputText.numbers({least, min, max}),
		read(text): number[] | undefined {
			// An empty place between two semicolons would shift every number after it.
			if (/;\s*;/.test(text)) return undefined;
			const values = itemsOf(text, 'numbers').map(item => readNumber(item) ?? Number.NaN);
			return values.length >= least &&
				values.length <= longestList &&
				values.every(value => value >= min && value <= max)
				? values
				: undefined;
		},
	};
}

/** Rows of words, which the task itself makes sense of. */
export const rows = (about: About): Field<string[][]> => ({
	...about,
	list: 'rows',
	expects: inputText.rows,
	read: text => itemsOf(text, 'rows').map(row => row.split(/[\s:]+/)),
});
