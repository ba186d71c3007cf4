import {bestSide, spareAngle} from '../../engine/cams/fitting.js';
import {
	type Follower,
	flatFaced,
	oscillating,
	type Rocker,
	startAngle,
	translating,
} from '../../engine/cams/follower.js';
import {peakOf} from '../../engine/cams/laws.js';
import type {Motion} from '../../engine/cams/motion.js';
import {AxisRegion, bestOffset, type Limits, leastStart} from '../../engine/cams/sizing.js';
import {degrees, distance, type Point, size} from '../../engine/numeric/point.js';
import {camAdvice as advice} from '../../locales/cams/results.js';
import {round, roundDown, roundUp} from '../../locales/numbers.js';
import {equalities} from '../../locales/text.js';
import {badInput, unsolvable} from '../problem.js';
import type {CamInputs} from './fields.js';

/** A follower in its place. The `least` sizes are what the limits call for; the others are those taken. */
export type Sizes = {
	follower: Follower;
	numbers: {
		r0: number;
		r0Least?: number;
		l0?: number;
		l0Least?: number;
		arm?: number;
		psi0?: number;
		s0?: number;
		offset?: number;
	};
	rocker?: Rocker & {region: AxisRegion};
	/** For a sliding follower, the least s0 at any offset. */
	start?: (offset: number) => number;
	/** For a flat face, whether the least r0 is only the floor r0 ≥ rhomin. */
	floored?: boolean;
	/** Sizes near those taken that keep the limits, where there are any. */
	remedy: () => Record<string, number> | undefined;
};

const radiusOf = (axis: Point, arm: number): number => arm * distance(axis, [1, 0]);

function rockerSizes(inputs: CamInputs, motion: Motion, limits: Limits): Sizes {
	if (inputs.arm === undefined && inputs.l0 === undefined) throw badInput(advice.needsSize, 'l0');
	const sense = Number(inputs.sense);
	const region = new AxisRegion(motion, limits, sense);
	const best = region.nearest();
	const {stroke, rise, fall, riseLimit, fallLimit} = inputs;
	const hopeless = (): never => {
		throw unsolvable(advice.noRegion({given: equalities({stroke, rise, fall, riseLimit, fallLimit})}), 'stroke');
	};
	// The proportions of the smallest cam suit no other r0, so a typed one gets its own.
	function blankSide(free: 'arm' | 'l0', other: number): number {
		const ratio = size(best ?? hopeless());
		if (inputs.r0 !== undefined) return bestSide(motion, limits, free, {other, r0: inputs.r0, sense});
		return free === 'l0' ? other * ratio : other / ratio;
	}
	const {arm = blankSide('arm', inputs.l0 ?? 0)} = inputs;
	const {l0 = blankSide('l0', arm)} = inputs;
	const axisFor = (centres: number): Point | undefined => best && region.atDistance(centres / arm);

	function leastRadius(): number {
		const axis = inputs.arm === undefined || inputs.l0 === undefined ? best : axisFor(l0);
		if (axis) return radiusOf(axis, arm);
		const [optimum, {min, max}] = [best ?? hopeless(), region.distances()];
		throw unsolvable(
			advice.badDistance({
				l0,
				arm,
				min: roundUp(min * arm, 2),
				max: roundDown(max * arm, 0),
				best: round(arm * size(optimum), 2),
			}),
			'l0',
		);
	}
	const {r0 = leastRadius()} = inputs;
	const rocker = {arm, l0, r0, sense};
	const psi0 = startAngle(rocker);
	if (!(psi0 > 1e-6 && psi0 + motion.stroke < Math.PI)) {
		const widest = Math.sqrt(l0 ** 2 + arm ** 2 + 2 * l0 * arm * Math.cos(motion.stroke));
		const given = equalities({l0: round(l0), arm: round(arm), r0});
		throw unsolvable(
			advice.noTriangle({given, min: roundUp(Math.abs(l0 - arm), 2), max: roundDown(widest, 2)}),
			'r0',
			'l0',
		);
	}
	return {
		follower: oscillating(rocker),
		rocker: {...rocker, region},
		numbers: {r0, l0, arm, psi0: degrees(psi0), ...(best && {r0Least: radiusOf(best, arm), l0Least: arm * size(best)})},
		remedy(): Record<string, number> | undefined {
			if (best && inputs.l0 === undefined) return {r0: roundUp(radiusOf(best, arm))};
			if (best && inputs.arm === undefined) return {r0: roundUp(radiusOf(best, l0 / size(best)))};
			const suited = bestSide(motion, limits, 'l0', {other: arm, r0, sense});
			const rounded = [0, 1, 3]
				.map(digits => round(suited, digits))
				.find(centres => spareAngle(motion, limits, {...rocker, l0: centres}) >= 0);
			if (rounded !== undefined) return {l0: rounded};
			const near = axisFor(l0);
			if (near) return {r0: roundUp(radiusOf(near, arm))};
			const optimum = arm * size(best ?? [0, 0]);
			for (const centres of [roundUp(optimum, 0), roundDown(optimum, 0), roundUp(optimum), roundDown(optimum)]) {
				const axis = axisFor(centres);
				if (axis) return {l0: centres, r0: roundUp(radiusOf(axis, arm))};
			}
			return undefined;
		},
	};
}

function slidingSizes(inputs: CamInputs, motion: Motion, limits: Limits): Sizes {
	const start = leastStart(motion, limits);
	const offset = inputs.offset === 'best' ? bestOffset(start) : (inputs.offset ?? 0);
	const r0Least = Math.hypot(offset, start(offset));
	const {r0 = r0Least} = inputs;
	if (r0 <= Math.abs(offset))
		throw unsolvable(advice.offsetTooLarge({offset: round(offset), r0, least: roundUp(r0Least)}), 'r0');
	const s0 = Math.sqrt(r0 * r0 - offset * offset);
	return {
		follower: translating(s0, offset),
		start,
		numbers: {r0, r0Least, s0, offset},
		remedy: () => ({r0: roundUp(r0Least)}),
	};
}

function flatSizes({law, fallLaw, rhomin = 0, r0: given}: CamInputs, motion: Motion): Sizes {
	if (law === 'uniform' || fallLaw === 'uniform')
		throw unsolvable(advice.flatUniform, law === 'uniform' ? 'law' : 'fallLaw');
	const sharpening = peakOf(motion.turn, ({s, dds}) => -s - dds).value;
	const r0Least = rhomin + Math.max(sharpening, 0);
	const r0 = given ?? r0Least;
	return {
		follower: flatFaced(r0),
		numbers: {r0, r0Least},
		floored: sharpening < -1e-9,
		remedy: () => ({r0: roundUp(r0Least)}),
	};
}

export function sizesOf(inputs: CamInputs, motion: Motion, limits: Limits): Sizes {
	if (inputs.follower === 'flat') return flatSizes(inputs, motion);
	return (inputs.follower === 'rocker' ? rockerSizes : slidingSizes)(inputs, motion, limits);
}
