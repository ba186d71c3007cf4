import {findRoot} from '../numeric/solve.js';
import {slack} from './gear.js';
import {involute} from './involute.js';

const {PI, ceil, cos, floor, hypot, max, sin, sqrt, tan} = Math;

// Unshifted spur gears. Lengths along the line of action are in base pitches, addenda are in modules, and a rack has
// infinitely many teeth.

/** From the base circle to the tip circle. */
export const tipReach = (z: number, ha: number, alpha: number): number =>
	(z / (2 * PI * cos(alpha))) * sqrt((1 + (2 * ha) / z) ** 2 - cos(alpha) ** 2);

/** From the base circle to the pitch point. */
export const poleReach = (z: number, alpha: number): number => (z * tan(alpha)) / (2 * PI);

/** A gear's share of the contact ratio. */
export const share = (z: number, ha: number, alpha: number): number =>
	z === Infinity ? (2 * ha) / (PI * sin(2 * alpha)) : tipReach(z, ha, alpha) - poleReach(z, alpha);

/** Whether a gear's tips stay short of the point where the line of action touches its mate's base circle. */
export const clears = (z: number, ha: number, zMate: number, alpha: number): boolean =>
	share(z, ha, alpha) <= poleReach(zMate, alpha) + slack;

export function largestAddendum(z: number, zMate: number, alpha: number): number {
	if (z === Infinity) return (zMate * sin(alpha) ** 2) / 2;
	return (hypot(z * cos(alpha), (z + zMate) * sin(alpha)) - z) / 2;
}

/** The mates that a gear runs with free of interference. There are none where `min` is above `max`. */
export function mates(z: number, ha: number, haMate: number, alpha: number): {min: number; max: number} {
	const square = sin(alpha) ** 2;
	const most = (z * z * square - 4 * haMate ** 2) / (4 * haMate - 2 * z * square);
	return {
		min: max(1, ceil((2 * PI * share(z, ha, alpha)) / tan(alpha) - slack)),
		max: clears(Infinity, haMate, z, alpha) ? Infinity : max(0, floor(most + slack)),
	};
}

/** The equal addendum that gives a contact ratio. No share is less than a base pitch's worth of its addendum. */
export const addendumFor = (z1: number, z2: number, eps: number, alpha: number): number =>
	findRoot(ha => share(z1, ha, alpha) + share(z2, ha, alpha) - eps, 0, PI * eps);

/** From the middle of a tooth to its flank, at `height` above the pitch circle. Negative where the flanks have met. */
export const halfAngle = (z: number, height: number, alpha: number): number =>
	PI / (2 * z) + involute(alpha) - involute(Math.acos(Math.min(1, (z * cos(alpha)) / (z + 2 * height))));
