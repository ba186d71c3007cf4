import {inputText} from '../locales/input.js';
import type {Text} from '../locales/text.js';

/** Something to tell the user in place of a result. `fields` are the inputs to flag. */
export class Problem extends Error {
	constructor(
		readonly kind: 'input' | 'unsolvable' | 'internal',
		readonly text: Text,
		readonly fields: readonly string[] = [],
	) {
		super(text.en);
	}
}

export const badInput = (text: Text, ...fields: string[]): Problem => new Problem('input', text, fields);
export const unsolvable = (text: Text, ...fields: string[]): Problem => new Problem('unsolvable', text, fields);

export function asProblem(error: unknown): Problem {
	if (error instanceof Problem) return error;
	return new Problem('internal', inputText.internal({detail: error instanceof Error ? error.message : String(error)}));
}
