import {expect, test} from 'vitest';
import {open} from '../support/workbench.js';

const settled = {timeout: 20_000};

test('the arrows step the crank, and every plan follows', () => {
	const ui = open({task: 'linkage'});
	ui.press('<Enter>');
	const before = ui.tab('Velocity plan');
	expect(before).toMatch(/•p[\s\S]*Position 2: φ1 = 150° +μv = /);
	expect(ui.press('<Right><Right>')).toContain('Position 4: φ1 = 90°');
	expect(ui.press('<Tab>')).toMatch(/Position 4: φ1 = 90° +μa = /);
	expect(ui.press('<Left><Tab>')).toMatch(/R34[\s\S]*Position 3: φ1 = 120° +μF = /);
});

test('one key carries a synthesis into the analysis, and another on to the flywheel', async () => {
	const ui = open({task: 'linkage-synthesis'});
	ui.press('<F8>');
	await expect.poll(ui.screen, settled).toMatch(/Linkage analysis[\s\S]*l1 138.8926[\s\S]*H 200.000 mm/);
	ui.press('<F8>');
	await expect.poll(ui.screen, settled).toMatch(/═ Flywheel ═[\s\S]*a linkage/);
	// The focus is on the one input that the linkage could not give.
	expect(ui.press('1/20')).toMatch(/δ 1\/20/);
	expect(ui.press('<Esc>')).toContain('Linkage analysis');
});

test('a table is edited a row at a time', () => {
	const ui = open({task: 'flywheel', inputs: {omega: '10', delta: '0.05', moment: '0; 60; 0', inertia: '1'}});
	expect(ui.press('<Down><Down><Down><Down><F5>')).toMatch(/ 1 +60 /);
	expect(ui.press('<Down>x')).toMatch(/! +1 +x/);
	expect(ui.press('<Backspace>90<Down><Down>30<Enter>')).toContain('0; 90; 0; 30');
});

test('a speed typed in rpm takes the place of the one in rad/s', () => {
	const ui = open({task: 'linkage', inputs: {kind: 'slider-crank', l1: '50', l2: '200', omega: '14'}});
	const screen = ui.press(`${'<Down>'.repeat(5)}100`);
	expect(screen).toMatch(/ω +↓[\s\S]* n 100 /);
	expect(screen).toContain('√ full turn');
});
