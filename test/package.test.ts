import {execFileSync} from 'node:child_process';
import {cpSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {beforeAll, expect, test} from 'vitest';
import {onTerminal, scratch} from './support/terminal.js';

const folder = scratch();
const bin = join(folder, 'node_modules/.bin/tmm');
const dist = join(folder, 'node_modules/tmm/dist');
const run = (command, args, cwd = folder) => execFileSync(command, args, {cwd, encoding: 'utf8'});

beforeAll(() => {
	// A copy is packed, since some releases of npm build even with --ignore-scripts, and other tests are running dist/.
	const copy = scratch();
	const {scripts, ...manifest} = JSON.parse(readFileSync('package.json', 'utf8'));
	writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
	for (const name of manifest.files.filter(name => !name.startsWith('!'))) {
		cpSync(name, join(copy, name), {recursive: true, filter: file => !/\.cache\.\d+$/.test(file)});
	}
	const tarball = join(copy, run('npm', ['pack', '--silent'], copy).trim());
	writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
	run('npm', ['install', '--offline', '--no-audit', '--cache', scratch(), tarball]);
}, 120_000);

test('installed offline from the tarball, tmm runs a preset', () => {
	expect(JSON.parse(run(bin, ['gear-pair', '--preset', 'spur', '--format', 'json'])).values.aw).toBeCloseTo(98.285, 3);
});

test('the workbench keeps its compiled code, and later runs accept it', async () => {
	async function cachesAfterRun() {
		const terminal = onTerminal(['open', 'gear-pair'], {command: [bin]});
		await terminal.sees('98.285');
		await terminal.quit();
		const caches = readdirSync(dist).filter(name => name.endsWith('.cache'));
		return caches.map(name => [name, statSync(join(dist, name)).mtimeMs]);
	}
	const first = await cachesAfterRun();
	expect(first.filter(([name]) => name.startsWith('launch'))).toHaveLength(1);
	expect(await cachesAfterRun()).toEqual(first);

	for (const [name] of first) truncateSync(join(dist, name), 100);
	expect(await cachesAfterRun()).toHaveLength(first.length);
});

test('the engine imports as a typed library', () => {
	const lines = [
		"import {type GearPair, gearPair} from 'tmm';",
		'const pair: GearPair = gearPair({z1: 20, z2: 40, m: 2});',
		'// @ts-expect-error',
		"export const wrong = () => gearPair({z1: '20', z2: 40, m: 2});",
		'console.log(String(pair.aw));',
	];
	writeFileSync(join(folder, 'use.ts'), lines.join('\n'));
	run(resolve('node_modules/.bin/tsc'), ['use.ts', '--strict', '--module', 'nodenext']);
	expect(Number(run(process.execPath, ['use.js']))).toBeCloseTo(60, 9);
});
