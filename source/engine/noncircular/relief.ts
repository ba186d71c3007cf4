import {withoutLoops} from '../numeric/clipping.js';
import {between, distance, type Point, placement} from '../numeric/point.js';
import {at, least, times} from '../numeric/range.js';
import type {Rim} from '../numeric/rim.js';
import {findMinimum} from '../numeric/solve.js';
import type {Cutting} from './cutting.js';
import type {Pose} from './pitch.js';

const {PI, atan2, cos, sin} = Math;

const samplesInPitch = 12;

/** Takes the wheel's points into the pinion's frame. */
type Relative = {cos: number; sin: number; x: number; y: number};

const relativeAt = ({theta, phi}: Pose, aw: number): Relative => ({
	cos: cos(theta + phi),
	sin: -sin(theta + phi),
	x: aw * cos(theta),
	y: -aw * sin(theta),
});

/** Gives, for a point of the wheel that the pinion comes too near to at any time, the place to which it must retreat. */
function retreatFrom(
	{pitch, rack, teeth, tolerance}: Cutting,
	pinion: Rim,
	gap: number,
): (point: Point) => Point | undefined {
	const step = rack.pt / samplesInPitch;
	// The teeth that pass each other are within a few pitches of the pitch point.
	const window = 4 * samplesInPitch;
	const first = -samplesInPitch - window;
	const samples = times((teeth + 2) * samplesInPitch + 2 * window, index => pitch.rolled((first + index) * step));
	const relatives = samples.map(pose => relativeAt(pose, pitch.aw));
	const nearest = ([x, y]: Point, to: Relative): ReturnType<Rim['nearest']> =>
		pinion.nearest(to.x + x * to.cos - y * to.sin, to.y + x * to.sin + y * to.cos);

	return point => {
		const own = atan2(-point[1], -point[0]);
		const phi = own < -pitch.period / 2 || (own < 0 && pitch.law.lobes2 <= 2) ? own + 2 * PI : own;
		const middle = Math.max(
			window,
			Math.min(
				samples.length - 1 - window,
				samples.findIndex(pose => pose.phi >= phi),
			),
		);
		const distances = times(
			2 * window + 1,
			index => nearest(point, at(relatives, middle - window + index))?.distance ?? pinion.reach,
		);
		const poseAt = (place: number): Relative =>
			relativeAt(pitch.rolled((first + middle - window + place) * step), pitch.aw);
		const distanceAt = (place: number): number => nearest(point, poseAt(place))?.distance ?? pinion.reach;
		const dips = distances.flatMap((value, index) =>
			value < gap + pinion.reach / 3 &&
			value <= (distances[index - 1] ?? value) &&
			value <= (distances[index + 1] ?? value)
				? [findMinimum(distanceAt, index - 1, index + 1, 2e-4)]
				: [],
		);
		const worst = least(dips, distanceAt);
		const to = worst === undefined ? undefined : poseAt(worst);
		const found = to && nearest(point, to);
		if (!to || !found || found.distance >= gap - 2 * tolerance) return undefined;
		const push = gap - found.distance;
		return [
			point[0] + push * (found.nx * to.cos + found.ny * to.sin),
			point[1] + push * (found.ny * to.cos - found.nx * to.sin),
		];
	};
}

/**
 * Makes the wheel the envelope of the real pinion. The rack's two cuts already agree, except near a corner or a hollow
 * of the pitch curves; there the wheel's points retreat until the pinion passes them with the proper gap.
 */
export function* relieved(cutting: Cutting, pinion: Rim, wheel: readonly Point[]): Generator<number, Point[], void> {
	const {pitch, rack, backlash} = cutting;
	const retreat = retreatFrom(cutting, pinion, (backlash / 2) * cos(rack.alpha));
	const closest = (to: Point): number => least(wheel.keys(), index => distance(at(wheel, index), to)) ?? 0;
	const start = closest([1.25 * rack.m - pitch.at(0).r2, 0]);
	const count =
		(closest(placement(pitch.period)(at(wheel, start))) - start + wheel.length) % wheel.length || wheel.length;

	const retreated = new Set<Point>();
	function settled(point: Point): Point {
		let here = point;
		for (let pass = 0, next = retreat(here); next && pass < 40; pass++, next = retreat(here)) here = next;
		if (here !== point) retreated.add(here);
		return here;
	}
	const points = [settled(at(wheel, start))];
	function reach(to: Point, depth: number): void {
		const middle = between(at(points, -1), to, 0.5);
		const inner = depth < 9 && distance(middle, to) > rack.m / 1000 ? settled(middle) : middle;
		if (inner !== middle) {
			reach(inner, depth + 1);
			reach(to, depth + 1);
		} else points.push(to);
	}
	for (let index = 1; index <= count; index++) {
		reach(settled(at(wheel, (start + index) % wheel.length)), 0);
		if (index % 40 === 0) yield index / count;
	}
	return retreated.size > 0 ? withoutLoops(pitch.repeated(2, points.slice(0, -1))) : [...wheel];
}
