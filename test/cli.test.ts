import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {json, tmm} from './support/cli.js';
import {tasks} from './support/tasks.js';
import {scratch} from './support/terminal.js';

const pair = 'gear-pair z1=13 z2=18 m=6';
const job =
	'format = 1\ntask = "gear-pair"\ntitle = "Варіант 7"\n[inputs]\nZ1 = 13\nz2 = 18\nm = 6\n"х1" = "0,636"\nx2 = 0.405\n';

function withFile(name, content) {
	const home = scratch();
	mkdirSync(join(home, 'settings'));
	writeFileSync(join(home, name), content);
	return {home};
}

test('with no terminal, bare tmm prints help, and open says what it needs', () => {
	expect(tmm('')).toMatchObject({status: 0, stdout: expect.stringContaining('tmm run JOB.toml')});
	expect(tmm('open gear-pair')).toMatchObject({status: 2, stderr: expect.stringContaining('needs a terminal')});
});

test.each(['', ...tasks.map(({name}) => name)])('the example in tmm %s --help works', name => {
	const [, example] = /Example\n {2}tmm (.*)/.exec(tmm(`${name} --help`).stdout);
	expect(tmm(example)).toMatchObject({status: 0, stderr: ''});
});

test.each([
	['gearpair', 'gear-pair'],
	[`${pair} betta=5`, 'Did you mean beta'],
	[`${pair} z1=14`, 'z1 is given twice'],
	[`${pair} x1 0.5`, '"x1" is not an input'],
	[`${pair} x1=`, 'x1 has no value'],
	[`${pair} --colour`, '--colour'],
	[`${pair} --format`, '--format needs a value'],
	[`${pair} --format pdf`, 'text, html, json'],
	[`${pair} --lang de`, 'en, uk, ru'],
	[`${pair} --table none`, 'gears, mesh'],
	[`${pair} --out a.doc`, 'a.doc'],
	[`${pair} --out nowhere/a.txt`, 'no such file or folder'],
	[`${pair} --format json --figure mesh`, '--figure does not apply'],
	['gear-pair --preset none', 'spur, helical'],
	['involute angle=20 inv=0.1', 'inv = 0.1 does not apply with angle = 20'],
	['run none.toml', 'none.toml'],
])('tmm %s is refused', (args, message) => {
	expect(tmm(args)).toMatchObject({status: 2, stdout: '', stderr: expect.stringContaining(message)});
});

test('arguments override a preset, and a blank one clears its input', () => {
	expect(json('gear-pair --preset spur m=3').values.aw).toBeCloseTo(98.2854009 / 2, 6);
	expect(json('gear-pair --preset spur aw=99 x2=').values).toMatchObject({x1: 0.636, backlash: 0});
	expect(json('involute --preset angle inv=0.02708').values.angle).toBeCloseTo(24.2090339, 6);
});

test.each([
	['UTF-8', Buffer.from(job)],
	['UTF-8 with a mark and CR LF', Buffer.from(`\ufeff${job.replaceAll('\n', '\r\n')}`)],
	['UTF-16', Buffer.from(`\ufeff${job}`, 'utf16le')],
])('a job of format 1 in %s runs', (_, bytes) => {
	expect(tmm('run job.toml', withFile('job.toml', bytes)).stdout).toMatch(/Варіант 7[\s\S]*aw += 98.285/);
});

test.each([
	[job.replace('format = 1', 'format = 2'), 'format 2'],
	[job.replace('= 0.405', '0,405'), 'line 9'],
	[job.replace('[inputs]', 'beta = 9\n[inputs]'), '"beta" stands outside'],
	['title = "x"', 'a job needs'],
])('a faulty job is declined', (text, message) => {
	expect(tmm('run job.toml', withFile('job.toml', text))).toMatchObject({
		status: 2,
		stderr: expect.stringContaining(message),
	});
});

test('the language is the flag, else the saved option, else the locale; recent inputs play no part', () => {
	const env = {LANG: 'ru_RU.UTF-8'};
	const saved = withFile(
		'settings/settings.json',
		'{"format":1,"options":{"language":"uk"},"last":{"gear-pair":{"x1":"1"}}}',
	);
	expect(tmm(pair, {env}).stdout).toContain('93,000 мм');
	expect(tmm(pair, {...saved, env}).stdout).toMatch(/Міжосьова відстань +aw += 93,000/);
	expect(tmm(`${pair} --lang en`, {...saved, env}).stdout).toContain('93.000 mm');
	expect(tmm(`${pair} --format json`, {env}).stdout).toBe(tmm(`${pair} --format json`).stdout);
});

test('settings saved with a byte-order mark still set the language', () => {
	const saved = withFile('settings/settings.json', '\ufeff{"format":1,"options":{"language":"uk"}}');
	expect(tmm(pair, saved).stdout).toContain('Міжосьова відстань');
});

test("a file's ending sets the format", () => {
	const {home, stdout} = tmm(`${pair} --out pair.json`);
	expect(stdout).toBe('');
	expect(Object.keys(JSON.parse(readFileSync(join(home, 'pair.json'), 'utf8')))).toEqual([
		'task',
		'inputs',
		'values',
		'checks',
		'tables',
		'outlines',
	]);
});

test("a title's control codes never reach the terminal", () => {
	const {stdout} = tmm('run job.toml', withFile('job.toml', job.replace('Варіант 7', '\\u001b[2J')));
	expect(stdout).toContain('?[2J');
});
