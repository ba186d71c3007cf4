import {at, times} from '../engine/numeric/range.js';
import {sheetText} from '../locales/sheet.js';
import type {Voice} from '../locales/voice.js';
import {wrap} from '../locales/width.js';
import type {Table} from '../tasks/result.js';
import type {Run} from '../tasks/run.js';
import {gridOf} from './grid.js';
import {type Heading, headingLines, inputLines, type Line, section, summaryLines, workingLines} from './sheet.js';

const width = 80;

/** A wide table is printed in blocks of columns, each led by the first. */
function blocksOf(widths: readonly number[]): number[][] {
	const blocks = [[0]];
	for (let column = 1; column < widths.length; column++) {
		const last = at(blocks, -1);
		if (last.length > 1 && [...last, column].reduce((sum, index) => sum + at(widths, index) + 2, 0) > width)
			blocks.push([0, column]);
		else last.push(column);
	}
	return blocks;
}

function tableLines(table: Table, voice: Voice): Line[] {
	const grid = gridOf(table, voice);
	const rule = grid.widths.map(size => (voice.ascii ? '-' : '─').repeat(size));
	const rows = [grid.head, ...(grid.units ? [grid.units] : []), rule, ...times(grid.length, grid.row)];
	const blocks = blocksOf(grid.widths).flatMap((columns, index) => [
		...(index > 0 ? [''] : []),
		...rows.map(cells => columns.map(column => cells[column]).join('  ')),
	]);
	const lines = [...blocks, ...(grid.legend ? wrap(grid.legend, width - 2) : [])];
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
