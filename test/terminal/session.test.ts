import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {expect, test} from 'vitest';
import {onTerminal, program, scratch} from '../support/terminal.js';

async function inDialog(options) {
	const terminal = onTerminal(['open', 'gear-pair'], options);
	await terminal.sees('98.285');
	return terminal;
}

async function expectRestored(terminal) {
	await terminal.until(() => terminal.emulator.buffer.active.type === 'normal');
	expect(terminal.emulator.modes).toMatchObject({bracketedPasteMode: false, wraparoundMode: true});
	expect(terminal.output.lastIndexOf('\x1b[?25h')).toBeGreaterThan(terminal.output.lastIndexOf('\x1b[?25l'));
}

test('a pair typed in one chunk is computed, and is there after a restart', async () => {
	const first = onTerminal();
	await first.sees('Recent jobs');
	first.type('\r21\t34\t2,5\t0\t0\r');
	await first.sees(/Centre distance +aw += 68\.750 mm/);
	expect((await first.quit()).exitCode).toBe(0);
	await expectRestored(first);

	const second = onTerminal([], {home: first.home});
	await second.sees('z1=21 z2=34 m=2,5');
	second.type('\r');
	await second.sees('aw 68.750 mm');
	expect(second.screen()).toMatch(/z1 21 .*\n.*z2 34 .*\n.* m 2,5 /);
	await second.quit();
});

test('a split sequence is one key, an unknown one is ignored, and only changes are sent', async () => {
	const terminal = await inDialog();
	const before = terminal.output.length;
	terminal.type('\x1b[25;5~\x1b[');
	await sleep(100);
	terminal.type('B');
	await terminal.sees('Teeth of gear 2');
	expect(terminal.screen()).toMatch(/z1 13 .*\n.*z2 18 /);
	expect(Buffer.byteLength(terminal.output.slice(before))).toBeLessThan(600);
	const idle = terminal.output.length;
	await sleep(300);
	expect(terminal.output.length).toBe(idle);
	await terminal.quit();
});

test.each(['SIGHUP', 'SIGTERM', 'SIGINT'])('%s restores the terminal and keeps the half-typed dialog', async signal => {
	const first = await inDialog();
	first.type('\t4x');
	await first.sees('4x');
	first.child.kill(signal);
	await first.exited;
	await expectRestored(first);
	const second = onTerminal(['open', 'gear-pair'], {home: first.home});
	await second.sees(/z2 4x/);
	await second.quit();
});

test('a crash restores the terminal and says so without a trace', async () => {
	const home = scratch();
	writeFileSync(join(home, 'fault.cjs'), "process.on('SIGUSR2', () => { throw new Error('planted'); });");
	const terminal = await inDialog({home, command: [process.execPath, '-r', './fault.cjs', program]});
	terminal.child.kill('SIGUSR2');
	expect((await terminal.exited).exitCode).toBe(70);
	await expectRestored(terminal);
	await terminal.sees('(planted)');
	expect(terminal.screen()).not.toMatch(/^\s+at /m);
});

test('the screen follows a resize, and loses nothing while it is too small', async () => {
	const terminal = await inDialog({env: {CI: 'true', DEV: 'true'}});
	terminal.type('17');
	terminal.resize(50, 10);
	await terminal.sees('needs 80x24; this terminal is 50x10');
	terminal.resize(120, 40);
	await terminal.sees(/z1 17/);
	expect(terminal.screen().split('\n')[38]).toMatch(/┘$/);
	expect(terminal.screen().split('\n')[39]).toContain('Ctrl-Q');
	await terminal.quit();
});

test('Ctrl-Z gives the shell its terminal, and fg takes it back', async () => {
	const terminal = onTerminal([], {command: ['bash', '--norc', '--noediting', '-i'], env: {PS1: 'prompt> '}});
	terminal.type(`"${process.execPath}" "${program}" open gear-pair\r`);
	await terminal.sees('98.285');
	terminal.type('\x1a');
	await terminal.sees('Stopped');
	await expectRestored(terminal);
	terminal.type('fg\r');
	await terminal.sees('98.285');
	terminal.type('14');
	await terminal.sees(/z1 14/);
	terminal.type('\x11');
	await expectRestored(terminal);
	terminal.child.kill();
});

test('without UTF-8 every byte is ASCII, and with NO_COLOR none is a colour', async () => {
	const terminal = await inDialog({env: {LANG: 'C', NO_COLOR: '1'}});
	expect(terminal.screen()).toMatch(/>Teeth, pinion/);
	for (const [keys, text] of [
		['\r', 'Checks'],
		['\t', 'Quantity'],
		['\x1b5m', '60 x'],
		['\x1bOP', 'Zoom out'],
	]) {
		terminal.type(keys);
		await terminal.sees(text);
	}
	await terminal.quit();
	expect([...terminal.output].filter(char => char > '~')).toEqual([]);
	expect(terminal.output).not.toMatch(/[[;](3|4|9|10)[0-7][;m]/);
});
