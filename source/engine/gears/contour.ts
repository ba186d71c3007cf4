import {edgeFrom, followIsoline, type Surface} from '../numeric/isolines.js';
import {distance, type Point} from '../numeric/point.js';
import {at, divide, least} from '../numeric/range.js';
import {type Border, borderAround, climb, encloses, peaksOn} from '../numeric/region.js';
import {lowestOn, straightTrack, type Track, trackThrough, zerosOn} from '../numeric/track.js';
import {leastShift} from './gear.js';
import {type Limit, type ShiftDesign, type ShiftPlane, shiftPlane} from './shifts.js';

const {max, min, sqrt} = Math;

/**
 * The blocking contour. Besides its main part it may have small islands, where the teeth meet wholly on one side of
 * the pitch point. It has no borders where no shifts pass every check.
 */
export type Contour = ShiftPlane & {
	borders: Border<Limit>[];
	/** The borders of the largest part. */
	main: Border<Limit>[];
	/** All the borders, to search along. */
	tracks: Track[];
	/** The point that passes best, or comes nearest to passing. */
	heart: Point;
	/** The point of the greatest εα. */
	summit?: Point;
};

const steps = 30;

export function blockingContour(design: ShiftDesign): Contour {
	const plane = shiftPlane(design);
	const {margin, margins, epsAlpha, rack} = plane;
	// The grid only has to come near each part; the borders are then followed wherever they lead.
	const axis = (z: number): number[] =>
		divide(max(leastShift(rack, z), -1 - 0.45 * sqrt(z)), max(leastShift(rack, z), 0) + 1 + 0.4 * sqrt(z), steps);
	const [xs, ys] = [axis(design.z1), axis(design.z2)];
	const cells = (count: number): Point => [count * (at(xs, 1) - at(xs, 0)), count * (at(ys, 1) - at(ys, 0))];

	const parts: Border<Limit>[][] = [];
	const seeds: Point[] = [];
	for (const node of peaksOn(margin, xs, ys).slice(0, 24)) {
		if (encloses(parts.flat(), node) || (seeds.length > 0 && margin(node) < -0.15)) continue;
		const seed = margin(node) > 1e-3 ? node : climb(margin, node, cells(1.5), 2e-3);
		seeds.push(seed);
		if (margin(seed) > 2e-4 && !encloses(parts.flat(), seed)) parts.push(borderAround(plane, seed));
	}

	const borders = parts.flat();
	const main = least(parts, part => -part.flatMap(({points}) => points).length) ?? [];
	const tracks = borders.map(({limit, points}) => trackThrough(points, point => margins(point)[limit]));
	// On a steep rack εα peaks inside the contour, near the unshifted pair.
	const lowness: Surface = point => -epsAlpha(point);
	const peak = margin([0, 0]) > -0.5 ? climb(point => epsAlpha(point) || 0, [0, 0], [3, 3], 1e-5) : undefined;
	const candidates = [lowestOn(tracks, lowness), peak && margin(peak) > 0 ? peak : undefined];
	const summit = least(
		candidates.filter(point => point !== undefined),
		lowness,
	);
	return {...plane, borders, main, tracks, heart: least(seeds, seed => -margin(seed)) ?? [0, 0], summit};
}

/** The pieces of the curve f = 0 that lie inside the contour. */
export function tracksInside({tracks, margin, summit}: Contour, f: Surface): Track[] {
	// Each piece runs from border to border, unless it rings the summit.
	const starts = zerosOn(tracks, f);
	const ring =
		starts.length === 0 && summit && margin(summit) > 1e-6 && f(summit) > 0
			? [edgeFrom(point => min(f(point), margin(point)), summit)]
			: [];
	return [...starts, ...ring.filter(point => margin(point) > 1e-9)]
		.map(start => followIsoline(f, start, margin, 1e-3))
		.filter(points => points.length > 2 || distance(at(points, 0), at(points, -1)) > 1e-7)
		.map(points => trackThrough(points, f));
}

/** The line x1 + x2 = `xSum` across the contour. */
export function sumLine({borders, heart}: Contour, xSum: number): Track {
	const xs = [heart, ...borders.flatMap(({points}) => points)].map(([x1]) => x1);
	const [left, right] = [min(...xs) - 0.2, max(...xs) + 0.2];
	return straightTrack([left, xSum - left], [right, xSum - right]);
}
