import {times} from '../engine/numeric/range.js';
import {sheetText} from '../locales/sheet.js';
import type {Voice} from '../locales/voice.js';
import {wrap} from '../locales/width.js';
import type {Table} from '../tasks/result.js';
import {ownResult, type Run} from '../tasks/run.js';
import {blocksOf, gridOf} from './grid.js';
import {type Heading, headingLines, inputLines, type Line, section, summaryLines, workingLines} from './sheet.js';

const width = 80;

function tableLines(table: Table, voice: Voice): Line[] {
	const grid = gridOf(table, voice);
	const rule = grid.widths.map(size => (voice.ascii ? '-' : '─').repeat(size));
	const rows = [grid.head, ...(grid.units ? [grid.units] : []), rule, ...times(grid.length, grid.row)];
	const blocks = blocksOf(grid.widths, width).flatMap((columns, index) => [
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

function runLines(run: Run, voice: Voice): Line[] {
	const {tables, working, parts = []} = ownResult(run.result);
	return [
		...inputLines(run, voice, width),
		...summaryLines(run, voice, width),
		...tables.flatMap(table => tableLines(table, voice)),
		...section(voice.say(sheetText.working), workingLines(working(), voice, width)),
		...parts.flatMap(({task, run: part, problem}, index) => [
			{text: `==== ${index + 1}. ${voice.say(task.title)} `.padEnd(width, '=')},
			{text: ''},
			...(part ? runLines(part, voice) : [...wrap(voice.say(problem?.text ?? ''), width), ''].map(text => ({text}))),
		]),
	];
}

/** The whole result sheet. */
export const sheetAsText = (run: Run, heading: Heading, voice: Voice): string =>
	asText([...headingLines(run, heading, voice, width), {text: ''}, ...runLines(run, voice)]);
