import {readJob} from '../../source/formats/job.js';
import {examine} from '../../source/tasks/inputs.js';
import {Probe} from './probe.js';
import {median, printTable} from './sampling.js';

const [down, up, end, pageUp, pageDown] = ['B', 'A', 'F', '5~', '6~'].map(code => `\x1b[${code}`);

/** Presses the keys in a cycle. */
async function sample(probe, keys) {
	const presses = [];
	for (let count = 0; count < Math.max(24, keys.length); count++)
		presses.push(await probe.press(keys[count % keys.length]));
	const kept = presses.slice(3);
	const sizes = kept.map(({bytes}) => bytes);
	return {time: median(kept.map(({time}) => time)).toFixed(1), bytes: median(sizes), most: Math.max(...sizes)};
}

async function opened(args) {
	const probe = new Probe(['open', ...args]);
	await probe.terminal.sees('F1');
	await probe.settle(200);
	return probe;
}

async function dialogRow(task) {
	const [preset] = Object.keys(task.presets);
	const probe = await opened([task.name, '--preset', preset, '--lang', 'uk']);
	const {inputs} = await readJob(`presets/${task.name}-${preset}.toml`);
	const shown = examine(task, inputs).filter(({barredBy, field}) => !barredBy && !field.more && !field.stage);
	const place = shown.findIndex(({text, value}) => text && typeof value === 'number');
	// A last digit that alternates keeps the inputs valid, so that each key is solved and drawn anew.
	const {text, field} = shown[place];
	const digits = [1, 9].map(step => String((Number(text.at(-1)) + step) % 10));
	const other = digits.find(digit => field.read(text.slice(0, -1) + digit) !== undefined);
	await probe.press(down.repeat(place) + end);
	const typing = await sample(probe, [`\x7f${other}`, `\x7f${text.at(-1)}`]);
	await probe.press(down + pageUp);
	const focus = await sample(probe, [...shown.slice(1).map(() => down), ...shown.slice(1).map(() => up)]);
	await probe.quit();
	return [`\`${task.name}\`, changing \`${shown[place].name}\``, typing.time, focus.time, focus.bytes, focus.most];
}

async function tableRow() {
	const probe = await opened(['linkage', '--preset', 'six-bar', 'steps=3600']);
	await probe.press('\r', 300);
	await probe.press('\t', 300);
	const scroll = await sample(probe, [pageDown, pageUp]);
	await probe.quit();
	return ['Table of 3,600 rows, a page at a time', scroll.time, '', '', ''];
}

export async function keys(tasks) {
	const rows = [];
	for (const task of tasks) rows.push(await dialogRow(task));
	printTable(
		"From writing a key to a pseudo-terminal of 80x24 to reading its repaint, in each task's first preset in Ukrainian, whose letters take two bytes: medians of at least 21 " +
			'keys. An edit replaces a digit, so the preview is solved anew; the focus walks the fields, and sends most where they scroll. The targets are 33 ms and 600 bytes.',
		['Window', 'Edit or scroll, ms', 'Focus move, ms', 'Focus move, bytes', 'Most bytes'],
		[...rows, await tableRow()],
	);
}
