import {readdirSync} from 'node:fs';
import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {exported} from '../../source/formats/export.js';
import {voiceOf} from '../../source/locales/voice.js';
import {examine} from '../../source/tasks/inputs.js';
import {run} from '../../source/tasks/run.js';
import {calculate} from '../support/formula.js';
import {presets, tasks, trySolve} from '../support/tasks.js';

const heading = {title: '', name: '', group: ''};
const sheet = (done, language, ascii = false) =>
	exported(done, {format: 'text', heading, voice: voiceOf(language, ascii)});

function expectWorkingToAddUp({result}) {
	for (const {result: step, substituted} of result.working()) {
		const found = calculate(substituted) * (step.unit === 'deg' ? 180 / Math.PI : 1);
		// The numbers put in have seven digits, and a difference of near ones loses some.
		expect(Math.abs(found - step.value), `${step.name} = ${substituted}`).toBeLessThan(
			2e-4 * Math.max(1, Math.abs(step.value)),
		);
	}
}

test('each preset file belongs to a task', () => {
	expect(readdirSync('presets').sort()).toEqual(presets.map(([name]) => `${name.replace(' ', '-')}.toml`).sort());
});

const faultyOnPurpose = [
	'gear-pair undercut',
	'contact-ratio interfering',
	'planetary handbook',
	'noncircular sectors',
];

describe.each(presets)('%s', (name, task, inputs) => {
	const done = run(task, inputs);

	test('passes its checks, unless it is there to show a fault', () => {
		expect(done.result.checks.some(({passed}) => !passed)).toBe(faultyOnPurpose.includes(name));
	});

	test('each line of the working comes to its result', () => {
		expectWorkingToAddUp(done);
		expect(done.result.values.length).toBeGreaterThan(0);
	});

	test('no formula of the working divides a symbol by itself, or spells out the name of an input', () => {
		const words = done.result.working().flatMap(({formula}) => formula.match(/\b[a-z]{4,}|\b(\w+)\/\1\b/g) ?? []);
		expect(words.filter(word => !/^(arc\w+|ceil|floor)$/.test(word))).toEqual([]);
	});

	test('the sheet is whole in each language, and 7-bit in ASCII', async () => {
		for (const language of ['en', 'uk', 'ru'])
			expect(await sheet(done, language)).not.toMatch(/NaN|Infinity|undefined|[{}]/);
		expect(await sheet(done, 'en', true)).toMatch(/^[ -~\n]+$/);
		expect(await sheet(done, 'ru')).not.toMatch(/[ієїґ]/i);
		expect(await sheet(done, 'uk')).not.toMatch(/[ыэъё]/i);
	});
});

test.each([
	{z1: 13, z2: 18, m: 6, x1: 0.636, x2: 0.405, aw: 99},
	{z1: 19, z2: 62, m: 3, beta: 15, b: 40, aw: 128, x2: 0.3, shorten: 'no'},
	{z1: 19, z2: 62, m: 3, aw: 120, x1: 0.1, alpha: 25},
	{z1: 10, z2: 60, m: 3, x1: 1, x2: -0.6},
	{z1: 13, z2: 18, m: 6, x1: 0.636, x2: 0.405, aw: 99, backlash: 0.2},
	{z1: 19, z2: 51, m: 2, aw: 34, beta: 12, backlash: 0.1, mesh: 'internal'},
	{z1: 20, z2: 31, m: 2, x1: 0, x2: 0, aw: 10.9, mesh: 'internal'},
	{z1: 11, z2: 'rack', m: 2, beta: 20, backlash: 0.1},
])('the working of the gear pair %o adds up', inputs => {
	expectWorkingToAddUp(trySolve('gear-pair', inputs));
});

const slow = ['noncircular', 'project'];

const junk = fc.oneof(
	fc.constantFrom('', '0', '-1', '1', '0,5', '1e308', '1/0', 'NaN', '4', '1000', '89.9', '__proto__'),
	fc.integer({min: -3, max: 60}).map(String),
	fc.double({min: -2, max: 2, noNaN: true}).map(String),
	fc.string({unit: 'binary', maxLength: 6}),
);

test.each(tasks)('$name answers any change of a preset with a result or a message', async task => {
	const starts = presets.filter(preset => preset[1] === task).map(preset => preset[2]);
	const change = fc
		.constantFrom(...Object.entries(task.fields))
		.chain(([name, {choices}]) =>
			fc.tuple(fc.constant(name), choices ? fc.constantFrom(...choices.map(({value}) => value)) : junk),
		);
	await fc.assert(
		fc.asyncProperty(
			fc.constantFrom(...starts),
			fc.array(change, {minLength: 1, maxLength: 3}),
			async (start, changes) => {
				const done = trySolve(task.name, {...start, ...Object.fromEntries(changes)});
				if (!done) return;
				expect(await sheet(done, 'en')).not.toMatch(/NaN|Infinity|undefined/);
				for (const {name} of done.result.figures) {
					const picture = await exported(done, {format: 'svg', figure: name, heading, voice: voiceOf('en', false)});
					expect(picture.match(/NaN|Infinity/)?.[0], name).toBeUndefined();
				}
			},
		),
		slow.includes(task.name) ? {numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 8)} : {},
	);
});

test.each(tasks)('the defaults of $name are valid inputs', task => {
	expect(examine(task, {}).filter(({fallback, problem}) => fallback !== undefined && problem)).toEqual([]);
});

test.each([
	['gear-pair', 'z2', 1001],
	['planetary', 'zmax', 1001],
	['linkage', 'steps', 100_001],
	['cam', 'steps', 10_001],
])('%s refuses a %s past its limit on reading it, before any calculation', (name, field, value) => {
	const [, task, inputs] = presets.find(preset => preset[1].name === name);
	const {problem} = examine(task, {...inputs, [field]: String(value)}).find(entry => entry.name === field);
	expect(problem.message).toContain(`to ${value - 1}`);
});
