import {describe, expect, test} from 'vitest';
import {labelOf} from '../../source/locales/labels.js';
import {voiceOf} from '../../source/locales/voice.js';
import {examine} from '../../source/tasks/inputs.js';
import {presets} from '../support/tasks.js';
import {open} from '../support/workbench.js';

function result(options) {
	const ui = open({task: 'gear-pair', ...options});
	ui.press('<Enter>');
	return ui;
}

test('a table scrolls under its header, with numbers aligned on the point', () => {
	const ui = result();
	const rows = ui
		.tab('Gears')
		.split('\n')
		.filter(row => /\d\.\d{3}/.test(row));
	expect(new Set(rows.map(row => row.search(/\.\d{3}/))).size).toBe(1);
	expect(ui.press('<End>')).toMatch(/Quantity[\s\S]*Specific sliding at the tip .* 0.667/);
	expect(ui.screen()).not.toContain('Number of teeth');
});

test('a wide table scrolls sideways and keeps its first column', () => {
	const ui = result({task: 'involute', inputs: {from: '20', to: '89', step: "10'"}});
	expect(ui.tab('By minutes')).toMatch(/20 │ +0.014904/);
	expect(ui.screen()).not.toContain("50' │");
	expect(ui.press('<Right>')).toMatch(/50' │[\s\S]* 20 │ +0.015293/);
});

test('a figure zooms, pans, inverts, steps and fits', () => {
	const ui = result();
	const first = ui.tab('Mesh');
	const pole = screen =>
		screen
			.split('\n')
			.find(row => row.includes('•P'))
			.indexOf('•P');
	expect(first).toContain('60 ×');
	expect(ui.press('++')).toContain('30 ×');
	expect(pole(ui.press('--<Right>'))).toBeLessThan(pole(first) - 5);
	expect(ui.press('f')).toContain('•O2');
	expect(ui.press('f')).toBe(first);
	expect(ui.press(']')).not.toBe(first);
	expect(ui.press('[')).toBe(first);
	const dark = ui.coloured();
	expect(ui.press('ш')).toBe(first);
	expect(ui.coloured()).not.toBe(dark);
});

test('a figure moves until a key is pressed', async () => {
	const ui = result();
	const still = ui.tab('Cutting 1');
	ui.press(' ');
	await expect.poll(ui.screen, {timeout: 20_000}).not.toBe(still);
	const stopped = ui.press('x');
	await new Promise(done => setTimeout(done, 300));
	expect(ui.screen()).toBe(stopped);
});

test('the working shows the formula, the numbers and the result', () => {
	expect(result().tab('Working')).toContain('r1 = mt·z1/2 = 6·13/2 = 39.000 mm');
});

describe.each(['en', 'uk', 'ru'])('in %s', language => {
	test.each(presets)('the dialog of %s shows its labels whole', (_, task, inputs) => {
		for (const plot of ['braille', 'ascii']) {
			const ui = open({task: task.name, inputs, language, plot});
			const screens = [ui.screen(), ui.press('<F6>')];
			const entries = examine(task, inputs).filter(({barredBy}) => !barredBy);
			for (let stage = 0; stage < (task.stages?.length ?? 1); stage++) {
				for (let row = 0; row < entries.length; row += 4) screens.push(ui.press('<Down><Down><Down><Down>'));
				if (task.stages) screens.push(ui.press('<PageUp><Enter>'));
			}
			const labels = entries.map(({field}) =>
				voiceOf(language, plot === 'ascii').say(labelOf({...field, label: field.brief ?? field.label})),
			);
			expect(labels.filter(label => !screens.join('\n').includes(label))).toEqual([]);
		}
	});
});
