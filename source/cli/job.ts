import {cliText} from '../locales/cli.js';
import type {Language} from '../locales/text.js';
import type {Typed} from '../tasks/field.js';
import {examine, nameInputs, refuseBarred} from '../tasks/inputs.js';
import {badInput} from '../tasks/problem.js';
import type {Job} from '../tasks/run.js';
import type {Task} from '../tasks/task.js';
import {readPairs} from './arguments.js';

export async function presetJob(task: Task, preset: string | undefined, language: Language): Promise<Job | undefined> {
	return preset === undefined ? undefined : (await import('../formats/presets.js')).readPreset(task, preset, language);
}

/** The job's inputs that typed ones make pointless, though no choice bars them. */
function displaced(task: Task, own: Typed, merged: Typed, asked: Typed): string[] {
	// omega and n are one speed in two units.
	const speeds = 'omega' in task.fields && (asked.omega?.trim() || asked.n?.trim()) ? ['omega', 'n'] : [];
	const valuesOf = (typed: Typed): Record<string, unknown> =>
		Object.fromEntries(examine(task, typed).map(({name, value}) => [name, value]));
	const rowsOf = ({steps, strokes}: Record<string, unknown>): number => Number(steps) * (strokes === '4' ? 2 : 1);
	// A position is a row of the job's own table, which the typed inputs may cut short.
	const [before, after] = [valuesOf(own), valuesOf(merged)];
	const lost = rowsOf(after) < rowsOf(before) && Number(before.position) >= rowsOf(after);
	return [...speeds, ...(lost ? ['position'] : [])];
}

/** Lays new inputs over old ones, which give way where the new ones keep them out. */
export function overlay(task: Task, old: Typed, asked: Typed): Typed {
	const kept = {...old};
	for (const {name, field} of examine(task, asked).filter(({text, barredBy}) => text && !barredBy)) {
		for (const {field: rival, is} of field.when ?? []) {
			// The choice that this input implies replaces the one that the job's inputs implied.
			for (const other of examine(task, kept)) {
				const excluded = other.field.when?.some(
					when => when.field === rival && !when.is.some(value => is.includes(value)),
				);
				if (excluded && other.name !== name && !kept[rival]) delete kept[other.name];
			}
		}
	}
	for (const name of displaced(task, old, {...kept, ...asked}, asked)) delete kept[name];
	return {...kept, ...asked};
}

export function askedBy(task: Task, base: Job | undefined, words: readonly string[]): Typed {
	const asked = nameInputs(task, readPairs(words));
	// A shell variable that is not set must not turn into a default in silence.
	const blank = Object.keys(asked).find(name => !asked[name]?.trim() && !base?.inputs[name]);
	if (blank) throw badInput(cliText.blank({name: blank}), blank);
	return asked;
}

/** Lays the name=value words over a job. */
export function withWords(task: Task, base: Job | undefined, words: readonly string[]): Job {
	const asked = askedBy(task, base, words);
	const inputs = base ? overlay(task, base.inputs, asked) : asked;
	refuseBarred(examine(task, inputs), asked);
	return {task: task.name, title: base?.title ?? '', inputs};
}
