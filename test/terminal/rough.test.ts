import {spawnSync} from 'node:child_process';
import {existsSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {describe, expect, test} from 'vitest';
import {onTerminal, program, scratch} from '../support/terminal.js';

const count = (text, part) => text.split(part).length - 1;
const question = '\x1b[5n';

async function atMesh() {
	const terminal = onTerminal(['open', 'gear-pair']);
	await terminal.sees('98.285');
	terminal.type('\r\x1b5m');
	await terminal.sees('Zoom');
	return terminal;
}

/** Sets the figure moving behind a stalled link, until the program waits for the terminal. */
async function outrun(terminal) {
	const [release, before] = [terminal.stall(), terminal.output.length];
	terminal.type(' ');
	await terminal.until(() => count(terminal.output.slice(before), question) >= 2);
	return release;
}

test('an animation drops frames while the link is behind, and a key stops it', async () => {
	const terminal = await atMesh();
	const release = await outrun(terminal);
	const sent = terminal.output.length;
	await sleep(500);
	terminal.type('x');
	await sleep(200);
	expect(terminal.output.length).toBe(sent);

	release();
	await terminal.until(() => terminal.output.length > sent);
	await sleep(300);
	const [stopped, screen] = [terminal.output.length, terminal.screen()];
	expect(count(terminal.output.slice(sent), question)).toBeLessThanOrEqual(1);
	await sleep(300);
	expect(terminal.output.length).toBe(stopped);
	// No dropped frame has left a cell behind.
	terminal.type('\x0c');
	await terminal.until(() => terminal.output.length > stopped);
	await terminal.sees(screen);
	await terminal.quit();
});

test("quitting waits for the terminal's answers, so that none lands in the shell", async () => {
	const terminal = await atMesh();
	const release = await outrun(terminal);
	terminal.type('\x11');
	expect(await Promise.race([terminal.exited, sleep(300, 'waiting')])).toBe('waiting');
	release();
	expect((await terminal.exited).exitCode).toBe(0);
});

test('a terminal that never answers gets every frame', async () => {
	const terminal = onTerminal(['open', 'gear-pair']);
	terminal.stall();
	await terminal.until(() => terminal.output.includes('98.285'));
	terminal.type('\r\x1b5m ');
	await terminal.until(() => terminal.output.length > 20_000);
	expect(count(terminal.output, question)).toBe(1);
	expect((await terminal.quit()).exitCode).toBe(0);
});

test('keys that have piled up are all taken, and painted once', async () => {
	const terminal = onTerminal(['open', 'gear-pair']);
	await terminal.sees('98.285');
	const before = terminal.output.length;
	terminal.type(`${'2\x7f'.repeat(100)}21`);
	await terminal.sees(/z1 21 /);
	expect(terminal.output.length - before).toBeLessThan(before);
	await terminal.quit();
});

test('a pasted line break computes nothing', async () => {
	const terminal = onTerminal(['open', 'gear-pair']);
	await terminal.sees('98.285');
	expect(terminal.emulator.modes.bracketedPasteMode).toBe(true);
	terminal.type('\x1b[200~21\r\x1b[201~');
	await terminal.sees(/z1 21 /);
	expect(terminal.screen()).toContain('Compute');
	await terminal.quit();
});

test('on a disk that takes no more, the workbench calculates, says so once and harms no file', async () => {
	const home = scratch();
	const settings = '{"format": 1, "options": {"name": "Olena"}}';
	writeFileSync(join(home, 'settings.json'), settings);
	// With this limit a file can be made but not filled, as on a full disk.
	const command = ['sh', '-c', 'ulimit -f 0; exec "$@"', 'sh', process.execPath, program];
	const terminal = onTerminal(['open', 'gear-pair'], {home, command, env: {TMM_CONFIG_DIR: home}});
	await terminal.sees('98.285');
	terminal.type('\r');
	await terminal.sees('cannot be saved');
	terminal.type('\r\x1b\x1b[5~21\t34\t2,5\t0\t0\r');
	await terminal.sees(/aw += 68\.750 mm/);
	expect(terminal.screen()).not.toContain('cannot be saved');
	expect((await terminal.quit()).exitCode).toBe(0);
	expect(readdirSync(home)).toEqual(['settings.json']);
	expect(readFileSync(join(home, 'settings.json'), 'utf8')).toBe(settings);
});

test.runIf(existsSync('/dev/full')).each(['--format text --out /dev/full', '>/dev/full'])(
	'a result that meets a full disk with %s is reported',
	ending => {
		const line = `"${process.execPath}" "${program}" involute angle=20 --lang en ${ending}`;
		expect(spawnSync(line, {shell: true, encoding: 'utf8'})).toMatchObject({
			status: 2,
			stderr: expect.stringContaining('the disk is full'),
		});
	},
);

describe('a long result in a pipe', () => {
	const command = `"${process.execPath}" "${program}" linkage --preset six-bar steps=3600 --format csv`;
	const shell = (line, env = {}) =>
		spawnSync('bash', ['-o', 'pipefail', '-c', line], {
			encoding: 'utf8',
			maxBuffer: 1e8,
			env: {...process.env, ...env},
		});

	test('ends quietly when the reader leaves early', () => {
		expect(shell(`${command} | head -c 5`)).toMatchObject({status: 0, stderr: ''});
	});

	test('arrives whole when the pipe does not block and the reader is slow', () => {
		// Node makes a pipe non-blocking as it sets up process.stdout.
		const preload = join(scratch(), 'preload.cjs');
		writeFileSync(preload, 'process.stdout;');
		const whole = shell(command, {LC_ALL: 'C'}).stdout;
		expect(whole.length).toBeGreaterThan(2 ** 17);
		const slow = shell(`${command} | (read -r -N 1 first; sleep 0.3; printf %s "$first"; cat)`, {
			NODE_OPTIONS: `--require ${preload}`,
			LC_ALL: 'C',
		});
		expect([slow.status, slow.stdout === whole]).toEqual([0, true]);
	});
});

// Only where the tests may have a private set of mounts, as in a container run by root.
const mayMount = spawnSync('unshare', ['-m', 'mount', '-t', 'tmpfs', 'none', scratch()]).status === 0;

test.runIf(mayMount).each([
	['read-only', 'mount -t tmpfs -o ro none "$0"'],
	['full', 'mount -t tmpfs -o size=4k none "$0" && head -c 4096 /dev/zero > "$0/fill"'],
])('on a disk that is really %s, the notice gives that cause and the pair is computed', async (cause, mount) => {
	const line = `${mount} && TMM_CONFIG_DIR="$0/config/tmm" exec "$@"`;
	const terminal = onTerminal(['open', 'gear-pair'], {
		command: ['unshare', '-m', 'sh', '-c', line, scratch(), process.execPath, program],
	});
	await terminal.sees('98.285');
	// A folder fails at the start, and a file at the first result.
	if (cause === 'full') terminal.type('\r');
	await terminal.sees(new RegExp(`║ [^║]*${cause}\\.`));
	terminal.type(cause === 'full' ? '\r' : '\r\r');
	await terminal.sees(/aw += 98\.285 mm[\s\S]*Esc Back/);
	expect((await terminal.quit()).exitCode).toBe(0);
});
