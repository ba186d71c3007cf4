import type {Pitch, Side} from '../../engine/noncircular/pitch.js';
import {flanksAt, pitchRadius, type SectorTeeth, wheelTips} from '../../engine/noncircular/sectors.js';
import {degrees} from '../../engine/numeric/point.js';
import {times} from '../../engine/numeric/range.js';
import {tableText} from '../../locales/gears/pair.js';
import {gearText} from '../../locales/gears/quantities.js';
import {noncircularResults as text} from '../../locales/noncircular.js';
import {type Quantity, quantities, type Table} from '../result.js';
import {wordColumn} from '../tables.js';

const mm = {unit: 'mm', digits: 2} as const;
const deg = {unit: 'deg', digits: 2} as const;

const rowsInPeriod = 180;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** Over the whole cycle, after which both gears stand as they began. */
export function motionTable(pitch: Pitch): Table {
	const {lobes1, lobes2} = pitch.law;
	return {
		name: 'motion',
		title: text.motion,
		columns: quantities({
			angle1: {label: text.turn({n: 1}), symbol: 'θ', ...deg},
			angle2: {label: text.turn({n: 2}), symbol: '−φ', ...deg, digits: 4},
			u: {label: text.ratio, digits: 4},
			r1: {label: tableText.radius, unit: 'mm'},
			r2: {label: tableText.radius, unit: 'mm'},
		}),
		rows: () =>
			times((rowsInPeriod * lobes1 * lobes2) / gcd(lobes1, lobes2) + 1, row => {
				const angle1 = (360 * row) / (rowsInPeriod * lobes1);
				const {phi, u, r1, r2} = pitch.atTurn((angle1 * Math.PI) / 180);
				return [angle1, 0 - degrees(phi), u, r1, r2];
			}),
	};
}

const sector = wordColumn('sector', text.sector, 0);
const flankColumns = quantities({
	first: {label: text.flanks, symbol: '1', ...deg},
	second: {label: text.flanks, symbol: '2', ...deg},
	r: {label: tableText.radius, symbol: 'R', ...mm},
});

export function sectorTables(teeth: SectorTeeth): Table[] {
	const {sectors, m} = teeth;
	const circles = (n: number): Quantity[] =>
		quantities({
			[`rb${n}`]: {label: gearText.rb, ...mm},
			[`rf${n}`]: {label: gearText.rf, ...mm},
			[`ra${n}`]: {label: gearText.ra, ...mm},
		});
	const flanks = (side: Side, name: 'pinionFlanks' | 'wheelFlanks'): Table => ({
		name,
		title: text[name],
		columns: [sector, ...flankColumns],
		rows: () =>
			sectors.flatMap((one, index) =>
				[-1, -0.5, 0, 0.5, 1]
					.map(level => pitchRadius(one, side) + level * m)
					.map(radius => [index + 1, ...flanksAt(teeth, one, side, radius).map(degrees), radius]),
			),
	});
	const angles = quantities({
		phi: {label: text.start, symbol: 'φ', ...deg},
		theta: {label: text.start, symbol: 'θ', ...deg},
		dPhi: {label: text.span, symbol: 'Δφ', ...deg},
		dTheta: {label: text.span, symbol: 'Δθ', ...deg},
		r1: {label: gearText.r, ...mm},
		r2: {label: gearText.r, ...mm},
	});
	return [
		{
			name: 'sectors',
			title: text.sectors,
			columns: [sector, ...angles, ...circles(1), ...circles(2)],
			rows: () =>
				sectors.map(({phi, theta, dPhi, dTheta, r1, r2}, index) => [
					index + 1,
					...[phi, theta, dPhi, dTheta].map(degrees),
					r1,
					r2,
					...[r1, r2].flatMap(r => [r - m, r - 1.25 * m, r + m]),
				]),
		},
		flanks(1, 'pinionFlanks'),
		flanks(2, 'wheelFlanks'),
		{
			name: 'sixthPoints',
			title: text.sixthPoints,
			columns: [sector, ...flankColumns],
			rows: () =>
				sectors.flatMap((one, index) =>
					wheelTips(teeth, index).flatMap((tip, which) => {
						const points = flanksAt(teeth, one, 2, tip).map((angle, flank) =>
							flank === which ? degrees(angle) : null,
						);
						return tip > one.r2 + m + 1e-9 ? [[index + 1, ...points, tip]] : [];
					}),
				),
		},
	];
}
