import fc from 'fast-check';
import {expect, test} from 'vitest';
import {real} from '../support/geometry.js';
import {presets, solve} from '../support/tasks.js';

/** Integrates (J + jf)·dω/dt + ω²·J'/2 = M over a cycle from a starting speed, by Runge and Kutta's method. */
function simulate(moment, inertia, jf, drive, start) {
	const step = (2 * Math.PI) / moment.length;
	const speeds = [start];
	moment.forEach((_, index) => {
		const [next, h] = [(index + 1) % moment.length, step / 200];
		const slope = (inertia[next] - inertia[index]) / step;
		const rate = (past, omega) =>
			(drive - moment[index] - ((moment[next] - moment[index]) * past) / step - (omega ** 2 * slope) / 2) /
			(jf + inertia[index] + slope * past) /
			omega;
		for (let past = 0; past < step - h / 2; past += h) {
			const omega = speeds.at(-1);
			const a = rate(past, omega);
			const b = rate(past + h / 2, omega + (h * a) / 2);
			const c = rate(past + h / 2, omega + (h * b) / 2);
			speeds.push(omega + (h * (a + 2 * b + 2 * c + rate(past + h, omega + h * c))) / 6);
		}
	});
	return speeds;
}

test('the machine, simulated with its flywheel, has the irregularity asked for', () => {
	const table = (min, max) => fc.array(real(min, max), {minLength: 12, maxLength: 12});
	fc.assert(
		fc.property(table(-50, 200), table(0.2, 3), real(5, 60), real(0.005, 0.15), (moment, inertia, omega, delta) => {
			const {values, table} = solve('flywheel', {omega, delta, moment: moment.join(';'), inertia: inertia.join(' ')});
			const speeds = simulate(moment, inertia, values.jf, values.mdrive, table('cycle')[0].omega);
			const [fastest, slowest] = [Math.max(...speeds), Math.min(...speeds)];
			expect((fastest + slowest) / 2 / omega).toBeCloseTo(1, 5);
			expect(Math.abs((fastest - slowest) / omega - values.deltaReached)).toBeLessThan(1e-4 * delta);
			if (values.jf > 0) expect(values.deltaReached / delta).toBeCloseTo(1, 4);
			else expect(values.deltaReached).toBeLessThan(delta);
		}),
		{numRuns: 60, examples: [[Array(12).fill(5).with(3, 9), Array(12).fill(3), 50, 0.1]]},
	);
});

test("a linkage gives the flywheel that its own fine tables give, and so do a student's velocities", () => {
	const inputs = {...presets.find(([name]) => name === 'linkage shaper')[2], m4: 0, js4: 0, m3: 0, steps: 720};
	const linkage = solve('linkage', inputs);
	const list = pick => linkage.table('positions').map(pick).join(' ');
	const common = {omega: 14, delta: '1/33', moment: list(row => row.mred)};
	const {jf} = solve('flywheel', {...linkage.result.carry.inputs, delta: '1/33'}).values;
	expect(solve('flywheel', {...common, inertia: list(row => row.jred)}).values.jf).toBeCloseTo(jf, 6);
	expect(
		solve('flywheel', {
			...common,
			j0: 0.3,
			masses: `38 ${list(row => row.v)}`,
			inertias: `0.35 ${list(row => row.omega3)}`,
		}).values.jf,
	).toBeCloseTo(jf, 6);
});

test("an engine's moment with the roles swapped needs the same flywheel", () => {
	const common = {omega: 100, delta: 0.02, inertia: 0.1, turns: 2};
	const [engine, pump] = [{moment: '0;400;50;-80', machine: 'engine'}, {moment: '0;-400;-50;80'}].map(
		more => solve('flywheel', {...common, ...more}).values,
	);
	expect([engine.jf, engine.mdrive]).toEqual([pump.jf, 92.5]);
});

test('a rim has the inertia asked for, and a fast one fails its check', () => {
	const {values} = solve('flywheel', {omega: 14, jf: 49.25, hole: 0.8, u: 2});
	expect((values.mass * (values.diameter ** 2 + values.inner ** 2)) / 8e6).toBeCloseTo(49.25 / 4, 9);
	expect([7100, 7800].map(density => solve('flywheel', {omega: 300, jf: 2, density}).checks.rimSpeed)).toEqual([
		false,
		true,
	]);
});

test('steel is advised only for a wheel that is not of steel', () => {
	const advice = density => solve('flywheel', {omega: 300, jf: 50, density}).advice('rimSpeed');
	expect([advice(7100), advice(7800)]).toEqual([
		expect.stringContaining('Take steel'),
		expect.stringContaining('Take a larger psi'),
	]);
});

test('a crank that cannot turn fully is declined with its range and a way out', () => {
	expect(() => solve('flywheel', {kind: 'slider-crank', l1: 100, l2: 60, omega: 10, delta: 0.05})).toThrow(
		'from -36.87° to 36.87°. A crank shorter than 60 mm',
	);
});

test.each([
	['working', 'machine = engine'],
	['engine', 'machine = working'],
])('a negative mean moment with machine = %s gets a note on the sign', (machine, way) => {
	const signs = moment =>
		solve('flywheel', {omega: 10, delta: 0.05, inertia: 1, machine, moment})
			.result.notes.map(({en}) => en)
			.filter(note => note.includes('negative'));
	expect([signs('0;-100;-200;0'), signs('0;100;200;0')]).toEqual([[expect.stringContaining(way)], []]);
});
