import {withoutLoops} from '../numeric/clipping.js';
import {add, angleBetween, direction, type Point, placement, scale, size} from '../numeric/point.js';
import {withoutRepeats} from '../numeric/polygon.js';
import {at, divide} from '../numeric/range.js';
import {arc, trace} from '../numeric/trace.js';
import type {Follower} from './follower.js';
import {peakOf, type State} from './laws.js';
import type {Motion} from './motion.js';

export type Cam = {motion: Motion; follower: Follower};

/** The point `distance` outward from the follower's, in the cam's own frame. */
export function offsetPoint({follower}: Cam, phi: number, state: State, distance: number): Point {
	const {point, tangent} = follower.trace(state);
	return placement(phi)(add(point, scale([tangent[1], -tangent[0]], distance / size(tangent))));
}

/** The angle by which the path turns at the end of each piece, where a jump in velocity gives it a corner. */
function kinks({motion: {turn}, follower}: Cam): number[] {
	return turn.map((piece, index) => {
		const next = at(turn, (index + 1) % turn.length);
		const [before, after] = [follower.trace(piece.at(piece.to)).tangent, follower.trace(next.at(next.from)).tangent];
		const angle = angleBetween(before, after);
		return Math.abs(angle) < 1e-7 ? 0 : angle;
	});
}

export type Bend = {rho: number; at: number};

/** The tightest bend of the path: convex for `side` +1, concave for −1. A corner has no radius; none at all, no bound. */
export function tightestBend(cam: Cam, side: number): Bend {
	const corner = kinks(cam).findIndex(angle => angle * side > 0);
	if (corner >= 0) return {rho: 0, at: at(cam.motion.turn, corner).to};
	const peak = peakOf(cam.motion.turn, state => side / cam.follower.trace(state).rho);
	return {rho: peak.value > 0 ? 1 / peak.value : Infinity, at: peak.at};
}

/** The closed curve `distance` outward from the path. Where that is past a centre of curvature, `looped` trims the loop. */
export function offsetOutline(cam: Cam, distance: number, tolerance: number, looped: boolean): Point[] {
	const turns = kinks(cam);
	const points = cam.motion.turn.flatMap((piece, index) => {
		const curve = (phi: number): Point => offsetPoint(cam, phi, piece.at(phi), distance);
		const marks = divide(piece.from, piece.to, 6);
		const smooth = marks.slice(1).flatMap((to, part) => trace(curve, at(marks, part), to, tolerance));
		if (distance === 0 || !turns[index]) return smooth;
		const corner = offsetPoint(cam, piece.to, piece.at(piece.to), 0);
		const outward = piece.to + direction(cam.follower.trace(piece.at(piece.to)).tangent) - Math.PI / 2;
		return [...smooth, ...arc(corner, distance, outward, outward + at(turns, index), tolerance)];
	});
	const closed = withoutRepeats(points, tolerance / 100);
	return looped ? withoutLoops(closed) : closed;
}
