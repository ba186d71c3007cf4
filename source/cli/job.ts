import {cliText} from '../locales/cli.js';
import type {Language} from '../locales/text.js';
import {examine, nameInputs, refuseBarred} from '../tasks/inputs.js';
import {badInput} from '../tasks/problem.js';
import type {Job} from '../tasks/run.js';
import type {Task} from '../tasks/task.js';
import {readPairs} from './arguments.js';

export async function presetJob(task: Task, preset: string | undefined, language: Language): Promise<Job | undefined> {
	return preset === undefined ? undefined : (await import('../formats/presets.js')).readPreset(task, preset, language);
}

/** Lays the name=value words over a job. The job's own inputs give way where the new ones keep them out. */
export function withWords(task: Task, base: Job | undefined, words: readonly string[]): Job {
	const asked = nameInputs(task, readPairs(words));
	// A shell variable that is not set must not turn into a default in silence.
	const blank = Object.keys(asked).find(name => !asked[name]?.trim() && !base?.inputs[name]);
	if (blank) throw badInput(cliText.blank({name: blank}), blank);

	const kept = {...base?.inputs};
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
	const inputs = {...kept, ...asked};
	refuseBarred(examine(task, inputs), asked);
	return {task: task.name, title: base?.title ?? '', inputs};
}
