import {between, distance, dot, type Point} from './point.js';
import {at} from './range.js';

/** The points p with normal·p ≤ limit. */
export type HalfPlane = {normal: Point; limit: number};

export const sidesOf = (points: readonly Point[]): [Point, Point][] =>
	points.map((point, index) => [point, at(points, (index + 1) % points.length)]);

/** What a half-plane leaves of a convex polygon. */
export function cutPolygon(points: Point[], {normal, limit}: HalfPlane): Point[] {
	if (points.every(point => dot(normal, point) <= limit)) return points;
	const kept: Point[] = [];
	let [a, before] = [at(points, -1), dot(normal, at(points, -1)) - limit];
	for (const b of points) {
		const after = dot(normal, b) - limit;
		if (before * after < 0) kept.push(between(a, b, before / (before - after)));
		if (after <= 0) kept.push(b);
		[a, before] = [b, after];
	}
	return kept;
}

/** A closed line without points that repeat the one before. */
export function withoutRepeats(points: readonly Point[], apart: number): Point[] {
	const kept = [at(points, 0)];
	for (const point of points) if (distance(point, at(kept, -1)) > apart) kept.push(point);
	return distance(at(kept, 0), at(kept, -1)) > apart ? kept : kept.slice(0, -1);
}
