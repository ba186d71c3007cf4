import {add, between, distance, distanceToSegment, type Point, scale} from './point.js';
import {findEdge} from './solve.js';

/** A function on the plane. It may be NaN where it has no meaning. */
export type Surface = (point: Point) => number;

function gradient(f: Surface, point: Point, value: number): Point {
	const step = 1e-7;
	return [(f([point[0] + step, point[1]]) - value) / step, (f([point[0], point[1] + step]) - value) / step];
}

/** Moves a point that is near the curve f = 0 onto it, by Newton's method. Undefined if that fails. */
export function ontoIsoline(f: Surface, start: Point): Point | undefined {
	let point = start;
	for (let pass = 0; pass < 8; pass++) {
		const value = f(point);
		if (Math.abs(value) < 1e-11) return point;
		const slope = gradient(f, point, value);
		point = add(point, scale(slope, -value / (slope[0] ** 2 + slope[1] ** 2)));
	}
	return undefined;
}

const longestStep = 0.1;

/**
 * Follows the curve f = 0 from a point on it, with the positive side on the left, until `room` runs out or the curve
 * closes. Its chords stray from it by about `tolerance` at most.
 */
export function followIsoline(f: Surface, start: Point, room: Surface, tolerance: number): Point[] {
	const points = [start];
	const allowed = (point?: Point): boolean => point !== undefined && room(point) >= -1e-10;
	let [here, step] = [start, longestStep / 4];
	while (step > 1e-9 && points.length < 5000) {
		const [dx, dy] = gradient(f, here, f(here));
		const ahead = add(here, scale([dy, -dx], step / Math.hypot(dx, dy)));
		const next = ontoIsoline(f, ahead);
		// A chord strays a quarter as far from the curve as the tangent does.
		const stray = next ? distance(next, ahead) / 4 : Infinity;
		if (!next || stray > Math.min(tolerance, step / 20)) {
			step /= 2;
			continue;
		}
		if (!allowed(next)) {
			const from = here;
			const along = (share: number): Point | undefined => ontoIsoline(f, between(from, next, share));
			return [...points, along(findEdge(share => allowed(along(share)), 0, 1)) ?? here];
		}
		if (points.length > 3 && distanceToSegment(start, here, next) < Math.min(2 * tolerance, step / 10))
			return [...points, start];
		points.push(next);
		here = next;
		if (stray < tolerance / 4) step = Math.min(longestStep, 1.8 * step);
	}
	return points;
}

/** The first point to the right of `start` at which `f` stops being positive. */
export function edgeFrom(f: Surface, [x, y]: Point): Point {
	let [inside, step] = [x, 1e-3];
	for (; f([inside + step, y]) > 0; step = Math.min(0.02, 2 * step)) inside += step;
	return [findEdge(along => f([along, y]) > 0, inside, inside + step, 1e-13), y];
}
