import {expect, test} from 'vitest';
import {open} from '../support/workbench.js';

const words = screen =>
	screen
		.split('\n')
		.map(row => row.slice(1, 37).trim())
		.join(' ');

test('the dialog asks for the motion, offers the least sizes, checks rounded ones, then advises a roller', () => {
	const ui = open({task: 'cam'});
	expect(ui.screen()).toContain('1/3');
	expect(words(ui.press('<Enter>'))).toContain('The least sizes are l0 = 364.979 mm and r0 = 191.275 mm');
	expect(ui.press('360<Tab>180')).toMatch(/× pressure angle[\s\S]*46.921° at φ = 25.65°/);
	expect(words(ui.press('<Enter>'))).toContain('curvature is 88.096 mm. A roller of up to 61.667 mm');
	expect(ui.press('40<Enter>')).toMatch(/r0 += 180.000/);
	expect(ui.press('<Esc><Esc>')).toMatch(/2\/3[\s\S]*l0 360 /);
});

test('a fault in the motion holds the dialog at its first step', () => {
	expect(open({task: 'cam'}).press('<Down><Down>300<Enter>')).toMatch(/1\/3[\s\S]*add up to 375.4°/);
});

test('the list of laws previews the one selected', () => {
	const ui = open({task: 'cam'});
	expect(ui.press('<Down> ')).toContain('Cv = 2, Ca = 8  no impacts');
	expect(ui.press('<Home><Down>')).toContain('Ca = 4  soft impacts');
});
