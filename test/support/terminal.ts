import {mkdtempSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join, resolve} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {spawn} from '@lydell/node-pty';
import xterm from '@xterm/headless';

export const program = resolve('dist/cli.js');

export const scratch = () => mkdtempSync(join(process.env.TMM_TEST_ROOT ?? tmpdir(), 'tmm-'));

/** The built program on a real pseudo-terminal, seen through a terminal emulator. */
export function onTerminal(args = [], {home = scratch(), env = {}, command = [process.execPath, program]} = {}) {
	let held: string | undefined;
	const size = {cols: 80, rows: 24};
	const emulator = new xterm.Terminal({...size, allowProposedApi: true});
	const child = spawn(command[0], [...command.slice(1), ...args], {
		...size,
		cwd: home,
		env: {PATH: process.env.PATH, TERM: 'xterm', LANG: 'C.UTF-8', TMM_CONFIG_DIR: join(home, 'settings'), ...env},
	});
	const terminal = {
		home,
		child,
		emulator,
		output: '',
		exited: new Promise(done => child.onExit(done)),
		type: text => child.write(text),
		/** Holds the output back, as a slow link with a deep buffer does. The function returned lets it through. */
		stall() {
			held = '';
			return () => {
				emulator.write(held);
				held = undefined;
			};
		},
		screen() {
			const {active} = emulator.buffer;
			const line = row => active.getLine(active.baseY + row).translateToString();
			return Array.from({length: emulator.rows}, (_, row) => line(row)).join('\n');
		},
		resize(columns, rows) {
			emulator.resize(columns, rows);
			child.resize(columns, rows);
		},
		async until(holds, what = holds) {
			const deadline = Date.now() + 30_000;
			while (!holds()) {
				if (Date.now() > deadline) throw new Error(`Never saw ${what} in\n${terminal.screen()}`);
				await sleep(5);
			}
		},
		/** Waits for a text, then for the rest of its frame. */
		async sees(wanted) {
			await terminal.until(
				() => (wanted.test ? wanted.test(terminal.screen()) : terminal.screen().includes(wanted)),
				wanted,
			);
			await sleep(60);
		},
		async quit() {
			child.write('\x11');
			const status = await terminal.exited;
			await new Promise(done => emulator.write('', done));
			return status;
		},
	};
	child.onData(data => {
		terminal.output += data;
		if (held === undefined) emulator.write(data);
		else held += data;
	});
	emulator.onData(terminal.type);
	return terminal;
}
