import fc from 'fast-check';
import {expect, test} from 'vitest';
import {formFactor} from '../../source/engine/gears/form-factor.js';
import {blank} from '../../source/engine/gears/gear.js';
import {basicRack} from '../../source/engine/gears/rack.js';
import {real} from '../support/geometry.js';
import {solve, trySolve} from '../support/tasks.js';

const pairs = fc.record({
	z1: fc.integer({min: 9, max: 45}),
	z2: fc.oneof(fc.integer({min: 10, max: 45}), fc.integer({min: 10, max: 200})),
	beta: fc.oneof(fc.constant(0), real(0, 35)),
	alpha: fc.constantFrom(20, 20, 17.5, 25),
	samin: fc.constantFrom(0.25, 0.4),
});

const failures = inputs => {
	const pair = trySolve('gear-pair', {...inputs, m: 2});
	return pair ? Object.keys(pair.checks).filter(id => !pair.checks[id]) : ['impossible'];
};

const checkOf = {undercut: 'noUndercut', tip: 'tipThickness', interference: 'noInterference', contact: 'continuous'};

function contourOf(inputs) {
	const done = trySolve('shift', inputs);
	fc.pre(done !== undefined);
	const layers = done.result.figures[0].layers(0).filter(({name}) => name.replace(/\d/, '') in checkOf);
	return {
		...done,
		borders: layers.flatMap(({name, shapes}) => shapes.flatMap(({points}) => (points ? [{name, points}] : []))),
	};
}

/** Whether the drawn border surrounds a point, by counting crossings. */
function drawnInside(borders, [x, y]) {
	const crossed = borders.flatMap(({points}) =>
		points.slice(1).filter((b, index) => {
			const a = points[index];
			return a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]);
		}),
	);
	return crossed.length % 2 === 1;
}

test("just inside the drawn contour the pair passes every check, and just outside it fails the border's", () => {
	let tried = 0;
	fc.assert(
		fc.property(pairs, real(0.1, 0.9), (inputs, share) => {
			const {borders} = contourOf(inputs);
			for (const {name, points} of borders) {
				const index = Math.floor(share * (points.length - 1));
				const [[ax, ay], [bx, by]] = points.slice(index);
				const size = Math.hypot(bx - ax, by - ay);
				const beside = away => [(ax + bx) / 2 - (away * (by - ay)) / size, (ay + by) / 2 + (away * (bx - ax)) / size];
				const failed = ([x1, x2]) => failures({...inputs, x1, x2});
				expect(failed(beside(-0.001))).toContain(name.replace(/^\D+/, limit => checkOf[limit]));
				// Near a sharp corner a step inward crosses the other border.
				if (![0.001, 0.002].every(away => drawnInside(borders, beside(away)))) continue;
				expect(failed(beside(0.001))).toEqual([]);
				tried++;
			}
		}),
		{numRuns: 60},
	);
	expect(tried).toBeGreaterThan(200);
});

test('no point of a plain grid search beats a goal, and each goal passes the checks', () => {
	fc.assert(
		fc.property(pairs, inputs => {
			const {table, borders} = contourOf(inputs);
			const goals = Object.fromEntries(table('goals').map(row => [row.goal, row]));
			for (const {goal, x1, x2} of Object.values(goals)) {
				if (x1 !== null && goal !== 'table') expect(failures({...inputs, x1, x2}), goal).toEqual([]);
			}
			for (const goal of ['contact', 'wear', 'bending', 'tip']) expect(goals[goal].epsAlpha ?? 1.2).toBeCloseTo(1.2, 4);
			for (const goal of ['wear', 'balanced'])
				expect(goals[goal].slideRoot1 - goals[goal].slideRoot2).toBeCloseTo(0, 3);
			expect(goals.bending.formFactor1 - goals.bending.formFactor2).toBeCloseTo(0, 4);
			expect(goals.balanced.x1 + goals.balanced.x2).toBeCloseTo(0, 6);
			for (let x1 = -0.93; x1 < 1.6; x1 += 0.17) {
				for (let x2 = -1.93; x2 < 3; x2 += 0.23) {
					if (!drawnInside(borders, [x1, x2])) continue;
					const {epsAlpha} = solve('gear-pair', {...inputs, m: 1, x1, x2}).values;
					expect(epsAlpha).toBeLessThan(goals.overlap.epsAlpha + 1e-4);
					if (epsAlpha >= 1.2 && goals.contact.x1 !== null) {
						expect(x1 + x2).toBeLessThan(goals.contact.x1 + goals.contact.x2 + 1e-4);
					}
				}
			}
		}),
		{numRuns: 30},
	);
});

test('the island of 20/60, where the teeth meet past the pitch point, is drawn too', () => {
	const {borders} = contourOf({z1: 20, z2: 60});
	const passing = [0.7, 0.8, 0.9, 1]
		.flatMap(x1 => [-2.2, -2.1, -2, -1.9, -1.8].map(x2 => [x1, x2]))
		.filter(([x1, x2]) => failures({z1: 20, z2: 60, x1, x2}).length === 0);
	expect(passing.length).toBeGreaterThan(0);
	for (const point of passing) expect(drawnInside(borders, point)).toBe(true);
});

test.each([
	[17, 2.97],
	[20, 2.8],
	[25, 2.62],
	[30, 2.52],
	[50, 2.32],
	[100, 2.18],
])('the form factor of %i teeth is the published %f', (z, published) => {
	const rack = basicRack({m: 1, alpha: Math.PI / 9, beta: 0, ha: 1, c: 0.25, rhof: 0.38});
	expect(Math.abs(formFactor(blank(rack, z, 0, 0)) - published)).toBeLessThan(0.02);
});

test('a goal out of reach gives a range whose ends can be reached', () => {
	for (const goal of ['contact', 'wear', 'bending', 'tip']) {
		let message = '';
		try {
			solve('shift', {z1: 13, z2: 18, goal, eps: 1.6});
		} catch (error) {
			message = error.message;
		}
		const [, ...ends] = /eps from ([\d.]+) to (\d+\.\d+)/.exec(message);
		for (const eps of ends)
			expect(solve('shift', {z1: 13, z2: 18, goal, eps}).values.epsAlpha).toBeCloseTo(Number(eps), 5);
	}
});

test('other goals that cannot be met say why', () => {
	expect(() => solve('shift', {z1: 13, z2: 18, goal: 'balanced'})).toThrow('allows x1 + x2 from 0.187');
	expect(() => solve('shift', {z1: 13, z2: 28, goal: 'table'})).toThrow('16…26, 30…60');
	expect(() => solve('shift', {z1: 6, z2: 7})).toThrow('contour is empty');
	expect(() => solve('shift', {z1: 15, z2: 18, m: 10, aw: 185, goal: 'wear'})).toThrow(
		/Take aw from 165\.\d+ to 17\d\.\d+ mm/,
	);
	expect(() => solve('shift', {z1: 15, z2: 18, aw: 170})).toThrow('m is missing');
});

test("a table's point outside the contour is reported as such", () => {
	const {checks, advice} = solve('shift', {z1: 13, z2: 18, goal: 'table', samin: 0.6});
	expect(checks.insideContour).toBe(false);
	expect(advice('insideContour')).toContain('thin tip 1');
});

test.each(['contact', 'wear', 'bending', 'overlap', 'tip', 'table'])('with a centre distance, %s keeps it', goal => {
	const given = {z1: 15, z2: 18, m: 10, aw: 170, goal};
	const {x1, x2} = solve('shift', given).values;
	expect(solve('gear-pair', {z1: 15, z2: 18, m: 10, x1, x2}).values.aw).toBeCloseTo(170, 5);
	expect(solve('gear-pair', given).values.x1).toBeCloseTo(x1, 6);
});

test('a goal in the gear pair allows for the backlash that thins its tips', () => {
	const {values, checks} = solve('gear-pair', {z1: 13, z2: 18, m: 2, goal: 'tip', backlash: 0.2});
	expect(values.sa1).toBeCloseTo(0.5, 5);
	expect(checks.tipThickness1).toBe(true);
});
