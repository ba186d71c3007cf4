import {formatAngle, formatNumber, round, withDecimalMark} from '../locales/numbers.js';
import {functionNames, sheetText} from '../locales/sheet.js';
import {join, type Part} from '../locales/text.js';
import {type Unit, units} from '../locales/units.js';
import {oneLine, type Voice} from '../locales/voice.js';
import {fit, hanging, widest, widthOf, wrap} from '../locales/width.js';
import type {Entry} from '../tasks/inputs.js';
import {type Check, type Result, type Step, symbolOf, type Value} from '../tasks/result.js';
import {ownResult, type Run} from '../tasks/run.js';

/** What heads a report. */
export type Heading = {title: string; name: string; group: string};

export type Line = {text: string; tone?: 'heading' | 'pass' | 'fail' | 'quiet'};

const withUnit = (number: Part, unit?: Unit): Part =>
	unit ? join([number, units[unit]], unit === 'deg' ? '' : ' ') : number;

export function valueText({value, unit, digits = 3}: Value, {say, language}: Voice): string {
	return say(value === null ? '—' : withUnit(formatNumber(value, language, digits), unit));
}

/** With an angle also in degrees, minutes and seconds. */
export function fullValueText(value: Value, voice: Voice): string {
	const minutes = value.unit === 'deg' && value.value !== null && !Number.isInteger(Number(value.value.toFixed(6)));
	return valueText(value, voice) + (minutes ? voice.say(` = ${formatAngle(value.value ?? 0)}`) : '');
}

export function entryText({field, value, text, fallback}: Entry, {say, language}: Voice): string {
	const chosen = field.choices?.find(choice => choice.value === value);
	if (chosen) return say(chosen.label);
	if (typeof value === 'number') return say(withUnit(value, field.unit));
	const written = oneLine(text || (fallback ?? ''));
	return say(
		field.word ?? (field.list === 'numbers' && !written.startsWith('@') ? withDecimalMark(written, language) : written),
	);
}

export const pick = ({values}: Result, names?: readonly string[]): readonly Value[] =>
	names?.flatMap(name => values.filter(value => value.name === name)) ?? values;

function listing(rows: readonly (readonly [label: string, symbol: string, value: string])[], width: number): Line[] {
	const [labels, symbols] = [widest(rows.map(row => row[0])), widest(rows.map(row => row[1]))];
	return rows
		.flatMap(([label, symbol, value]) =>
			hanging(`  ${fit(label, labels)}  ${fit(symbol, symbols)} ${symbol ? '=' : ' '} `, value, width),
		)
		.map(text => ({text}));
}

export function comparison({symbol, value, relation, limit, passed}: Check, {say, language}: Voice): string {
	const shown = (number: number): string =>
		number === Infinity ? '∞' : formatNumber(number, language, Number.isInteger(number) ? 0 : 3);
	const opposite = {'≥': '<', '≤': '>', '=': '≠', '>': '≤'};
	if (passed && relation === '=' && round(value) === round(limit)) return say(`${symbol} = ${shown(value)}`);
	return say(`${symbol} = ${shown(value)} ${passed ? relation : opposite[relation]} ${shown(limit)}`);
}

export function checkLabel({label, failure = label, of, passed}: Check): Part {
	const name = passed ? label : failure;
	return of ? join([name, of], ' ') : name;
}

function checkLines(checks: readonly Check[], voice: Voice, width: number): Line[] {
	const {say} = voice;
	const labels = widest(checks.map(check => say(checkLabel(check))));
	const verdicts = widest([say(sheetText.pass), say(sheetText.fail)]);
	return checks.flatMap((check): Line[] => {
		const tone = check.passed ? 'pass' : 'fail';
		const text = `  ${fit(say(sheetText[tone]), verdicts)}  ${fit(say(checkLabel(check)), labels)}  ${comparison(check, voice)}`;
		const advice = check.passed ? [] : hanging('    ', say(check.advice()), width);
		return [{text, tone}, ...advice.map(line => ({text: line}))];
	});
}

export const section = (title: string, lines: readonly Line[]): Line[] =>
	lines.length === 0 ? [] : [{text: title, tone: 'heading'}, ...lines, {text: ''}];

export const whoOf = ({name, group}: Heading, {say}: Voice): string[] => [
	...(name ? [`${say(sheetText.name)}: ${name}`] : []),
	...(group ? [`${say(sheetText.group)}: ${group}`] : []),
];

export function headingLines({task}: Run, heading: Heading, voice: Voice, width: number): Line[] {
	const [{say}, {title}, who] = [voice, heading, whoOf(heading, voice)];
	const lines = [title || say(task.title), ...(who.length > 0 ? [who.join('    ')] : [])];
	return lines.flatMap((line, index) =>
		wrap(say(oneLine(line)), width).map(text => ({text, tone: index ? undefined : 'heading'})),
	);
}

export function inputLines({entries}: Run, voice: Voice, width: number): Line[] {
	const {say} = voice;
	const rows = entries
		.filter(({value}) => value !== undefined)
		.map(
			entry =>
				[
					say(entry.field.label),
					entry.field.choices ? '' : say(entry.field.symbol ?? entry.name),
					entryText(entry, voice),
				] as const,
		);
	return section(say(sheetText.inputs), listing(rows, width));
}

/** The results, the checks and the notes. */
export function summaryLines({result}: Run, voice: Voice, width: number): Line[] {
	const {say} = voice;
	const values = pick(result, result.summary).map(
		value => [say(value.label), say(symbolOf(value)), fullValueText(value, voice)] as const,
	);
	const notes = result.notes.flatMap(note => hanging('  - ', say(note), width)).map(text => ({text}));
	return [
		...section(say(sheetText.results), listing(values, width)),
		...section(say(sheetText.checks), checkLines(ownResult(result).checks, voice, width)),
		...section(say(sheetText.notes), notes),
	];
}

/** A formula with the language's decimal mark and names of functions. */
export function formulaText(formula: string, {say, language}: Voice): string {
	const local = formula.replace(/\b(arc)?tan\b/g, name => say(functionNames[name as keyof typeof functionNames]));
	return say(withDecimalMark(local, language));
}

export function workingLines(steps: readonly Step[], voice: Voice, width: number): Line[] {
	return steps.flatMap(({result, formula, substituted}, index): Line[] => {
		const symbol = `  ${voice.say(symbolOf(result))}`;
		const sides = [formulaText(formula, voice), formulaText(substituted, voice), fullValueText(result, voice)];
		const whole = [symbol, ...sides].join(' = ');
		const lines =
			widthOf(whole) <= width
				? [whole]
				: sides.flatMap((side, place) => hanging(`${fit(place === 0 ? symbol : '', widthOf(symbol))} = `, side, width));
		return [{text: `${index + 1}. ${voice.say(result.label)}`, tone: 'quiet'}, ...lines.map(text => ({text}))];
	});
}
