import {expect, test} from 'vitest';
import {delimitedText} from '../../source/formats/csv.js';
import {voiceOf} from '../../source/locales/voice.js';
import {term} from '../../source/tasks/tables.js';
import {onTerminal} from '../support/terminal.js';
import {open} from '../support/workbench.js';

test('a table reaches the terminal by OSC 52, with tabs between its cells', async () => {
	const terminal = onTerminal(['open', 'involute', 'from=20', 'to=22', 'step=1', '--lang', 'uk']);
	const received = [];
	terminal.emulator.parser.registerOscHandler(52, data => received.push(data) > 0);
	await terminal.sees('F10');
	terminal.type('\r\x1b[20~\t\x1b[D');
	await terminal.sees('Таблиця в буфер обміну');
	terminal.type('\r');
	await terminal.sees('OSC 52');
	await terminal.quit();
	expect(received).toEqual([expect.stringMatching(/^c;[\w+/]+=*$/)]);
	const rows = Buffer.from(received[0].slice(2), 'base64').toString().trimEnd().split('\r\n');
	expect(rows).toHaveLength(4);
	expect(rows[1]).toMatch(/^20\t(.*\t)?0,0149043/);
});

test('a table too large for a terminal is declined', async () => {
	const ui = open({task: 'involute', inputs: {from: '1', to: '60', step: '0.02'}});
	ui.press('<Enter><F9><Tab><Left><Enter>');
	await expect.poll(ui.screen, {timeout: 20_000}).toContain('may drop more than 74');
	expect(ui.copied).toEqual([]);
});

test('a formula is pasted as text, and a tab in a text makes no cell', () => {
	const table = {columns: [{name: 'a'}, {name: 'b'}], rows: () => [[term('=1+1\t=2'), -1.5]]};
	expect(delimitedText(table, voiceOf('en', false), '\t')).toBe("a\tb\r\n'=1+1 =2\t-1.5\r\n");
});
