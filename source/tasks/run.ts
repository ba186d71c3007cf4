import type {Typed} from './field.js';
import {type Entry, examine, inputsOf, type ListReader} from './inputs.js';
import type {Problem} from './problem.js';
import type {Result} from './result.js';
import type {Inputs, Progress, Task} from './task.js';

/** A task's inputs under a title, as they are saved, remembered and passed on. */
export type Job = {task: string; title: string; inputs: Typed};

/** A finished calculation. */
export type Run = {task: Task; entries: readonly Entry[]; result: Result};

export function* solving(task: Task, inputs: Inputs): Progress<Result> {
	const outcome = task.solve(inputs);
	return 'next' in outcome ? yield* outcome : outcome;
}

export function* running(task: Task, typed: Typed, readList?: ListReader): Progress<Run> {
	const entries = examine(task, typed, readList);
	return {task, entries, result: yield* solving(task, inputsOf(entries))};
}

export function finish<T>(progress: Progress<T>): T {
	for (;;) {
		const step = progress.next();
		if (step.done) return step.value;
	}
}

export const run = (task: Task, typed: Typed, readList?: ListReader): Run => finish(running(task, typed, readList));

/** `fed` is what the sheet and the earlier parts give, and `inputs` the same with the user's overrides. */
export type ProjectPart = {name: string; task: Task; fed?: Typed; inputs?: Typed; run?: Run; problem?: Problem};

/** A result without what its parts show themselves: their tables, figures and passed checks. */
export const ownResult = (result: Result): Result =>
	result.parts
		? {
				...result,
				tables: result.tables.filter(({name}) => !name.includes('.')),
				figures: [],
				checks: result.checks.filter(({passed}) => !passed),
			}
		: result;
