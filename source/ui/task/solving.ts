import {useEffect, useState} from 'react';
import {uiText} from '../../locales/ui.js';
import type {Typed} from '../../tasks/field.js';
import type {ListReader} from '../../tasks/inputs.js';
import {asProblem, type Problem, unsolvable} from '../../tasks/problem.js';
import type {Result} from '../../tasks/result.js';
import {type Run, running} from '../../tasks/run.js';
import type {Progress, Task} from '../../tasks/task.js';

/** The longest that a calculation keeps the keyboard waiting, in ms. */
const slice = 10;

/** A calculation that goes on a slice at a time. It has ended once it holds a run or a problem, or a draft that will do. */
export class Solving {
	run?: Run;
	problem?: Problem;
	share = 0;
	cancelled = false;
	draft?: Result;
	/** The user has asked for the whole result, so a draft is no place to stop. */
	wanted = false;
	readonly #steps: Progress<Run>;

	constructor(task: Task, typed: Typed, readList: ListReader) {
		this.#steps = running(task, typed, readList);
		this.advance();
	}

	get ended(): boolean {
		return Boolean(this.run ?? this.problem ?? (!this.wanted && this.draft));
	}

	cancel(): void {
		this.cancelled = true;
		this.problem = unsolvable(uiText.cancelled);
	}

	advance(time = slice): void {
		const deadline = performance.now() + time;
		try {
			while (!this.ended && performance.now() < deadline) {
				const step = this.#steps.next();
				if (step.done) this.run = step.value;
				else if (typeof step.value === 'number') this.share = step.value;
				else this.draft = step.value;
			}
		} catch (error) {
			this.problem = asProblem(error);
		}
	}
}

/** Carries a calculation on between keys, and renders again as it gets further. */
export function useSolving(solving: Solving | undefined, onEnd?: () => void): void {
	const [, setTick] = useState(0);
	useEffect(() => {
		if (!solving || (solving.ended && !onEnd)) return;
		let shownAt = performance.now();
		let timer = setImmediate(function work(): void {
			solving.advance();
			if (solving.ended || performance.now() - shownAt > 150) {
				shownAt = performance.now();
				setTick(tick => tick + 1);
			}
			if (solving.ended) onEnd?.();
			else timer = setImmediate(work);
		});
		return () => clearImmediate(timer);
	}, [solving, onEnd]);
}
