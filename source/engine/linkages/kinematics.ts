import {at, times} from '../numeric/range.js';
import {Body} from './body.js';
import type {Dyad, Joint, Mechanism} from './chain.js';
import {placers, type Quartet} from './dyads.js';

/** A twist (vx, vy, w), or a load (fx, fy, moment about the origin). The dot product of the two is a power. */
export type Triple = {x: number; y: number; z: number};

export const dot3 = (p: Triple, q: Triple): number => p.x * q.x + p.y * q.y + p.z * q.z;
export const cross3 = (p: Triple, q: Triple): Triple => ({
	x: p.y * q.z - p.z * q.y,
	y: p.z * q.x - p.x * q.z,
	z: p.x * q.y - p.y * q.x,
});

/** The twist of a unit motion in a joint of `body`. */
export function axisOf(body: Body, {sliding, own, ownAxis}: Joint): Triple {
	if (sliding)
		return {x: ownAxis[0] * body.cos - ownAxis[1] * body.sin, y: ownAxis[0] * body.sin + ownAxis[1] * body.cos, z: 0};
	return {x: body.yOf(own), y: -body.xOf(own), z: 1};
}

/** Gives a link its base's twist and its joint's, and the acceleration that comes of the joint being carried along. */
function drive(body: Body, base: Body, axis: Triple, rate: number): void {
	body.vx = base.vx + rate * axis.x;
	body.vy = base.vy + rate * axis.y;
	body.w = base.w + rate * axis.z;
	body.ax = base.ax + rate * (axis.z * base.vy - base.w * axis.y);
	body.ay = base.ay + rate * (base.w * axis.x - axis.z * base.vx);
	body.e = base.e;
}

function speedUp(body: Body, axis: Triple, rate: number): void {
	body.ax += rate * axis.x;
	body.ay += rate * axis.y;
	body.e += rate * axis.z;
}

/**
 * Round the dyad the twists add up: baseA + p·A + q·I = baseB + r·B, where A, I and B are the joints' axes. Cramer's
 * rule solves that for every kind of dyad, and then the same equation differentiated.
 */
function move({outerA, inner, outerB}: Dyad, {a, b, baseA, baseB}: Quartet): void {
	const [A, I, B] = [axisOf(a, outerA), axisOf(a, inner), axisOf(b, outerB)];
	const [forA, forI, forB] = [cross3(I, B), cross3(B, A), cross3(I, A)];
	const determinant = dot3(A, forA);
	const gap = {x: baseB.vx - baseA.vx, y: baseB.vy - baseA.vy, z: baseB.w - baseA.w};
	drive(a, baseA, A, dot3(gap, forA) / determinant);
	drive(b, baseB, B, dot3(gap, forB) / determinant);
	const rate = dot3(gap, forI) / determinant;
	const rest = {
		x: b.ax - a.ax - rate * (I.z * a.vy - a.w * I.y),
		y: b.ay - a.ay - rate * (a.w * I.x - I.z * a.vx),
		z: b.e - a.e,
	};
	speedUp(a, A, dot3(rest, forA) / determinant);
	speedUp(b, B, dot3(rest, forB) / determinant);
}

/** Nearer than this to a dead point, the links are placed but their velocities are not determined. */
export const deadZone = 1e-10;

/** Solves a mechanism at any crank angle. Each answer overwrites the last in `bodies`. */
export class Solver {
	readonly bodies: readonly Body[];
	readonly #crank: Body;
	readonly #groups: readonly {dyad: Dyad; quartet: Quartet; place: (typeof placers)['RRR']}[];

	constructor(readonly mechanism: Mechanism) {
		const bodies = times(mechanism.links.length, () => new Body());
		this.bodies = bodies;
		this.#groups = mechanism.dyads.map(dyad => ({
			dyad,
			place: placers[dyad.kind],
			quartet: {
				a: at(bodies, dyad.a),
				b: at(bodies, dyad.b),
				baseA: at(bodies, dyad.outerA.other),
				baseB: at(bodies, dyad.outerB.other),
			},
		}));
		const [x, y] = mechanism.pivot.theirs;
		this.#crank = Object.assign(at(bodies, 1), {vx: y, vy: -x, w: 1});
	}

	/** Returns the least of the dyads' margins: negative where the links do not close. */
	solve(angle: number): number {
		const {pivot, size} = this.mechanism;
		this.#crank.cos = Math.cos(angle);
		this.#crank.sin = Math.sin(angle);
		this.#crank.pin(pivot.own, pivot.theirs[0], pivot.theirs[1]);
		let least = Infinity;
		for (const {dyad, quartet, place} of this.#groups) {
			const margin = place(dyad, quartet, size);
			if (margin < -deadZone) return margin;
			least = Math.min(least, margin);
			move(dyad, quartet);
			if (margin < deadZone) for (const body of [quartet.a, quartet.b]) Object.assign(body, undetermined);
		}
		return least;
	}

	/** The links at that angle, to keep. */
	at(angle: number): Body[] {
		this.solve(angle);
		return this.bodies.map(body => Object.assign(new Body(), body));
	}
}

const undetermined = {vx: Number.NaN, vy: Number.NaN, w: Number.NaN, ax: Number.NaN, ay: Number.NaN, e: Number.NaN};
