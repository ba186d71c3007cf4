import InkTable from 'ink-table';
import {createContext, type PropsWithChildren, type ReactElement, useContext} from 'react';
import type {Grid} from '../../formats/grid.js';
import {useLook} from '../context.js';
import {Rows} from '../widgets/rows.js';

/** ink-table's heading is the column's key, which must be unique and one line, so the real ones go round it. */
const Headings = createContext<readonly string[][]>([]);

function Heading({column = 0}: PropsWithChildren<{column?: number}>): ReactElement {
	const {paint} = useLook();
	const lines = (useContext(Headings)[column] ?? []).map(line => ` ${line} │`);
	return <Rows width={lines[0]?.length ?? 0} rows={lines.map(line => paint('tableHead', line))} />;
}

/** The first character after ink-table's padding tells whether the row is selected. */
function Cell({children}: PropsWithChildren): ReactElement {
	const {paint} = useLook();
	const text = String(children);
	const selected = text[1] === '>';
	const row =
		paint(selected ? 'tabActive' : 'sheet', ` ${text.slice(2)}`) + paint(selected ? 'tabActive' : 'quiet', '│');
	return <Rows width={text.length} rows={[row]} />;
}

/** ink-table would rule every row. */
const NoRule = (): null => null;

/** The room that a column takes. */
export const columnRoom = (width: number): number => width + 3;

type Props = {grid: Grid; columns: readonly number[]; rows: readonly number[]; selected?: number};

/** Draws the rows and columns that are in view; ink-table is too slow to be given the rest. */
export function GridView({grid, columns, rows, selected}: Props): ReactElement {
	const keys = columns.map((_, index) => String.fromCharCode(97 + index));
	const data = rows.map(row => {
		const cells = grid.row(row);
		return Object.fromEntries(
			columns.map((column, index) => [keys[index], (row === selected ? '>' : ' ') + cells[column]]),
		);
	});
	const headings = columns.map(column =>
		[grid.head, ...(grid.units ? [grid.units] : [])].map(line => line[column] ?? ''),
	);
	return (
		<Headings value={headings}>
			<InkTable data={data} columns={keys} header={Heading} cell={Cell} skeleton={NoRule} />
		</Headings>
	);
}
