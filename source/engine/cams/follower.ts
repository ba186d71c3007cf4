import {across, add, cross, type Point, polar, scale, size} from '../numeric/point.js';
import type {State} from './laws.js';

const {acos, atan2, cos, sin} = Math;

/**
 * The point that the follower carries, in the frame with the cam's axis at the origin; the cam turns clockwise. For a
 * roller that is its centre, and for a flat face the point of contact.
 */
export type Trace = {point: Point; tangent: Point; rho: number};

export type Follower = {trace: (state: State) => Trace; pressure: (state: State) => number};

/** From a point's place c(s) and its two derivatives by the lift, as the turning cam sees them. */
function traced(c: Point, first: Point, second: Point, {ds, dds}: State): Trace {
	const tangent = add(across(c), scale(first, ds));
	const bend = add(add(scale(c, -1), scale(across(first), 2 * ds)), add(scale(second, ds * ds), scale(first, dds)));
	return {point: c, tangent, rho: size(tangent) ** 3 / cross(tangent, bend)};
}

/** It slides along +x on the line y = `offset`, from x = `s0`. */
export const translating = (s0: number, offset: number): Follower => ({
	trace: state => traced([s0 + state.s, offset], [1, 0], [0, 0], state),
	pressure: ({s, ds}) => atan2(ds - offset, s0 + s),
});

export const flatFaced = (r0: number): Follower => ({
	trace: ({s, ds, dds}) => ({point: [r0 + s, ds], tangent: [0, 1], rho: r0 + s + dds}),
	pressure: () => 0,
});

/** `sense` is +1 when cam and arm turn the same way during the rise. */
export type Rocker = {arm: number; l0: number; r0: number; sense: number};

export const startAngle = ({arm, l0, r0}: Rocker): number => acos((l0 * l0 + arm * arm - r0 * r0) / (2 * l0 * arm));

/** Its pivot is at (l0, 0). */
export function oscillating(rocker: Rocker): Follower {
	const {arm, l0, sense} = rocker;
	const psi0 = startAngle(rocker);
	return {
		trace(state): Trace {
			const toPivot = polar(arm, -sense * (psi0 + state.s));
			return traced([l0 - toPivot[0], -toPivot[1]], scale(across(toPivot), sense), toPivot, state);
		},
		pressure: ({s, ds}) => atan2(l0 * cos(psi0 + s) - arm * (1 - sense * ds), l0 * sin(psi0 + s)),
	};
}
