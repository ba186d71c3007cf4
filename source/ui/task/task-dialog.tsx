import {isDeepStrictEqual} from 'node:util';

import {Box} from 'ink';
import {type ReactElement, useRef, useState} from 'react';
import {clamp} from '../../engine/numeric/range.js';
import {join} from '../../locales/text.js';
import {uiText} from '../../locales/ui.js';
import type {RecentJob} from '../../store/settings.js';
import type {Choice} from '../../tasks/field.js';
import type {Entry} from '../../tasks/inputs.js';
import type {Problem} from '../../tasks/problem.js';
import type {Run} from '../../tasks/run.js';
import type {Task} from '../../tasks/task.js';
import {useLook, useWorkbench} from '../context.js';
import {ExportDialog} from '../files/export-dialog.js';
import {SaveDialog} from '../files/save-dialog.js';
import {type Onward, ResultWindow} from '../result/result-window.js';
import {useForm} from '../widgets/form.js';
import {Frame} from '../widgets/frame.js';
import {Paragraph} from '../widgets/paragraph.js';
import {Window} from '../widgets/window.js';
import {Help} from '../windows/help.js';
import {ListEditor} from '../windows/list-editor.js';
import {showError} from '../windows/message.js';
import {useDraft} from './draft.js';
import {inFormTerms} from './form-terms.js';
import {hintOf, itemOf, unusual} from './items.js';
import {Preview} from './preview.js';
import {Unapplied} from './unapplied.js';

const [hintRows, promptRows] = [5, 6];

const stageOf = ({field}: Entry): number => field.stage ?? 0;

const sketchOf = (entry: Entry): Choice['figure'] =>
	entry.field.choices?.find(({value}) => value === entry.value)?.figure;

/** The one dialog of every task. */
export function TaskDialog({task, start, onward}: {task: Task; start: RecentJob; onward?: Onward}): ReactElement {
	const workbench = useWorkbench();
	const {say, voice, columns, rows} = useLook();
	const draft = useDraft(task, start, !onward);
	const {job, live} = draft;
	const result = live?.problem ? undefined : (live?.run?.result ?? live?.draft);
	const [more, setMore] = useState(false);
	const [stage, setStage] = useState(0);
	const applying = draft.entries.filter(({barredBy}) => !barredBy);
	const stages = [...new Set(applying.map(stageOf))].sort((a, b) => a - b);
	const [earlier, later] = [stages.findLast(other => other < stage), stages.find(other => other > stage)];

	// A rare field stays in sight once it is set, so that nothing hidden shapes the result.
	const pinned = useRef(new Set<string>());
	for (const {name} of applying.filter(unusual)) pinned.current.add(name);
	const onStage = applying.filter(entry => stageOf(entry) === stage);
	const shown = onStage.filter(({name, field}) => more || !field.more || pinned.current.has(name));
	const rare = onStage.find(({field}) => field.more);
	const {prompt, offers, preview} = result?.stages?.[stage] ?? {};
	const history = workbench.host.store.settings.history[task.name];
	const items = shown.map(entry => {
		const {name} = entry;
		return itemOf(
			entry,
			{
				typed: draft.typed[name] ?? '',
				history: history?.[name] ?? [],
				blamed: live?.problem?.fields.includes(name) ?? false,
				offer: offers?.[name],
			},
			voice,
		);
	});

	function goTo(next: number, name?: string): void {
		setStage(next);
		form.focus(name);
	}
	const culpritOf = (problem?: Problem): Entry | undefined => applying.find(({name}) => problem?.fields.includes(name));
	function complain(problem: Problem): void {
		const culprit = culpritOf(problem);
		if (!culprit) {
			showError(workbench, problem);
			return;
		}
		pinned.current.add(culprit.name);
		goTo(stageOf(culprit), culprit.name);
		workbench.flash = inFormTerms(problem.text, task);
	}
	function withRun(use: (run: Run) => void): void {
		// Focusing selects the text, so what is typed after the result replaces it.
		form.focus(form.focused?.name);
		draft.finish(use, complain);
	}
	function proceed(): void {
		const problem = later === undefined ? undefined : draft.solving().problem;
		const culprit = culpritOf(problem);
		if (later === undefined)
			withRun(run => workbench.open(<ResultWindow run={run} job={job} onChange={draft.adopt} onward={onward} />, true));
		else if (problem && culprit && stageOf(culprit) <= stage) complain(problem);
		else goTo(later);
	}
	const [opened] = useState(job.inputs);
	function back(): void {
		if (earlier !== undefined) goTo(earlier);
		else if (!onward || isDeepStrictEqual(job.inputs, opened)) workbench.close();
		else workbench.open(<Unapplied title={task.title} label={onward.label} apply={() => withRun(onward.go)} />);
	}
	function toggleMore(): void {
		pinned.current.clear();
		setMore(!more);
		if (!more && rare) form.focus(rare.name);
	}
	function editList({name, field, text}: Entry): void {
		const onAccept = (list: string): void => {
			draft.change(name, list);
			form.focus(name);
		};
		workbench.open(
			<ListEditor
				title={say(field.label)}
				help={say(field.help)}
				text={text}
				kind={field.list ?? 'rows'}
				onAccept={onAccept}
			/>,
		);
	}
	function carry({result}: Run): void {
		if (result.carry) workbench.carry?.(result.carry);
		else workbench.flash = uiText.nothingToCarry;
	}

	const width = clamp(38 + ((columns - 80) >> 1), 38, 48);
	const topRows = Math.min(Math.max(items.length, 11), rows - 8 - hintRows);
	const prompting = stage > 0 && !result?.parts && items.length <= topRows - promptRows;
	const buttons = [
		{label: say(later === undefined ? uiText.compute : uiText.next), press: proceed},
		...(rare ? [{label: say(more ? uiText.less : uiText.more), press: toggleMore}] : []),
		{label: say(earlier === undefined ? uiText.cancel : uiText.back), press: back},
	];
	const [lacking] = useState(() => {
		const blamed = draft.solving().problem?.fields;
		return shown.find(({name, text}) => !text && blamed?.includes(name))?.name;
	});
	const form = useForm({
		items,
		buttons,
		start: lacking,
		onChange: draft.change,
		width: width - 2,
		height: topRows - (prompting ? promptRows : 0),
	});
	const focused = shown.find(({name}) => name === form.focused?.name);
	const step = task.stages?.[stage];
	const title = step ? join([task.title, ` ${stages.indexOf(stage) + 1}/${stages.length}: `, step]) : task.title;

	return (
		<Window
			corner
			commands={{
				...form.commands,
				back,
				...(focused?.field.list && {list: () => editList(focused)}),
				help: () => workbench.open(<Help task={task} field={focused?.name} />),
				save: () => workbench.open(<SaveDialog job={job} onSaved={draft.adopt} />),
				export: () => withRun(run => workbench.open(<ExportDialog run={run} title={job.title} />)),
				presets: () => draft.pickPreset(() => goTo(0)),
				carry: () => withRun(onward?.go ?? carry),
				more: toggleMore,
			}}
			onKey={form.onKey}
			leave={draft.keep}
			labels={{carry: (onward ?? result?.carry)?.label}}
			hints={[
				'help',
				...((onward ?? result?.carry) ? (['carry'] as const) : []),
				'presets',
				'list',
				'save',
				'open',
				'export',
				'menu',
				'quit',
			]}
		>
			<Frame
				tone="dialogFrame"
				shadow
				title={say(title)}
				footer={say(job.title)}
				width={width}
				height={topRows + hintRows + 5}
				rules={[topRows]}
				scroll={form.scroll}
			>
				{prompting && <Paragraph tone="dialog" text={`\n${say(prompt ?? '')}`} width={width - 2} height={promptRows} />}
				{form.fields}
				<Box marginTop={1}>
					<Paragraph
						tone={focused?.problem ? 'dialogError' : 'dialogNote'}
						text={say(hintOf(task, focused))}
						width={width - 2}
						height={hintRows}
					/>
				</Box>
				{form.buttons}
			</Frame>
			<Box marginLeft={2}>
				<Preview
					task={task}
					sketch={result ? undefined : applying.map(sketchOf).find(Boolean)}
					result={result}
					staged={preview}
					problem={live?.problem}
					share={live?.share ?? 0}
					width={columns - width - 2}
					height={rows - 2}
				/>
			</Box>
		</Window>
	);
}
