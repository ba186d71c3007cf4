import {describe, expect, test} from 'vitest';
import {exported, tablesOf} from '../../source/formats/export.js';
import {mathOf} from '../../source/formats/mathml.js';
import {voiceOf} from '../../source/locales/voice.js';
import {run} from '../../source/tasks/run.js';
import {calculate} from '../support/formula.js';
import {presets} from '../support/tasks.js';

const voice = voiceOf('en', false);
const heading = {title: '<b>=1+1</b>', name: '<script>', group: 'A&B'};

/** Reads MathML back into a line for the calculator, by what each element means. */
function spoken(mathml) {
	const stack = [[]];
	for (const [, closing, name, text] of mathml.replace(/<mspace.*?>/g, '').matchAll(/<(\/?)(\w+)[^>]*>|([^<]+)/g)) {
		if (text) stack.at(-1).push(text);
		else if (!closing) stack.push([]);
		else {
			const items = stack.pop();
			const [a, b] = items;
			const bracket = {'|': 'abs', '⌈': 'ceil', '⌊': 'floor'}[a];
			const [, word, exponent] = /^\((sin|cos|tan)\)\^(.*)/.exec(a ?? '') ?? [];
			const said = {mfrac: `((${a})/(${b}))`, msup: `(${a})^(${b})`, msqrt: `√(${a})`}[name];
			const grouped =
				name === 'mrow' &&
				(bracket
					? `${bracket}(${b})`
					: word && items.length === 2 && a.split('(').length === 3 && `(${word}${b})^${exponent}`);
			stack.at(-1).push(said ?? (grouped || items.join('')));
		}
	}
	return stack[0].join('');
}

test('formulas get fractions, roots, indices and the course’s own notation', () => {
	const math = mathOf('√(ra1² − 0.5)/tan(αw)', voiceOf('uk', false));
	expect(math).toMatch(/<mfrac><msqrt>.*<msup><msub><mi>r<\/mi><mtext>a1<.*<mn>0,5<.*<\/msqrt>.*<mi>tg</);
});

describe.each(presets)('%s', (_, task, inputs) => {
	const done = run(task, inputs);
	const runs = [done, ...(done.result.parts ?? []).map(part => part.run)];
	const write = (format, asked) => exported(done, {format, heading, voice, ...asked});

	test('the report stands alone, has every figure and step, and keeps text as text', async () => {
		const html = await write('html');
		expect(html.match(/<svg /g) ?? []).toHaveLength(done.result.figures.length);
		const steps = runs.flatMap(({result}) => result.working());
		expect(html.match(/<math displaystyle/g) ?? []).toHaveLength(2 * steps.length);
		expect(html.match(/<script|<b>|<link|src=|href=|NaN|undefined/)?.[0]).toBeUndefined();
		expect(html).toContain('<h1>&#60;b&#62;=1+1&#60;/b&#62;</h1>');
		for (const {substituted} of steps) {
			const [typeset, linear] = [spoken(mathOf(substituted, voice)), substituted].map(calculate);
			expect(typeset, substituted).toBeCloseTo(linear, 3);
		}
	});

	test('exports in every other format that applies', async () => {
		expect(JSON.parse(await write('json')).task).toBe(task.name);
		for (const {name, rows} of tablesOf(done.result))
			expect((await write('csv', {table: name})).trimEnd().split('\r\n').length, name).toBe(rows().length + 1);
		for (const {name} of done.result.figures) {
			expect(await write('svg', {figure: name}), name).toMatch(/^<svg [^>]*width="[\d.]+mm"/);
			const dxf = await write('dxf', {figure: name});
			expect([dxf.trimEnd().endsWith('EOF'), dxf.includes('NaN')], name).toEqual([true, false]);
		}
	});
});

test("a plan's scale factor counts per millimetre of the paper", async () => {
	const [, task, inputs] = presets.find(([name]) => name === 'linkage crank-rocker');
	for (const scale of [1, 0.5]) {
		const svg = await exported(run(task, inputs), {format: 'svg', figure: 'velocities', scale, heading, voice});
		const place = name =>
			/x="([\d.]+)" y="([\d.]+)"/.exec(svg.split('\n').find(line => line.endsWith(`>${name}</text>`))).slice(1);
		const [p, a] = [place('p'), place('a')];
		// The crank pin moves at 20 rad/s on 80 mm.
		expect(Math.hypot(p[0] - a[0], p[1] - a[1]) * /μv = ([\d.]+)/.exec(svg)[1]).toBeCloseTo(1.6, 2);
	}
});

test("a part's inputs are in the report's language, though another part fed them", async () => {
	const [, task, inputs] = presets.find(([name]) => name === 'project engine');
	const html = await exported(run(task, inputs), {format: 'html', heading, voice: voiceOf('ru', false)});
	expect(html.match(/<td>(extreme|0\.3; 0\.9)/)?.[0]).toBeUndefined();
	expect(html.match(/<td>0,3; 0,9/g)).toHaveLength(3);
});
