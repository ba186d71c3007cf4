import fc from 'fast-check';
import {expect, test} from 'vitest';
import {lawNames} from '../../source/engine/cams/laws.js';
import {area, crossesItself, distanceToEdge, edges, real, turned} from '../support/geometry.js';
import {solve, trySolve} from '../support/tasks.js';

const {PI, abs, cos, max, sin} = Math;
const rad = angle => (angle * PI) / 180;

const cams = fc
	.record({
		follower: fc.constantFrom('rocker', 'rocker', 'roller', 'knife', 'flat'),
		law: fc.constantFrom(...lawNames),
		fallLaw: fc.constantFrom('same', ...lawNames.slice(1)),
		asymmetry: fc.oneof(fc.constant(0.5), real(0.3, 0.7)),
		rise: real(60, 150),
		dwell: fc.oneof(fc.constant(0), real(0, 50)),
		fall: real(60, 150),
		stroke: real(10, 35),
		riseLimit: real(25, 45),
		fallLimit: real(30, 60),
		sense: fc.constantFrom(1, -1),
		offset: fc.constantFrom(0, 6, -4, 'best'),
	})
	.map(inputs => ({...inputs, arm: 150}));

function solved(inputs) {
	const cam = trySolve('cam', inputs);
	fc.pre(cam !== undefined);
	return cam;
}

const distanceTo = (rim, point) => rim.reduce((least, edge) => Math.min(least, distanceToEdge(point, edge)), Infinity);

test('a follower brought against the finished surface has the lift of the law', () => {
	fc.assert(
		fc.property(cams, inputs => {
			const {values, checks, result, table} = solved({...inputs, steps: 7});
			expect(Object.values(checks)).not.toContain(false);
			const outlines = result.outlines();
			for (const outline of Object.values(outlines))
				expect([crossesItself(outline), area(outline) > 0]).toEqual([false, true]);
			const {roller = 0, r0, l0, psi0, s0, offset} = values;
			for (const {phi, s, x, y} of table('profile')) {
				const surface = turned(outlines.cam, -rad(phi));
				expect(abs(distanceTo(edges(outlines.cam), [x, y]) - values.cutter)).toBeLessThan(0.001);
				if (inputs.follower === 'flat') {
					expect(abs(max(...surface.map(([along]) => along)) - r0 - s)).toBeLessThan(0.001);
					continue;
				}
				const centre = lift =>
					inputs.follower === 'rocker'
						? [l0 - 150 * cos(rad(psi0 + lift)), inputs.sense * 150 * sin(rad(psi0 + lift))]
						: [s0 + lift, offset];
				// At the law's lift the roller just touches; a little higher it is clear.
				expect(abs(distanceTo(edges(surface), centre(s)) - roller)).toBeLessThan(0.001);
				expect(distanceTo(edges(surface), centre(s + 0.01))).toBeGreaterThan(roller);
			}
		}),
		{numRuns: 60},
	);
});

test('a cam 0.5% smaller than the synthesised one breaks a limit, wherever it stands', () => {
	fc.assert(
		fc.property(cams, inputs => {
			const {values} = solved(inputs);
			const others =
				{rocker: [0.98, 0.997, 1, 1.003, 1.02].map(factor => ({l0: factor * values.l0}))}[inputs.follower] ??
				(inputs.offset === 'best' ? [-1, 0, 1].map(by => ({offset: values.offset + by})) : [{}]);
			for (const other of others) {
				const smaller = trySolve('cam', {...inputs, ...other, r0: 0.995 * values.r0});
				expect(smaller?.checks[inputs.follower === 'flat' ? 'curvature' : 'pressureAngle'] ?? false).toBe(false);
			}
		}),
	);
});

test('the extremes are those of a very fine table', () => {
	fc.assert(
		fc.property(cams, inputs => {
			const {values, table} = solved({...inputs, steps: 2000});
			const rows = table('profile');
			const largest = max(...rows.slice(0, 2001).map(({pressure}) => abs(pressure)));
			expect(values.pressureRise - largest).toBeGreaterThan(-1e-9);
			expect(values.pressureRise - largest).toBeLessThan(0.03);
			for (const {rho} of rows) if (rho > 0) expect(values.rhoMin).toBeLessThanOrEqual(rho + 1e-7);
		}),
		{numRuns: 20},
	);
});

const handbook = {
	follower: 'rocker',
	law: 'triangular',
	rise: 69.6,
	dwell: 14.5,
	fall: 60.9,
	stroke: 30,
	riseLimit: 45,
	fallLimit: 45,
	arm: 260,
};

test('a centre distance alone scales the solution, and with an arm it gets its own least radius', () => {
	expect(solve('cam', {...handbook, arm: undefined, l0: 364.979016 / 2}).values).toMatchObject({
		arm: expect.closeTo(130, 2),
		r0: expect.closeTo(95.638, 2),
	});
	const {values} = solve('cam', {...handbook, l0: 400});
	expect(max(values.pressureRise, values.pressureFall)).toBeCloseTo(45, 6);
	expect(solve('cam', {...handbook, l0: 400, r0: values.r0 - 0.1}).checks.pressureAngle).toBe(false);
	expect(() => solve('cam', {...handbook, l0: 300})).toThrow('Take l0 from 364.98');
});

test('rounded sizes that break a limit show its angle, and sizes that keep it', () => {
	const advice = solve('cam', {...handbook, l0: 360, r0: 180}).advice('pressureAngle');
	const [, l0, r0] = /Rise: 46.921° at φ = 25.65°.*Take l0 = ([\d.]+), r0 = (\d+\.\d+)/.exec(advice);
	expect(solve('cam', {...handbook, l0, r0}).checks.pressureAngle).toBe(true);
});

test.each([
	['noUndercut', {roller: 120}, /Take (roller) ≤ (\d+\.?\d*)/],
	['cutterFits', {roller: 30, cutter: 150}, /Take (cutter) ≤ (\d+\.?\d*)/],
	['noUndercut', {law: 'uniform', roller: 20}, /Take (roller) = (0)/],
])('%s fails with a way out, and the outlines stay simple', (id, change, way) => {
	const {checks, advice, result} = solve('cam', {...handbook, ...change});
	expect(checks[id]).toBe(false);
	for (const outline of Object.values(result.outlines())) expect(crossesItself(outline)).toBe(false);
	const [, name, value] = way.exec(advice(id));
	expect(solve('cam', {...handbook, ...change, [name]: value}).checks[id]).toBe(true);
});

test.each([
	[{l0: 360, r0: 50}, /form no triangle.*between 100 and/],
	[{rise: 300}, /add up to 375.4°.*by 15.4°/],
	[{stroke: 100, riseLimit: 20}, /No place for the cam/],
	[{arm: undefined}, /give arm, l0, or both/],
	[{follower: 'flat', law: 'uniform'}, /cannot follow law = uniform/],
	[{follower: 'roller', offset: 50, r0: 40}, /offset = 50 is not less than r0 = 40/],
])('%o is declined with a way out', (change, message) => {
	expect(() => solve('cam', {...handbook, ...change})).toThrow(message);
});

const gentle = {follower: 'rocker', law: 'harmonic', rise: 100, fall: 80, stroke: 20};

test.each([
	['l0', {...handbook, r0: 200}],
	['l0', {...gentle, arm: 100, r0: 55}],
	['arm', {...gentle, l0: 123, r0: 55}],
])('a blank %s is the best one for the r0 typed', (blank, inputs) => {
	const {values, checks} = solve('cam', inputs);
	const worst = ({pressureRise, pressureFall}) => max(pressureRise, pressureFall);
	expect([checks.pressureAngle, values.r0]).toEqual([true, inputs.r0]);
	for (const factor of [0.999, 1.001])
		expect(worst(solve('cam', {...inputs, [blank]: factor * values[blank]}).values)).toBeGreaterThan(worst(values));
});

test('the least r0, typed back, keeps the limits with l0 blank', () => {
	fc.assert(
		fc.property(cams, inputs => {
			const rocker = {...inputs, follower: 'rocker'};
			expect(solve('cam', {...rocker, r0: solved(rocker).values.r0}).checks.pressureAngle).toBe(true);
		}),
		{numRuns: 40},
	);
});

test.each([
	['l0', {...handbook, l0: 365, r0: 200}],
	['r0', {...handbook, r0: 150}],
	['r0', {...handbook, arm: undefined, l0: 365, r0: 100}],
])('sizes that break a limit are mended by %s alone', (name, inputs) => {
	const {checks, advice} = solve('cam', inputs);
	const [, advised, value] = /Take (\w+) = ([\d.]+)\.$/.exec(advice('pressureAngle'));
	expect([checks.pressureAngle, advised]).toEqual([false, name]);
	expect(solve('cam', {...inputs, [name]: value}).checks.pressureAngle).toBe(true);
});

test('a flat face states the floor under r0 where that decides, and needs no cutter check', () => {
	const given = {follower: 'flat', law: 'harmonic', rise: 180, fall: 180, stroke: 25};
	const {values, checks, result} = solve('cam', {...given, r0: 1});
	expect([values.r0Least, checks]).toEqual([10, {pressureAngle: true, curvature: true}]);
	expect(result.notes.map(({en}) => en)).toEqual([expect.stringContaining('r0 ≥ rhomin = 10')]);
	expect(solve('cam', {...given, rise: 90}).result.notes).toEqual([]);
});

test.each([
	{follower: 'roller', stroke: 25, offset: 6},
	{follower: 'rocker', stroke: 25, arm: 120},
])('the table of $follower gives the points at which the roller touches', own => {
	const {table, values} = solve('cam', {rise: 110, dwell: 20, fall: 90, law: 'cycloidal', steps: 200, ...own});
	const place = (radius, angle) => turned([[radius, 0]], (angle * Math.PI) / 180)[0];
	const rows = table('profile');
	const centres = rows.map(({r, polar}) => place(r, polar));
	rows.forEach(({r, rSurface, polarSurface}, index) => {
		const [x, y] = place(rSurface, polarSurface);
		const reaches = centres.map(([cx, cy]) => Math.hypot(cx - x, cy - y));
		expect(reaches[index]).toBeCloseTo(values.roller, 9);
		expect(Math.min(...reaches)).toBeCloseTo(values.roller, 9);
		expect(rSurface).toBeLessThan(r);
	});
});
