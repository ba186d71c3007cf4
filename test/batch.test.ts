import {readFileSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import Papa from 'papaparse';
import {expect, test} from 'vitest';
import {progress} from '../source/cli/batch/progress.js';
import {solveBatch} from '../source/cli/batch/solve.js';
import {mostRows, readBatch} from '../source/formats/batch/read.js';
import {batchTable} from '../source/formats/batch/table.js';
import {voiceOf} from '../source/locales/voice.js';
import {run} from '../source/tasks/run.js';
import {json, tmm} from './support/cli.js';
import {saved} from './support/saved.js';
import {presets, taskNamed, tasks} from './support/tasks.js';
import {scratch} from './support/terminal.js';

const batch = (task, text, ...args) => tmm(['batch', task, saved(text), ...args]);
const records = ({stdout}) => Papa.parse(stdout, {header: true, skipEmptyLines: true}).data;

test.each(tasks.map(task => presets.find(preset => preset[1] === task)))(
	'%s as a row gives the values of a run',
	(_, task, inputs) => {
		const file = saved(Papa.unparse([{Surname: 'A', ...inputs}]));
		const read = readBatch(task, file);
		const {columns, rows} = batchTable(read, solveBatch(read, {preset: {}, asked: {}}));
		const [cells] = rows();
		const row = Object.fromEntries(columns.map(({name}, place) => [name, cells[place]]));
		expect(Object.keys(row)).toHaveLength(columns.length);
		expect(row.Surname.text).toBe('A');
		for (const {name, value} of run(task, inputs).result.values) expect(row[name], name).toBe(value);
	},
);

test('a bad row says why and spares the others', () => {
	const done = batch('gear-pair', 'Label,z1,z2,m\nA,20,40,2\n\nB,2x,40,2\nC,10,40,2\n');
	expect(records(done)).toMatchObject([
		{Label: 'A', status: 'ok', aw: '60', noUndercut1: 'yes'},
		{Label: 'B', status: 'input error', z1: '2x', aw: '', message: expect.stringContaining('z1 = 2x')},
		{Label: 'C', status: 'a check fails', aw: '50', noUndercut1: 'no', message: expect.stringContaining('noUndercut1')},
	]);
	expect(done).toMatchObject({status: 2, stderr: expect.stringMatching(/Line 4: z1 = 2x[\s\S]*1 of 3/)});
});

test('rows that only lack a solution exit with 1', () => {
	const done = batch('gear-pair', 'z1,z2,m,aw\n20,40,2,61\n20,40,2,30\n');
	expect(records(done).map(({status}) => status)).toEqual(['ok', 'no solution']);
	expect(done.status).toBe(1);
});

test("a project's row names its parts' failed checks, and why a part has no result", () => {
	const args = ['project', 'gears;cam\nx1=0 x2=0.5;rollr=5\n', '--preset', 'shaper'];
	const message = expect.stringMatching(/^gears\.noUndercut1 .*cam: .*Did you mean roller\?$/);
	expect(records(batch(...args))).toMatchObject([{status: 'a check fails', message}]);
	expect(JSON.parse(batch(...args, '--format', 'json').stdout).rows).toMatchObject([{message}]);
});

test('a cell wins over the command line, and that over a preset', () => {
	const [preset] = Object.keys(taskNamed('gear-pair').presets);
	const {rows} = JSON.parse(
		batch('gear-pair', 'Label;m\nA;3\nB;\n', 'm=4', '--preset', preset, '--format', 'json').stdout,
	);
	for (const [place, m] of [3, 4].entries()) {
		const {inputs, values, checks} = json(`gear-pair --preset ${preset} m=${m}`);
		expect(rows[place]).toMatchObject({line: place + 2, inputs, values, checks});
	}
});

test('an input that differs from the value of its name keeps a column, as does a namesake that passes through', () => {
	const [row] = records(batch('planetary', 'message,u,k,tol\nlate,5.01,3,3\n'));
	expect(row).toMatchObject({'message (given)': 'late', message: '', 'u (given)': '5.01'});
	expect(Number(row.u)).not.toBe(5.01);
});

test('formulas and markup stay text', () => {
	const labels = ['=1+1', '@SUM(A1)', '<b>', '007', '-5', 'a;=1+1', 'two\nlines, "quoted"'];
	const text = Papa.unparse([['=Label', 'angle'], ...labels.map(label => [label, 20])]);
	const csv = batch('involute', text);
	expect(records(csv).map(row => row["'=Label"])).toEqual(["'=1+1", "'@SUM(A1)", ...labels.slice(2)]);
	expect(csv.stdout).toContain('"a;=1+1"');
	expect(JSON.parse(batch('involute', text, '--format', 'json').stdout).rows.map(row => row.columns['=Label'])).toEqual(
		labels,
	);
	expect(batch('involute', text, '--format', 'text').stdout).toMatch(/ =1\+1 [\s\S]* <b> /);
});

test.each([
	['uk', 'гаразд', 'Рядок 3'],
	['ru', 'в порядке', 'Строка 3'],
])('in %s the table has semicolons and decimal commas', (language, ok, line) => {
	const {stdout, stderr} = batch('gear-pair', 'z1,z2,m\n20,40,2.5\n1,1,1\n', '--lang', language);
	expect(stdout).toContain(`\r\n20;40;2,5;${ok};`);
	expect(stderr).toContain(line);
});

test('numbers that only pass through are pointed out', () => {
	expect(batch('gear-pair', 'No,z1,z2,m,helix\n1,20,40,2,15\n')).toMatchObject({
		status: 0,
		stderr: expect.stringMatching(/pass through: helix\.\n$/),
	});
});

test('a row that ends before an input is computed, and pointed out', () => {
	const done = batch('gear-pair', 'z1;z2;m;x1;x2;Remark\n20;40;2;;\n20;40;2;0,3\n20;40;2\n20;40\n');
	expect(records(done)).toMatchObject([
		{status: 'ok', message: ''},
		{status: 'ok', x1: '0.3', x2: '0', message: 'The row has no cell for x2.'},
		{status: 'ok', aw: '60', message: 'The row has no cell for x1, x2.'},
		{status: 'input error', message: expect.stringMatching(/^m is missing.*no cell for m, x1, x2\.$/)},
	]);
	expect(done.stderr).toMatch(/^tmm: Rows shorter than the header: 3, the first in line 3\./);
	expect(batch('involute', 'Label;angle\nA\n', 'angle=20').status).toBe(0);
});

test('a list is sought beside the rows', () => {
	const file = saved('omega;delta;moment;inertia\n10;0,05;@m.csv;1\n');
	writeFileSync(join(dirname(file), 'm.csv'), '0\n100\n200\n100\n');
	const {values} = json('flywheel omega=10 delta=.05 moment=0;100;200;100 inertia=1');
	expect(json(`batch flywheel ${file}`).rows[0].values).toEqual(values);
});

test('the rows are never replaced by their results', () => {
	const file = saved('angle\n20\n');
	expect(tmm(['batch', 'involute', file, '--out', file]).status).toBe(2);
	expect(readFileSync(file, 'utf8')).toBe('angle\n20\n');
});

test('too many rows are refused with the limit', () => {
	expect(() => readBatch(taskNamed('involute'), saved(`angle\n${'20\n'.repeat(mostRows + 1)}`))).toThrow(
		`up to ${mostRows}`,
	);
});

test('progress is silent for a short run, and sparse in a log', () => {
	const told = step => {
		const lines = [];
		let time = 0;
		const tick = progress(100, voiceOf('en', false), {write: text => lines.push(text)}, () => time);
		for (let done = 1; done <= 100; done++) {
			time += step;
			tick(done);
		}
		return lines;
	};
	expect(told(1)).toEqual([]);
	expect(told(100)).toEqual([10, 60, 100].map(done => `Rows done: ${done} of 100\n`));
});

test('the example in the help works', () => {
	const home = scratch();
	const [, rows, file, args] = /printf '(.*)' > (\S+)\n +tmm (.*)/.exec(tmm('batch --help').stdout);
	writeFileSync(join(home, file), rows.replaceAll('\\n', '\n'));
	expect(tmm(args, {home})).toMatchObject({status: 0, stderr: ''});
	expect(records({stdout: readFileSync(join(home, 'results.csv'), 'utf8')})[1]).toMatchObject({Label: 'B', aw: '180'});
});
