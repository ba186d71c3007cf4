import {execFileSync} from 'node:child_process';

import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {cpus, tmpdir} from 'node:os';
import {join} from 'node:path';
import {solveBatch} from '../../source/cli/batch/solve.js';
import {mechanismOf} from '../../source/engine/linkages/kinds.js';
import {Solver} from '../../source/engine/linkages/kinematics.js';
import {readBatch} from '../../source/formats/batch/read.js';
import {batchTable} from '../../source/formats/batch/table.js';
import {csvText} from '../../source/formats/csv.js';
import {voiceOf} from '../../source/locales/voice.js';
import {loadTasks} from '../../source/tasks/catalog.js';
import {run, running} from '../../source/tasks/run.js';
import {lab} from './lab.js';

const tasks = await loadTasks();
const solve = (name, inputs) =>
	run(
		tasks.find(task => task.name === name),
		inputs,
	).result;

/** The median of 21 runs, after five to warm up. */
function median(work) {
	const times = Array.from({length: 26}, () => {
		const start = performance.now();
		work();
		return performance.now() - start;
	});
	return times.slice(5).sort((a, b) => a - b)[10];
}

const contour = inputs => () => {
	const {figures, tables} = solve('shift', inputs);
	return [figures[0].layers(0), tables[0].rows()];
};

/** Keeps each link's angle and its two derivatives, 72 bytes a step; the solver itself keeps nothing. */
function sweep(steps) {
	const solver = new Solver(mechanismOf('four-bar', {l0: 300, l1: 80, l2: 280, l3: 200, branch: 1}));
	const kept = new Float64Array(9 * steps);
	for (let step = 0; step < steps; step++) {
		solver.solve((2 * Math.PI * step) / steps);
		for (let link = 1; link <= 3; link++) {
			const {angle, w, e} = solver.bodies[link];
			const place = 9 * step + 3 * link - 3;
			kept[place] = angle;
			kept[place + 1] = w;
			kept[place + 2] = e;
		}
	}
	return kept;
}

/** In a process of its own, as a user runs it. */
const report = preset => () =>
	execFileSync(process.execPath, ['dist/cli.js', 'project', '--preset', preset, '--format', 'html'], {maxBuffer: 1e8});

const cases = [
	['Contour of 13/18, with all goals and guide lines', 50, contour({z1: '13', z2: '18'})],
	['Contour of 20/60, β 15°', 50, contour({z1: '20', z2: '60', beta: '15'})],
	['Contour of 100/400', 50, contour({z1: '100', z2: '400'})],
	...[
		[1, 5],
		[2, 12],
		[3, -5],
		[4, 0.02],
	].map(([scheme, u]) => [
		`Planetary search, scheme ${scheme}, u ${u} ± 3%, teeth 18 to 200, 2 to 12 planets`,
		100,
		() => solve('planetary', {scheme: String(scheme), u: String(u), tol: '3'}),
	]),
	[
		'Rocker cam synthesis, the handbook example',
		30,
		() =>
			solve('cam', {
				follower: 'rocker',
				law: 'triangular',
				rise: '69.6',
				dwell: '14.5',
				fall: '60.9',
				stroke: '30',
				riseLimit: '45',
				fallLimit: '45',
				arm: '260',
			}),
	],
	['Four-bar: positions, velocities and accelerations at 3,600 steps', 3, () => sweep(3600)],
	['The same at 36,000 steps', 30, () => sweep(36_000)],
	[
		"The mover's non-circular pair, generated and rolled",
		2000,
		() => solve('noncircular', {a: '100', b: '50', c: '236.5', aw: '125', z1: '20', backlash: '0.16'}),
	],
	...['shaper', 'engine', 'crank-rocker'].map(preset => [
		`The ${preset} project's report, the whole command`,
		3000,
		report(preset),
	]),
];

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}\n`);
console.log('| Case | Median, ms | Target, ms |\n|---|---|---|');
for (const [name, target, work] of cases) console.log(`| ${name} | ${median(work).toFixed(1)} | ${target} |`);

/** The most that the heap holds during a search, with the garbage collected. */
function heldDuring(inputs) {
	const steps = running(
		tasks.find(({name}) => name === 'planetary'),
		inputs,
	);
	gc();
	const before = process.memoryUsage().heapUsed;
	let [most, step] = [0, steps.next()];
	for (let count = 0; !step.done; count++, step = steps.next()) {
		if (count % 20 > 0) continue;
		gc();
		most = Math.max(most, process.memoryUsage().heapUsed - before);
	}
	return `| ${step.value.result.values[0].value} | ${Math.round(most / 1024)} |`;
}

console.log('\n| Trains found, 20 listed | Heap held by the search, kB |\n|---|---|');
for (const tol of ['0.1', '3', '50']) console.log(heldDuring({scheme: '3', u: '-1', k: '1', tol}));

/** From reading the file to the text of the result. One run, as it is long. */
function batchOf(count) {
	const rows = Array.from(
		{length: count},
		(_, row) => `Variant ${row + 1},${13 + (row % 30)},${18 + (row % 77)},6,0.3`,
	);
	const folder = mkdtempSync(join(tmpdir(), 'tmm-bench-'));
	const file = join(folder, 'rows.csv');
	writeFileSync(file, ['Label,z1,z2,m,x1', ...rows].join('\n'));
	gc();
	const start = performance.now();
	const batch = readBatch(
		tasks.find(({name}) => name === 'gear-pair'),
		file,
	);
	const outcomes = solveBatch(batch, {preset: {}, asked: {}});
	csvText(batchTable(batch, outcomes), voiceOf('en', false));
	const time = performance.now() - start;
	rmSync(folder, {recursive: true});
	return `| ${outcomes.filter(({problem}) => !problem).length} | ${Math.round(time)} | ${count * 0.3} |`;
}

console.log('\n| Gear pairs in a batch | Time, ms | Target, ms |\n|---|---|---|');
for (const count of [10_000, 20_000]) console.log(batchOf(count));

await lab(tasks);
