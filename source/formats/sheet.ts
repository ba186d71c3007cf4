import {formatAngle, formatNumber, round, withDecimalMark} from '../locales/numbers.js';
import {functionNames, sheetText} from '../locales/sheet.js';
import {join, type Part} from '../locales/text.js';
import {type Unit, units} from '../locales/units.js';
import {oneLine, type Voice} from '../locales/voice.js';
import {fit, hanging, widest, widthOf, wrap} from '../locales/width.js';
import type {Entry} from '../tasks/inputs.js';
import {type Check, pick, type Step, symbolOf, type Value} from '../tasks/result.js';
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
	const minutes = value.unit === 'deg' && value.value !== null && !Number.isInteger(round(value.value, 6));
	return valueText(value, voice) + (minutes ? voice.say(` = ${formatAngle(value.value ?? 0)}`) : '');
}

function entryText({field, value, text, fallback}: Entry, {say, language}: Voice): string {
	const chosen = field.choices?.find(choice => choice.value === value);
	if (chosen) return say(chosen.label);
	if (typeof value === 'number') return say(withUnit(value, field.unit));
	const written = oneLine(text || (fallback ?? ''));
	return say(
		field.word ?? (field.list === 'numbers' && !written.startsWith('@') ? withDecimalMark(written, language) : written),
	);
}

/** An input or a result, as the sheet and the report list it. */
export type Listed = readonly [label: string, symbol: string, value: string];

export const inputRows = ({entries}: Run, voice: Voice): Listed[] =>
	entries
		.filter(({value}) => value !== undefined)
		.map(entry => [
			voice.say(entry.field.label),
			entry.field.choices ? '' : voice.say(entry.field.symbol ?? entry.name),
			entryText(entry, voice),
		]);

export const resultRows = ({result}: Run, voice: Voice): Listed[] =>
	pick(result, result.summary).map(value => [
		voice.say(value.label),
		voice.say(symbolOf(value)),
		fullValueText(value, voice),
	]);

function listing(rows: readonly Listed[], width: number): Line[] {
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

/** For the top of a screen, where the checks themselves may be out of sight. */
export function failureLines({result}: Run, {say}: Voice, width: number): Line[] {
	const failed = result.checks.filter(({passed}) => !passed).map(checkLabel);
	return failed.length > 0
		? wrap(say(join([sheetText.fail, join(failed, ', ')], ': ')), width).map(text => ({text, tone: 'fail'}))
		: [];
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

export const inputLines = (run: Run, voice: Voice, width: number): Line[] =>
	section(voice.say(sheetText.inputs), listing(inputRows(run, voice), width));

/** The results, the checks and the notes. */
export function summaryLines(run: Run, voice: Voice, width: number): Line[] {
	const [{say}, result] = [voice, ownResult(run.result)];
	const notes = result.notes.flatMap(note => hanging('  - ', say(note), width)).map(text => ({text}));
	return [
		...section(say(sheetText.results), listing(resultRows(run, voice), width)),
		...section(say(sheetText.checks), checkLines(result.checks, voice, width)),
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
