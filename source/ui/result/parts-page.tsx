import {Box} from 'ink';
import {type ReactElement, useContext, useMemo, useState} from 'react';
import {at, clamp, times} from '../../engine/numeric/range.js';
import {gridOf} from '../../formats/grid.js';
import {listReader} from '../../formats/list-file.js';
import {projectResults as text} from '../../locales/project.js';
import type {RecentJob} from '../../store/settings.js';
import {overridesFor} from '../../tasks/project/overrides.js';
import {previewOf, type Table} from '../../tasks/result.js';
import type {ProjectPart, Run} from '../../tasks/run.js';
import {QuietContext, useLook, useWorkbench} from '../context.js';
import {seeThrough} from '../task/finishing.js';
import {inFormTerms} from '../task/form-terms.js';
import {Solving} from '../task/solving.js';
import {TaskDialog} from '../task/task-dialog.js';
import {Paragraph} from '../widgets/paragraph.js';
import {Picture} from '../widgets/picture.js';
import {stride} from '../widgets/scrolling.js';
import {showError} from '../windows/message.js';
import {GridView} from './grid-view.js';
import type {PageProps} from './page.js';
import {useColumns} from './table-page.js';

type Props = PageProps & {
	table: Table;
	parts: readonly ProjectPart[];
	run: Run;
	job: RecentJob;
	onChange: (next: {run: Run; job: RecentJob}) => void;
};

/** The parts of a project. One opens in its own dialog, and what is changed there comes back as its overrides. */
export function PartsPage({table, parts, run, job, onChange, width, height, frame}: Props): ReactElement {
	const workbench = useWorkbench();
	const {say, voice} = useLook();
	const quiet = useContext(QuietContext);
	const [row, setRow] = useState(0);
	const grid = useMemo(() => gridOf(table, voice), [table, voice]);
	const sideways = useColumns(grid, width);
	const {name, task, fed, inputs = fed, run: own, problem} = at(parts, row);

	function openPart(): void {
		if (!fed || !inputs) {
			workbench.flash = problem?.text;
			return;
		}
		const depth = workbench.panes.length;
		const go = (changed: Run): void => {
			const next = {...job, inputs: {...job.inputs, [name]: overridesFor(changed, fed)}};
			const work = new Solving(run.task, next.inputs, listReader(job.file));
			workbench.close(depth);
			seeThrough(workbench, work, () => {
				if (work.problem) showError(workbench, work.problem);
				if (work.run) onChange({run: work.run, job: next});
			});
		};
		const start = {task: task.name, title: '', inputs};
		workbench.open(<TaskDialog task={task} start={start} onward={{label: text.runOn, go}} />, true);
	}

	const check = run.result.checks.find(({id}) => id === name);
	const chosen = job.inputs[name];
	const remarks = [
		...(check?.passed === false ? [inFormTerms(check.advice(), task)] : (own?.result.notes.slice(0, 1) ?? [])),
		...(chosen ? [text.overridden({given: chosen})] : []),
	];
	const figure = previewOf(own?.result);
	const below = height - parts.length - 2;
	const pictureWidth = !figure ? 0 : remarks.length > 0 ? width >> 1 : width;
	return frame({
		onKey(key): void {
			const step = stride(key, parts.length);
			if (step) setRow(clamp(row + step, 0, parts.length - 1));
			else sideways.onKey(key);
		},
		commands: {accept: openPart},
		labels: {accept: text.open},
		hints: ['accept', 'export', 'save', 'menu'],
		footer: sideways.footer(`${row + 1}/${parts.length}`),
		body: (
			<>
				<GridView grid={grid} columns={sideways.columns} rows={times(parts.length, index => index)} selected={row} />
				<Box marginTop={1} height={below} flexShrink={0}>
					{pictureWidth < width && (
						<Paragraph tone="sheet" text={remarks.map(say).join('\n')} width={width - pictureWidth} height={below} />
					)}
					{figure && !quiet && <Picture figure={figure} width={pictureWidth} height={below} />}
				</Box>
			</>
		),
	});
}
