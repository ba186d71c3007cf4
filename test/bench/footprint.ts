import {setTimeout as sleep} from 'node:timers/promises';
import {Probe} from './probe.js';
import {printTable} from './sampling.js';

/** Twenty keys: a new shift is typed and computed, its tabs are turned, and the dialog is back. */
const round = count => [
	...`0.${String(100 + (count % 900))}\r`,
	...'\t'.repeat(9),
	'\x1b\x1b[A',
	'\x1b[A',
	'\x1b[B',
	'\x1b[B',
];

/** Computes each task's first preset and turns all its tabs. */
async function afterEveryTask(tasks) {
	const probe = new Probe([]);
	await probe.firstFrame;
	for (const [place, {stages = [0]}] of tasks.entries()) {
		await probe.press(`\x1b[H${'\x1b[B'.repeat(place)}\r`, 200);
		for (const _ of stages) await probe.press('\r', 600);
		for (let tab = 0; tab < 24; tab++) await probe.press('\t');
		for (const _ of [0, ...stages]) await probe.press('\x1b');
	}
	const {peakMegabytes} = probe;
	await probe.quit();
	return peakMegabytes;
}

export async function footprint(tasks) {
	const probe = new Probe(['open', 'gear-pair']);
	await probe.firstFrame;
	await probe.press('\t\t\t', 500);
	const rows = [['Resident at the start, MB', probe.megabytes.toFixed(0), 100]];
	for (let count = 1; count <= 1000; count++) {
		for (const key of round(count)) await probe.tap(key);
		// Nothing reads what has scrolled by, and it would slow the probe.
		probe.terminal.output = '';
		if ([50, 250, 500, 750, 1000].includes(count))
			rows.push([`After ${(20 * count).toLocaleString('en')} keys, MB`, probe.megabytes.toFixed(0), 100]);
	}
	rows.push(['Peak over those keys, MB', probe.peakMegabytes.toFixed(0), 100]);
	// V8 tidies its heap a few times after the work stops.
	await sleep(50_000);
	const [bytes, time] = [probe.terminal.output.length, probe.processorTime];
	await sleep(10_000);
	rows.push(
		['After a minute of rest, MB', probe.megabytes.toFixed(0), 100],
		['Sent in the last 10 s of rest, bytes', probe.terminal.output.length - bytes, 0],
		['Processor time in those 10 s, ms', probe.processorTime - time, 0],
	);
	await probe.quit();
	rows.push(['Peak of another, over every tab of every task, MB', (await afterEveryTask(tasks)).toFixed(0), 100]);
	printTable(
		'One workbench types 1,000 gear pairs, computes each and turns its tabs, each key after the last repaint. ' +
			"The first few thousand keys make V8 compile the busy code. Resident memory includes Node's own code, which all users of a server share.",
		['Footprint', 'Measured', 'Target'],
		rows,
	);
}
