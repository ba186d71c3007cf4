import {expect, test} from 'vitest';
import {open} from '../support/workbench.js';

const settled = {timeout: 60_000};

test('the pitch curves show at once, Esc stops the generation, and a second try finishes it', async () => {
	const ui = open({task: 'noncircular'});
	await expect.poll(ui.screen, settled).toContain('z2 80');
	expect(ui.press('<Enter>')).toContain('Computing');
	expect(ui.press('<Esc>')).toContain('Cancelled');
	ui.press('<Enter>');
	await expect.poll(ui.screen, settled).toContain('Least ratio');
});
