import {expect, test} from 'vitest';
import {open} from '../support/workbench.js';

const task = 'gear-pair';

test('a first dialog holds a worked example, with live verdicts that follow the typing', () => {
	const ui = open();
	expect(ui.screen()).toContain('Nothing yet');
	expect(ui.press('<Enter>')).toMatch(/aw 98.285 mm[\s\S]*√ no undercut/);
	expect(ui.press('<Down><Down><Down>0')).toMatch(/× undercut 1[\s\S]*Raise x1 to 0.24/);
	expect(ui.screen()).not.toContain('Spur pair 13/18');
});

test('keys in one chunk fill three fields and compute, and Esc returns to them', () => {
	const ui = open({task, inputs: {z1: '30', z2: '40', m: '1'}});
	expect(ui.press('13<Tab>18<Tab>6<Enter>')).toMatch(/aw += 93.000 mm/);
	expect(ui.press('<Esc>')).toMatch(/z1 13 .*\n.*z2 18 .*\n.* m 6 /);
	expect(ui.press('8')).toMatch(/ m 8 /);
});

test('a field is edited with the usual keys', () => {
	const ui = open({task});
	expect(ui.press('<Tab><Tab><Tab><End><Backspace><Left><Left>1<Right><Delete>9')).toMatch(/x1 0.169 /);
	expect(ui.press('<Home>-<End>5')).toMatch(/x1 -0.1695 /);
	expect(ui.press('<Home><Left><Backspace><Delete>')).toMatch(/x1 0.1695 /);
	expect(ui.press('<Tab>\x1b[200~0,25\n\x1b[201~')).toMatch(/x2 0,25 /);
	expect(ui.press('<Tab>0.0000000000000000123')).toMatch(/β 0+123 /);
});

test('a bad value is flagged in place, and Enter goes to it', () => {
	const ui = open({task});
	expect(ui.press('13,5<Tab><Tab>')).toMatch(/!Teeth, pinion +z1 13,5/);
	expect(ui.press('<Enter>').split('\n').at(-1)).toContain('z1 = 13,5 will not do');
	expect(ui.press('14<Enter>')).toContain('Checks');
});

test('impossible inputs are explained in the preview', () => {
	expect(open({task}).press('<Tab><Tab><Tab>-0.9<Tab>-0.9')).toMatch(/no working pressure[\s\S]*x1 = -0.9/);
});

test('rare fields sit behind More, but stay in sight once set', () => {
	const ui = open({task});
	expect(ui.screen()).not.toContain('Rack angle');
	expect(ui.press('<F6>25')).toContain('Addendum');
	expect(ui.press('<F6>')).toMatch(/Rack angle, ° +α 25/);
	expect(ui.screen()).not.toContain('Addendum');
});

test("a field's history and the recent jobs bring back earlier inputs", () => {
	const ui = open({task});
	ui.press('21<Enter><Esc><BackTab><Tab>22<Enter><Esc>');
	expect(ui.press('<F5><Down><Enter>')).toMatch(/z1 21 /);
	expect(ui.press('<Esc>')).toMatch(/z1=22 .*\n.*z1=21 /);
	expect(ui.press('<Tab><Enter>')).toMatch(/z1 22 /);
});

test('a preset fills the dialog, and warns of the misprint in the handbook', () => {
	const ui = open({task});
	expect(ui.press('<F4><Down>')).toContain('122.114');
	expect(ui.press('<Enter>')).toContain('aw 122.025 mm');
});

test('a choice shows only the fields that apply', () => {
	const ui = open({task: 'involute'});
	expect(ui.press('<Right><Tab>0,02708')).toContain('α 24.209034°');
	expect(ui.screen()).not.toContain('Angle, °');
	expect(ui.press('<Up> <Up><Enter>')).toContain("27°15'");
});

test('help is on the focused field', () => {
	expect(open({task}).press('<Tab><Tab><F1>')).toMatch(/This field.*\n.*m +Module, mm/);
});

test('the menu opens tasks by hot letters in either layout, and says why an item is off', () => {
	const ui = open();
	expect(ui.press('<F10><Down>')).toContain('Open a task first');
	expect(ui.press('<Esc>\x1bпш')).toMatch(/═ Involute function ═/);
});

test('options change the language and head the sheet, and are remembered', () => {
	const ui = open({task});
	expect(ui.press('\x14<Right><Right><Tab><Tab>Ґудзь <b><Tab>ТМ-21<Enter>')).toContain('Зубців шестерні');
	expect(ui.press('<Enter>')).toMatch(/Виконавець: Ґудзь <b> +Група: ТМ-21[\s\S]*98,285 мм/);
	expect(open({folder: ui.folder}).screen()).toContain('Останні завдання');
});

test('a number typed at a choice goes into the field below, and another key is explained', () => {
	const ui = open({task: 'involute'});
	expect(ui.press('z')).toContain('Left and Right change it');
	expect(ui.press('24d30')).toContain('inv α 0.02812');
});

test('a message names a choice as the dialog does', () => {
	const ui = open({task: 'gear-pair', language: 'uk', inputs: {z1: '9', z2: '18', m: '2', goal: 'table'}});
	expect(ui.screen()).toContain('«Зміщення» = за таблицею');
});

test('stored inputs open with the decimal mark and the words of the language', () => {
	const ui = open({task: 'gear-pair', language: 'ru', inputs: {z1: '14', z2: 'rack', m: '2.5'}});
	expect(ui.screen()).toMatch(/z2 рейка[\s\S]* m 2,5 /);
});

test('a failed check heads the summary', () => {
	const rows = open({task: 'gear-pair', inputs: {z1: '9', z2: '20', m: '5'}})
		.press('<Enter>')
		.split('\n');
	expect(rows[4]).toContain('FAILS: undercut 1, interference 1');
});
