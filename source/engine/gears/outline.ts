import {distance, origin, type Point, placement, polar} from '../numeric/point.js';
import {at, times} from '../numeric/range.js';
import {arc, trace} from '../numeric/trace.js';
import {filletPoint, type Gear, involutePoint, type Polar} from './gear.js';
import type {Pair} from './pair.js';

const {PI} = Math;

export const toPoint = ({radius, angle}: Polar): Point => polar(radius, angle);

/** How far a part's outline may stray from the true curves: a micrometre, and less on fine teeth. */
export const cuttingTolerance = (m: number): number => Math.min(0.001, m / 2000);

/** The involute between two radii of curvature, on the upper flank of a tooth that points along +x. */
export const involuteFlank = (gear: Gear, from: number, to: number, tolerance: number): Point[] =>
	trace(rho => toPoint(involutePoint(gear, rho)), from, to, tolerance);

/** The fillet, from the involute down to the root circle. */
export const filletFlank = (gear: Gear, tolerance: number): Point[] =>
	trace(theta => toPoint(filletPoint(gear, theta)), gear.thetaForm, PI / 2, tolerance);

/** One pitch of the rim, counter-clockwise from the middle of a space to the middle of the next. */
export function toothProfile(gear: Gear, tolerance: number): Point[] {
	const half = [
		...arc(origin, gear.rTip, 0, involutePoint(gear, gear.rhoTip).angle, tolerance),
		...involuteFlank(gear, gear.rhoTip, gear.rhoForm, tolerance),
		...filletFlank(gear, tolerance),
		...arc(origin, gear.rf, filletPoint(gear, PI / 2).angle, PI / gear.z, tolerance),
	];
	// The pieces share their ends, and a pointed tip or a fully rounded root has no length.
	const points = [at(half, 0)];
	for (const point of half) if (distance(point, at(points, -1)) > tolerance / 100) points.push(point);
	const mirrored = points.slice(1).map(([x, y]): Point => [x, -y]);
	return [...mirrored.reverse(), ...points];
}

/** The closed rim, counter-clockwise, with the middle of a tooth at the angle `turn`. */
export function rimOutline(gear: Gear, turn: number, tolerance: number): Point[] {
	const tooth = toothProfile(gear, tolerance).slice(1);
	return times(gear.z, index => tooth.map(placement(turn + (2 * PI * index) / gear.z))).flat();
}

/** Both rims about their own axes. With gear 2 at (aw, 0), a tooth of gear 1 stands in the middle of a space. */
export function pairOutlines(
	{gears: [one, two], rack}: Pair,
	tolerance = cuttingTolerance(rack.m),
): [Point[], Point[]] {
	return [rimOutline(one, 0, tolerance), rimOutline(two, PI + PI / two.z, tolerance)];
}
