import {advanceOf, ellipseLaw, type Law, lawOfAngles, lawOfRatios, walkerLaw} from '../../engine/noncircular/laws.js';
import {Pitch} from '../../engine/noncircular/pitch.js';
import {degrees, radians} from '../../engine/numeric/point.js';
import {at, divide} from '../../engine/numeric/range.js';
import {gearInputText} from '../../locales/gears/inputs.js';
import {noncircularAdvice as advice, noncircularResults as text} from '../../locales/noncircular.js';
import {round, roundDown} from '../../locales/numbers.js';
import {equalities, join, type Text} from '../../locales/text.js';
import {badInput, type Problem, unsolvable} from '../problem.js';
import {type Value, valuesOf} from '../result.js';
import type {NoncircularInputs} from './fields.js';

/** The pitch curves and the size of the teeth. `teeth` is their number in a period, and `lean` the curves' greatest. */
export type Layout = {
	inputs: NoncircularInputs;
	pitch: Pitch;
	teeth: number;
	m: number;
	bend: number;
	lean: number;
	values: Value[];
};

const [mostTeeth, steepest] = [600, radians(60)];

/** Radii of curvature in modules: that of a gear of five teeth, and that of the smallest one free of undercut. */
const [tightest, sound] = [2.5, 8.55];

function tableLaw({u, theta, lobes1 = 1, lobes2 = 1}: NoncircularInputs): Law {
	if ((u === undefined) === (theta === undefined)) throw badInput(advice.oneTable, 'u', 'theta');
	const name = u ? 'u' : 'theta';
	const refuse = (least: number): Problem => unsolvable(advice.notPositive({name, u: round(least)}), name);
	const typed =
		u ?? theta?.slice(1).map((angle, index) => ((angle - at(theta, index)) * lobes2 * (theta.length - 1)) / 360) ?? [];
	const least = typed.reduce((a, b) => Math.min(a, b));
	if (least <= 0) throw refuse(least);
	const law = u ? lawOfRatios(u, lobes1, lobes2) : lawOfAngles(theta?.map(radians) ?? [], lobes1, lobes2);
	// A smooth curve can dip below positive points.
	const lowest = Math.min(...divide(0, (2 * Math.PI) / lobes2, 2000).map(phi => law.at(phi).u));
	if (lowest <= 0) throw refuse(lowest / (law.scaling ?? 1));
	return law;
}

function lawOf(inputs: NoncircularInputs): Law {
	const {law, a = 0, b = 0, c = 0, e = 0, lobes1 = 1, lobes2 = 1} = inputs;
	if (law === 'table') return tableLaw(inputs);
	if (law === 'ellipse') return ellipseLaw(e, lobes1, lobes2);
	if (a - b + c <= 0) throw unsolvable(advice.walker({given: equalities({a, b, c})}), 'b');
	return walkerLaw({a, b, c});
}

/** The vehicle's speed over its mean, with round gears and with these. */
export function vehicleSpeeds(
	{inputs: {a = 0, b = 0, c = 0}, pitch}: Pick<Layout, 'inputs' | 'pitch'>,
	phi: number,
): [before: number, after: number] {
	const within = phi - pitch.period * Math.round(phi / pitch.period);
	const before = advanceOf({a, b, c}, within) / (a - b + c + (6 * b) / Math.PI);
	return [before, (4 * before) / pitch.at(phi).u];
}

export function finerTeeth({pitch, bend, teeth}: Pick<Layout, 'pitch' | 'bend' | 'teeth'>): Text {
	return advice.finer({
		z1: pitch.law.lobes1 * Math.max(teeth + 1, Math.ceil((sound * pitch.length) / (Math.PI * bend))),
	});
}

const tooLarge = (layout: Pick<Layout, 'inputs' | 'pitch' | 'bend' | 'teeth' | 'm'>): Problem =>
	unsolvable(
		join(
			[advice.tooLarge({z1: layout.inputs.z1, m: round(layout.m), bend: round(layout.bend)}), finerTeeth(layout)],
			' ',
		),
		'z1',
	);

const mm = {unit: 'mm'} as const;

const described = {
	uMin: {label: text.uMin, digits: 4},
	uMax: {label: text.uMax, digits: 4},
	scaling: {label: text.scaling, symbol: 'k', digits: 6},
	z2: {label: gearInputText.z2.label, digits: 0},
	perimeter: {label: text.perimeter, symbol: 'L', ...mm},
	m: {label: gearInputText.m.label, ...mm, digits: 4},
	rMin1: {label: text.least({n: 1}), ...mm},
	rMax1: {label: text.greatest({n: 1}), ...mm},
	rMin2: {label: text.least({n: 2}), ...mm},
	rMax2: {label: text.greatest({n: 2}), ...mm},
	bend: {label: text.bend, symbol: 'ρmin', ...mm},
	rippleBefore: {label: text.rippleBefore, symbol: 'Δv', unit: '%', digits: 2},
	rippleAfter: {label: text.rippleAfter, symbol: 'Δv', unit: '%', digits: 2},
} as const;

export function layoutOf(inputs: NoncircularInputs): Layout {
	const {aw, z1, backlash} = inputs;
	const law = lawOf(inputs);
	const {lobes1, lobes2, scaling} = law;
	const teeth = z1 / lobes1;
	if (z1 % lobes1 !== 0)
		throw unsolvable(
			advice.cannotClose({z1, lobes: lobes1, below: Math.floor(teeth) * lobes1, above: Math.ceil(teeth) * lobes1}),
			'z1',
		);
	if (teeth * lobes2 > mostTeeth) throw badInput(advice.tooMany({z2: teeth * lobes2, most: mostTeeth}), 'z1');
	const pitch = new Pitch(law, aw);
	const {m = pitch.length / (Math.PI * teeth)} = inputs;
	const [uMin, uMax, lean] = [
		-pitch.greatest(({u}) => -u),
		pitch.greatest(({u}) => u),
		pitch.greatest(pose => Math.abs(pose.lean)),
	];
	const radii = {
		rMin1: aw / (1 + uMax),
		rMax1: aw / (1 + uMin),
		rMin2: (aw * uMin) / (1 + uMin),
		rMax2: (aw * uMax) / (1 + uMax),
	};
	const layout = {inputs, pitch, teeth, m, lean, bend: pitch.tightestBend()};
	if (lean > steepest) throw unsolvable(advice.steep({lean: round(degrees(lean), 1)}), 'e', 'u', 'theta', 'b');
	if (Math.min(layout.bend, radii.rMin1, radii.rMin2) < tightest * m)
		throw tooLarge({...layout, bend: Math.min(layout.bend, radii.rMin1, radii.rMin2)});
	if (backlash > m / 2) throw unsolvable(advice.backlash({backlash, m: round(m), most: roundDown(m / 2)}), 'backlash');

	const ripple = (which: 0 | 1): number =>
		100 *
		(pitch.greatest(({phi}) => vehicleSpeeds(layout, phi)[which]) +
			pitch.greatest(({phi}) => -vehicleSpeeds(layout, phi)[which]));
	const speeds = inputs.law === 'walker' && {rippleBefore: ripple(0), rippleAfter: ripple(1)};
	return {
		...layout,
		values: valuesOf(described, {
			uMin,
			uMax,
			scaling,
			z2: teeth * lobes2,
			perimeter: pitch.length * lobes1,
			m,
			...radii,
			bend: layout.bend,
			...speeds,
		}),
	};
}
