import {findPeak} from '../numeric/solve.js';
import {oscillating, type Rocker} from './follower.js';
import {peakOf} from './laws.js';
import type {Motion} from './motion.js';
import {type Limits, phasesOf} from './sizing.js';

/** How far a rocker's pressure angle stays under its limits: negative where it breaks one. */
export function spareAngle(motion: Motion, limits: Limits, rocker: Rocker): number {
	const {pressure} = oscillating(rocker);
	const spares = phasesOf(motion, limits).map(
		({pieces, limit}) => limit - peakOf(pieces, state => Math.abs(pressure(state))).value,
	);
	return Math.min(...spares);
}

/** The length of the `free` side, the arm or l0, that leaves most to spare when r0 and the `other` side are fixed. */
export function bestSide(
	motion: Motion,
	limits: Limits,
	free: 'arm' | 'l0',
	{other, r0, sense}: {other: number; r0: number; sense: number},
): number {
	const spare = (side: number): number => spareAngle(motion, limits, {arm: other, l0: other, r0, sense, [free]: side});
	// The triangle is flat at the very ends.
	const [middle, half] = [Math.max(other, r0), 0.9999 * Math.min(other, r0)];
	return findPeak(spare, middle - half, middle + half, 24).at;
}
