import {cross, distance, dot, type Point, subtract} from '../numeric/point.js';
import {at, divide, least, modulo, times} from '../numeric/range.js';
import {findEdge, findMinimum, findPeak, findRoot} from '../numeric/solve.js';
import type {Body} from './body.js';
import type {Joint, Mechanism} from './chain.js';
import {leastGap} from './dyads.js';
import {axisOf, deadZone, type Solver} from './kinematics.js';

const {PI, abs, atan2, max, min} = Math;
const turn = 2 * PI;

/**
 * The angles that the crank can take: a whole turn, or the arc `from`…`to`. `meeting` is the angle at which two hinges
 * meet, where nothing else breaks the turn.
 */
export type Reach = {full: boolean; from: number; to: number; deadPoints: number[]; meeting?: number};

function hingesMeet(solver: Solver, angle: number): boolean {
	const {mechanism, bodies} = solver;
	solver.solve(angle);
	const place = ({other, theirs}: Joint): Point => at(bodies, other).pointOf(theirs);
	return mechanism.dyads.some(
		({outerA, outerB}) =>
			!outerA.sliding &&
			!outerB.sliding &&
			(distance(place(outerA), place(outerB)) / mechanism.size) ** 2 < leastGap + deadZone,
	);
}

/** Where the links close, around `near` if they do so in several arcs. Undefined if they never do. */
export function reachOf(solver: Solver, near: number): Reach | undefined {
	const margin = (angle: number): number => solver.solve(angle);
	const step = turn / 360;
	const coarse = times(360, index => margin(index * step));
	// A narrow gap or a narrow arc hides between samples, so every dip and hump is followed to its end.
	const turning = coarse.flatMap((value, index) =>
		[1, -1].flatMap(side => {
			const [before, after] = [at(coarse, index - 1), at(coarse, (index + 1) % 360)];
			const extreme =
				side * value < side * before && side * value <= side * after && side * value > 0 && abs(value) < 0.05;
			return extreme || (side > 0 && abs(value) <= deadZone)
				? [findMinimum(angle => side * margin(angle), (index - 1) * step, (index + 1) * step)]
				: [];
		}),
	);
	const closes = (angle: number): boolean => margin(angle) >= -deadZone;
	const samples = [...times(360, index => index * step), ...turning.map(angle => modulo(angle, turn))].sort(
		(a, b) => a - b,
	);
	const deadPoints = turning.filter(angle => abs(margin(angle)) <= deadZone);
	const gaps = samples.filter(angle => !closes(angle));
	if (gaps.length === 0) return {full: true, from: 0, to: turn, deadPoints};

	const inside = least(
		samples.filter(angle => margin(angle) > deadZone),
		angle => abs(modulo(angle - near + PI, turn) - PI),
	);
	if (inside === undefined) return undefined;
	const edge = (side: number): number => {
		const gap = inside + side * min(...gaps.map(angle => modulo(side * (angle - inside), turn)));
		return findEdge(angle => margin(angle) >= -deadZone / 2, inside, gap, 1e-14);
	};
	const [from, to] = [edge(-1), edge(1)];
	const inner = deadPoints.filter(angle => modulo(angle - from, turn) < to - from);
	// The gap that is kept around meeting hinges has two ends, but is one dead point.
	const meeting = (from + to + turn) / 2;
	if ([from, to, meeting].every(angle => hingesMeet(solver, angle)))
		return {full: false, from, to, deadPoints: [meeting, ...inner], meeting};
	return {full: false, from, to, deadPoints: [from, ...inner, to]};
}

/** The link that does the work: the last slider on the frame, with its point and guide, or else the last link hinged to it. */
export type Output = {link: number; slide?: {point: Point; along: Point}};

export function outputOf({guides, links, dyads}: Mechanism): Output {
	const guide = guides.findLast(({on}) => on === 0);
	if (guide)
		return {
			link: guide.slider,
			slide: {
				point: links[guide.slider]?.[guide.point] ?? [0, 0],
				along: [Math.cos(guide.angle), Math.sin(guide.angle)],
			},
		};
	const hinged = dyads.flatMap(({a, b, outerA, outerB}) => [
		...(outerA.other === 0 ? [a] : []),
		...(outerB.other === 0 ? [b] : []),
	]);
	return {link: hinged.at(-1) ?? 1};
}

/** The output's place along its guide, or its angle, with two derivatives by the crank's angle. */
export function outputState({link, slide}: Output, bodies: readonly Body[]): {s: number; ds: number; dds: number} {
	const body = at(bodies, link);
	if (!slide) return {s: body.angle, ds: body.w, dds: body.e};
	const point = body.pointOf(slide.point);
	return {
		s: dot(point, slide.along),
		ds: dot(body.velocityAt(point), slide.along),
		dds: dot(body.accelerationAt(point), slide.along),
	};
}

/** The two ends of the output's travel, with the crank's angles there. */
export type Stroke = Record<'low' | 'high', {angle: number; s: number}>;

/** Undefined for an output that turns round and round. */
export function strokeOf(solver: Solver, output: Output, {full, from, to}: Reach): Stroke | undefined {
	const state = (angle: number): ReturnType<typeof outputState> => {
		solver.solve(angle);
		return outputState(output, solver.bodies);
	};
	const angles = divide(from, to, 360);
	const states = angles.map(state);
	// An angle is counted on from sample to sample, so that passing 180° is no jump.
	const near = (s: number, to: number): number => (output.slide ? s : to + modulo(s - to + PI, turn) - PI);
	const places = [at(states, 0).s];
	for (const {s} of states.slice(1)) places.push(near(s, at(places, -1)));
	if (full && !output.slide && abs(at(places, -1) - at(places, 0)) > PI) return undefined;

	const end = (side: number): {angle: number; s: number} => {
		const index = least(places.keys(), place => -side * at(places, place)) ?? 0;
		const [centre, step] = [at(angles, index), (to - from) / 360];
		const [left, right] = full ? [centre - step, centre + step] : [max(from, centre - step), min(to, centre + step)];
		const place = (angle: number): number => near(state(angle).s, at(places, index));
		const speed = (angle: number): number => state(angle).ds || 0;
		const angle =
			speed(left) * speed(right) < 0
				? findRoot(speed, left, right)
				: findPeak(angle => side * place(angle), left, right, 2).at;
		return {angle, s: place(angle)};
	};
	const stroke = {low: end(-1), high: end(1)};
	return stroke.high.s - stroke.low.s > 1e-9 ? stroke : undefined;
}

/** The largest angle between a rod and the way that its far end moves; undefined if the mechanism has no such rod. */
export function worstPressure(solver: Solver, {from, to}: Reach): number | undefined {
	const rods = solver.mechanism.dyads.filter(({kind}) => kind.startsWith('RR'));
	function pressure(angle: number): number {
		solver.solve(angle);
		const angles = rods.map(({a, b, outerA, inner, outerB}) => {
			// The rod is the link that does not turn about the frame.
			const [rod, start, driven, pivot] =
				outerA.other === 0 && !outerB.sliding ? [b, outerB, a, outerA] : [a, outerA, b, outerB];
			const end = at(solver.bodies, a).pointOf(inner.own);
			const axis = axisOf(at(solver.bodies, driven), pivot);
			const [way, along] = [
				[axis.x - axis.z * end[1], axis.y + axis.z * end[0]] as const,
				subtract(end, at(solver.bodies, rod).pointOf(start.own)),
			];
			return atan2(abs(cross(along, way)), abs(dot(along, way)));
		});
		return max(...angles);
	}
	return rods.length > 0 ? findPeak(pressure, from, to, 72).value : undefined;
}
