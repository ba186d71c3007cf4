import {describe, expect, test} from 'vitest';
import {crossesItself, edges, gap, signedDistance, turned} from '../support/geometry.js';
import {presets, solve} from '../support/tasks.js';

const radians = angle => (angle * Math.PI) / 180;
const preset = name => presets.find(([title]) => title === `noncircular ${name}`)[2];

/** How often the rim rises through a line half a module inside the pitch curve. */
function teethOf(rim, pitchCurve, m) {
	const curve = edges(pitchCurve);
	const outside = rim.filter((_, index) => index % 4 === 0).map(point => signedDistance(point, curve) > -m / 2);
	return outside.filter((is, index) => is && !outside.at(index - 1)).length;
}

describe.each([
	['mover', preset('mover'), [20, 80]],
	['mover without backlash', {...preset('mover'), backlash: 0}, [20, 80]],
	['ellipse', preset('ellipse'), [27, 27]],
	['table', preset('table'), [54, 54]],
])('the %s', (_, given, counts) => {
	const {values, result, table} = solve('noncircular', given);
	const inputs = {aw: Number(given.aw), backlash: Number(given.backlash)};
	const {gear1, gear2} = result.outlines();
	const poses = table('motion').map(({angle1, angle2, r1}) => ({theta: radians(angle1), phi: -radians(angle2), r1}));

	test('has whole rims with the right tooth counts', () => {
		expect([gear1, gear2].map(crossesItself)).toEqual([false, false]);
		const once = poses.filter(({theta}) => theta - poses[0].theta < 2 * Math.PI - 1e-9);
		const first = once.map(({theta, r1}) => turned([[r1, 0]], -theta)[0]).reverse();
		const second = poses.slice(0, -1).map(({phi, r1}) => turned([[r1 - inputs.aw, 0]], phi)[0]);
		expect([teethOf(gear1, first, values.m), teethOf(gear2, second, values.m)]).toEqual(counts);
	});

	test('rolls through the whole cycle with no overlap, and no gap beyond the backlash', () => {
		expect(poses.at(-1).phi - poses[0].phi).toBeCloseTo(2 * Math.PI, 9);
		const gaps = poses.map(({theta, phi, r1}) =>
			gap(
				turned(gear1, theta),
				turned(gear2, -phi, [inputs.aw, 0]),
				([x, y], scale) => Math.abs(x - r1) < 3 * values.m * scale && Math.abs(y) < 4 * values.m * scale,
			),
		);
		expect(Math.min(...gaps)).toBeGreaterThan(-0.002);
		// The search stops at 0.1 mm, so a gap that large could be any.
		expect(Math.max(...gaps)).toBeLessThan(Math.min(0.1, inputs.backlash || 0.002));
	});
});

test.each([13, 20])('a round law gives the flanks of the gear pair, z1 = %i', z1 => {
	const round = solve('noncircular', {e: 0, aw: 3 * z1, z1, lobes2: 2}).result.outlines();
	const pair = solve('gear-pair', {z1, z2: 2 * z1, m: 2, x1: 0, x2: 0}).result.outlines();
	for (const [name, z] of [
		['gear1', z1],
		['gear2', 2 * z1],
	]) {
		const rim = edges(pair[name]);
		const apart = angle =>
			Math.max(...turned(round[name].slice(0, 500), angle).map(point => Math.abs(signedDistance(point, rim, 1))));
		// Either a tooth or a space lies on the line of centres.
		expect(Math.min(apart(0), apart(Math.PI / z))).toBeLessThan(0.005);
	}
});

test('sector teeth close into rims, and their overlap is reported', () => {
	const {values, checks, result} = solve('noncircular', preset('sectors'));
	expect(Object.values(result.outlines()).map(crossesItself)).toEqual([false, false]);
	expect(values.overlap).toBeGreaterThan(0.1);
	expect(checks.noOverlap).toBe(false);
});

test.each([
	[{u: '1 -0.5 1 2', aw: 100, z1: 30}, /positive/],
	[{a: 10, b: 90, c: 20, aw: 100, z1: 30}, /positive/],
	[{e: 0.2, lobes1: 2, lobes2: 2, aw: 100, z1: 31}, /30 or 32/],
	[{e: 0.7, aw: 100, z1: 8}, /too large for the tightest bend.*z1 ≥ \d+/],
	[{...preset('mover'), b: 100, z1: 30}, /cut away/],
])('%o is declined with the way out', (inputs, message) => {
	expect(() => solve('noncircular', inputs)).toThrow(message);
});
