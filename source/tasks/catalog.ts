import {cliText} from '../locales/cli.js';
import {badInput} from './problem.js';
import {closestName, foldName} from './spelling.js';
import type {Task} from './task.js';

// Loaded on demand, so that a one-shot run pays for its own task alone.
const catalog = new Map<string, () => Promise<{task: Task}>>([
	['gear-pair', () => import('./gear-pair/task.js')],
	['shift', () => import('./shift/task.js')],
	['contact-ratio', () => import('./contact-ratio/task.js')],
	['noncircular', () => import('./noncircular/task.js')],
	['involute', () => import('./involute/task.js')],
	['planetary', () => import('./planetary/task.js')],
	['cam', () => import('./cam/task.js')],
	['linkage-synthesis', () => import('./linkage-synthesis/task.js')],
	['linkage', () => import('./linkage/task.js')],
	['flywheel', () => import('./flywheel/task.js')],
	['project', () => import('./project/task.js')],
]);

const taskNames: readonly string[] = [...catalog.keys()];

/** The proper spelling of a task's name. */
export function taskName(written: string): string {
	const name = foldName(written);
	if (catalog.has(name)) return name;
	throw badInput(cliText.unknownTask({name: written, names: closestName(written, taskNames) ?? taskNames.join(', ')}));
}

export async function loadTask(written: string): Promise<Task> {
	const load = catalog.get(taskName(written)) as () => Promise<{task: Task}>;
	return (await load()).task;
}

export const loadTasks = (): Promise<Task[]> => Promise.all(taskNames.map(loadTask));
