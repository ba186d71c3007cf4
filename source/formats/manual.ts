import {inputText} from '../locales/input.js';
import {inEach, join, type Part, type Text} from '../locales/text.js';
import type {Field} from '../tasks/field.js';

export const capitalised = (text: Text): Text =>
	inEach(language => text[language].charAt(0).toUpperCase() + text[language].slice(1));

/** The default where nothing else is given. */
export const defaultOf = (field: Field): string | undefined =>
	typeof field.default === 'function' ? field.default({}) : field.default;

export const conditionOf = ({when = []}: Field): string =>
	when.map(({field, is}) => `${field} = ${is.join(' | ')}`).join(', ');

/** All there is to say about an input: its meaning, range, default, and when it applies. */
export function fieldManual(field: Field): Text {
	const value = defaultOf(field);
	const parts: Part[] = [field.help, join([capitalised(field.expects), '.'])];
	if (value !== undefined) parts.push(inputText.byDefault({value}));
	else if (!field.optional) parts.push(inputText.required);
	if (field.when) parts.push(inputText.onlyWith({condition: conditionOf(field)}));
	return join(parts, ' ');
}
