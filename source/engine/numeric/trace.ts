import {add, distance, distanceToSegment, type Point, polar} from './point.js';
import {divide} from './range.js';

/** A polyline on a smooth curve, whose chords stay within `tolerance` of it. */
export function trace(curve: (t: number) => Point, from: number, to: number, tolerance: number): Point[] {
	const points = [curve(from)];
	const refine = (a: number, b: number, start: Point, end: Point, depth: number): void => {
		// Three probes, since the middle of an S-shaped stretch lies on its chord. The worst point lies between them.
		const strays = (share: number): boolean =>
			distanceToSegment(curve(a + (b - a) * share), start, end) > 0.8 * tolerance;
		const middle = curve((a + b) / 2);
		// A curve that covers nearly all the chord in one half may bend between the probes.
		const [before, after] = [distance(start, middle), distance(middle, end)];
		const rushes = Math.max(before, after) > 8 * Math.min(before, after) + 10 * tolerance;
		if (depth < 20 && (rushes || [0.5, 0.25, 0.75].some(strays))) {
			refine(a, (a + b) / 2, start, middle, depth + 1);
			refine((a + b) / 2, b, middle, end, depth + 1);
		} else points.push(end);
	};
	refine(from, to, curve(from), curve(to), 0);
	return points;
}

export function arc(centre: Point, radius: number, from: number, to: number, tolerance: number): Point[] {
	const step = Math.min(0.5, Math.sqrt((8 * tolerance) / Math.abs(radius)));
	const steps = Math.max(1, Math.ceil(Math.abs(to - from) / step));
	return divide(from, to, steps).map(angle => add(centre, polar(radius, angle)));
}
