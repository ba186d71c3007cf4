import {peakOf, traitsOf} from '../../engine/cams/laws.js';
import {degrees, fromRpm} from '../../engine/numeric/point.js';
import {at} from '../../engine/numeric/range.js';
import {camInputs} from '../../locales/cams/inputs.js';
import {camResults as text} from '../../locales/cams/results.js';
import {join} from '../../locales/text.js';
import type {Unit} from '../../locales/units.js';
import {type Step, type Value, valuesOf} from '../result.js';
import {type Formula, workingOf} from '../working.js';
import type {Design} from './design.js';
import {factorQuantities} from './laws.js';

const mm = {unit: 'mm'} as const;
const deg = {unit: 'deg'} as const;

/** The units of the lift and its derivatives, by the cam's angle and by time. */
export function liftUnits({
	sizes,
}: Design): Record<'s' | 'ds' | 'dds' | 'v' | 'a', Unit | undefined> & {lift: (s: number) => number} {
	if (sizes.rocker) return {s: 'deg', ds: undefined, dds: '1/rad', v: 'rad/s', a: 'rad/s²', lift: degrees};
	return {s: 'mm', ds: 'mm/rad', dds: 'mm/rad²', v: 'm/s', a: 'm/s²', lift: Number};
}

export function camValues(design: Design): Value[] {
	const {inputs, sizes, motion, worst, convex, concave, roller, cutter, rollerMax} = design;
	const described = {
		r0: {label: camInputs.r0.label, ...mm},
		l0: {label: camInputs.l0.label, ...mm},
		arm: {label: camInputs.arm.label, symbol: 'L', ...mm},
		offset: {label: camInputs.offset.label, symbol: 'e', ...mm},
		r0Least: {label: text.r0Least, symbol: 'r0 min', ...mm},
		l0Least: {label: text.l0Least, symbol: 'l0 opt', ...mm},
		psi0: {label: text.psi0, symbol: 'ψ0', ...deg},
		s0: {label: text.s0, ...mm},
		nearDwell: {label: text.nearDwell, symbol: 'φ4', ...deg},
		pressureRise: {label: text.pressureRise, symbol: 'ϑ1', ...deg},
		phiRise: {label: join(['  ', text.atAngle]), symbol: 'φ', ...deg},
		pressureFall: {label: text.pressureFall, symbol: 'ϑ3', ...deg},
		phiFall: {label: join(['  ', text.atAngle]), symbol: 'φ', ...deg},
		rhoMin: {label: text.rhoMin, symbol: 'ρmin', ...mm},
		rollerMax: {label: text.rollerMax, symbol: 'Rr max', ...mm},
		roller: {label: camInputs.roller.label, symbol: 'Rr', ...mm},
		rBase: {label: text.rBase, symbol: 'R0', ...mm},
		cutterMax: {label: text.cutterMax, symbol: 'Rc max', ...mm},
		cutter: {label: camInputs.cutter.label, symbol: 'Rc', ...mm},
		faceWidth: {label: text.faceWidth, symbol: 'B', ...mm},
		...factorQuantities,
		dsMax: {label: text.dsMax, symbol: "s'max", unit: liftUnits(design).ds},
		dsMin: {label: text.dsMin, symbol: "s'min", unit: liftUnits(design).ds},
		omega: {label: text.omega, symbol: 'ω', unit: 'rad/s'},
	} as const;
	const {speed, acceleration} = traitsOf(design.riseLaw);
	const [dsMax, dsMin] = [peakOf(motion.rise, ({ds}) => ds).value, -peakOf(motion.fall, ({ds}) => -ds).value];
	const rolling = {roller, rollerMax, rBase: sizes.numbers.r0 - roller};
	return valuesOf(described, {
		...sizes.numbers,
		nearDwell: Math.max(0, 360 - inputs.rise - inputs.dwell - inputs.fall),
		pressureRise: degrees(worst.rise.value),
		pressureFall: degrees(worst.fall.value),
		...(inputs.follower === 'flat'
			? {faceWidth: dsMax - dsMin}
			: {phiRise: degrees(worst.rise.at), phiFall: degrees(worst.fall.at)}),
		...((inputs.follower === 'rocker' || inputs.follower === 'roller') && rolling),
		rhoMin: convex.rho,
		cutterMax: concave.rho + roller,
		cutter,
		speedFactor: speed,
		accelerationFactor: acceleration,
		dsMax,
		dsMin,
		omega: inputs.n && fromRpm(inputs.n),
	});
}

export function camWorking(design: Design, known: readonly Value[]): Step[] {
	const {inputs, sizes, worst, motion, convex} = design;
	const units = liftUnits(design);
	const sharpest = at(
		motion.turn
			.filter(({from, to}) => from <= convex.at && convex.at <= to)
			.map(piece => piece.at(convex.at))
			.sort((a, b) => a.dds - b.dds),
		0,
	);
	const states = Object.entries({1: worst.rise.state, 3: worst.fall.state, C: sharpest}).flatMap(
		([place, {s, ds, dds}]): Value[] => [
			{name: `s${place}`, label: text.s, symbol: 's', unit: units.s, value: units.lift(s)},
			{name: `ds${place}`, label: text.ds, symbol: "s'", value: ds},
			{name: `dds${place}`, label: text.dds, symbol: "s''", value: dds},
		],
	);
	const pressure = (n: number): string =>
		sizes.rocker
			? `abs(arctan(({l0}·cos({psi0} + {s${n}}) − {arm}·(1 ${sizes.rocker.sense > 0 ? '−' : '+'} {ds${n}}))/({l0}·sin({psi0} + {s${n}}))))`
			: `abs(arctan(({ds${n}} − {offset})/({s0} + {s${n}})))`;
	const start: Formula = sizes.rocker
		? ['psi0', 'arccos(({l0}² + {arm}² − {r0}²)/(2·{l0}·{arm}))']
		: ['s0', '√({r0}² − {offset}²)'];
	const flat: Formula[] = [
		['rhoMin', '{r0} + {sC} + {ddsC}'],
		['faceWidth', '{dsMax} − {dsMin}'],
	];
	const pressed: Formula[] = [start, ['pressureRise', pressure(1)], ['pressureFall', pressure(3)]];
	const rolling: Formula[] = [
		['rollerMax', 'min(0.7·{rhoMin}; 0.4·{r0})'],
		['rBase', '{r0} − {roller}'],
	];
	return workingOf(
		[...known, ...states],
		[
			['nearDwell', '360° − {rise} − {dwell} − {fall}'],
			['dsMax', sizes.rocker ? '{speedFactor}·{stroke}/{rise}' : '{speedFactor}·{stroke}·180°/(π·{rise})'],
			...(inputs.follower === 'flat' ? flat : pressed),
			...(known.some(({name}) => name === 'rollerMax') ? rolling : []),
			...(inputs.n ? [['omega', 'π·{n}/30'] as const] : []),
		],
	);
}
