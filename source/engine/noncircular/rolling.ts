import {distance, type Point, placement} from '../numeric/point.js';
import {at, divide, times} from '../numeric/range.js';
import type {Rim} from '../numeric/rim.js';
import {findEdge} from '../numeric/solve.js';
import {type Cutting, flankPoint} from './cutting.js';
import type {Pitch, Side} from './pitch.js';

const {abs, max, min} = Math;

/** `gap` is the least distance between the outlines, negative for an overlap. `lag` is how far the wheel falls back before it is driven. */
export type Contact = {theta: number; gap: number; lag: number};

/** Rolls two outlines through a period, after which all repeats, in steps that no tooth count divides. */
export function* rolled(pitch: Pitch, rims: readonly [Rim, Rim], teeth: number): Generator<number, Contact[], void> {
	const contacts: Contact[] = [];
	const steps = 24 * teeth + 1;
	const zone = (4 * pitch.length) / teeth;
	for (let step = 0; step < steps; step++) {
		const pose = pitch.rolled((pitch.length * step) / steps);
		const contact = {theta: pose.theta, gap: rims[0].reach, lag: Infinity};
		for (const side of [1, 2] as const) {
			const [own, other] = side === 1 ? rims : [rims[1], rims[0]];
			const mate: Side = side === 1 ? 2 : 1;
			const place = placement(
				(side === 1 ? 1 : -1) * (pose.theta + pose.phi),
				pitch.into(mate, pose)(pitch.outOf(side, pose)([0, 0])),
			);
			const [[px, py], [ox, oy]] = [pitch.into(side, pose)([pose.r1, 0]), pitch.into(mate, pose)([pitch.aw, 0])];
			for (const point of own.points) {
				if (abs(point[0] - px) > zone || abs(point[1] - py) > zone) continue;
				const [x, y] = place(point);
				const found = other.nearest(x, y);
				if (!found) continue;
				contact.gap = min(contact.gap, found.distance);
				// How fast the gap closes as the wheel falls back. A point that merely slides past tells nothing.
				const closing = (side === 1 ? 1 : -1) * ((x - ox) * found.ny - (y - oy) * found.nx);
				if (closing > pose.r2 / 4) contact.lag = min(contact.lag, found.distance / closing);
			}
		}
		contacts.push(contact);
		if (step % 8 === 0) yield step / steps;
	}
	return contacts;
}

/** The least time that a pair of flanks stays in contact, in pitches: a point counts while both outlines still have it. */
export function leastContactRatio(cutting: Cutting, rims: readonly [Rim, Rim]): number {
	const {rack, teeth, tolerance} = cutting;
	const ratioOf = (space: number, hand: number): number => {
		const kept = (depth: number): boolean =>
			abs(rims[0].distanceTo(flankPoint(cutting, 1, space, hand, depth))) < 3 * tolerance &&
			abs(rims[1].distanceTo(flankPoint(cutting, 2, space + (hand > 0 ? 1 : 0), -hand, -depth))) < 3 * tolerance;
		const depths = divide(-rack.d * rack.m, rack.d * rack.m, 40);
		const spans = depths.slice(1).map((to, index) => {
			const from = at(depths, index);
			if (kept(from)) return (kept(to) ? to : findEdge(kept, from, to, 1e-4)) - from;
			return kept(to) ? to - findEdge(kept, to, from, 1e-4) : 0;
		});
		return spans.reduce((sum, span) => sum + span) / (Math.sin(rack.alpha) * rack.pb);
	};
	return min(...times(teeth, space => min(ratioOf(space, 1), ratioOf(space, -1))));
}

/** The lengths of the stretches of an outline on whose points `holds`. */
export function stretchesOf(points: readonly Point[], holds: (point: Point) => boolean): number[] {
	const marks = points.map(holds);
	const start = max(0, marks.indexOf(false));
	const lengths: number[] = [];
	for (let step = 1; step <= points.length; step++) {
		const index = (start + step) % points.length;
		if (!marks[index]) continue;
		lengths.push(at(marks, index - 1) ? (lengths.pop() ?? 0) + distance(at(points, index), at(points, index - 1)) : 0);
	}
	return lengths;
}
