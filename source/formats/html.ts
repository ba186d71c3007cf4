import {at} from '../engine/numeric/range.js';
import type {Figure} from '../figure/figure.js';
import {sheetText} from '../locales/sheet.js';
import type {Part} from '../locales/text.js';
import {units} from '../locales/units.js';
import type {Voice} from '../locales/voice.js';
import {type Check, type Step, symbolOf, type Table} from '../tasks/result.js';
import {ownResult, type Run} from '../tasks/run.js';
import {blocksOf, cellText, gridOf, headingOf} from './grid.js';
import {mathOf, symbolMath} from './mathml.js';
import {reportStyle} from './report-style.js';
import {
	checkLabel,
	comparison,
	fullValueText,
	type Heading,
	inputRows,
	type Listed,
	resultRows,
	whoOf,
} from './sheet.js';
import {escapeXml as escaped, svgText} from './svg.js';

/** How many characters of a table's type fit across the page. */
const pageWidth = 118;

const element = (name: string, inside: string, style?: string): string =>
	`<${name}${style ? ` class="${style}"` : ''}>${inside}</${name}>`;

const listing = (rows: readonly string[][]): string =>
	rows.length === 0
		? ''
		: element(
				'table',
				rows.map(cells => element('tr', cells.map(cell => element('td', cell)).join(''))).join('\n'),
				'listing',
			);

function tableHtml(table: Table, voice: Voice): string {
	const {widths, legend} = gridOf(table, voice);
	const [rows, rowDigits] = [table.rows(), table.rowDigits?.()];
	const blocks = blocksOf(widths, pageWidth).map(places => {
		const heads = places.map(place => {
			const column = at(table.columns, place);
			const unit = column.unit ? `<br>${escaped(voice.say(units[column.unit]))}` : '';
			return element('th', escaped(headingOf(column, voice)) + unit);
		});
		const body = rows.map((cells, index) => {
			const cell = (place: number): string =>
				element(
					'td',
					escaped(cellText(cells[place], rowDigits?.[index] ?? at(table.columns, place).digits ?? 3, voice)),
					typeof cells[place] === 'number' ? 'number' : undefined,
				);
			return element('tr', places.map(cell).join(''));
		});
		return element('table', element('thead', element('tr', heads.join(''))) + body.join('\n'), 'grid');
	});
	return blocks.join('\n') + (legend && element('p', legend.split('\n').map(escaped).join('\n'), 'legend'));
}

function stepHtml({result, formula, substituted}: Step, voice: Voice): string {
	const sides = [mathOf(formula, voice), mathOf(substituted, voice), escaped(fullValueText(result, voice))];
	const line = [symbolMath(symbolOf(result)), ...sides.map(side => `= ${side}`)].map(side => element('span', side));
	return element('li', escaped(voice.say(result.label)) + element('div', line.join('')));
}

function checkRow(check: Check, voice: Voice): string[] {
	const verdict = escaped(voice.say(sheetText[check.passed ? 'pass' : 'fail']));
	return [
		escaped(voice.say(checkLabel(check))),
		escaped(comparison(check, voice)),
		check.passed ? verdict : `${element('span', verdict, 'fail')}<br>${escaped(voice.say(check.advice()))}`,
	];
}

/** The layers' ids would repeat from one figure to the next. */
const figureHtml = (figure: Figure, voice: Voice): string =>
	element('figure', svgText(figure, '', voice, 'fit').replace(/<g id="/g, '<g data-layer="'));

function runHtml(run: Run, voice: Voice): string {
	const result = ownResult(run.result);
	const say = (part: Part): string => escaped(voice.say(part));
	const section = (title: Part, inside: string): string => inside && `${element('h3', say(title))}\n${inside}`;
	const list = (name: string, items: readonly string[]): string =>
		items.length > 0 ? element(name, items.join('\n')) : '';
	const quantities = (rows: readonly Listed[]): string =>
		listing(rows.map(([label, symbol, value]) => [escaped(label), symbolMath(symbol), escaped(value)]));
	return [
		section(sheetText.inputs, quantities(inputRows(run, voice))),
		section(
			sheetText.working,
			list(
				'ol',
				result.working().map(step => stepHtml(step, voice)),
			),
		),
		section(sheetText.results, quantities(resultRows(run, voice))),
		section(sheetText.checks, listing(result.checks.map(check => checkRow(check, voice)))),
		section(
			sheetText.notes,
			list(
				'ul',
				result.notes.map(note => element('li', say(note))),
			),
		),
		...result.tables.map(table => section(table.title, tableHtml(table, voice))),
		...result.figures.map(figure => figureHtml(figure, voice)),
		...(result.parts ?? []).map(
			({task, run: part, problem}, index) =>
				element('h2', `${index + 1}. ${say(task.title)}`) +
				(part ? runHtml(part, voice) : element('p', say(problem?.text ?? ''), 'fail')),
		),
	]
		.filter(Boolean)
		.join('\n');
}

/** The whole report, in one file that needs no script, font or network. */
export function htmlText(run: Run, heading: Heading, voice: Voice): string {
	const task = voice.say(run.task.title);
	const title = escaped(heading.title || task);
	const under = [...(heading.title ? [task] : []), ...whoOf(heading, voice)];
	return [
		'<!doctype html>',
		`<html lang="${voice.language}">`,
		'<head><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
		`${element('title', title)}${element('style', reportStyle)}</head>`,
		'<body>',
		element('header', element('h1', title) + under.map(line => element('p', escaped(line))).join('')),
		runHtml(run, voice),
		'</body></html>\n',
	].join('\n');
}
