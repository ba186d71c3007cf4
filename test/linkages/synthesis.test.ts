import fc from 'fast-check';
import {expect, test} from 'vitest';
import {real} from '../support/geometry.js';
import {presets, solve, trySolve} from '../support/tasks.js';

test('a crank-rocker has the swing and time ratio asked for, and no other frame transmits better', () => {
	fc.assert(
		fc.property(real(15, 70), fc.oneof(fc.constant(1), real(1.02, 1.6)), real(0.9, 1.1), (swing, kv, factor) => {
			const given = {kind: 'rocker-ratio', l3: 150, swing, kv};
			const best = solve('linkage-synthesis', given);
			expect(best.values).toMatchObject({swing: expect.closeTo(swing, 5), kv: expect.closeTo(kv, 5)});
			const other = trySolve('linkage-synthesis', {...given, l0: factor * best.values.l0});
			if (!other) return;
			expect(other.values).toMatchObject({swing: expect.closeTo(swing, 5), kv: expect.closeTo(kv, 5)});
			expect(other.values.pressure).toBeGreaterThan(best.values.pressure - 1e-4);
		}),
		{numRuns: 40},
	);
});

test.each(['shaper', 'whitworth'])('a %s has the stroke, time ratio and pressure angle asked for', kind => {
	fc.assert(
		fc.property(real(1.2, 2.4), real(100, 500), real(10, 30), (kv, stroke, limit) => {
			const {values} = solve('linkage-synthesis', {kind, l0: 300, l1: 100, kv, stroke, limit});
			expect(values).toMatchObject({
				stroke: expect.closeTo(stroke, 6),
				kv: expect.closeTo(kv, 6),
				pressure: expect.closeTo(limit, 5),
			});
		}),
		{numRuns: 25},
	);
});

test('a shaper whose short rod spoils the stroke is caught by running it', () => {
	const {checks, values} = solve('linkage-synthesis', {kind: 'shaper', l0: 250, kv: 4, stroke: 200, limit: 60});
	expect([checks.stroke, values.stroke > 200]).toEqual([false, true]);
});

test.each(presets.filter(([, task]) => task.name === 'linkage-synthesis'))(
	'%s is carried whole into the analysis, with a slow working stroke',
	(_, task, inputs) => {
		const {values, result} = solve(task.name, inputs);
		const analysed = solve('linkage', result.carry.inputs).values;
		expect(analysed.stroke ?? analysed.swing).toBeCloseTo(values.stroke ?? values.swing, 3);
		expect(analysed.workAngle).toBeGreaterThan(179.999);
	},
);

test('a shaper whose block runs beyond B gets a note, with a frame that avoids it', () => {
	const given = {kind: 'shaper', l0: 300, kv: 1.5, stroke: 100};
	const {result, checks} = solve('linkage-synthesis', given);
	const [, l0] = /from 207.3 to 392.7 mm.*l3 = 161.8.*l0 ≤ (\d+\.\d+)/.exec(result.notes[0].en);
	expect(Object.values(checks)).not.toContain(false);
	expect(
		[0, 0.01].map(more => solve('linkage-synthesis', {...given, l0: Number(l0) + more}).result.notes.length),
	).toEqual([0, 1]);
});
