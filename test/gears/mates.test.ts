import fc from 'fast-check';
import {expect, test} from 'vitest';
import {area, crossesItself, gap, real, toothArc, turned} from '../support/geometry.js';
import {solve, trySolve} from '../support/tasks.js';

const {PI, abs, hypot, min} = Math;

const rings = fc
	.record({
		z1: fc.integer({min: 12, max: 50}),
		more: fc.integer({min: 3, max: 40}),
		x1: real(0, 0.5),
		x2: real(-1, 0.1),
		beta: fc.constantFrom(0, 0, 20),
	})
	.map(({more, ...rest}) => ({...rest, z2: rest.z1 + more, m: 1, mesh: 'internal'}));

/** The least gap between a pinion and its ring at each of several turns through a pitch. */
function ringGaps({values, result}, steps) {
	const {gear1, gear2} = result.outlines();
	// The ring's metal lies outside its outline, and the pair is symmetric about the x axis over a whole pitch.
	const hole = gear2.toReversed();
	const near = ([x, y], slack) =>
		y > -3 * slack && hypot(x, y) < values.ra1 + slack - 0.9 && hypot(x - values.aw, y) > values.ra2 + 0.9 - slack;
	return Array.from({length: steps}, (_, step) => {
		const turn = (2 * PI * step) / steps / values.z1;
		return gap(turned(gear1, turn), turned(hole, (turn * values.z1) / values.z2, [values.aw, 0]), near);
	});
}

test('a ring that passes its checks rolls without overlap, and one that fails the tip check collides', () => {
	const seen = {sound: 0, colliding: 0};
	fc.assert(
		fc.property(rings, inputs => {
			const pair = trySolve('gear-pair', inputs);
			fc.pre(pair !== undefined);
			const {gear2} = pair.result.outlines();
			expect(crossesItself(gear2)).toBe(false);
			expect(area(gear2)).toBeGreaterThan(PI * pair.values.ra2 ** 2);
			const {noTipInterference, ...others} = pair.checks;
			if (!Object.values(others).every(Boolean)) return;
			// The chords of a hollow flank stand up to the outline's tolerance proud of it.
			if (noTipInterference) for (const least of ringGaps(pair, 6)) expect(abs(least)).toBeLessThan(0.001);
			else if (pair.values.tipGap < -0.03) expect(min(...ringGaps(pair, 12))).toBeLessThan(-0.002);
			seen[noTipInterference ? 'sound' : 'colliding']++;
		}),
		{numRuns: 60, examples: [[{z1: 40, z2: 44, m: 1, x1: 0.3, x2: -0.45, beta: 0, mesh: 'internal'}]]},
	);
	expect(seen.sound).toBeGreaterThan(10);
	expect(seen.colliding).toBeGreaterThan(0);
});

test("a ring's shift counts as in ISO 21771", () => {
	// inv αw = inv 20° + 2·0.5·tan 20°/8 = 0.060401, as the ring's teeth are moved outward.
	const {values} = solve('gear-pair', {z1: 16, z2: 24, m: 3, x1: 0, x2: -0.5, mesh: 'internal'});
	expect(values).toMatchObject({
		alphaw: expect.closeTo(31.0937, 3),
		aw: expect.closeTo(13.1683, 4),
		ra2: 34.5,
		rf2: 41.25,
	});
	expect(solve('gear-pair', {z1: 16, z2: 24, m: 3, x1: 0, aw: values.aw, mesh: 'internal'}).values.x2).toBeCloseTo(
		-0.5,
		9,
	);
});

test('unshifted rings need the tooth counts that the handbooks give', () => {
	const checks = (z1, z2) => solve('gear-pair', {z1, z2, m: 1, mesh: 'internal'}).checks;
	expect([checks(50, 57).noTipInterference, checks(50, 59).noTipInterference]).toEqual([false, true]);
	expect([checks(20, 33).involuteTip2, checks(20, 34).involuteTip2]).toEqual([false, true]);
	expect(checks(18, 60).noInterference1).toBe(false);
	expect(() => checks(30, 30)).toThrow('z2 = 30 and z1 = 30');
});

test('a pinion rolls along its rack, with the contact ratio of the classical formula', () => {
	fc.assert(
		fc.property(fc.integer({min: 12, max: 90}), real(0.3, 0.6), fc.constantFrom(0, 25), (z1, x1, beta) => {
			const {values, result} = solve('gear-pair', {z1, z2: 'rack', m: 2, x1, beta});
			const {gear1, gear2} = result.outlines();
			expect([crossesItself(gear2), area(gear2) > 0]).toEqual([false, true]);
			for (const share of [0, 0.3, 0.7]) {
				const turn = (2 * PI * share) / z1;
				// A rack's corners are far apart, so only the pinion's points are judged.
				const least = gap(
					turned(gear1, turn),
					turned(gear2, 0, [values.toRack, turn * values.r1]),
					([x]) => x > values.r1 - 5,
				);
				expect(abs(least)).toBeLessThan(0.002);
			}
		}),
		{numRuns: 20},
	);
	expect(solve('gear-pair', {z1: 87, mesh: 'rack', m: 1}).values.epsAlpha).toBeCloseTo(
		solve('contact-ratio', {z1: 87, z2: 'rack'}).values.eps,
		9,
	);
});

test.each([
	['external', {z2: 40, x2: 0.2}],
	['internal', {z2: 60, x2: -0.5}],
])('backlash thins both gears of an %s pair by half of it', (mesh, mate) => {
	const pair = {z1: 20, m: 3, x1: 0.3, beta: 15, mesh, ...mate};
	const [tight, loose] = [solve('gear-pair', pair), solve('gear-pair', {...pair, backlash: 0.3})];
	for (const n of [1, 2]) {
		const arc = ({result, values}) => toothArc(result.outlines()[`gear${n}`], values[`rw${n}`]);
		// Outside a ring's pitch circle, its outline bounds the spaces.
		const thinned = (arc(tight) - arc(loose)) * (mesh === 'internal' && n === 2 ? -1 : 1);
		expect(thinned).toBeCloseTo(0.15, 3);
		expect(loose.values[`rf${n}`]).toBe(tight.values[`rf${n}`]);
	}
	expect(loose.values.backlash).toBeCloseTo(0.3, 9);
	expect(loose.values.aw).toBe(tight.values.aw);
});

test('a diametral pitch stands for its module', () => {
	expect(solve('gear-pair', {z1: 20, z2: 40, dp: 10}).values.aw).toBeCloseTo(3 * 25.4, 9);
});

test('the range of mates and the largest addenda are where the interference verdict turns', () => {
	fc.assert(
		fc.property(fc.integer({min: 12, max: 17}), real(0.7, 1.1), fc.constantFrom(17.5, 20), (z1, ha, alpha) => {
			const given = {z1, z2: 30, ha1: ha, ha2: ha, alpha};
			const {z2min, z2max, ha2max} = solve('contact-ratio', given).values;
			const clear = change => solve('contact-ratio', {...given, ...change}).checks.noInterference;
			if (z2max === null) expect(clear({z2: 'rack'})).toBe(true);
			else if (z2min <= z2max && z2max < 1000)
				expect([z2min - 1, z2min, z2max, z2max + 1].map(z2 => clear({z2}))).toEqual([false, true, true, false]);
			expect([clear({ha2: ha2max - 1e-6}), clear({ha2: ha2max + 1e-6})]).toEqual([true, false]);
		}),
	);
	expect(solve('contact-ratio', {z1: 10, z2: 10}).values.haMax).toBeCloseTo(0.81, 2);
});

test('the look-up tables agree with the gear pair, and are blank where it interferes', () => {
	const {table} = solve('contact-ratio', {z1: 20, z2: 20});
	const row = z => table('shares').find(other => other.z === z);
	expect([row(12).epsEqual, row(17).epsRack]).toEqual([null, null]);
	expect(row(30).epsEqual).toBeCloseTo(solve('gear-pair', {z1: 30, z2: 30, m: 1}).values.epsAlpha, 9);
	expect(table('addenda')[10]).toMatchObject({z: 20, an9: expect.closeTo(1.871, 3), an0: expect.closeTo(1.159, 3)});
	expect(table('shares')).toHaveLength(391);
});

test("an unshifted ring's interference is mended by the relief advised", () => {
	const pair = {z1: 27, z2: 72, m: 1, mesh: 'internal'};
	const [, relief] = /Raise relief to (0\.\d+)/.exec(solve('gear-pair', pair).advice('noInterference1'));
	expect(Object.values(solve('gear-pair', {...pair, relief}).checks)).not.toContain(false);
});
