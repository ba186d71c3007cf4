import {inverseInvolute, involute} from '../../engine/gears/involute.js';
import {degrees, radians} from '../../engine/numeric/point.js';
import {times} from '../../engine/numeric/range.js';
import {involutePresets, involuteText as text} from '../../locales/gears/involute.js';
import {angle, choice, number, type Typed, when} from '../field.js';
import {refuseBackwards} from '../inputs.js';
import {badInput} from '../problem.js';
import {quantities, type Result, type Table, valuesOf} from '../result.js';
import {wordColumn} from '../tables.js';
import type {Inputs, Task} from '../task.js';
import {type Formula, workingOf} from '../working.js';
import {construction, involuteChart} from './figures.js';

const mostRows = 20_000;
const angles = {min: 0, max: 89.9};

function implied({angle, inv, from, to, step}: Typed): string {
	if (angle) return 'inv';
	if (inv) return 'angle';
	return from || to || step ? 'table' : 'inv';
}

const fields = {
	find: choice({...text.find, default: implied}, text.finds),
	angle: when('find', ['inv'], angle({...text.angle, symbol: 'α', ...angles})),
	inv: when('find', ['angle'], number({...text.inv, symbol: 'inv α', min: 0, max: 1000})),
	from: when('find', ['table'], angle({...text.from, symbol: 'α1', ...angles, default: '0'})),
	to: when('find', ['table'], angle({...text.to, symbol: 'α2', ...angles, default: '60'})),
	step: when('find', ['table'], angle({...text.step, symbol: 'Δα', min: 0.0001, max: 45, default: "5'"})),
};

const described = {
	angle: {label: text.angle.label, symbol: 'α', unit: 'deg', digits: 6},
	inv: {label: text.inv.label, symbol: 'inv α', digits: 8},
	radians: {label: text.radians, symbol: 'αr', unit: 'rad', digits: 8},
	tan: {label: text.tangent, symbol: 't', digits: 8},
} as const;

function single(alpha: number, numbers: {angle: number; inv: number}, formulas: Formula[]): Result {
	const values = valuesOf(described, {...numbers, radians: alpha, tan: Math.tan(alpha)});
	return {
		values,
		headline: ['angle', 'inv'],
		checks: [],
		notes: [],
		tables: [],
		figures: [construction(alpha)],
		working: () => workingOf(values, formulas),
	};
}

/** The printed form: a row for each degree, a column for each step that divides it, or for ten minutes. */
function grid(from: number, to: number, step: number): Table {
	const every = [1, 2, 3, 4, 5, 6, 10, 12].find(size => Math.abs(size - 60 * step) < 1e-6) ?? 10;
	const minutes = times(60 / every, index => every * index);
	const cell = (angle: number): number | null =>
		angle > from - 1e-9 && angle < to + 1e-9 ? involute(radians(angle)) : null;
	return {
		name: 'minutes',
		title: text.grid,
		columns: [
			wordColumn('degrees', text.degrees, 0),
			...minutes.map(minute => ({name: `min${minute}`, label: text.inv.label, symbol: `${minute}'`, digits: 6})),
		],
		rows: () =>
			times(Math.floor(to) - Math.floor(from) + 1, index => Math.floor(from) + index).map(degree => [
				degree,
				...minutes.map(minute => cell(degree + minute / 60)),
			]),
	};
}

function table(from: number, to: number, step: number): Result {
	refuseBackwards({from, to}, 'from', 'to');
	const rows = Math.floor((to - from) / step + 1e-9) + 1;
	if (rows > mostRows) throw badInput(text.tooLong({step, rows, limit: mostRows}), 'step');
	const wholeMinutes = [from, step].every(value => Math.abs(60 * value - Math.round(60 * value)) < 1e-9);
	const list: Table = {
		name: 'involute',
		title: text.list,
		columns: [
			wordColumn('degrees', text.degrees, 0),
			wordColumn('minutes', text.minutes, wholeMinutes ? 0 : 3),
			...quantities({angle: {...described.angle, digits: 4}, inv: described.inv}),
		],
		rows: () =>
			times(rows, index => {
				const minutes = Number((60 * (from + index * step)).toFixed(9));
				return [Math.floor(minutes / 60), minutes % 60, minutes / 60, involute(radians(minutes / 60))];
			}),
	};
	return {
		values: valuesOf({rows: {label: text.rows, symbol: 'n', digits: 0}}, {rows}),
		headline: ['rows'],
		checks: [],
		notes: [],
		tables: [list, grid(from, to, step)],
		opensAt: list.name,
		figures: [involuteChart(from, to)],
		working: () => [],
	};
}

function solve({angle, inv, from = 0, to = 0, step = 1}: Inputs<typeof fields>): Result {
	const inRadians: Formula = ['radians', 'π·{angle}/180°'];
	if (angle !== undefined) {
		const alpha = radians(angle);
		return single(alpha, {angle, inv: involute(alpha)}, [
			inRadians,
			['tan', 'tan({angle})'],
			['inv', '{tan} − {radians}'],
		]);
	}
	if (inv === undefined) return table(from, to, step);
	const alpha = inverseInvolute(inv);
	return single(alpha, {angle: degrees(alpha), inv}, [['angle', 'arcinv({inv})'], inRadians]);
}

export const task: Task<typeof fields> = {
	name: 'involute',
	menu: 'gears',
	title: text.title,
	purpose: text.purpose,
	help: text.help,
	example: 'angle=27.25',
	fields,
	presets: involutePresets,
	solve,
};
