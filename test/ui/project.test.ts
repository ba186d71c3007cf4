import {expect, test} from 'vitest';
import {open} from '../support/workbench.js';

const settled = {timeout: 30_000};

test('the wizard runs the chain, and a part changed in its own dialog carries the project on', async () => {
	const ui = open({task: 'project'});
	expect(ui.screen()).not.toContain('Swing');
	expect(ui.press('<Enter><Enter><Enter>')).toMatch(/4\/4: cam[\s\S]*Swing/);
	ui.press('<Enter>');
	await expect.poll(ui.screen, settled).toMatch(/Reducer +│ passes +│ i 2, z1 34/);
	expect(ui.press('<Enter>')).toContain('F8 Apply');
	ui.press('<Tab>26<F8>');
	await expect.poll(ui.screen, settled).toContain('Your choice: z2=26');
	expect(ui.screen()).not.toContain('i 2, z1 34');
	expect(ui.press('<Esc><Esc>')).toMatch(/3\/4: drive/);
});

test('leaving a changed part asks first, and a part is no recent job', async () => {
	const ui = open({task: 'project'});
	ui.press('<Enter><Enter><Enter><Enter>');
	await expect.poll(ui.screen, settled).toContain('Reducer');
	expect(ui.press('<Enter><Tab>26<Enter><Esc><Esc>')).toContain('not in the project yet');
	expect(ui.press('<Left><Enter>')).toMatch(/Gear pair +│ passes +│ x1 0.638/);
	ui.press('<Enter><Tab>26<Esc><Enter>');
	await expect.poll(ui.screen, settled).toContain('Your choice: z2=26');
	expect(ui.press('<Esc>'.repeat(5)).split('Recent jobs')[1]).not.toContain('Gear pair');
});
