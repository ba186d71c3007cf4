import fc from 'fast-check';
import {expect, test} from 'vitest';
import {distanceToEdge, edges, real, turned} from '../support/geometry.js';
import {solve, trySolve} from '../support/tasks.js';

const {PI, abs, atan2, cos, hypot, max, min, sin, tan} = Math;

const pairs = fc
	.record({
		z1: fc.integer({min: 12, max: 70}),
		x1: real(0, 0.5),
		beta: fc.oneof(fc.constant(0), real(5, 35)),
		alpha: fc.constantFrom(20, 25),
		backlash: fc.constantFrom(0, 0.2),
		mesh: fc.constantFrom('external', 'internal'),
	})
	.map(inputs => ({...inputs, z2: inputs.z1 + 31, x2: -0.3, m: 3}));

/** Each gear with a space of its outline centred on +x, and the twist of its helix in radians per mm. */
function gearsOf(inputs) {
	const pair = trySolve('gear-pair', inputs);
	fc.pre(pair !== undefined);
	const internal = inputs.mesh === 'internal';
	return [1, 2].map(n => {
		const value = name => pair.values[name + n];
		const toSpace = n === 1 ? PI / value('z') : 0;
		const rim = turned(pair.result.outlines()[`gear${n}`], toSpace + (internal || n === 2 ? PI : 0));
		return {value, rim, ring: internal && n === 2, twist: tan((inputs.beta * PI) / 180) / value('r')};
	});
}

function lowest(f, from, to) {
	let [a, b] = [from, to];
	for (let pass = 0; pass < 32; pass++) {
		const [c, d] = [a + 0.382 * (b - a), a + 0.618 * (b - a)];
		[a, b] = f(c) < f(d) ? [a, d] : [c, b];
	}
	return f((a + b) / 2);
}

test('a ball dropped into the generated helical space gives the size over pins', () => {
	fc.assert(
		fc.property(pairs, inputs => {
			for (const {value, rim, ring, twist} of gearsOf(inputs)) {
				const [z, pin] = [value('z'), value('pin')];
				const space = edges(rim).filter(([[x, y]]) => abs(atan2(y, x)) < (1.2 * PI) / z);
				// Each section of the gear is the outline, turned along the helix.
				const clearance = centre =>
					lowest(
						along =>
							hypot(along, min(...space.map(edge => distanceToEdge(turned([[centre, 0]], twist * along)[0], edge)))),
						0,
						pin / 2,
					);
				let [tight, free] = ring ? [value('rf'), value('ra') - 2 * pin] : [value('rf'), value('ra') + 2 * pin];
				for (let pass = 0; pass < 22; pass++) {
					const middle = (tight + free) / 2;
					[tight, free] = clearance(middle) < pin / 2 ? [middle, free] : [tight, middle];
				}
				const [[ax, ay], [bx, by]] = [[free, 0], turned([[free, 0]], (2 * PI * Math.floor(z / 2)) / z)[0]];
				// A micrometre on each flank moves a ball several times as far along the radius.
				expect(abs(hypot(ax - bx, ay - by) + (ring ? -pin : pin) - value('overPins'))).toBeLessThan(0.008);
			}
		}),
		{numRuns: 30},
	);
});

test('anvils closed on the generated teeth give the span', () => {
	fc.assert(
		fc.property(pairs, inputs => {
			for (const {value, rim, ring, twist} of gearsOf(inputs)) {
				const [z, k] = [value('z'), value('spanTeeth')];
				if (ring && inputs.beta > 0) {
					expect(value('span')).toBeNull();
					continue;
				}
				// The middle of the spanned teeth (or of a ring's spaces) goes to +x.
				const centred = turned(rim, (PI * (ring ? k - 1 : k)) / z);
				const [inner, outer] = [min(value('rl'), value('ra')), max(value('rl'), value('ra'))];
				const flank = centred.filter(
					([x, y]) =>
						abs((atan2(y, x) * z) / PI - (k - 0.5)) < 0.5 && hypot(x, y) > inner + 1e-6 && hypot(x, y) < outer - 1e-6,
				);

				// The anvils lean by the base helix angle, and a helical flank reaches furthest in some other section.
				const lean = Math.atan(twist * value('rb'));
				const reach = along => max(...turned(flank, twist * along).map(([, y]) => y * cos(lean) - along * sin(lean)));
				const touching = (-value('span') / 2) * sin(lean);
				expect(abs(2 * max(...[-0.5, 0, 0.5].map(by => reach(touching + by))) - value('span'))).toBeLessThan(0.0025);
			}
		}),
		{numRuns: 60},
	);
});

test('spans and pin sizes match the handbook tables', () => {
	// For m = 1: spans of 20 and 24 teeth, the second shifted by 0.4, and 1.7 mm pins on 20 teeth.
	expect(solve('gear-pair', {z1: 20, z2: 24, m: 1, x2: 0.4, spanTeeth2: 4, pin1: 1.7}).values).toMatchObject({
		spanTeeth1: 3,
		span1: expect.closeTo(7.6604, 4),
		span2: expect.closeTo(32.8266 / 3, 4),
		overPins1: expect.closeTo(22.2941, 4),
	});
});

test('a gauge that would miss the involute gives no size, and a range that works', () => {
	const {values, advice} = solve('gear-pair', {z1: 20, z2: 40, m: 2, spanTeeth1: 9, pin2: 12});
	expect([values.span1, values.overPins2]).toEqual([null, null]);
	for (const [id, name] of [
		['spanOnFlank1', 'spanTeeth1'],
		['pinOnFlank2', 'pin2'],
	]) {
		const [, ...ends] = /from ([\d.]+) to ([\d.]+),/.exec(advice(id));
		for (const end of ends) expect(solve('gear-pair', {z1: 20, z2: 40, m: 2, [name]: end}).checks[id]).toBe(true);
	}
});
