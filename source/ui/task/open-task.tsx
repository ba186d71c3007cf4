import {existsSync} from 'node:fs';
import {jobFor, readJobFile} from '../../formats/job.js';
import {readPreset} from '../../formats/presets.js';
import type {RecentJob} from '../../store/settings.js';
import {taskName} from '../../tasks/catalog.js';
import {examine, withoutBlanks} from '../../tasks/inputs.js';
import type {Task} from '../../tasks/task.js';
import type {Workbench} from '../workbench.js';
import {TaskDialog} from './task-dialog.js';

const taskOf = ({host}: Workbench, name: string): Task => host.tasks.find(task => task.name === taskName(name)) as Task;

/** Shows a job exactly as it is, in place of all but the lowest `keep` windows. */
export function openJob(workbench: Workbench, job: RecentJob, keep = 1): void {
	const task = taskOf(workbench, job.task);
	workbench.close(keep);
	workbench.open(<TaskDialog task={task} start={job} />, true);
}

/** Opens a task with the inputs given. The last ones, or a worked example, stand in for those that are missing. */
export function openTask(workbench: Workbench, given: Pick<RecentJob, 'task'> & Partial<RecentJob>, keep = 1): void {
	const task = taskOf(workbench, given.task);
	// The dialog that closes may be this task's, and leaves its inputs as the last.
	workbench.close(keep);
	const last = workbench.host.store.settings.last[task.name];
	const usual =
		last && Object.keys(withoutBlanks(last)).length > 0
			? {task: task.name, title: '', inputs: last}
			: readPreset(task, Object.keys(task.presets)[0] ?? '', workbench.look.voice.language);
	const {inputs = {}} = given;
	const missing = examine(task, inputs).filter(({text, problem}) => problem && !text);
	const filled = {...Object.fromEntries(missing.map(({name}) => [name, usual.inputs[name] ?? ''])), ...inputs};
	openJob(
		workbench,
		Object.keys(inputs).length > 0 ? {title: '', ...given, inputs: given.file ? inputs : filled} : usual,
		keep,
	);
}

export function openFile(workbench: Workbench, file: string): void {
	const written = readJobFile(file);
	const job = {...jobFor(taskOf(workbench, written.task), written), file};
	openJob(workbench, job);
	workbench.host.store.remember(job);
}

/** A job that has a file is read again, as the file may have changed. */
export function openRecent(workbench: Workbench, job: RecentJob): void {
	if (job.file && existsSync(job.file)) openFile(workbench, job.file);
	else openJob(workbench, job);
}
