import {inputText} from '../locales/input.js';
import {withDecimalMark} from '../locales/numbers.js';
import {equalities, type Language} from '../locales/text.js';
import type {Condition, Field, Typed} from './field.js';
import {asProblem, badInput, type Problem} from './problem.js';
import {isNumber} from './read-number.js';
import {closestName, foldName} from './spelling.js';
import type {Fields, Inputs, Task} from './task.js';

/** A field as it stands with the inputs typed so far. */
export type Entry = {
	name: string;
	field: Field;
	/** What was typed, or '' for nothing. */
	text: string;
	/** What a blank stands for. */
	fallback?: string;
	value: unknown;
	/** The condition that keeps this field out. */
	barredBy?: Condition;
	problem?: Problem;
};

const shown = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);

export function withoutBlanks(typed: Typed): Typed {
	const entries = Object.entries(typed).map(([name, text]) => [name, text.trim()] as const);
	return Object.fromEntries(entries.filter(([, text]) => text !== ''));
}

/** Numbers and words as they would be typed, without those that have no value. */
export const typedFrom = (values: Readonly<Record<string, unknown>>): Typed =>
	withoutBlanks(Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value ?? '')])));

/** Gives the text of a list from the file that an input names after its @. Throws a Problem. */
export type ListReader = (reference: string, name: string, kind: 'numbers' | 'rows') => string;

function readEntry(
	name: string,
	field: Field,
	source: string,
	readList?: ListReader,
): Pick<Entry, 'value' | 'problem'> {
	try {
		const value = field.read(
			field.list && readList && source.startsWith('@') ? readList(source.slice(1), name, field.list) : source,
		);
		return value === undefined
			? {value, problem: badInput(inputText.wrong({name, value: shown(source), expected: field.expects}), name)}
			: {value};
	} catch (error) {
		return {value: undefined, problem: badInput(asProblem(error).text, name)};
	}
}

/** Reads every field, and stops at nothing, so that a dialog can flag each bad one. */
export function examine(task: Task, typed: Typed, readList?: ListReader): Entry[] {
	const given = withoutBlanks(typed);
	const entries = new Map<string, Entry>();
	const visit = (name: string): Entry | undefined => {
		const field = task.fields[name]?.instead?.(given) ?? task.fields[name];
		if (!field || entries.has(name)) return entries.get(name);
		const text = given[name] ?? '';
		const fallback = typeof field.default === 'function' ? field.default(given) : field.default;
		const unmet = field.when?.find(condition => !condition.is.includes(String(visit(condition.field)?.value)));
		// A choice that is itself kept out has no value to blame.
		const barredBy = unmet && (visit(unmet.field)?.barredBy ?? unmet);
		const source = barredBy ? undefined : text || fallback;
		const entry: Entry = {name, field, text, fallback, value: undefined, barredBy};
		if (source !== undefined) Object.assign(entry, readEntry(name, field, source, readList));
		else if (!barredBy && !field.optional) entry.problem = missing(name, field);
		entries.set(name, entry);
		return entry;
	};
	return Object.keys(task.fields)
		.map(visit)
		.filter(entry => entry !== undefined);
}

/** The values of the fields that apply. Throws the first problem. */
export function inputsOf(entries: readonly Entry[]): Inputs {
	const problem = entries.find(entry => entry.problem)?.problem;
	if (problem) throw problem;
	return Object.fromEntries(entries.filter(({value}) => value !== undefined).map(({name, value}) => [name, value]));
}

/** What was typed into the fields that apply: all that is needed to repeat a run. */
export const typedOf = (entries: readonly Entry[]): Typed =>
	Object.fromEntries(entries.filter(({text, barredBy}) => text && !barredBy).map(({name, text}) => [name, text]));

/** The same inputs with decimal commas where the language has them, and its words in the place of numbers. */
export function localised({fields}: Task, typed: Typed, language: Language): Typed {
	const local = Object.entries(typed).map(([name, text]) => {
		const field = fields[name];
		if (field?.word && typeof field.read(text) === 'string') return [name, field.word[language]];
		return [name, isNumber(text) ? withDecimalMark(text, language) : text];
	});
	return Object.fromEntries(local);
}

/** Gives names their proper spelling, and refuses unknown and repeated ones. */
export function nameInputs(task: Task, pairs: readonly (readonly [string, string])[]): Typed {
	const names = Object.keys(task.fields);
	const typed: Record<string, string> = {};
	for (const [written, text] of pairs) {
		const name = names.find(other => foldName(other) === foldName(written));
		if (name === undefined) {
			const guess = closestName(written, names);
			const about = {task: task.name, name: shown(written)};
			throw badInput(
				guess ? inputText.misspelt({...about, guess}) : inputText.unknown({...about, names: names.join(' ')}),
			);
		}
		const first = typed[name];
		if (first !== undefined && first !== text) throw badInput(inputText.twice({name, first, second: text}), name);
		typed[name] = text;
	}
	return typed;
}

/** Refuses an input of `asked` that the others keep out, which would otherwise be ignored in silence. */
export function refuseBarred(entries: readonly Entry[], asked: Typed): void {
	for (const {name, text, barredBy} of entries) {
		const rival = entries.find(entry => entry.name === barredBy?.field);
		if (!rival || !text || !asked[name]) continue;
		if (rival.problem) throw rival.problem;
		// A choice that was not typed follows from the inputs that belong to it: name those.
		const causes = entries.filter(
			other => other.text && !other.barredBy && other.field.when?.some(({field}) => field === rival.name),
		);
		const named = rival.text || causes.length === 0 ? [rival] : causes;
		const rivals = Object.fromEntries(named.map(entry => [entry.name, entry.text || String(entry.value ?? '—')]));
		throw badInput(inputText.notApplicable({name, value: shown(text), rival: equalities(rivals)}), name);
	}
}

/** Refuses a range whose ends are the wrong way round. */
export function refuseBackwards(ends: Readonly<Record<string, number>>, low: string, high: string): void {
	if ((ends[low] ?? 0) <= (ends[high] ?? 0)) return;
	throw badInput(
		inputText.backwards({low: equalities({[low]: ends[low]}), high: equalities({[high]: ends[high]})}),
		low,
		high,
	);
}

/** For an input that only some cases need, so that its field cannot demand it. */
export const missing = (name: string, {label, expects}: Pick<Field, 'label' | 'expects'>): Problem =>
	badInput(inputText.missing({name, label, expected: expects}), name);

/** Inputs that were read, as they would be typed into another task that has these fields. Defaults are left out. */
export function asTyped(fields: Fields, inputs: Inputs): Typed {
	const text = (value: unknown): string =>
		Array.isArray(value) ? value.map(item => (Array.isArray(item) ? item.join(' ') : item)).join('; ') : String(value);
	const given = Object.keys(fields).filter(
		name => inputs[name] !== undefined && text(inputs[name]) !== fields[name]?.default,
	);
	return Object.fromEntries(given.map(name => [name, text(inputs[name])]));
}
