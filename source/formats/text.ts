import {times} from '../engine/numeric/range.js';
import {sheetText} from '../locales/sheet.js';
import type {Voice} from '../locales/voice.js';
import {wrap} from '../locales/width.js';
import type {Table} from '../tasks/result.js';
import type {Run} from '../tasks/run.js';
import {gridOf} from './grid.js';
import {type Heading, headingLines, inputLines, type Line, section, summaryLines, workingLines} from './sheet.js';

const width = 80;

function tableLines(table: Table, voice: Voice): Line[] {
	const grid = gridOf(table, voice);
	const rule = grid.widths.map(size => (voice.ascii ? '-' : '─').repeat(size));
	const rows = [grid.head, ...(grid.units ? [grid.units] : []), rule, ...times(grid.length, grid.row)];
	const lines = [...rows.map(cells => cells.join('  ')), ...(grid.legend ? wrap(grid.legend, width - 2) : [])];
	return section(
		voice.say(table.title),
		lines.map(line => ({text: `  ${line}`})),
	);
}

export const asText = (lines: readonly Line[]): string =>
	`${lines
		.map(({text}) => text.trimEnd())
		.join('\n')
		.trimEnd()}\n`;

export const tableText = (table: Table, voice: Voice): string => asText(tableLines(table, voice));

/** The whole result sheet. */
export const sheetAsText = (run: Run, heading: Heading, voice: Voice): string =>
	asText([
		...headingLines(run, heading, voice, width),
		{text: ''},
		...inputLines(run, voice, width),
		...summaryLines(run, voice, width),
		...run.result.tables.flatMap(table => tableLines(table, voice)),
		...section(voice.say(sheetText.working), workingLines(run.result.working(), voice, width)),
	]);
