import {describe, expect, test} from 'vitest';
import {solveBatch} from '../../source/cli/batch/solve.js';
import {readBatch} from '../../source/formats/batch/read.js';
import {readJob} from '../../source/formats/job.js';
import {listReader} from '../../source/formats/list-file.js';
import {readNumber} from '../../source/tasks/read-number.js';
import {run} from '../../source/tasks/run.js';
import {encodings, formsOf, saved} from '../support/saved.js';
import {taskNamed} from '../support/tasks.js';

const pair = taskNamed('gear-pair');

describe('a batch', () => {
	const read = (content, task = pair) => solveBatch(readBatch(task, saved(content)), {preset: {}, asked: {}});
	const rows = [
		['Название', 'z1', 'z2', 'm', 'x1', 'x2'],
		['Вариант первый', '13', '18', '6', '0.636', '0.405'],
		['Вариант второй', '20', '40', '2.5', '-0.1', ''],
	];

	test.each(formsOf(rows))('with %s', (_, files) => {
		for (const bytes of files)
			expect(read(bytes)).toMatchObject([
				{cells: {0: 'Вариант первый'}, inputs: {z1: 13, z2: 18, m: 6, x1: 0.636, x2: 0.405}},
				{cells: {0: 'Вариант второй'}, inputs: {z1: 20, z2: 40, m: 2.5, x1: -0.1, x2: 0}},
			]);
	});

	test.each([
		'z1;z2;m, мм;beta (°)\n13;18;2,5;10',
		'sep=|\nz1|z2|m|beta\n13|18|2,5|10',
		'Pairs, m;;;\n;;;\nz1;z2;m;beta;;\n13;18;2,5;10;;\n;;;;;',
		'z1,z2,m,beta\nZ1,Z2,M,BETA\n13,18,2.5,10',
		'№;z₁;z₂;m;beta;#x\n1;13;18;2,5;10;7',
	])('reads %j', text => {
		expect(read(text)).toMatchObject([{inputs: {z1: 13, z2: 18, m: 2.5, beta: 10}}]);
	});

	test('a stray byte in UTF-8 is pointed out, and garbles no name', () => {
		const bytes = Buffer.concat([Buffer.from('Название;z1\nВариант'), Buffer.from([0xe9]), Buffer.from(';13')]);
		expect(() => read(bytes)).toThrow('line 2 has a character in another encoding');
	});

	test('in one column a comma is the decimal mark', () => {
		expect(read('angle\n27,25\n20', taskNamed('involute')).map(({inputs}) => inputs.angle)).toEqual([27.25, 20]);
	});

	test.each(['13,18,2,5,0.3', '13,18,2,5,'])('the bare decimal comma in %s fails its row alone', row => {
		const [bad, good] = read(`z1,z2,m,x1\n${row}\n13,18,2,`);
		expect(bad).toMatchObject({line: 2, problem: {message: expect.stringContaining('5 cells')}});
		expect(good.inputs.m).toBe(2);
	});

	test.each([
		['x_1', 'x1'],
		['x', 'x1'],
		['x3', 'x1'],
		['btea', 'beta'],
		['alfa', 'alpha'],
		['β', 'beta'],
		['beta, rad', 'beta'],
		['shift x2', 'x2'],
		['Модуль', 'm'],
	])('the heading %s is taken for a slip of %s', (heading, guess) => {
		expect(() => read(`Title\nz1;z2;${heading}\n13;18;1`)).toThrow(
			`"${heading}" in line 2 looks like the input ${guess}.`,
		);
	});

	test.each([
		['13;18;6\n20;40;2', /from line 1 on is a header/],
		['\nz1;z2;m\n', /no rows under the header in line 2/],
		['z1;z2;m;M\n13;18;6;5', /line 1 are the input m/],
		['13;18;6\nz1;z2;m\n13;18;6', /line 1 looks like data/],
		['z1;z2;m\n13;18;6\nz2;z1;m\n13;18;6', /line 3 is a second header/],
		['z1;z2;m\n13;18;6\n"13;18;6', /quotation mark in line 3/],
	])('refuses %j', (text, cause) => {
		expect(() => read(text)).toThrow(cause);
	});

	test('a class list\'s "Variant" is not taken for the choice of a train', () => {
		expect(() => read('Variant;u;k\n7;5;3', taskNamed('planetary'))).toThrow('"#Variant"');
	});
});

describe('a table', () => {
	const read = content => listReader()(saved(content), 'moment', 'numbers').split(';').map(readNumber);
	const rows = [
		['Угол', 'moment'],
		['0', '10.5'],
		['120', '-100'],
		['240', '0.25'],
	];

	test.each(formsOf(rows))('with %s', (_, files) => {
		for (const bytes of files) expect(read(bytes)).toEqual([10.5, -100, 0.25]);
	});

	test.each([
		['0,1\n0,2\n0,3', [0.1, 0.2, 0.3]],
		['10,5\n80,25\n30,5', [10.5, 80.25, 30.5]],
		['moment\n1,5\n2,5\n3,5', [1.5, 2.5, 3.5]],
		['moment, N·m\n1,5\n2,5\n3,5', [1.5, 2.5, 3.5]],
		['Moment, by angle\nangle;moment\n0;1\n180;2', [1, 2]],
		['angle,moment\n0,10\n180,200', [10, 200]],
	])('reads %j', (text, numbers) => {
		expect(read(text)).toEqual(numbers);
	});

	test.each([
		['0,10\n90,100\n180,200\n270,0', /comma in line 1/],
		['0,10\n30,100\n180,200\n330,0', /comma in line 1/],
		['270,10\n180,100\n90,200', /comma in line 1/],
		['0,10\n23,100\n45,200\n68,0', /comma in line 1/],
		['Load; first try\n1,10\n2,100\n3,200', /comma in line 2/],
		['angle,moment\n0,10\n180,20,5', /line 3 has more cells/],
		['Moment\n0;10\n180;20', /line 2 has more cells/],
		['moment\n1\nabc\n3', /"abc" in line 3/],
	])('refuses %j', (text, cause) => {
		expect(() => read(text)).toThrow(cause);
	});

	test('rows of words keep their decimal commas', () => {
		expect(listReader()(saved('A 0,5 10\nB 2 3,25\n'), 'joints', 'rows')).toBe('A 0,5 10;B 2 3,25');
	});
});

describe('a job', () => {
	const clean =
		'format = 1\ntask = "gear-pair"\ntitle = "Вариант первый"\n[inputs]\nz1 = 13\nz2 = 18\nm = 6\nx1 = 0.636\n';
	const values = inputs => run(pair, inputs).result.values;

	test.each([
		['nothing odd', clean],
		['Windows line ends and empty rows', clean.replaceAll('\n', '\r\n\r\n')],
		['capitals', clean.replace(/[a-z]/g, char => char.toUpperCase())],
		['a decimal comma', clean.replace('0.636', '0,636 # shift')],
		['a Cyrillic х', clean.replace('x1', 'х1')],
		['a Cyrillic х and a decimal comma', clean.replace('x1 = 0.', 'х1=0,')],
		['no quotes', clean.replaceAll('"', '')],
		['a title on top', `Задание на проект\n\n${clean}`],
	])('with %s', async (_, text) => {
		for (const encode of Object.values(encodings)) {
			const {inputs, ...job} = await readJob(saved(encode(text), 'job.toml'));
			expect(job).toEqual({task: 'gear-pair', title: 'Вариант первый'});
			expect(values(inputs)).toEqual(values({z1: '13', z2: '18', m: '6', x1: '0.636'}));
		}
	});

	test.each([
		['x2 0.4', /line 9 is not valid TOML: x2 0.4/],
		['x1 = 0,5', /line 9 is not valid TOML: x1 = 0,5/],
		['moment = [0,5, 1,5]', /comma in line 9/],
	])('refuses the line %s', async (line, cause) => {
		await expect(readJob(saved(clean + line, 'job.toml'))).rejects.toThrow(cause);
	});
});
