import {type Point, placement} from '../numeric/point.js';
import {withoutRepeats} from '../numeric/polygon.js';
import {at, divide, times} from '../numeric/range.js';
import {findPeak, findRoot} from '../numeric/solve.js';
import {trace} from '../numeric/trace.js';
import type {Law} from './laws.js';

const {PI, abs, atan, hypot, max, min, round} = Math;

export type Side = 1 | 2;

/** The pair at one instant. The pitch point is at (r1, 0), and the common tangent leans from upright by `lean`. */
export type Pose = {phi: number; theta: number; u: number; r1: number; r2: number; lean: number};

const cells = 512;

/** The two pitch curves. Gear 1 turns by θ about the origin, and gear 2 by −φ about (aw, 0). */
export class Pitch {
	/** Of the wheel's turn, and of the curves' length. */
	readonly period: number;
	readonly length: number;
	readonly #lengths = [0];
	readonly #middle: number;

	constructor(
		readonly law: Law,
		readonly aw: number,
	) {
		this.period = (2 * PI) / law.lobes2;
		const step = this.period / cells;
		for (let cell = 0; cell < cells; cell++) {
			const [a, b] = [0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)].map(share =>
				this.#speed((cell + share) * step - this.period / 2),
			);
			this.#lengths.push(at(this.#lengths, cell) + (step * ((a ?? 0) + (b ?? 0))) / 2);
		}
		this.length = at(this.#lengths, -1);
		this.#middle = at(this.#lengths, cells / 2);
	}

	lobes(side: Side): number {
		return side === 1 ? this.law.lobes1 : this.law.lobes2;
	}

	at(phi: number): Pose {
		const periods = round(phi / this.period);
		return this.#within(phi - periods * this.period, periods);
	}

	atTurn(theta: number): Pose {
		const lobes = (theta * this.law.lobes1) / (2 * PI);
		return this.at(findRoot(phi => this.at(phi).theta - theta, (lobes - 1) * this.period, (lobes + 1) * this.period));
	}

	/** When the curves have rolled by `s`. At a corner the tangent swings round within `blend` of it. */
	rolled(s: number, blend = 0): Pose {
		const periods = Math.floor((s + this.#middle) / this.length);
		const along = s + this.#middle - periods * this.length;
		let [cell, above] = [0, cells];
		while (above - cell > 1) {
			const middle = (cell + above) >> 1;
			if (at(this.#lengths, middle) <= along) cell = middle;
			else above = middle;
		}
		// Within a cell the length is all but a parabola.
		const [step, start] = [this.period / cells, (cell / cells - 0.5) * this.period];
		const [past, whole, speed] = [
			along - at(this.#lengths, cell),
			at(this.#lengths, cell + 1) - at(this.#lengths, cell),
			this.#speed(start),
		];
		const pose = this.#within(
			start + (2 * past) / (speed + Math.sqrt(speed ** 2 + (4 * (whole - speed * step) * past) / step ** 2)),
			periods,
		);
		const fromCorner = along < blend ? along : along - this.length;
		if (abs(fromCorner) >= blend) return pose;
		const [before, after] = [this.#within(this.period / 2, 0).lean, this.#within(-this.period / 2, 0).lean];
		return {...pose, lean: before + ((after - before) * (1 + fromCorner / blend)) / 2};
	}

	/** Takes a point of the assembly into a gear's own frame. */
	into(side: Side, {theta, phi}: Pose): (point: Point) => Point {
		const turn = placement(side === 1 ? -theta : phi);
		return side === 1 ? turn : ([x, y]) => turn([x - this.aw, y]);
	}

	outOf(side: Side, {theta, phi}: Pose): (point: Point) => Point {
		return side === 1 ? placement(theta) : placement(-phi, [this.aw, 0]);
	}

	pointOf(side: Side, phi: number): Point {
		const pose = this.at(phi);
		return this.into(side, pose)([pose.r1, 0]);
	}

	/** The whole of a closed curve, counter-clockwise, from one period of it in the order of rolling. */
	repeated(side: Side, period: readonly Point[]): Point[] {
		const lobe = ((side === 1 ? -2 : 2) * PI) / this.lobes(side);
		const points = withoutRepeats(times(this.lobes(side), index => period.map(placement(index * lobe))).flat(), 2e-5);
		return side === 1 ? points.reverse() : points;
	}

	curve(side: Side, tolerance: number): Point[] {
		const marks = divide(-this.period / 2, this.period / 2, 16);
		return this.repeated(
			side,
			marks.slice(1).flatMap((to, index) => trace(phi => this.pointOf(side, phi), at(marks, index), to, tolerance)),
		);
	}

	/** The greatest value of a quantity over a period. */
	greatest(quantity: (pose: Pose) => number): number {
		return findPeak(phi => quantity(this.#within(phi, 0)), -this.period / 2, this.period / 2, 256).value;
	}

	/** The least radius of curvature, convex or concave, of either curve away from its corners. */
	tightestBend(): number {
		const curvature = ({phi, u}: Pose): number => {
			const [before, after] = [max(-this.period / 2, phi - 1e-5), min(this.period / 2, phi + 1e-5)];
			const leaning = (this.#within(after, 0).lean - this.#within(before, 0).lean) / (after - before);
			return max(abs(u + leaning), abs(1 - leaning)) / this.#speed(phi);
		};
		return 1 / this.greatest(curvature);
	}

	#within(phi: number, periods: number): Pose {
		const {theta, u, slope} = this.law.at(phi);
		const r1 = this.aw / (1 + u);
		return {
			phi: phi + periods * this.period,
			theta: theta + (2 * PI * periods) / this.law.lobes1,
			u,
			r1,
			r2: this.aw - r1,
			lean: atan(slope / (u * (1 + u))),
		};
	}

	#speed(phi: number): number {
		const {u, slope} = this.law.at(phi);
		return (this.aw * hypot(u, slope / (1 + u))) / (1 + u);
	}
}
