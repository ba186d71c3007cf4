import {formatNumber, type Language} from './numbers.js';

export type {Language};

export const languages: readonly Language[] = ['en', 'uk', 'ru'];

/** A text in every language, so a missing translation cannot be written. */
export type Text = Readonly<Record<Language, string>>;

export const t = (en: string, uk: string, ru: string): Text => ({en, uk, ru});

export const inEach = (make: (language: Language) => string): Text => t(make('en'), make('uk'), make('ru'));

/** A string is the same in every language; a number takes the language's decimal mark. */
export type Part = Text | string | number;

export function say(part: Part, language: Language): string {
	if (typeof part === 'number') return formatNumber(part, language);
	return typeof part === 'string' ? part : part[language];
}

export const join = (parts: readonly Part[], separator: Part = ''): Text =>
	inEach(language => parts.map(part => say(part, language)).join(say(separator, language)));

/** Separates numbers, so it cannot be a comma where that is the decimal mark. */
export const listMark = t(', ', '; ', '; ');

/** "z1 = 13, m = 6", without the entries that have no value. */
export const equalities = (values: Readonly<Record<string, Part | undefined>>): Text =>
	join(
		Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [join([name, ' = ', value])])),
		listMark,
	);

type Slots<S extends string> = S extends `${string}{${infer Name}}${infer Rest}` ? Name | Slots<Rest> : never;
type Matching<S extends string, Model extends string> = S &
	([Slots<S>, Slots<Model>] extends [Slots<Model>, Slots<S>] ? unknown : 'the slots differ from the English text');

/** A text with `{name}` slots. The type checker demands the same slots in each language, and a part for each slot. */
export function phrase<En extends string, Uk extends string, Ru extends string>(
	en: En,
	uk: Matching<Uk, En>,
	ru: Matching<Ru, En>,
): (parts: Record<Slots<En>, Part>) => Text {
	const pattern = t(en, uk, ru);
	return parts =>
		inEach(language => pattern[language].replace(/\{(\w+)\}/g, (_, name: Slots<En>) => say(parts[name], language)));
}
