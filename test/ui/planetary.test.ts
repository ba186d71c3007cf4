import {expect, test} from 'vitest';
import {open} from '../support/workbench.js';

const task = 'planetary';
const settled = {timeout: 20_000};

test('the dialog draws each scheme as it is chosen, even where no train is found', async () => {
	const ui = open({task, inputs: {scheme: '1', u: '-5', k: '3', zmax: '60'}});
	await expect.poll(ui.screen, settled).toContain('No train');
	const pictures = ['<Down>', '<Right>', '<Right>', '<Right>'].map(keys =>
		ui
			.press(keys)
			.split('\n')
			.slice(1, 12)
			.map(row => row.slice(40))
			.join('\n'),
	);
	expect(pictures.map(picture => /Scheme (\d)/.exec(picture)[1])).toEqual(['1', '2', '3', '4']);
	expect(new Set(pictures.map(picture => picture.replace(/Scheme \d/, ''))).size).toBe(4);
});

test('the picture and the other tabs follow the selected variant, which a new input resets', async () => {
	const ui = open({task});
	ui.press('<Enter>');
	await expect.poll(ui.screen, settled).toContain('1/19');
	const picture = screen =>
		screen
			.split('\n')
			.slice(3, 18)
			.map(row => row.slice(50))
			.join();
	expect(picture(ui.screen())).not.toBe(picture(ui.press('<Down>')));
	expect(ui.press('<Enter>')).toMatch(/z1 += 23[\s\S]*z4 += 91/);
	ui.press('<Esc>');
	await expect.poll(ui.screen, settled).toContain('z1 23  z2 34');
	ui.press('<Down><Down>4');
	await expect.poll(ui.screen, settled).toContain('z1 21  z2 21');
});

test('a long search shows its progress, leaves the keys alive, and stops at Esc', () => {
	const ui = open({task, inputs: {u: '-1', tol: '50', zmax: '1000'}});
	expect(ui.screen()).toMatch(/▒ +\d+%/);
	expect(ui.press('<Down><Down>-2')).toMatch(/ u -2 /);
	expect(ui.press('<Enter>')).toContain('Computing');
	expect(ui.press('<Esc>')).toContain('Cancelled');
	ui.press('<Esc>');
	expect(ui.screen()).toContain('Recent jobs');
});
