import fc from 'fast-check';
import {expect, test} from 'vitest';
import {gearPair, Infeasible, inverseInvolute, involute} from '../../source/engine/index.js';
import {gap, real, turned} from '../support/geometry.js';
import {solve, trySolve} from '../support/tasks.js';

const spur = {z1: 13, z2: 18, m: 6, x1: 0.636, x2: 0.405};
const teeth = fc.integer({min: 8, max: 80});
const pairs = fc.record({
	z1: teeth,
	z2: teeth,
	m: real(1, 10),
	x1: real(-0.6, 1.4),
	x2: real(-0.6, 1.4),
	beta: real(0, 30),
});

test('the inverse involute returns the angle, from the smallest to the steepest', () => {
	fc.assert(
		fc.property(real(-8, Math.log10(1.57)), power => {
			expect(inverseInvolute(involute(10 ** power)) / 10 ** power).toBeCloseTo(1, 11);
		}),
	);
	expect(inverseInvolute(0)).toBe(0);
});

test('the involute table has the printed values, by degrees and minutes', () => {
	const {table} = solve('involute', {from: 20, to: 28, step: "15'"});
	expect(table('involute')).toHaveLength(33);
	expect(table('involute')[29]).toEqual({degrees: 27, minutes: 15, angle: 27.25, inv: expect.closeTo(0.039432, 6)});
	expect(table('minutes')[0]).toMatchObject({
		degrees: 20,
		min0: expect.closeTo(0.014904, 6),
		min30: expect.closeTo(0.016092, 6),
	});
	expect(() => solve('involute', {from: 30, to: 20})).toThrow('from = 30 is above to = 20');
	expect(() => solve('involute', {step: 0.001})).toThrow('step = 0.001 gives 60001 rows');
});

test('a centre distance and one shift give back the other shift', () => {
	fc.assert(
		fc.property(pairs, inputs => {
			const pair = trySolve('gear-pair', inputs);
			fc.pre(pair !== undefined);
			const {aw} = pair.values;
			expect(solve('gear-pair', {...inputs, aw, x2: undefined}).values.x2).toBeCloseTo(inputs.x2, 8);
			expect(solve('gear-pair', {...inputs, aw, x1: undefined}).values.x1).toBeCloseTo(inputs.x1, 8);
		}),
	);
});

test("a mounted pair's backlash is the free turn of its outlines", () => {
	const {values, checks, result} = solve('gear-pair', {...spur, aw: 98.8});
	const {gear1, gear2} = result.outlines();
	const gapAt = share =>
		gap(
			turned(gear1, (share * values.backlash) / values.rw1),
			turned(gear2, 0, [98.8, 0]),
			([x], slack) => Math.abs(x - 41) < 15 * slack,
		);
	expect(checks.noJam).toBe(true);
	expect(values.ra1).toBeCloseTo(solve('gear-pair', spur).values.ra1, 12);
	expect(gapAt(0.48)).toBeGreaterThan(0);
	expect(gapAt(0.52)).toBeLessThan(0);
});

test('a pair mounted too close jams, but not at the distance that the sheet printed', () => {
	expect(solve('gear-pair', {...spur, aw: 98}).advice('noJam')).toContain('jams: these shifts need aw ≥ 98.286');
	expect(solve('gear-pair', {...spur, aw: 98}).checks.noJam).toBe(false);
	expect(solve('gear-pair', {...spur, aw: 98.285}).checks.noJam).toBe(true);
});

test('following the advice of a failed check makes it pass, and breaks no other', () => {
	const followed = new Set();
	fc.assert(
		fc.property(pairs, fc.constantFrom(0.25, 0.4), (sizes, samin) => {
			const inputs = {...sizes, samin};
			const pair = trySolve('gear-pair', inputs);
			fc.pre(pair !== undefined);
			for (const {id} of pair.result.checks.filter(({passed}) => !passed)) {
				const [, name, value] = /(?:Raise|Lower) (\w+) to (-?\d+(?:\.\d+)?)/.exec(pair.advice(id)) ?? [];
				if (!name) continue;
				const {checks} = solve('gear-pair', {...inputs, [name]: value});
				const kept = id.startsWith('noUndercut') ? [] : Object.keys(checks).filter(other => pair.checks[other]);
				expect([id, ...kept].filter(other => !checks[other])).toEqual([]);
				followed.add(id.replace(/\d/, ''));
			}
		}),
		{numRuns: 400},
	);
	expect([...followed].sort()).toEqual(['continuous', 'noInterference', 'noUndercut', 'tipThickness']);
});

test('the default rounding shrinks to fit a steep rack, and one that was asked for is refused', () => {
	const {values, result} = solve('gear-pair', {...spur, alpha: 25});
	expect(values.rhof).toBeCloseTo(0.3179, 4);
	expect(result.notes[0].en).toContain('0.3179');
	expect(() => solve('gear-pair', {...spur, alpha: 25, rhof: 0.35})).toThrow(/rhof = 0.35 does not fit.*rhof ≤ 0.317/);
	expect(() => solve('gear-pair', {...spur, alpha: 35})).toThrow(/alpha = 35.*ha \+ c under 1.121/);
});

test('unshortened tips that strike the root fail a check', () => {
	const {checks, advice} = solve('gear-pair', {z1: 20, z2: 20, m: 2, x1: 1, x2: 1, shorten: 'no'});
	expect(checks.clearance).toBe(false);
	expect(advice('clearance')).toContain('shorten = yes');
});

test('gears that cannot be made are declined by name', () => {
	expect(() => solve('gear-pair', {z1: 4, z2: 90, m: 1, x1: -0.9})).toThrow(
		/Pinion cannot be made \(z1 = 4.*reach the axis/,
	);
	expect(() => solve('gear-pair', {z1: 90, z2: 5, m: 1, x2: -0.7})).toThrow(/Wheel cannot be made.*Raise x2/);
	expect(() => solve('gear-pair', {...spur, aw: 130})).toThrow(/never touch.*aw = 130 nearer to 98.285/);
});

test('the tables hold what the course expects', () => {
	const {table, values} = solve('gear-pair', spur);
	const pinion = table('thickness').filter(({gear}) => gear === 1);
	expect(pinion).toHaveLength(6);
	expect([pinion[0].s, pinion[5].s]).toEqual([expect.closeTo(2.88282, 4), expect.closeTo(12.55912, 4)]);
	expect(table('sliding')).toHaveLength(14);
	expect(table('sliding').find(({point}) => point === 'B1').slide1).toBeCloseTo(-1.436815, 5);
	expect(table('sliding').find(({point}) => point === 'P').pressure).toBeCloseTo(0.547881, 5);
	const [lowest, top] = [table('involute').findLast(({gear}) => gear === 1), table('fillet')[0]];
	expect([top.xp, top.yp]).toEqual([expect.closeTo(lowest.xg, 9), expect.closeTo(lowest.yg, 9)]);
	expect(table('fillet')[10].r).toBeCloseTo(35.316, 9);
	expect(values.scale).toBe(4);
});

test('the library gives the same pair, and throws typed errors', () => {
	expect(gearPair(spur).aw).toBeCloseTo(98.2854009, 6);
	expect(gearPair(spur).gears[0].sa).toBeCloseTo(2.88281509, 6);
	expect(() => gearPair({...spur, z1: 1.5})).toThrow(RangeError);
	expect(() => gearPair({...spur, x1: -0.9, x2: -0.9})).toThrow(Infeasible);
});
