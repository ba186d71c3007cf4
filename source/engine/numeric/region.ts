import {edgeFrom, followIsoline, type Surface} from './isolines.js';
import {distance, type Point} from './point.js';
import {at, least} from './range.js';
import {findMinimum} from './solve.js';

/** A stretch of a region's border along which one limit binds. The region is on its left. */
export type Border<Limit> = {limit: Limit; points: Point[]};

/** Where each of several smooth limits leaves a margin of at least zero. */
export type Region<Limit extends string> = {
	margins: (point: Point) => Record<Limit, number>;
	/** The least of them, and negative where they have no meaning. */
	margin: Surface;
};

const tolerance = 1e-4;

/** The border around a point inside, followed from corner to corner. */
export function borderAround<Limit extends string>({margins, margin}: Region<Limit>, inside: Point): Border<Limit>[] {
	const limits = Object.keys(margins(inside)) as Limit[];
	const tightest = (point: Point, except?: Limit): {limit: Limit; room: number} => {
		const all = margins(point);
		const limit = least(limits, other => (other === except ? Infinity : all[other])) ?? at(limits, 0);
		return {limit, room: all[limit]};
	};
	const follow = (start: Point, limit: Limit): Border<Limit> => ({
		limit,
		points: followIsoline(
			point => margins(point)[limit],
			start,
			point => tightest(point, limit).room,
			tolerance,
		),
	});

	// The way to the first corner is only a part of its stretch, which is followed whole at the end.
	const edge = edgeFrom(margin, inside);
	let last = follow(edge, tightest(edge).limit);
	const home = at(last.points, -1);
	if (home === edge && last.points.length > 2) return [last];
	const borders: Border<Limit>[] = [];
	while (borders.length < 60) {
		const corner = at(last.points, -1);
		last = follow(corner, tightest(corner, last.limit).limit);
		borders.push(last);
		if (distance(at(last.points, -1), home) < 1e-6) return borders;
	}
	throw new RangeError('The border of a region does not close');
}

export function encloses(borders: readonly Border<unknown>[], [x, y]: Point): boolean {
	let inside = false;
	for (const {points} of borders) {
		for (let index = 1; index < points.length; index++) {
			const [a, b] = [at(points, index - 1), at(points, index)];
			if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0])) inside = !inside;
		}
	}
	return inside;
}

/** The highest point of a surface with a single peak within `reach` of a point. */
export function climb(f: Surface, [x, y]: Point, reach: Point, accuracy: number): Point {
	const bestY = (at: number): number => findMinimum(value => -f([at, value]), y - reach[1], y + reach[1], accuracy);
	const bestX = findMinimum(value => -f([value, bestY(value)]), x - reach[0], x + reach[0], accuracy);
	return [bestX, bestY(bestX)];
}

/** The nodes of a grid that are no lower than their neighbours, highest first. */
export function peaksOn(f: Surface, xs: readonly number[], ys: readonly number[]): Point[] {
	const heights = xs.map(x => ys.map(y => f([x, y])));
	const peaks = xs.flatMap((x, i) =>
		ys.flatMap((y, j) => {
			const height = heights[i]?.[j] ?? 0;
			const higher = (di: number, dj: number): boolean => (heights[i + di]?.[j + dj] ?? -Infinity) > height;
			return higher(1, 0) || higher(-1, 0) || higher(0, 1) || higher(0, -1) ? [] : [{point: [x, y] as const, height}];
		}),
	);
	return peaks.sort((a, b) => b.height - a.height).map(({point}) => point);
}
