import {Box} from 'ink';
import {type ReactElement, useMemo, useState} from 'react';
import {times} from '../../engine/numeric/range.js';
import {type Grid, gridOf} from '../../formats/grid.js';
import {wrap} from '../../locales/width.js';
import type {Table} from '../../tasks/result.js';
import type {Key} from '../../terminal/keys.js';
import {useLook} from '../context.js';
import {Paragraph} from '../widgets/paragraph.js';
import {useScroll} from '../widgets/scrolling.js';
import {columnRoom, GridView} from './grid-view.js';
import type {PageProps} from './page.js';

/** The first column, which stays, and as many from `first` on as fit. */
function columnsInView({widths}: Grid, first: number, width: number): number[] {
	const columns = [0];
	let used = columnRoom(widths[0] ?? 0);
	for (let column = first; column < widths.length; column++) {
		used += columnRoom(widths[column] ?? 0);
		if (used > width) break;
		columns.push(column);
	}
	return columns;
}

type Sideways = {columns: number[]; onKey: (key: Key) => void; footer: (middle: string) => string};

/** The columns that Left and Right scroll through. */
export function useColumns(grid: Grid, width: number): Sideways {
	const [first, setFirst] = useState(1);
	const columns = columnsInView(grid, first, width);
	const [before, after] = [first > 1, Math.max(first, columns.at(-1) ?? 0) < grid.widths.length - 1];
	return {
		columns,
		onKey: ({name}) => setFirst(first + Number(name === 'right' && after) - Number(name === 'left' && before)),
		footer: middle => [before && '◄', middle, after && '►'].filter(Boolean).join(' '),
	};
}

export function TablePage({table, width, height, frame}: PageProps & {table: Table}): ReactElement {
	const {voice} = useLook();
	const grid = useMemo(() => gridOf(table, voice), [table, voice]);
	const head = grid.units ? 2 : 1;
	const legend = grid.legend
		? Math.min(wrap(grid.legend, width - 2).length, Math.max(6, height - head - grid.length))
		: 0;
	const scroll = useScroll(grid.length, height - head - legend);
	const sideways = useColumns(grid, width);
	const rows = times(Math.min(scroll.shown, grid.length), row => scroll.first + row);

	function onKey(key: Key): void {
		sideways.onKey(key);
		scroll.onKey(key);
	}
	const place = grid.length > scroll.shown ? `${scroll.first + 1}-${scroll.first + rows.length}/${grid.length}` : '';
	return frame({
		scroll,
		onKey,
		footer: sideways.footer(place),
		body: (
			<>
				<Box height={height - legend} flexShrink={0} alignItems="flex-start">
					<GridView grid={grid} columns={sideways.columns} rows={rows} />
				</Box>
				{legend > 0 && <Paragraph tone="quiet" text={grid.legend} width={width} height={legend} />}
			</>
		),
	});
}
