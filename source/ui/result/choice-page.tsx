import {Box} from 'ink';
import {type ReactElement, useContext, useMemo} from 'react';
import {clamp, times} from '../../engine/numeric/range.js';
import type {Figure} from '../../figure/figure.js';
import {gridOf} from '../../formats/grid.js';
import type {Result, Table} from '../../tasks/result.js';
import type {Key} from '../../terminal/keys.js';
import {QuietContext, useLook} from '../context.js';
import {verdictRows} from '../task/verdicts.js';
import {Picture} from '../widgets/picture.js';
import {Rows} from '../widgets/rows.js';
import {stride, useFollowing} from '../widgets/scrolling.js';
import {GridView} from './grid-view.js';
import type {PageProps} from './page.js';
import {useColumns} from './table-page.js';

type Props = PageProps & {
	table: Table;
	result: Result;
	row: number;
	figure: Figure;
	onChoose: (row: number) => void;
	onAccept: () => void;
};

/** A table whose selected row is the one that the whole result describes, with its picture beside it. */
export function ChoicePage({
	table,
	result,
	row,
	figure,
	onChoose,
	onAccept,
	width,
	height,
	frame,
}: Props): ReactElement {
	const look = useLook();
	const quiet = useContext(QuietContext);
	const grid = useMemo(() => gridOf(table, look.voice), [table, look.voice]);
	const pictureWidth = Math.min(2 * height, Math.max(28, width - 90));
	const sideways = useColumns(grid, width - pictureWidth);
	const verdicts = verdictRows({...result, notes: [], headline: result.choice?.headline ?? []}, look, width - 2, 4);
	const rows = height - Math.max(3, verdicts.length);
	const scroll = useFollowing(row, grid.length, rows - (grid.units ? 2 : 1));

	function onKey(key: Key): void {
		const step = stride(key, scroll.shown);
		if (step) onChoose(clamp(row + step, 0, grid.length - 1));
		else sideways.onKey(key);
	}
	return frame({
		scroll,
		onKey,
		commands: {accept: onAccept},
		hints: ['accept', 'list', 'export', 'menu'],
		footer: sideways.footer(`${row + 1}/${grid.length}`),
		body: (
			<>
				<Box height={rows} flexShrink={0} justifyContent="space-between" alignItems="flex-start">
					<GridView
						grid={grid}
						columns={sideways.columns}
						rows={times(Math.min(scroll.shown, grid.length), index => scroll.first + index)}
						selected={row}
					/>
					{!quiet && <Picture figure={figure} width={pictureWidth} height={rows} />}
				</Box>
				<Box marginLeft={1}>
					<Rows width={width - 1} rows={verdicts} />
				</Box>
			</>
		),
	});
}
