import {expect, test} from 'vitest';
import {open} from '../support/workbench.js';

function onContour(inputs) {
	const ui = open({task: 'shift', inputs: {z1: '13', z2: '18', goal: 'wear', ...inputs}});
	ui.press('<Enter>');
	return ui;
}

test('the cursor starts at the goal, and the read-out names the limit that it crosses', () => {
	const ui = onContour();
	expect(ui.screen()).toMatch(/x1 0.495 +x2 0.408 +εα 1.200[\s\S]*√ inside/);
	expect(ui.press('<Left>'.repeat(14))).toMatch(/x1 0.220 [\s\S]*× outside: undercut 1 /);
	expect(ui.press(']')).toMatch(/x1 0.250 +x2 0.680/);
});

test('one key takes a point on the border into the gear pair, where it passes', () => {
	expect(onContour({goal: 'overlap', beta: '10', m: '4'}).press('<Enter>')).toMatch(
		/═ Gear pair ═[\s\S]* m 4 [\s\S]* β 10 [\s\S]*√ no undercut/,
	);
});

test('with a centre distance the cursor keeps to its line, and so does the pair', () => {
	const ui = onContour({z1: '15', m: '10', aw: '170'});
	const [, x1, x2] = /x1 ([\d.]+) +x2 ([\d.]+) +εα/.exec(ui.press('<Right><Right><Down>'));
	expect(Number(x1) + Number(x2)).toBeCloseTo(0.552, 2);
	expect(ui.press('<F8>')).toMatch(new RegExp(`aw 170 [\\s\\S]*x1 ${x1}`));
});

test('the gear pair takes a goal in place of the shifts', () => {
	const screen = open({task: 'gear-pair'}).press(`${'<Down>'.repeat(9)}e`);
	expect(screen).not.toContain('Shift, pinion');
	expect(screen).toMatch(/x1 0.4945 +x2 0.4082/);
});
