import type {Body} from '../linkages/body.js';
import type {Mechanism} from '../linkages/chain.js';
import {axisOf, cross3, dot3, type Triple} from '../linkages/kinematics.js';
import {cross, dot, type Point, scale} from '../numeric/point.js';
import {at} from '../numeric/range.js';

// Forces are in N, moments in N·m, masses in kg and moments of inertia in kg·m². Places stay in mm.

export type Mass = {link: number; m: number; js: number; centre: Point};

/** A force through a point, and a couple, on a link. */
export type Load = {kind: 'work' | 'weight' | 'inertia'; link: number; at: Point; force: Point; moment: number};

/** What link `from` exerts on link `on`. `moment` is about the origin. */
export type Reaction = {from: number; on: number; force: Point; moment: number};

export function weightsOf(masses: readonly Mass[], bodies: readonly Body[], gravity: number): Load[] {
	return masses.map(({link, m, centre}) => ({
		kind: 'weight',
		link,
		at: at(bodies, link).pointOf(centre),
		force: [0, -m * gravity],
		moment: 0,
	}));
}

export function inertiaOf(masses: readonly Mass[], bodies: readonly Body[], omega: number): Load[] {
	return masses.map(({link, m, js, centre}) => {
		const body = at(bodies, link);
		const place = body.pointOf(centre);
		return {
			kind: 'inertia',
			link,
			at: place,
			force: scale(body.accelerationAt(place), (-m * omega ** 2) / 1000),
			moment: -js * body.e * omega ** 2,
		};
	});
}

/** The counter-clockwise moment on the crank that has the power of these loads. */
export const reducedMoment = (loads: readonly Load[], bodies: readonly Body[]): number =>
	loads.reduce(
		(sum, {link, at: place, force, moment}) =>
			sum + dot(force, at(bodies, link).velocityAt(place)) / 1000 + moment * at(bodies, link).w,
		0,
	);

export const reducedInertia = (masses: readonly Mass[], bodies: readonly Body[]): number =>
	masses.reduce((sum, {link, m, js, centre}) => {
		const body = at(bodies, link);
		const velocity = scale(body.velocityAt(body.pointOf(centre)), 1 / 1000);
		return sum + m * dot(velocity, velocity) + js * body.w ** 2;
	}, 0);

const sum = (p: Triple, q: Triple, factor = 1): Triple => ({
	x: p.x + factor * q.x,
	y: p.y + factor * q.y,
	z: p.z + factor * q.z,
});
const none: Triple = {x: 0, y: 0, z: 0};

/**
 * The joint forces from each link's equilibrium, group by group from the last, and the moment that balances the crank.
 * A frictionless joint's load does no work on that joint's own axis, which gives three equations for the inner joint.
 */
export function jointForces(
	{dyads, pivot}: Mechanism,
	bodies: readonly Body[],
	loads: readonly Load[],
): {reactions: Reaction[]; balancing: number} {
	const totals = bodies.map(() => none);
	for (const {link, at: place, force, moment} of loads)
		totals[link] = sum(at(totals, link), {x: force[0], y: force[1], z: cross(place, force) + 1000 * moment});
	const reactions: Reaction[] = [];
	const record = (from: number, on: number, {x, y, z}: Triple): void => {
		reactions.unshift({from, on, force: [x, y], moment: z / 1000});
	};
	function support(link: number, base: number, load: Triple): void {
		record(base, link, sum(none, load, -1));
		totals[base] = sum(at(totals, base), load);
	}

	for (const {a, b, outerA, inner, outerB} of dyads.toReversed()) {
		const [A, I, B] = [axisOf(at(bodies, a), outerA), axisOf(at(bodies, a), inner), axisOf(at(bodies, b), outerB)];
		const [onA, onB] = [at(totals, a), at(totals, b)];
		const determinant = Number.isNaN(at(bodies, a).w) ? Number.NaN : dot3(A, cross3(I, B));
		const passed = sum(sum(none, cross3(I, B), dot3(onA, A) / determinant), cross3(A, I), -dot3(onB, B) / determinant);
		support(b, outerB.other, sum(onB, passed));
		record(a, b, passed);
		support(a, outerA.other, sum(onA, passed, -1));
	}
	const balancing = -dot3(at(totals, 1), axisOf(at(bodies, 1), pivot));
	support(1, 0, sum(at(totals, 1), {x: 0, y: 0, z: balancing}));
	return {reactions, balancing: balancing / 1000};
}
