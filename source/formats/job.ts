import {stringify} from 'smol-toml';
import {fileText} from '../locales/files.js';
import {loadTask} from '../tasks/catalog.js';
import {nameInputs, withoutBlanks} from '../tasks/inputs.js';
import type {Job} from '../tasks/run.js';
import {foldName} from '../tasks/spelling.js';
import type {Task} from '../tasks/task.js';
import {unreadable} from './files.js';
import {parseJob} from './job-syntax.js';

const jobFormat = 1;

type Document = Record<string, unknown>;

const isTable = (value: unknown): value is Document =>
	typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);

function asTyped(file: string, name: string, value: unknown): string {
	if (Array.isArray(value)) return value.map(item => asTyped(file, name, item)).join('; ');
	if (typeof value === 'object') throw unreadable(file, fileText.badValue({name}));
	return String(value);
}

/** A job whose names are still as the file spells them. */
type Written = {task: string; title: string; inputs: [string, string][]};

export function readJobFile(file: string): Written {
	const document = Object.fromEntries(Object.entries(parseJob(file)).map(([key, value]) => [foldName(key), value]));
	const {format: written, task, title = '', inputs, ...rest} = document;
	const format = typeof written === 'object' ? Number.NaN : Number(written);
	if (format > jobFormat) throw unreadable(file, fileText.newer({format, known: jobFormat}));
	if (format !== jobFormat || typeof task !== 'string' || !isTable(inputs)) throw unreadable(file, fileText.notJob);
	const [key] = Object.keys(rest);
	if (key !== undefined) throw unreadable(file, fileText.strayKey({key}));
	return {
		task,
		title: asTyped(file, 'title', title),
		inputs: Object.entries(inputs).map(([name, value]) => [name, asTyped(file, name, value)]),
	};
}

export const jobFor = (task: Task, {title, inputs}: Written): Job => ({
	task: task.name,
	title,
	inputs: nameInputs(task, inputs),
});

export async function readJob(file: string): Promise<Job> {
	const written = readJobFile(file);
	return jobFor(await loadTask(written.task), written);
}

export function jobText({task, title, inputs}: Job): string {
	// Only a text that reads back letter for letter becomes a TOML number, so 0,636 and 1/33 return as typed.
	const stored = (text: string): string | number =>
		/^-?[\d.]{1,15}$/.test(text) && String(Number(text)) === text ? Number(text) : text;
	const entries = Object.entries(withoutBlanks(inputs)).map(([name, text]) => [name, stored(text)]);
	return `${stringify({format: jobFormat, task, title, inputs: Object.fromEntries(entries)}).trimEnd()}\n`;
}
