import {readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {scratch} from '../support/terminal.js';
import {open} from '../support/workbench.js';

const task = 'gear-pair';

test('a saved job opens again as it was typed', () => {
	const file = join(scratch(), 'варіант 7');
	open({task}).press(`<Tab><Tab>2,5<F2>${file}<Tab>My "pair"<Enter>`);
	expect(readFileSync(`${file}.toml`, 'utf8')).toMatch(/^format = 1\ntask = "gear-pair"/);
	expect(open().press(`<F3>${file}<Enter>`)).toMatch(/ m 2,5 [\s\S]*My "pair"/);
});

test('a file is replaced only when the user says so', () => {
	const file = join(scratch(), 'old.toml');
	writeFileSync(file, 'precious');
	const ui = open({task});
	expect(ui.press(`<F2>${file}<Enter>`)).toContain('Replace');
	ui.press('<Enter>');
	expect(readFileSync(file, 'utf8')).toBe('precious');
	ui.press('<Enter><Left><Enter>');
	expect(readFileSync(file, 'utf8')).toContain('z1 = 13');
});

test('a failed write names its cause and keeps the name typed', () => {
	const folder = scratch();
	const ui = open({task});
	expect(ui.press(`<F2>${folder}/nowhere/job<Enter>`)).toMatch(/no\s[\s\S]*folder/);
	expect(ui.press('<Enter>')).toContain('nowhere/job');
	expect(readdirSync(folder)).toEqual([]);
});

test('a file that is no job is declined, and the dialog stays', () => {
	const file = join(scratch(), 'bad.toml');
	writeFileSync(file, 'format = 1\nx1 0,5\n');
	const ui = open({task});
	expect(ui.press(`27<F3>${file}<Enter>`)).toMatch(/line\s[\s\S]*2/);
	expect(ui.press('<Enter><Esc>')).toMatch(/z1 27/);
});

test('the result sheet is saved as text', async () => {
	const file = join(scratch(), 'sheet.txt');
	const ui = open({task});
	ui.press(`<Enter><F9>${file}<Enter>`);
	await expect.poll(ui.screen, {timeout: 20_000}).toContain('Written');
	expect(readFileSync(file, 'utf8')).toMatch(/aw += 98.285 mm[\s\S]*Fillet[\s\S]*Working/);
});
