import type {Pair} from '../../engine/gears/pair.js';
import {fromRpm} from '../../engine/numeric/point.js';
import {shiftedPair} from '../../engine/planetary/shifting.js';
import {
	assemblyTurns,
	carrierRadius,
	type Driver,
	efficiency,
	firstSum,
	meshHeights,
	overallSize,
	ratioOf,
	ratioTop,
	shortfall,
	spacing,
	speedsOf,
	type Train,
} from '../../engine/planetary/train.js';
import {planetaryInputs} from '../../locales/planetary/inputs.js';
import {trainText as text} from '../../locales/planetary/results.js';
import {type Value, valuesOf} from '../result.js';
import type {Formula} from '../working.js';
import type {PlanetaryInputs} from './fields.js';

/** What a train is judged by. `wanted` is the ratio asked for, and `n` the driver's speed. */
export type Terms = Pick<PlanetaryInputs, 'tol' | 'turns' | 'ymax' | 'psi'> & {
	driver: Driver;
	strict: boolean;
	wanted?: number;
	n: number;
};

const mm = {unit: 'mm'} as const;
const rpm = {unit: 'rpm', digits: 2} as const;
const count = {digits: 0} as const;

export const trainQuantities = {
	scheme: {label: planetaryInputs.scheme.label, symbol: '', ...count},
	z1: {label: planetaryInputs.z1.label, ...count},
	z2: {label: planetaryInputs.z2.label, ...count},
	z3: {label: planetaryInputs.z3.label, ...count},
	z4: {label: planetaryInputs.z4.label, ...count},
	k: {label: planetaryInputs.k.label, ...count},
	u: {label: text.u, digits: 4},
	uWanted: {label: text.uWanted, symbol: 'u0', digits: 4},
	error: {label: text.error, symbol: 'Δu', unit: '%', digits: 2},
	u1H: {label: text.u1H, digits: 4},
	r1: {label: text.radius({n: 1}), ...mm},
	r2: {label: text.radius({n: 2}), ...mm},
	r3: {label: text.radius({n: 3}), ...mm},
	r4: {label: text.radius({n: 4}), ...mm},
	a12: {label: text.a12, ...mm},
	a: {label: text.a, ...mm},
	y: {label: text.y},
	x1: {label: text.shift({n: 1})},
	x2: {label: text.shift({n: 2})},
	between: {label: text.between, symbol: 'L', ...mm},
	tip: {label: text.tip, symbol: 'da', ...mm},
	turns: {label: text.turns, symbol: 'p', ...count},
	assembly: {label: text.assembly, symbol: 'C'},
	size: {label: text.size, symbol: 'D', ...mm, digits: 1},
	n1: {label: text.n1, ...rpm},
	nH: {label: text.nH, ...rpm},
	n2: {label: text.n2, ...rpm},
	n2H: {label: text.n2H, ...rpm},
	omega1: {label: text.omega1, symbol: 'ω1', unit: 'rad/s'},
	omegaH: {label: text.omegaH, symbol: 'ωH', unit: 'rad/s'},
	omega2: {label: text.omega2, symbol: 'ω2', unit: 'rad/s'},
	vA: {label: text.vA, unit: 'm/s'},
	vB: {label: text.vB, unit: 'm/s'},
	efficiency: {label: text.efficiency, symbol: 'η'},
	efficiencyBack: {label: text.efficiencyBack, symbol: "η'"},
} as const;

type Optional = 'uWanted' | 'error' | 'x1' | 'x2' | 'between' | 'tip' | 'turns' | 'assembly';

export type Analysis = {
	train: Train;
	terms: Terms;
	/** The pair 1-2, where shifting makes up its shortfall. */
	shifted?: Pair;
	coaxial: boolean;
	heights: ReturnType<typeof meshHeights>;
	numbers: Record<Exclude<keyof typeof trainQuantities, Optional>, number> & Partial<Record<Optional, number>>;
	values: Value[];
};

const tipDiameter = ({m1, m2, z2, z3}: Train): number => Math.max(m1 * (z2 + 2), m2 * (z3 + 2));

export const turnsFor = ({scheme, z1, z2, z3, z4}: Train, k: number, most: number): number =>
	assemblyTurns(ratioTop(scheme, z1, z2, z3, z4), z3, k, most);

export function analyse(train: Train, terms: Terms): Analysis {
	const {scheme, z1, z2, z3, z4, k, m1, m2} = train;
	const {driver, psi, wanted, n} = terms;
	const [u1H, y, a] = [ratioOf(train), shortfall(train), carrierRadius(train)];
	const u = driver === 'gear' ? u1H : 1 / u1H;
	const shiftable = (scheme === 2 || scheme === 3) && y > 0 && y <= terms.ymax * (1 + 1e-12);
	const shifted = shiftable ? shiftedPair(train) : undefined;
	const [speeds, turns] = [speedsOf(train), turnsFor(train, k, terms.turns)];
	const nH = driver === 'gear' ? n / u1H : n;
	const omegaH = fromRpm(nH);
	const heights = meshHeights(train);
	const numbers = {
		...train,
		u,
		...(wanted !== undefined && {uWanted: wanted, error: (100 * (u - wanted)) / wanted}),
		u1H,
		r1: (m1 * z1) / 2,
		r2: (m1 * z2) / 2,
		r3: (m2 * z3) / 2,
		r4: (m2 * z4) / 2,
		a12: (m1 * firstSum(scheme, z1, z2)) / 2,
		a,
		y,
		x1: shifted?.gears[0].x,
		x2: shifted?.gears[1].x,
		...(k > 1 && {
			between: 2 * a * spacing(k),
			tip: tipDiameter(train),
			turns: Math.max(0, turns),
			assembly: (z1 * u1H * (1 + k * Math.max(0, turns))) / k,
		}),
		size: overallSize(train),
		n1: nH * u1H,
		nH,
		n2: nH * speeds.planet,
		n2H: nH * speeds.relative,
		omega1: omegaH * u1H,
		omegaH,
		omega2: omegaH * speeds.planet,
		vA: (omegaH * u1H * heights.first) / 1000,
		vB: (omegaH * a) / 1000,
		efficiency: Math.max(0, efficiency(u1H, driver, psi)),
		efficiencyBack: Math.max(0, efficiency(u1H, driver === 'gear' ? 'carrier' : 'gear', psi)),
	};
	return {
		train,
		terms,
		shifted,
		coaxial: y === 0 || shiftable,
		heights,
		numbers,
		values: valuesOf(trainQuantities, numbers),
	};
}

export function trainFormulas({train: {scheme, k}, terms: {driver, wanted}, numbers: {u1H, y}}: Analysis): Formula[] {
	const second = scheme === 1 ? '{m1}' : '{m2}';
	const first = scheme === 4 ? '−' : '+';
	const loss = (from: typeof driver): string =>
		`abs(1 − 1/{u1H})·{psi}${(u1H > 0 && u1H < 1) === (from === 'carrier') ? '' : '/(1 − {psi})'}`;
	const useful = (from: typeof driver): string =>
		from === 'gear' ? `max(0; 1 − ${loss(from)})` : `1/(1 + ${loss(from)})`;
	const planets: Formula[] = [
		['between', '2·{a}·sin(π/{k})'],
		['tip', `max({m1}·({z2} + 2); ${second}·({z3} + 2))`],
		['assembly', '{z1}·{u1H}·(1 + {k}·{turns})/{k}'],
	];
	return [
		['u1H', scheme === 1 ? '1 + {z4}/{z1}' : `1 ${scheme === 2 ? '+' : '−'} {z2}·{z4}/({z1}·{z3})`],
		...(driver === 'carrier' ? [['u', '1/{u1H}'] as const] : []),
		...(wanted === undefined ? [] : [['error', '100·({u} − {uWanted})/{uWanted}'] as const]),
		...[1, 2, 3, 4].map((n): Formula => [`r${n}`, `${n < 3 ? '{m1}' : second}·{z${n}}/2`]),
		['a12', `{r1} ${first} {r2}`],
		['a', `{r4} ${scheme === 3 ? '+' : '−'} {r3}`],
		...(y === 0 ? [] : [['y', '({a} − {a12})/{m1}'] as const]),
		...(k > 1 ? planets : []),
		['size', '2·({a} + max({r2}; {r3}))'],
		driver === 'gear' ? ['nH', '{n1}/{u1H}'] : ['n1', '{nH}·{u1H}'],
		['n2H', `${scheme === 4 ? '' : '−'}({n1} − {nH})·{z1}/{z2}`],
		['n2', '{n2H} + {nH}'],
		...['1', 'H', '2'].map((link): Formula => [`omega${link}`, `π·{n${link}}/30`]),
		['vA', y === 0 ? '{omega1}·{r1}/1000' : `{omega1}·{a}·{z1}/(1000·({z1} ${first} {z2}))`],
		['vB', '{omegaH}·{a}/1000'],
		['efficiency', useful(driver)],
		['efficiencyBack', useful(driver === 'gear' ? 'carrier' : 'gear')],
	];
}
