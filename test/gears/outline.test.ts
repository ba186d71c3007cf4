import fc from 'fast-check';
import {expect, test} from 'vitest';
import {area, crossesItself, crossings, edges, gap, real, toothArc, turned} from '../support/geometry.js';
import {solve, trySolve} from '../support/tasks.js';

const {PI, abs, cos, hypot, max, min, sin, sqrt, tan} = Math;
const rad = angle => (angle * PI) / 180;

const teeth = fc.oneof(fc.integer({min: 6, max: 30}), fc.integer({min: 6, max: 400}));
const pairs = fc.record({
	z1: teeth,
	z2: teeth,
	m: fc.constantFrom(0.5, 2, 6),
	x1: real(-0.5, 1),
	x2: real(-0.5, 1),
	alpha: real(14.5, 30),
	beta: fc.oneof(fc.constant(0), real(0, 45)),
});

function solved(inputs) {
	const pair = trySolve('gear-pair', inputs);
	fc.pre(pair !== undefined);
	return {...pair, ...pair.result.outlines()};
}

test('outlines are closed and simple, and have the right teeth, radii and thickness', () => {
	const examples = [[{z1: 150, z2: 6, m: 2, x1: 0, x2: 0, alpha: 20, beta: 0}]];
	fc.assert(
		fc.property(pairs, inputs => {
			const pair = solved(inputs);
			for (const n of [1, 2]) {
				const rim = pair[`gear${n}`];
				const value = name => pair.values[name + n];
				const radii = rim.map(point => hypot(...point));
				const lengths = edges(rim).map(([a, b]) => hypot(a[0] - b[0], a[1] - b[1]));
				expect(crossesItself(rim)).toBe(false);
				expect(area(rim)).toBeGreaterThan(PI * value('rf') ** 2);
				// A gap or a spike would show as a long edge, the closing one included.
				expect(lengths.reduce((a, b) => max(a, b))).toBeLessThan(1.3 * pair.values.mt);
				expect(lengths.reduce((a, b) => min(a, b))).toBeGreaterThan(0);
				expect(radii.reduce((a, b) => min(a, b))).toBeCloseTo(value('rf'), 6);
				const top = radii.reduce((a, b) => max(a, b));
				if (value('sa') > 0) expect(top).toBeCloseTo(value('ra'), 6);
				else expect(top).toBeLessThanOrEqual(value('ra'));
				expect(crossings(rim, (top + value('rf')) / 2)).toHaveLength(2 * value('z'));
				if (value('r') < top - 0.01 && value('r') > hypot(value('rb'), value('rhol'))) {
					// The shift counts in the normal section: the rack moves out by x·m, not by x·mt.
					const {m, alpha, beta} = inputs;
					const thickness = ((PI / 2) * m + 2 * inputs[`x${n}`] * m * tan(rad(alpha))) / cos(rad(beta));
					expect(abs(toothArc(rim, value('r')) - thickness)).toBeLessThan(0.003);
				}
			}
		}),
		{examples},
	);
});

test('a pair rolled through a pitch touches and never overlaps', () => {
	fc.assert(
		fc.property(pairs, inputs => {
			const {values, checks, gear1, gear2} = solved(inputs);
			fc.pre(checks.noInterference1 && checks.noInterference2);
			const near = ([x, y], slack) =>
				abs(y) < slack * (values.gAlpha + values.pt) && abs(x - values.rw1) < slack * (values.gAlpha + values.h);
			for (let step = 0; step < 7; step++) {
				const turn = ((step / 7) * 2 * PI) / inputs.z1;
				const least = gap(turned(gear1, turn), turned(gear2, (-turn * inputs.z1) / inputs.z2, [values.aw, 0]), near);
				expect(least).toBeGreaterThan(-1e-6);
				// Each outline may lie a micrometre inside its true curve.
				if (values.epsAlpha >= 1) expect(least).toBeLessThan(0.002);
			}
		}),
	);
});

/** A second method: the distance from a point of the blank to the rack's tooth, least over all the roll. */
function clearanceToRack([px, py], {z, m, x, alpha, beta, rhof}) {
	const r = (m * z) / 2 / cos(rad(beta));
	const [a, round] = [rad(alpha), rhof * m];
	// The tooth is a sharp wedge with a flat end, grown by the rounding.
	const depth = 1.25 * m - round;
	const corner = (PI * m) / 4 - depth * tan(a) - round / cos(a);
	const at = roll => {
		const [u, v] = turned([[px, py]], -roll)[0];
		const [aside, below] = [abs(v + r * roll) * cos(rad(beta)) - corner, r + x * m - u - depth];
		if (below > 0 && aside > 0 && below * cos(a) > aside * sin(a)) return hypot(aside, below) - round;
		return max(aside * cos(a) + below * sin(a), below) - round;
	};
	const reach = (8 * m) / r + 0.1;
	const rolls = Array.from({length: 2001}, (_, index) => reach * (index / 1000 - 1));
	const dips = rolls.filter(
		(roll, index) => at(roll) <= min(at(rolls[index - 1] ?? roll), at(rolls[index + 1] ?? roll)),
	);
	return min(
		...dips.map(start => {
			let best = start;
			for (let step = reach / 1000; step > 1e-10; step /= 2)
				best = [best - step, best, best + step].sort((p, q) => at(p) - at(q))[0];
			return at(best);
		}),
	);
}

test('every point of a flank is touched by the rolling rack, and none is cut away', () => {
	const examples = [[{z1: 8, z2: 40, m: 6, x1: -0.2, x2: 0.5, alpha: 20, beta: 30}]];
	fc.assert(
		fc.property(pairs, inputs => {
			const {values, gear1} = solved(inputs);
			const space = turned(gear1, -PI / inputs.z1).filter(([x, y]) => abs(Math.atan2(y, x)) < PI / inputs.z1 && y >= 0);
			const flank = space.filter(point => hypot(...point) < values.ra1 - 1e-6);
			expect(flank.length).toBeGreaterThan(5);
			const rack = {...inputs, z: inputs.z1, x: inputs.x1, rhof: values.rhof};
			for (const point of flank.filter((_, index) => index % 3 === 0))
				expect(abs(clearanceToRack(point, rack))).toBeLessThan(1e-6);
		}),
		{examples, numRuns: 25},
	);
});

test("an undercut pinion's contact ratio is what its outline still has of involute", () => {
	const {values, result} = solve('gear-pair', {z1: 9, z2: 20, m: 5});
	const inv = angle => tan(angle) - angle;
	const onInvolute = ([x, y]) => {
		const half = PI / 18 + inv(rad(20)) - inv(Math.acos(values.rb1 / hypot(x, y)));
		return abs(Math.atan2(y, x) - half) < 1e-9;
	};
	const radii = result
		.outlines()
		.gear1.filter(onInvolute)
		.map(point => hypot(...point));
	const rho = radius => sqrt(radius ** 2 - values.rb1 ** 2);
	expect(values.epsAlpha).toBeCloseTo((rho(max(...radii)) - rho(min(...radii))) / (5 * PI * cos(rad(20))), 7);
	expect(values.epsAlpha).toBeLessThan(1.1);
});
