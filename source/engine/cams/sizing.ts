import {between, distance, dot, nearestOnSegment, origin, type Point, scale, size, subtract} from '../numeric/point.js';
import {cutPolygon, type HalfPlane, sidesOf} from '../numeric/polygon.js';
import {divide, least} from '../numeric/range.js';
import {findMinimum} from '../numeric/solve.js';
import {type Piece, peakOf, type State} from './laws.js';
import type {Motion} from './motion.js';

const {cos, hypot, max, sin, sqrt, tan} = Math;

/** The largest pressure angles allowed. */
export type Limits = {rise: number; fall: number};

type Phase = {pieces: readonly Piece[]; limit: number};

export const phasesOf = (motion: Motion, limits: Limits): Phase[] => [
	{pieces: motion.rise, limit: limits.rise},
	{pieces: motion.fall, limit: limits.fall},
];

/** The least distance s0 from the cam's axis to the start of a translating follower's stroke, for any offset. */
export function leastStart(motion: Motion, limits: Limits): (offset: number) => number {
	const lines = phasesOf(motion, limits).flatMap(({pieces, limit}) =>
		[1, -1].map(side => ({
			slope: side / tan(limit),
			height: peakOf(pieces, ({s, ds}) => (side * ds) / tan(limit) - s).value,
		})),
	);
	return offset => max(...lines.map(({slope, height}) => height - slope * offset));
}

export function bestOffset(start: (offset: number) => number): number {
	const offset = findMinimum(e => hypot(e, start(e)), -start(0), start(0), 1e-12);
	return Math.abs(offset) < 1e-7 * start(0) ? 0 : offset;
}

/**
 * Where a rocker's cam may have its axis, for an arm of length 1 that starts along +x from its pivot at the origin
 * and swings clockwise. Each position allows a wedge, so the region is convex:
 *
 *              \   axis   /
 *               \    .   /
 *                \      /        a wedge of twice the limit,
 *     pivot o-----\----/--o      with its tip 1 − sense·ds along the arm
 */
export class AxisRegion {
	polygon: Point[] = [
		[-100, 0],
		[100, 0],
		[100, 100],
		[-100, 100],
	];
	readonly #phases: Phase[];

	constructor(
		motion: Motion,
		limits: Limits,
		readonly sense: number,
	) {
		this.#phases = phasesOf(motion, limits);
		for (const {pieces, limit} of this.#phases) {
			for (const state of pieces.flatMap(({from, to, at}) => divide(from, to, 12).map(at))) {
				for (const side of [1, -1]) this.#cut(this.#edge(state, limit, side));
			}
		}
	}

	/** The axis for the least r0 of all. */
	nearest(): Point | undefined {
		return this.#settle(() => this.#closest([1, 0]));
	}

	/** The axis for the least r0 at a given distance from the pivot. */
	atDistance(radius: number): Point | undefined {
		const crossings = ([a, b]: [Point, Point]): Point[] => {
			const along = subtract(b, a);
			const [p, q] = [dot(a, along) / dot(along, along), (dot(a, a) - radius * radius) / dot(along, along)];
			const shares = [-p - sqrt(p * p - q), -p + sqrt(p * p - q)];
			return shares.filter(share => share >= -1e-9 && share <= 1 + 1e-9).map(share => between(a, b, share));
		};
		return this.#settle(() => least(sidesOf(this.polygon).flatMap(crossings), point => -point[0]));
	}

	/** The distances from the pivot at which there is room. */
	distances(): {min: number; max: number} {
		return {min: size(this.#settle(() => this.#closest(origin)) ?? origin), max: max(...this.polygon.map(size))};
	}

	#closest(to: Point): Point | undefined {
		return least(
			sidesOf(this.polygon).map(([a, b]) => nearestOnSegment(to, a, b)),
			point => distance(point, to),
		);
	}

	#edge({s, ds}: State, limit: number, side: number): HalfPlane {
		const normal: Point = [side * cos(s) - tan(limit) * sin(s), -side * sin(s) - tan(limit) * cos(s)];
		return {normal: scale(normal, cos(limit)), limit: side * (1 - this.sense * ds) * cos(limit)};
	}

	#cut(edge: HalfPlane): void {
		this.polygon = cutPolygon(this.polygon, edge);
	}

	/** The polygon is cut at sampled positions only, so the point picked is tested on the whole motion, and cut off until it holds. */
	#settle(pick: () => Point | undefined): Point | undefined {
		for (let pass = 0; pass < 100; pass++) {
			const point = pick();
			if (!point) return undefined;
			const excess = ({normal, limit}: HalfPlane): number => dot(normal, point) - limit;
			const broken = this.#phases
				.flatMap(({pieces, limit}) =>
					[1, -1].map(side =>
						this.#edge(peakOf(pieces, state => excess(this.#edge(state, limit, side))).state, limit, side),
					),
				)
				.filter(edge => excess(edge) > 1e-10);
			if (broken.length === 0) return point;
			for (const edge of broken) this.#cut(edge);
		}
		throw new RangeError("The search for the cam's axis does not settle");
	}
}
