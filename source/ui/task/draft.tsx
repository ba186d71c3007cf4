import {useContext, useMemo, useState} from 'react';
import {listReader} from '../../formats/list-file.js';
import {readPreset} from '../../formats/presets.js';
import {commandText} from '../../locales/commands.js';
import type {RecentJob} from '../../store/settings.js';
import type {Typed} from '../../tasks/field.js';
import {type Entry, examine, localised, typedOf} from '../../tasks/inputs.js';
import type {Problem} from '../../tasks/problem.js';
import type {Run} from '../../tasks/run.js';
import type {Task} from '../../tasks/task.js';
import {ActiveContext, CoveredContext, QuietContext, useLook, useWorkbench} from '../context.js';
import {attempt} from '../windows/message.js';
import {Picker} from '../windows/picker.js';
import {seeThrough} from './finishing.js';
import {Solving, useSolving} from './solving.js';

/** The job in a dialog, and its calculation, which follows every change. */
export type Draft = {
	typed: Typed;
	entries: Entry[];
	/** Without the inputs that do not apply. */
	job: RecentJob;
	/** Undefined while nobody would see it. */
	live?: Solving;
	change: (name: string, value: string) => void;
	/** Takes over a title, a file or a choice that was made in another window. */
	adopt: (job: RecentJob) => void;
	keep: () => void;
	pickPreset: (then: () => void) => void;
	solving: () => Solving;
	/** Sees the calculation to its end, behind a progress window if it is long, and remembers a job that has a result. */
	finish: (onRun: (run: Run) => void, onProblem: (problem: Problem) => void) => void;
};

/** A part of a project is not `listed` among the recent jobs, since the project is. */
export function useDraft(task: Task, start: RecentJob, listed: boolean): Draft {
	const workbench = useWorkbench();
	const {store} = workbench.host;
	const {say, voice} = useLook();
	const [draft, setDraft] = useState(() => ({
		...start,
		inputs: localised(task, start.inputs, voice.language),
		edited: false,
	}));
	const {inputs: typed, title, file, edited} = draft;
	const entries = useMemo(() => examine(task, typed, listReader(file)), [task, typed, file]);
	const paused = [useContext(QuietContext), useContext(CoveredContext)].includes(true);
	// Coming to the top renders the dialog again, which shows a cancellation.
	useContext(ActiveContext);
	const live = useMemo(
		() => (paused ? undefined : new Solving(task, typed, listReader(file))),
		[task, typed, file, paused],
	);
	useSolving(live);

	const job = {task: task.name, title, inputs: typedOf(entries), file};
	const keep = (): void => store.keepInputs(task.name, typed);
	const solving = (): Solving => (live && !live.cancelled ? live : new Solving(task, typed, listReader(file)));

	function change(name: string, value: string): void {
		const replaced = value.trim() && task.fields[name]?.replaces;
		const lasting = Object.entries(typed).filter(([other]) => other !== replaced && !task.fields[other]?.fleeting);
		// A preset's title describes the preset's numbers, so it goes with the first change.
		setDraft({
			...draft,
			title: file ? title : '',
			inputs: {...Object.fromEntries(lasting), [name]: value},
			edited: true,
		});
	}

	function pickPreset(then: () => void): void {
		const load = (name: string): void => {
			setDraft({...readPreset(task, name, voice.language), edited: false});
			then();
		};
		const items = Object.entries(task.presets).map(([name, {title, note}]) => ({
			label: say(title),
			detail: note && say(note),
			pick: () => attempt(workbench, () => load(name)),
		}));
		workbench.open(<Picker title={say(commandText.presets.label)} items={items} />);
	}

	function finish(onRun: (run: Run) => void, onProblem: (problem: Problem) => void): void {
		const work = solving();
		seeThrough(workbench, work, () => {
			if (work.problem) onProblem(work.problem);
			if (!work.run) return;
			keep();
			if (listed) store.remember({...job, file: edited ? undefined : file});
			onRun(work.run);
		});
	}

	const adopt = (other: RecentJob): void =>
		setDraft({...other, inputs: {...typed, ...other.inputs}, edited: edited && other.file === file});
	return {typed, entries, job, live, change, adopt, keep, pickPreset, solving, finish};
}
