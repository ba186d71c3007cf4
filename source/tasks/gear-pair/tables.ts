import {filletPoint, involutePoint, radiusAt, rhoAt, slack, thicknessAt} from '../../engine/gears/gear.js';
import {toPoint} from '../../engine/gears/outline.js';
import type {MeshedGear, Pair} from '../../engine/gears/pair.js';
import {chordAt, pressure, sliding} from '../../engine/gears/quality.js';
import {divide} from '../../engine/numeric/range.js';
import {tableText as text} from '../../locales/gears/pair.js';
import {gearNames} from '../../locales/gears/quantities.js';
import {join} from '../../locales/text.js';
import {type Cell, finite, type Quantity, quantities, type Table, type Value} from '../result.js';
import {comparisonTable, term, wordColumn} from '../tables.js';

const mm = {unit: 'mm'} as const;
const radius = {label: text.radius, symbol: 'R', ...mm};

/** The two gears' values side by side. A quantity that one of them lacks shows a dash there. */
export function gearsTable(first: readonly Value[], second: readonly Value[]): Table {
	const columns = [wordColumn('gear1', gearNames[1]), wordColumn('gear2', gearNames[2])];
	return comparisonTable('gears', text.gears, columns, () => {
		const all = new Map([...first, ...second].map(value => [value.name, value]));
		return [...all.values()].map(quantity => ({
			...quantity,
			values: [first, second].map(values => values.find(({name}) => name === quantity.name)?.value ?? null),
		}));
	});
}

type RowsOf = (own: MeshedGear, mate: MeshedGear) => Cell[][];

function perGear({gears: [one, two]}: Pair, columns: Quantity[], rowsOf: RowsOf): Pick<Table, 'columns' | 'rows'> {
	return {
		columns: [wordColumn('gear', text.gear, 0), wordColumn('point', text.point, 0), ...columns],
		rows: () =>
			[rowsOf(one, two), rowsOf(two, one)].flatMap((rows, gear) =>
				rows.map((row, point) => [gear + 1, point + 1, ...row]),
			),
	};
}

function thicknessTable(pair: Pair): Table {
	const columns = quantities({
		r: radius,
		s: {label: text.arc, ...mm},
		chord: {label: text.chord, symbol: 'sx', ...mm},
		height: {label: text.chordHeight, symbol: 'hx', ...mm},
		flank: {label: text.flank, symbol: ''},
	});
	const rowsOf: RowsOf = gear =>
		divide(gear.rTip, gear.rb, 5).map(at => {
			const {chord, height} = chordAt(gear, at);
			const real = rhoAt(gear, at) >= gear.rhoForm - slack;
			return [
				at,
				thicknessAt(gear, at),
				chord,
				height,
				real ? term('involute', text.real) : term('theoretical', text.extended),
			];
		});
	return {name: 'thickness', title: text.thickness, note: text.thicknessNote, ...perGear(pair, columns, rowsOf)};
}

function slidingTable(pair: Pair): Table {
	const {g, gears} = pair;
	const [one, two] = gears;
	const tenths = divide(0, g, 10).map((rho, tenth) => ({
		rho,
		point: tenth % 10 === 0 ? term(tenth === 0 ? 'N1' : 'N2') : term(String(tenth / 10), join([tenth / 10, '·g'])),
	}));
	const named = [
		{rho: one.rhoStart, point: term('B1')},
		{rho: one.rw * Math.sin(pair.alphaw), point: term('P')},
		{rho: one.rhoEnd, point: term('B2')},
	];
	return {
		name: 'sliding',
		title: text.sliding,
		note: text.slidingNote,
		columns: quantities({
			point: {label: text.point, symbol: ''},
			rho: {label: text.fromN1, symbol: 'ρ', ...mm},
			slide1: {label: join([text.slide, 1], ' '), symbol: 'ϑ1'},
			slide2: {label: join([text.slide, 2], ' '), symbol: 'ϑ2'},
			pressure: {label: text.pressure, symbol: 'γ'},
		}),
		rows: () =>
			[...tenths, ...named]
				.sort((a, b) => a.rho - b.rho)
				.map(({rho, point}) => [
					point,
					...[rho, sliding(one.z, two.z, g, rho), sliding(two.z, one.z, g, g - rho), pressure(pair, rho)].map(finite),
				]),
	};
}

function involuteTable(pair: Pair): Table {
	const columns = quantities({
		r: radius,
		xg: {label: text.across, symbol: 'XG', ...mm},
		yg: {label: text.along, symbol: 'YG', ...mm},
		slide: {label: text.slide, symbol: 'ϑ'},
	});
	const rowsOf: RowsOf = (own, mate) => {
		const even = divide(own.rTip, radiusAt(own, own.rhoForm), 10).map(at => rhoAt(own, at));
		const near = (a: number, b: number): boolean => Math.abs(a - b) < 1e-5 * pair.rack.m;
		const ends = [own.rhoStart, own.rhoEnd].filter(end => end >= own.rhoForm);
		const places = [...even.filter(rho => !ends.some(end => near(end, rho))), ...ends].sort((a, b) => b - a);
		return places.map(rho => {
			const [y, x] = toPoint(involutePoint(own, rho));
			const active = rho >= own.rhoStart && rho <= own.rhoEnd;
			return [radiusAt(own, rho), x, y, active ? finite(sliding(own.z, mate.z, pair.g, rho)) : null];
		});
	};
	return {name: 'involute', title: text.involute, note: text.involuteNote, ...perGear(pair, columns, rowsOf)};
}

function filletTable(pair: Pair): Table {
	const columns = quantities({
		r: radius,
		xp: {label: text.across, symbol: 'XP', ...mm},
		yp: {label: text.along, symbol: 'YP', ...mm},
	});
	// Equal steps of the cutting point along the rolling line, which space the points more evenly than theta does.
	const rowsOf: RowsOf = gear =>
		divide(1 / Math.tan(gear.thetaForm), 0, 10).map(cotangent => {
			const point = filletPoint(gear, Math.atan2(1, cotangent));
			return [point.radius, ...toPoint(point).toReversed()];
		});
	return {name: 'fillet', title: text.fillet, ...perGear(pair, columns, rowsOf)};
}

export const profileTables = (pair: Pair): Table[] =>
	[thicknessTable, slidingTable, involuteTable, filletTable].map(make => make(pair));
