import {filletPoint, involutePoint, radiusAt, rhoAt, slack, thicknessAt} from '../../engine/gears/gear.js';
import {toPoint} from '../../engine/gears/outline.js';
import type {Mesh, MeshedGear} from '../../engine/gears/pair.js';
import {chordAt, mateSliding, pressure, sliding} from '../../engine/gears/quality.js';
import {at, divide} from '../../engine/numeric/range.js';
import {tableText as text} from '../../locales/gears/pair.js';
import {join} from '../../locales/text.js';
import {type Cell, finite, numberIn, type Quantity, quantities, type Table, type Term, type Value} from '../result.js';
import {comparisonTable, term, wordColumn} from '../tables.js';
import {nameOf} from './values.js';

const mm = {unit: 'mm'} as const;
const radius = {label: text.radius, symbol: 'R', ...mm};

/** The gears' values side by side. A quantity that a ring lacks shows a dash there. */
export function gearsTable(mesh: Mesh, gears: readonly (readonly Value[])[]): Table {
	const columns = gears.map((_, index) => wordColumn(`gear${index + 1}`, nameOf(mesh, index + 1)));
	return comparisonTable('gears', text.gears, columns, () =>
		at(gears, 0).map(quantity => ({
			...quantity,
			values: gears.map(values => numberIn(values, quantity.name)),
		})),
	);
}

type RowsOf = (gear: MeshedGear) => Cell[][];

function perGear({gears}: Mesh, columns: Quantity[], rowsOf: RowsOf): Pick<Table, 'columns' | 'rows'> {
	return {
		columns: [wordColumn('gear', text.gear, 0), wordColumn('point', text.point, 0), ...columns],
		rows: () => gears.flatMap((gear, index) => rowsOf(gear).map((row, point) => [index + 1, point + 1, ...row])),
	};
}

function thicknessTable(mesh: Mesh): Table {
	const columns = quantities({
		r: radius,
		s: {label: text.arc, ...mm},
		chord: {label: text.chord, symbol: 'sx', ...mm},
		height: {label: text.chordHeight, symbol: 'hx', ...mm},
		flank: {label: text.flank, symbol: ''},
	});
	const rowsOf: RowsOf = gear =>
		// A ring's base circle lies beyond its tips, so its rows run to the root.
		divide(gear.rTip, gear.z > 0 ? gear.rb : radiusAt(gear, gear.rhoForm), 5).map(level => {
			const {chord, height} = chordAt(gear, level);
			const real = rhoAt(gear, level) >= gear.rhoForm - slack && level / gear.rb >= 1;
			return [
				Math.abs(level),
				thicknessAt(gear, level),
				chord,
				height,
				real ? term('involute', text.real) : term('theoretical', text.extended),
			];
		});
	return {name: 'thickness', title: text.thickness, note: text.thicknessNote, ...perGear(mesh, columns, rowsOf)};
}

function slidingTable(mesh: Mesh): Table {
	const {g, gears} = mesh;
	const [one] = gears;
	// With a ring or a rack no N2 lies beyond the contact, so the tenths are those of N1B2.
	const [reach, end] = g > 0 && g < Infinity ? [g, 'N2'] : [one.rhoEnd, 'B2'];
	const tenths = (): {rho: number; point: Term}[] =>
		divide(0, reach, 10)
			.map((rho, tenth) => ({
				rho,
				point:
					tenth % 10 === 0 ? term(tenth === 0 ? 'N1' : end) : term(String(tenth / 10), join([tenth / 10, ` N1${end}`])),
			}))
			.filter(({point}) => point.id !== 'B2');
	const named = [
		{rho: one.rhoStart, point: term('B1')},
		{rho: one.rhoPole, point: term('P')},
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
			[...tenths(), ...named]
				.sort((a, b) => a.rho - b.rho)
				.map(({rho, point}) => [
					point,
					...[rho, sliding(one, rho), mateSliding(one, rho, g), pressure(mesh, rho)].map(finite),
				]),
	};
}

function involuteTable(mesh: Mesh): Table {
	const columns = quantities({
		r: radius,
		xg: {label: text.across, symbol: 'XG', ...mm},
		yg: {label: text.along, symbol: 'YG', ...mm},
		slide: {label: text.slide, symbol: 'ϑ'},
	});
	const rowsOf: RowsOf = own => {
		const even = divide(own.rTip, radiusAt(own, own.rhoForm), 10).map(level => rhoAt(own, level));
		const near = (a: number, b: number): boolean => Math.abs(a - b) < 1e-5 * mesh.rack.m;
		const ends = [own.rhoStart, own.rhoEnd].filter(end => end >= own.rhoForm);
		const places = [...even.filter(rho => !ends.some(end => near(end, rho))), ...ends].sort((a, b) => b - a);
		return places.map(rho => {
			const [y, x] = toPoint(involutePoint(own, rho));
			const active = rho >= own.rhoStart && rho <= own.rhoEnd;
			return [Math.abs(radiusAt(own, rho)), x, Math.abs(y), active ? finite(sliding(own, rho)) : null];
		});
	};
	return {name: 'involute', title: text.involute, note: text.involuteNote, ...perGear(mesh, columns, rowsOf)};
}

function filletTable(mesh: Mesh): Table {
	const columns = quantities({
		r: radius,
		xp: {label: text.across, symbol: 'XP', ...mm},
		yp: {label: text.along, symbol: 'YP', ...mm},
	});
	// Equal steps of the cutting point along the rolling line, which space the points more evenly than theta does.
	const rowsOf: RowsOf = gear =>
		(gear.z > 0 ? divide(1 / Math.tan(gear.thetaForm), 0, 10) : []).map(cotangent => {
			const point = filletPoint(gear, Math.atan2(1, cotangent));
			return [point.radius, ...toPoint(point).toReversed()];
		});
	return {name: 'fillet', title: text.fillet, ...perGear(mesh, columns, rowsOf)};
}

export const profileTables = (mesh: Mesh): Table[] =>
	[thicknessTable, slidingTable, involuteTable, filletTable].map(make => make(mesh));
