import {Box} from 'ink';
import {type ReactElement, useContext, useMemo, useRef, useState} from 'react';
import {clamp} from '../../engine/numeric/range.js';
import {capitalised, labelOf} from '../../formats/manual.js';
import {readPreset} from '../../formats/presets.js';
import {commandText} from '../../locales/commands.js';
import {withDecimalMark} from '../../locales/numbers.js';
import {join} from '../../locales/text.js';
import {uiText} from '../../locales/ui.js';
import type {RecentJob} from '../../store/settings.js';
import {type Entry, examine, typedOf} from '../../tasks/inputs.js';
import type {Run} from '../../tasks/run.js';
import type {Task} from '../../tasks/task.js';
import {ActiveContext, CoveredContext, QuietContext, useLook, useWorkbench} from '../context.js';
import {ExportDialog} from '../files/export-dialog.js';
import {SaveDialog} from '../files/save-dialog.js';
import {ResultWindow} from '../result/result-window.js';
import {type FormItem, useForm} from '../widgets/form.js';
import {Frame} from '../widgets/frame.js';
import {Paragraph} from '../widgets/paragraph.js';
import {Window} from '../widgets/window.js';
import {Help} from '../windows/help.js';
import {attempt, showError} from '../windows/message.js';
import {Picker} from '../windows/picker.js';
import {Preview} from './preview.js';
import {ProgressWindow} from './progress.js';
import {Solving, useSolving} from './solving.js';

const hintRows = 5;

/** A rare field stays in sight once it is set, so that nothing hidden shapes the result. */
const unusual = ({field, text, value, fallback}: Entry): boolean =>
	text !== '' && (fallback === undefined || field.read(fallback) !== value || value === undefined);

/** The one dialog of every task. */
export function TaskDialog({task, start}: {task: Task; start: RecentJob}): ReactElement {
	const workbench = useWorkbench();
	const {store} = workbench.host;
	const {say, voice, columns, rows} = useLook();
	const [job, setJob] = useState({...start, edited: false});
	const [more, setMore] = useState(false);
	const entries = useMemo(() => examine(task, job.inputs), [task, job.inputs]);
	const quiet = useContext(QuietContext);
	// Under the result window nothing of the dialog shows, so nothing is solved for it.
	const covered = useContext(CoveredContext);
	// Coming to the top renders the dialog again, which shows a cancellation.
	useContext(ActiveContext);
	const paused = quiet || covered;
	const live = useMemo(() => (paused ? undefined : new Solving(task, job.inputs)), [task, job.inputs, paused]);
	useSolving(live);

	const pinned = useRef(new Set<string>());
	for (const entry of entries.filter(unusual)) pinned.current.add(entry.name);
	const shown = entries.filter(
		({name, field, barredBy}) => !barredBy && (more || !field.more || pinned.current.has(name)),
	);
	const rare = entries.find(({field, barredBy}) => field.more && !barredBy);
	const items = shown.map(
		({name, field, text, fallback, value, problem}): FormItem => ({
			name,
			label: say(labelOf({...field, label: field.brief ?? field.label})),
			symbol: field.choices ? undefined : say(field.symbol ?? name),
			value: field.choices && value !== undefined ? String(value) : text && (job.inputs[name] ?? ''),
			placeholder: fallback && withDecimalMark(fallback, voice.language),
			choices: field.choices?.map(choice => ({value: choice.value, label: say(choice.label), figure: choice.figure})),
			history: store.settings.history[task.name]?.[name] ?? [],
			invalid: Boolean(problem) || live?.problem?.fields.includes(name),
		}),
	);

	const lasting = Object.fromEntries(Object.entries(job.inputs).filter(([name]) => !task.fields[name]?.fleeting));
	// A preset's title describes the preset's numbers, so it goes with the first change.
	const onChange = (name: string, value: string): void =>
		setJob({...job, title: job.file ? job.title : '', inputs: {...lasting, [name]: value}, edited: true});
	const current: RecentJob = {task: task.name, title: job.title, inputs: typedOf(entries), file: job.file};
	const leave = (): void => store.keepInputs(task.name, job.inputs);

	function withRun(use: (run: Run) => void): void {
		const solving = live && !live.cancelled ? live : new Solving(task, job.inputs);
		// Enter waits out a short calculation, so that the keys typed after it meet the result.
		solving.advance(150);
		const conclude = (): void => {
			const culprit = shown.find(({name}) => solving.problem?.fields.includes(name));
			// Focusing selects the text, so what is typed after the result replaces it.
			form.focus(culprit?.name ?? form.focused?.name);
			if (solving.run) {
				leave();
				store.remember({...current, file: job.edited ? undefined : job.file});
				use(solving.run);
			} else if (culprit) workbench.flash = solving.problem?.text;
			else showError(workbench, solving.problem);
		};
		const onEnd = (): void => {
			workbench.close();
			conclude();
			workbench.refresh();
		};
		if (solving.ended) conclude();
		else workbench.open(<ProgressWindow solving={solving} onEnd={onEnd} />);
	}

	const onSaved = ({title, file, inputs}: RecentJob): void =>
		setJob({...job, title, file, inputs: {...job.inputs, ...inputs}, edited: job.edited && file === job.file});
	const compute = (): void =>
		withRun(run => workbench.open(<ResultWindow run={run} job={current} onChange={onSaved} />, true));
	function toggleMore(): void {
		pinned.current.clear();
		setMore(!more);
		if (!more && rare) form.focus(rare.name);
	}
	function presets(): void {
		const load = (name: string): void => {
			setJob({...readPreset(task, name, voice.language), edited: false});
			form.focus();
		};
		const picks = Object.entries(task.presets).map(([name, {title, note}]) => ({
			label: say(title),
			detail: note && say(note),
			pick: () => attempt(workbench, () => load(name)),
		}));
		workbench.open(<Picker title={say(commandText.presets.label)} items={picks} />);
	}

	const width = clamp(38 + ((columns - 80) >> 1), 38, 48);
	const fieldRows = Math.min(Math.max(items.length, 11), rows - 8 - hintRows);
	const buttons = [
		{label: say(uiText.compute), press: compute},
		...(rare ? [{label: say(more ? uiText.less : uiText.more), press: toggleMore}] : []),
		{label: say(uiText.cancel), press: () => workbench.close()},
	];
	const form = useForm({items, buttons, onChange, width: width - 2, height: fieldRows});
	const focused = shown.find(({name}) => name === form.focused?.name);
	const carry = live?.run?.result.carry;
	const range = focused && !focused.field.choices ? [capitalised(focused.field.expects), '.'] : [];
	const hint = focused ? (focused.problem?.text ?? join([focused.field.help, ' ', ...range])) : task.purpose;

	return (
		<Window
			corner
			commands={{
				...form.commands,
				help: () => workbench.open(<Help task={task} field={focused?.name} />),
				save: () => workbench.open(<SaveDialog job={current} onSaved={onSaved} />),
				export: () => withRun(run => workbench.open(<ExportDialog run={run} title={job.title} />)),
				presets,
				carry: () =>
					withRun(({result}) => {
						if (result.carry) workbench.carry?.(result.carry);
						else workbench.flash = uiText.nothingToCarry;
					}),
				more: toggleMore,
			}}
			onKey={form.onKey}
			leave={leave}
			labels={{carry: carry?.label}}
			hints={[
				'help',
				...(carry ? (['carry'] as const) : []),
				'save',
				'open',
				'presets',
				'list',
				'export',
				'menu',
				'quit',
			]}
		>
			<Frame
				tone="dialogFrame"
				shadow
				title={say(task.title)}
				footer={say(job.title)}
				width={width}
				height={fieldRows + hintRows + 5}
				rules={[fieldRows]}
				scroll={form.scroll}
			>
				{form.fields}
				<Box marginTop={1}>
					<Paragraph
						tone={focused?.problem ? 'dialogError' : 'dialogNote'}
						text={say(hint)}
						width={width - 2}
						height={hintRows}
					/>
				</Box>
				{form.buttons}
			</Frame>
			<Box marginLeft={2}>
				<Preview
					sketch={focused?.field.choices?.find(({value}) => value === focused.value)?.figure}
					result={live?.run?.result}
					problem={live?.problem}
					share={live?.share ?? 0}
					width={columns - width - 2}
					height={rows - 2}
				/>
			</Box>
		</Window>
	);
}
