import {cliText} from '../locales/cli.js';
import type {Language} from '../locales/text.js';
import type {Typed} from '../tasks/field.js';
import {examine, nameInputs, refuseBarred} from '../tasks/inputs.js';
import {overlay} from '../tasks/overlay.js';
import {badInput} from '../tasks/problem.js';
import type {Job} from '../tasks/run.js';
import type {Task} from '../tasks/task.js';
import {readPairs} from './arguments.js';

export async function presetJob(task: Task, preset: string | undefined, language: Language): Promise<Job | undefined> {
	return preset === undefined ? undefined : (await import('../formats/presets.js')).readPreset(task, preset, language);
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
