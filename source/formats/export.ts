import {extname} from 'node:path';
import type {Figure} from '../figure/figure.js';
import {cliText} from '../locales/cli.js';
import {sheetText} from '../locales/sheet.js';
import {type Voice, voiceOf} from '../locales/voice.js';
import {badInput} from '../tasks/problem.js';
import type {Result, Table} from '../tasks/result.js';
import type {Run} from '../tasks/run.js';
import {valueTable} from '../tasks/tables.js';
import {jsonText} from './json.js';
import type {Heading} from './sheet.js';
import {sheetAsText, tableText} from './text.js';

export const endings = {text: '.txt', html: '.html', json: '.json', csv: '.csv', svg: '.svg', dxf: '.dxf'};

export type Format = keyof typeof endings;

export const formats = Object.keys(endings) as Format[];

/** `fit` is the largest standard scale that an A4 page holds. */
export type Scale = number | 'fit';

export type Export = {format: Format; heading: Heading; voice: Voice; table?: string; figure?: string; scale?: Scale};

export const formatOfFile = (file: string): Format | undefined =>
	formats.find(format => endings[format] === extname(file).toLowerCase());

export function named<T extends {name: string}>(option: string, items: readonly T[], name: string): T {
	const item = items.find(other => other.name.toLowerCase() === name.toLowerCase());
	if (!item) throw badInput(cliText.noSuch({option, name, names: items.map(other => other.name).join(', ')}));
	return item;
}

/** The result's own tables, and its values as one more. */
export const tablesOf = ({tables, values}: Result): Table[] => [
	...tables,
	valueTable('values', sheetText.results, values),
];

export const usualFigure = ({figures}: Result): Figure | undefined =>
	figures.find(({template}) => template) ?? figures[0];

/** The writers of the rarer formats are loaded on demand. */
export async function exported(run: Run, {format, heading, voice, scale, ...asked}: Export): Promise<string> {
	const {result} = run;
	const table = (): Table => named('--table', tablesOf(result), asked.table ?? result.tables[0]?.name ?? 'values');
	function figure(): Figure {
		if (result.figures.length === 0) throw badInput(cliText.noFigures);
		return named('--figure', result.figures, asked.figure ?? usualFigure(result)?.name ?? '');
	}
	switch (format) {
		case 'text':
			if (asked.figure) return (await import('./picture.js')).pictureText(figure(), voice);
			return asked.table ? tableText(table(), voice) : sheetAsText(run, heading, voice);
		case 'html':
			return (await import('./html.js')).htmlText(run, heading, voiceOf(voice.language, false));
		case 'json':
			return jsonText(run, asked.table ? [table()] : undefined);
		case 'csv':
			return (await import('./csv.js')).csvText(table(), voice);
		case 'svg':
			return (await import('./svg.js')).svgText(figure(), heading.title, voice, scale);
		case 'dxf':
			return (await import('./dxf.js')).dxfText(figure(), voice);
	}
}
