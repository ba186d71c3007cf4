import type {Figure} from '../figure/figure.js';
import {inputText} from '../locales/input.js';
import {join, languages, type Text} from '../locales/text.js';
import type {Unit} from '../locales/units.js';
import {readAngle, readNumber} from './read-number.js';

/** Inputs as the user typed them, by field name. A blank entry is one not given. */
export type Typed = Readonly<Record<string, string>>;

export type Choice = {value: string; label: Text; figure?: () => Figure | undefined};

/** Holds while an earlier choice field has one of these values. */
export type Condition = {field: string; is: readonly string[]};

export type About = {
	label: Text;
	/** For the dialog, where the label is too long. */
	brief?: Text;
	help: Text;
	/** Where it differs from the name. */
	symbol?: string;
	unit?: Unit;
	/** Sits behind More in the dialog. */
	more?: boolean;
	/** Which of the task's stages asks for it; the first if left out. */
	stage?: number;
	/** Points into a result, so the dialog clears it when another input changes. */
	fleeting?: boolean;
	/** The same quantity in another unit, which gives way when this one is typed. */
	replaces?: string;
	/** What a blank stands for, as it would be typed. It may depend on what else is given. */
	default?: string | ((given: Typed) => string | undefined);
};

export type Field<T = unknown> = About & {
	/** The range in words: "a whole number from 4 to 1000". */
	expects: Text;
	/** Undefined for a text that the field does not accept. */
	read: (text: string) => T | undefined;
	choices?: readonly Choice[];
	/** What to call the word that may stand in a number's place. */
	word?: Text;
	/** A list can be edited an item a row, or read from a file. */
	list?: 'numbers' | 'rows';
	optional?: boolean;
	when?: readonly Condition[];
	/** The field that takes this one's place for some inputs, as a swing does for a stroke. */
	instead?: (given: Typed) => Field<T> | undefined;
};

type Range = About & {min: number; max: number};

function ranged(kind: Text, read: (text: string) => number | undefined, {min, max, ...about}: Range): Field<number> {
	return {
		...about,
		expects: inputText.fromTo({kind, min, max}),
		read(text): number | undefined {
			const value = read(text);
			return value !== undefined && value >= min && value <= max ? value : undefined;
		},
	};
}

function readWhole(text: string): number | undefined {
	const value = readNumber(text);
	return Number.isInteger(value) ? value : undefined;
}

export const number = (range: Range): Field<number> => ranged(inputText.number, readNumber, range);
export const whole = (range: Range): Field<number> => ranged(inputText.whole, readWhole, range);
export const length = (range: Range): Field<number> => number({...range, unit: 'mm'});
export const angle = (range: Range): Field<number> => ranged(inputText.angle, readAngle, {...range, unit: 'deg'});

function names({value, label}: Choice, text: string): boolean {
	const wanted = text.toLowerCase();
	return value.toLowerCase() === wanted || languages.some(language => label[language].toLowerCase() === wanted);
}

/** One of a few words. The word's label in any language is accepted too. */
export function choice<Key extends string | number>(about: About, labels: Record<Key, Text>): Field<`${Key}`> {
	const choices = Object.entries<Text>(labels).map(([value, label]) => ({value: value as `${Key}`, label}));
	return {
		...about,
		choices,
		expects: inputText.oneOf({choices: join(Object.keys(labels), ', ')}),
		read: text => (choices.find(({value}) => value === text) ?? choices.find(other => names(other, text)))?.value,
	};
}

export function yesNo(about: About): Field<'yes' | 'no'> {
	const field = choice(about, {yes: inputText.yes, no: inputText.no});
	const synonyms = new Map([
		['true', 'yes'],
		['false', 'no'],
	]);
	return {...field, read: text => field.read(synonyms.get(text.toLowerCase()) ?? text)};
}

export const optional = <T>(field: Field<T>): Field<T | undefined> => ({...field, optional: true});

/** A field that exists only for some values of an earlier choice. */
export const when = <T>(name: string, is: readonly string[], field: Field<T>): Field<T | undefined> => ({
	...field,
	when: [...(field.when ?? []), {field: name, is}],
});

/** A number, or a word that stands in its place. */
export function orWord<Word extends string>(field: Field<number>, word: Word, label: Text): Field<number | Word> {
	return {
		...field,
		word: label,
		expects: inputText.or({first: field.expects, second: label}),
		read: text => (names({value: word, label}, text) ? word : field.read(text)),
	};
}

/** Gives each choice a picture, for the list that it is chosen from. */
export const withFigures = <Value extends string>(
	field: Field<Value>,
	draw: (value: Value) => Figure | undefined,
): Field<Value> => ({
	...field,
	choices: field.choices?.map(option => ({...option, figure: () => draw(option.value as Value)})),
});

type Barred<F> = {[Name in keyof F]: F[Name] extends Field<infer T> ? Field<T | undefined> : never};

/** The fields of another task, for some values of an earlier choice. */
export const allWhen = <F extends Record<string, Field>>(name: string, is: readonly string[], fields: F): Barred<F> =>
	Object.fromEntries(
		Object.entries(fields).map(([key, field]) => [key, {...field, when: [{field: name, is}, ...(field.when ?? [])]}]),
	) as unknown as Barred<F>;
