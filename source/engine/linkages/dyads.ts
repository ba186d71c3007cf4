import {across, add, cross, dot, type Point, scale, subtract} from '../numeric/point.js';
import type {Body} from './body.js';
import type {Dyad, DyadKind, Joint} from './chain.js';

const {max, min, sqrt} = Math;

/** A dyad's two links, and the links already placed that they hang on. */
export type Quartet = {a: Body; b: Body; baseA: Body; baseB: Body};

/** Places a dyad's links. Returns how far it is from a dead point, in no unit: negative where it does not close. */
type Placer = (dyad: Dyad, bodies: Quartet, size: number) => number;

/** Where two hinges meet, a link's direction would jump; where two guides are parallel, a slider runs off for ever. */
export const leastGap = 1e-6;
const leastCrossing = 0.02;

type Line = {base: Point; along: Point};

function hinge(body: Body, from: Point, to: Point, x: number, y: number, dx: number, dy: number): void {
	body.aim(to[0] - from[0], to[1] - from[1], dx, dy);
	body.pin(from, x, y);
}

/** Puts a sliding link on its guide, and gives the line that its own `point` then runs along. */
function slide(body: Body, guide: Body, {own, ownAxis, theirs, theirAxis}: Joint, point: Point): Line {
	const along = guide.directionOf(theirAxis);
	body.aim(ownAxis[0], ownAxis[1], along[0], along[1]);
	body.pin(own, guide.xOf(theirs), guide.yOf(theirs));
	return {base: body.pointOf(point), along};
}

function meet(first: Line, second: Line, branch: number): {point: Point; margin: number} {
	const sine = cross(first.along, second.along);
	const point = add(
		first.base,
		scale(first.along, cross(subtract(second.base, first.base), second.along) / (sine || 1)),
	);
	return {point, margin: branch * sine - leastCrossing};
}

const squared = (p: Point, q: Point): number => (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2;

export const placers: Record<DyadKind, Placer> = {
	// Two circles; branch +1 is to the left of the line from a's hinge to b's.
	RRR({outerA, inner, outerB, branch, alternates}, {a, b, baseA, baseB}, size): number {
		const [x, y] = [baseA.xOf(outerA.theirs), baseA.yOf(outerA.theirs)];
		const dx = baseB.xOf(outerB.theirs) - x;
		const dy = baseB.yOf(outerB.theirs) - y;
		const apart = dx * dx + dy * dy || 1e-30;
		const reach = squared(inner.own, outerA.own) / apart;
		const along = (1 + reach - squared(inner.theirs, outerB.own) / apart) / 2;
		const aside = (alternates && baseA.sin < 0 ? -branch : branch) * sqrt(max(0, reach - along * along));
		const [px, py] = [along * dx - aside * dy, along * dy + aside * dx];
		hinge(a, outerA.own, inner.own, x, y, px, py);
		hinge(b, outerB.own, inner.theirs, x + dx, y + dy, px - dx, py - dy);
		return min(1 - (along * along) / reach, apart / (size * size) - leastGap);
	},
	// A circle and a line; branch +1 is further along the guide.
	RRP({outerA, inner, outerB, branch}, {a, b, baseA, baseB}): number {
		const start = baseA.pointOf(outerA.theirs);
		const {base, along} = slide(b, baseB, outerB, inner.theirs);
		const [reach, aside] = [squared(inner.own, outerA.own), cross(along, subtract(base, start))];
		const rod = add(scale(along, branch * sqrt(max(0, reach - aside * aside))), scale(across(along), aside));
		hinge(a, outerA.own, inner.own, start[0], start[1], rod[0], rod[1]);
		b.pin(inner.theirs, start[0] + rod[0], start[1] + rod[1]);
		return 1 - (aside * aside) / reach;
	},
	// A line at given distances from two hinges; on branch +1 it points from a's toward b's.
	RPR({outerA, inner, outerB, branch}, {a, b, baseA, baseB}, size): number {
		const [from, to] = [baseA.pointOf(outerA.theirs), baseB.pointOf(outerB.theirs)];
		const span = subtract(to, from);
		const aside =
			cross(inner.theirAxis, subtract(outerB.own, inner.theirs)) -
			cross(inner.ownAxis, subtract(outerA.own, inner.own));
		const apart = dot(span, span) || 1e-30;
		const [dx, dy] = scale(
			subtract(scale(span, branch * sqrt(max(0, apart - aside * aside))), scale(across(span), aside)),
			1 / apart,
		);
		a.aim(inner.ownAxis[0], inner.ownAxis[1], dx, dy);
		b.aim(inner.theirAxis[0], inner.theirAxis[1], dx, dy);
		a.pin(outerA.own, from[0], from[1]);
		b.pin(outerB.own, to[0], to[1]);
		return min(1 - (aside * aside) / apart, apart / (size * size) - leastGap);
	},
	// Two lines; the branch is the side on which they cross.
	PRP({outerA, inner, outerB, branch}, {a, b, baseA, baseB}): number {
		const {point, margin} = meet(slide(a, baseA, outerA, inner.own), slide(b, baseB, outerB, inner.theirs), branch);
		a.pin(inner.own, point[0], point[1]);
		b.pin(inner.theirs, point[0], point[1]);
		return margin;
	},
	RPP({outerA, inner, outerB, branch}, {a, b, baseA, baseB}): number {
		const guide = slide(b, baseB, outerB, inner.theirs);
		const along = b.directionOf(inner.theirAxis);
		a.aim(inner.ownAxis[0], inner.ownAxis[1], along[0], along[1]);
		a.pin(outerA.own, baseA.xOf(outerA.theirs), baseA.yOf(outerA.theirs));
		const {point, margin} = meet(guide, {base: a.pointOf(inner.own), along}, branch);
		b.pin(inner.theirs, point[0], point[1]);
		return margin;
	},
};
