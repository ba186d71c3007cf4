import {type ReactElement, useMemo, useRef, useState} from 'react';
import {modulo} from '../../engine/numeric/range.js';
import type {Figure} from '../../figure/figure.js';
import {
	failureLines,
	type Heading,
	headingLines,
	inputLines,
	type Line,
	summaryLines,
	workingLines,
} from '../../formats/sheet.js';
import {sheetText} from '../../locales/sheet.js';
import type {Text} from '../../locales/text.js';
import {uiText} from '../../locales/ui.js';
import type {Voice} from '../../locales/voice.js';
import type {RecentJob} from '../../store/settings.js';
import {ownResult, type Run} from '../../tasks/run.js';
import {useLook, useWorkbench} from '../context.js';
import {ExportDialog} from '../files/export-dialog.js';
import {SaveDialog} from '../files/save-dialog.js';
import {Frame} from '../widgets/frame.js';
import {Rows} from '../widgets/rows.js';
import {Window} from '../widgets/window.js';
import {Help} from '../windows/help.js';
import {Picker} from '../windows/picker.js';
import {ChoicePage} from './choice-page.js';
import {FigurePage} from './figure-page.js';
import type {SharedPhase} from './motion.js';
import type {PageParts, PageProps} from './page.js';
import {PartsPage} from './parts-page.js';
import {TablePage} from './table-page.js';
import {tabRow} from './tabs.js';
import {TextPage} from './text-page.js';

type Tab = {title: Text; table?: string; figure?: string; page: (props: PageProps, shared: Shared) => ReactElement};

type Shared = {
	crank: SharedPhase;
	onChoose: (row: number) => void;
	onAccept: () => void;
	job: RecentJob;
	onChange: (next: {run: Run; job: RecentJob}) => void;
};

/** Where a part of a project goes with the carry key, in place of its own next task. */
export type Onward = {label: Text; go: (run: Run) => void};

function tabsOf(run: Run, heading: Heading): Tab[] {
	const {tables, figures, working, choice, parts} = ownResult(run.result);
	const steps = working();
	const summary = (voice: Voice, width: number): Line[] => [
		...headingLines(run, heading, voice, width),
		...failureLines(run, voice, width),
		...summaryLines(run, voice, width),
		...inputLines(run, voice, width),
	];
	const worked = (voice: Voice, width: number): Line[] => workingLines(steps, voice, width);
	const last: Tab[] =
		steps.length > 0
			? [{title: sheetText.working, page: props => <TextPage key="working" write={worked} {...props} />}]
			: [];
	return [
		{title: uiText.summary, page: props => <TextPage key="summary" write={summary} {...props} />},
		...tables.map(
			(table): Tab => ({
				title: table.title,
				table: table.name,
				page: (props, shared) =>
					parts ? (
						<PartsPage key={table.name} table={table} parts={parts} run={run} {...shared} {...props} />
					) : choice?.table === table.name ? (
						<ChoicePage
							key={table.name}
							table={table}
							result={run.result}
							row={choice.row}
							figure={choice.figure}
							{...shared}
							{...props}
						/>
					) : (
						<TablePage key={table.name} table={table} {...props} />
					),
			}),
		),
		...figures.map(
			(figure): Tab => ({
				title: figure.title,
				figure: figure.name,
				page: (props, {crank}) => <FigurePage key={figure.name} figure={figure} crank={crank} {...props} />,
			}),
		),
		...last,
	];
}

/** The run with its stepped figures starting where they stand on screen. */
function atPhase(run: Run, phase: number): Run {
	const shifted = (figure: Figure): Figure => ({
		...figure,
		layers: later => figure.layers(phase + later),
		key: (later, scale) => figure.key?.(phase + later, scale) ?? [],
	});
	return {
		...run,
		result: {
			...run.result,
			figures: run.result.figures.map(figure => (figure.motion?.arrows ? shifted(figure) : figure)),
		},
	};
}

type Props = {
	run: Run;
	job: RecentJob;
	onward?: Onward;
	/** Tells the dialog of a new file, title or choice. */
	onChange: (job: RecentJob) => void;
};

/** The blue sheet, with a tab for the summary, each table, each figure and the working. */
export function ResultWindow({run: first, job: given, onward, onChange}: Props): ReactElement | undefined {
	const workbench = useWorkbench();
	const look = useLook();
	const {say, columns, rows} = look;
	const [{run, job}, setState] = useState({run: first, job: given});
	const {name, group} = workbench.options;
	const change = (next: Partial<{run: Run; job: RecentJob}>): void => {
		setState({run, job, ...next});
		onChange(next.job ?? job);
	};
	function onChoose(row: number): void {
		const {choice} = run.result;
		if (!choice) return;
		const inputs = {...job.inputs, [choice.field]: String(row + 1)};
		change({
			run: {
				task: run.task,
				entries: run.entries.map(entry =>
					entry.name === choice.field ? {...entry, text: String(row + 1), value: row + 1} : entry,
				),
				result: choice.choose(row),
			},
			job: {...job, inputs},
		});
	}
	const tabs = useMemo(() => tabsOf(run, {title: job.title, name, group}), [run, job.title, name, group]);
	const [active, setActive] = useState(() =>
		Math.max(
			0,
			tabs.findIndex(({table, figure}) => run.result.opensAt === (table ?? figure ?? '')),
		),
	);
	const crank = useRef(0);
	const tab = tabs[active];
	const titles = tabs.map(({title}) => say(title));
	const move = (step: number): void => setActive(modulo(active + step, tabs.length));
	const picks = titles.map((label, index) => ({label, pick: () => setActive(index)}));

	const frame = ({
		body,
		footer,
		scroll,
		hints = ['list', 'save', 'export', 'menu'],
		commands,
		labels,
		onKey,
		carry = run.result.carry,
		...controls
	}: PageParts): ReactElement => (
		<Window
			{...controls}
			commands={{
				next: () => move(1),
				previous: () => move(-1),
				list: () => workbench.open(<Picker title={say(run.task.title)} items={picks} start={active} />),
				help: () => workbench.open(<Help task={run.task} keysFirst={Boolean(tab?.figure)} />),
				save: () => workbench.open(<SaveDialog job={job} onSaved={saved => change({job: saved})} />),
				export: () =>
					workbench.open(
						<ExportDialog
							run={atPhase(run, crank.current)}
							title={job.title}
							table={tab?.table}
							figure={tab?.figure}
						/>,
					),
				...(carry && {carry: () => workbench.carry?.(carry)}),
				...(onward && {carry: () => onward.go(run)}),
				...commands,
			}}
			onKey={key => {
				// Tables and figures have their own use for Left and Right.
				const step = tab?.table || tab?.figure ? undefined : {left: -1, right: 1}[key.name];
				if (step) move(step);
				else onKey?.(key);
			}}
			labels={{...labels, carry: (onward ?? carry)?.label}}
			hints={['next', ...((onward ?? carry) ? (['carry'] as const) : []), ...hints, 'help', 'back']}
		>
			<Frame
				tone="sheetFrame"
				title={say(run.task.title)}
				footer={footer}
				scroll={scroll}
				width={columns}
				height={rows - 2}
			>
				<Rows width={columns - 2} rows={[tabRow(titles, active, columns - 2, look)]} />
				{body}
			</Frame>
		</Window>
	);
	return tab?.page(
		{width: columns - 2, height: rows - 5, frame},
		{crank, onChoose, onAccept: () => setActive(0), job, onChange: change},
	);
}
