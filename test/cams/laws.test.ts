import fc from 'fast-check';
import {expect, test} from 'vitest';
import {lawNames, lawOf, stateAt} from '../../source/engine/cams/laws.js';
import {real} from '../support/geometry.js';
import {solve} from '../support/tasks.js';

test.each(lawNames)('the derivatives of %s integrate back to it, at any asymmetry', name => {
	fc.assert(
		fc.property(real(0.1, 0.9), asymmetry => {
			const law = lawOf(name, asymmetry);
			let [s, ds] = [0, stateAt(law, 0).ds];
			for (const {from, to, at} of law) {
				const step = (to - from) / 40;
				for (let index = 0; index < 40; index++) {
					// Simpson's rule.
					const [a, b, c] = [0, 0.5, 1].map(share => at(from + (index + share) * step));
					s += (step * (a.ds + 4 * b.ds + c.ds)) / 6;
					ds += (step * (a.dds + 4 * b.dds + c.dds)) / 6;
					expect(Math.abs(c.s - s) + Math.abs(c.ds - ds)).toBeLessThan(1e-6);
				}
			}
			expect(s).toBeCloseTo(1, 7);
			expect(stateAt(law, asymmetry).ds).toBeCloseTo(stateAt(lawOf(name), 0.5).ds, 9);
		}),
		{numRuns: 10},
	);
});

test('the peak factors and impacts are the classical ones', () => {
	const rows = solve('cam', {follower: 'roller', law: 'harmonic', rise: 90, fall: 90, stroke: 10}).table('laws');
	expect(
		rows.map(({law, speedFactor, accelerationFactor, impacts}) =>
			[law, speedFactor.toFixed(2), accelerationFactor?.toFixed(2), impacts].join(' '),
		),
	).toEqual([
		'uniform 1.00  hard',
		'parabolic 2.00 4.00 soft',
		'linear 1.50 6.00 soft',
		'harmonic 1.57 4.93 soft',
		'cycloidal 2.00 6.28 none',
		'triangular 2.00 8.00 none',
		'trapezoidal 2.00 5.33 none',
		'modified-trapezoid 2.00 4.89 none',
		'modified-sine 1.76 5.53 none',
		'poly345 1.88 5.77 none',
		'poly4567 2.19 7.51 none',
	]);
});

test('the fall can have its own law and asymmetry, and a speed gives real velocities', () => {
	const rows = solve('cam', {
		follower: 'roller',
		law: 'harmonic',
		fallLaw: 'parabolic',
		fallAsymmetry: 0.2,
		rise: 90,
		fall: 90,
		stroke: 10,
		n: 60,
	}).table('profile');
	const fastest = rows.reduce((a, b) => (b.v < a.v ? b : a));
	// 10 mm in a quarter of a second, at twice the mean speed.
	expect([fastest.phi, fastest.v]).toEqual([expect.closeTo(108, 9), expect.closeTo(-0.08, 9)]);
	expect(rows[0].a).toBeCloseTo((0.01 * Math.PI ** 2) / 2 / 0.25 ** 2, 9);
});
