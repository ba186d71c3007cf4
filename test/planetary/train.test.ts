import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {efficiency} from '../../source/engine/planetary/train.js';
import {gap, real} from '../support/geometry.js';
import {solve} from '../support/tasks.js';

test("the handbook's 40/22/88 is not coaxial, and 24 mends it", () => {
	const given = {z1: 40, z2: 22, z4: 88, k: 4};
	expect(solve('planetary', given).checks.coaxial).toBe(false);
	expect(solve('planetary', given).advice('coaxial')).toContain('z2 = 24');
	const {checks, values} = solve('planetary', {...given, z2: 24, n: 1600});
	expect(Object.values(checks)).not.toContain(false);
	expect(values).toMatchObject({
		u: 3.2,
		nH: 500,
		efficiency: expect.closeTo(0.966, 3),
		n2H: expect.closeTo((-1100 * 40) / 24, 9),
	});
});

test('15/42/99 with six planets collides', () => {
	const {checks, advice} = solve('planetary', {z1: 15, z2: 42, z4: 99, k: 6});
	expect(checks).toMatchObject({coaxial: true, assembly: true, neighbours: false});
	expect(advice('neighbours')).toContain('k ≤ 3');
});

test('tips that just touch do not clear', () => {
	expect([22, 23].map(z1 => solve('planetary', {z1, z2: 18, z4: z1 + 36, k: 6}).checks.neighbours)).toEqual([
		false,
		true,
	]);
});

test('a drive from 1902 to 134 rpm with a 13/18 pair takes two stages of 3.2', () => {
	const {values, table} = solve('planetary', {scheme: 1, k: 4, nMotor: 1902, nOut: 134, za: 13, zb: 18});
	expect(values).toMatchObject({uPlanetary: expect.closeTo(10.251, 3), stages: 2, uStage: expect.closeTo(3.2, 2)});
	expect(Math.abs(values.nReached / 134 - 1)).toBeLessThan(0.021);
	expect(table('stages').map(({schemes}) => schemes)).toEqual(['2', '1 2', '2']);
});

test('the efficiency is that of the torques in balance', () => {
	fc.assert(
		fc.property(real(-20, 20), real(0.01, 0.2), fc.constantFrom('gear', 'carrier'), (u, psi, driver) => {
			fc.pre(Math.abs(u) > 1e-3 && Math.abs(u - 1) > 1e-3);
			// The carrier turns at 1. Gear 1 takes in a unit of power, or gives one out.
			const torque1 = (driver === 'gear' ? 1 : -1) / u;
			const relative1 = torque1 * (u - 1);
			// Seen from the carrier, gear 4 turns at −1, and the power that leaves is what enters less the loss.
			const torque4 = relative1 > 0 ? relative1 * (1 - psi) : relative1 / (1 - psi);
			const carrierPower = -(torque1 + torque4);
			expect(efficiency(u, driver, psi)).toBeCloseTo(driver === 'gear' ? -carrierPower : 1 / carrierPower, 9);
		}),
	);
});

test('a high reduction locks when it is driven from gear 1', () => {
	const train = {scheme: 4, z1: 100, z2: 76, z3: 83, z4: 107, k: 1};
	expect(solve('planetary', train).checks.noSelfLocking).toBe(false);
	expect(solve('planetary', {...train, driver: 'carrier'}).values).toMatchObject({
		efficiencyBack: 0,
		efficiency: expect.closeTo(0.292, 2),
	});
});

describe.each([
	{scheme: 1, u: 5, k: 3, variant: 2},
	{scheme: 2, z1: 18, z2: 48, z3: 21, z4: 87, k: 3, turns: 2},
	{scheme: 2, u: 13, k: 3, tol: 0, m1: 2, m2: 2.5, ymax: 1},
	{scheme: 3, u: -5, k: 3},
	{scheme: 4, u: 0.2, k: 3, turns: 5},
])('the train %o', inputs => {
	const {result, values, checks} = solve('planetary', inputs);

	test('has every planet in mesh as it turns', () => {
		expect(Object.values(checks)).not.toContain(false);
		for (const phase of [0, 0.137, 0.61]) {
			const layers = Object.fromEntries(
				result.figures[1]
					.layers(phase)
					.map(({name, shapes}) => [name, shapes.flatMap(({points}) => (points ? [points] : []))]),
			);
			const meshes = [
				[layers.gear1[0], layers.gear2, values.scheme === 4, values.r1],
				[layers.gear4[0], layers.gear3 ?? layers.gear2, values.scheme !== 3, values.r4],
			];
			for (const [central, planets, ring, radius] of meshes) {
				expect(planets).toHaveLength(values.k);
				for (const planet of planets) {
					const centre = [0, 1].map(axis => planet.reduce((sum, point) => sum + point[axis], 0) / planet.length);
					const near = ([x, y], slack) =>
						Math.hypot(x - (centre[0] * radius) / values.a, y - (centre[1] * radius) / values.a) < 8 * slack;
					// The picture's outlines are coarse: a hundredth of a module each.
					expect(Math.abs(gap(planet, ring ? central.toReversed() : central, near))).toBeLessThan(
						0.02 * (inputs.m2 ?? 1),
					);
				}
			}
		}
	});

	test('has velocity lines whose slopes are its speeds', () => {
		const layers = result.figures[2].layers(0);
		const slopes = link =>
			layers
				.find(({name}) => name === `link${link}`)
				.shapes.slice(0, 2)
				.map(({points}) => (points.at(-1)[0] - points[0][0]) / (points.at(-1)[1] - points[0][1]));
		for (const link of ['1', '2', 'H']) {
			for (const slope of slopes(link)) expect(slope / slopes('H')[0]).toBeCloseTo(values[`n${link}`] / values.nH, 6);
		}
	});
});

test('a shifted variant is marked, and its shifts give the pair the radius of the carrier', () => {
	const rows = solve('planetary', {scheme: 3, u: -5, k: 3, ymax: 1, m1: 2, m2: 2})
		.table('variants')
		.filter(({shifted}) => shifted === 'yes');
	expect(rows.length).toBeGreaterThan(0);
	for (const {z1, z2, z3, z4, x1, x2} of rows)
		expect(solve('gear-pair', {z1, z2, m: 2, x1, x2}).values.aw).toBeCloseTo(z3 + z4, 6);
});

test('every variant that needs shifting is a sound pair', () => {
	for (const {z1, z2, x1, x2} of solve('planetary', {scheme: 3, u: -5, k: 3, ymax: 3, show: 150}).table('variants')) {
		expect(Object.values(solve('gear-pair', {z1, z2, m: 1, x1, x2}).checks), `${z1}/${z2}`).not.toContain(false);
	}
});

test('a large ratio is sought with either driver, and typed teeth tell their scheme', () => {
	expect(solve('planetary', {u: 1000, k: 1}).table('variants')[0].driver).toBe('carrier');
	expect(solve('planetary', {z1: 20, z2: 30, z3: 25, z4: 75, k: 3}).values.scheme).toBe(2);
});

test('a drive takes one more stage where the planets would collide, unless the stages are given', () => {
	const drive = {scheme: 1, nMotor: 1420, nOut: 200, k: 4};
	expect(solve('planetary', drive).values.stages).toBe(2);
	expect(() => solve('planetary', {...drive, stages: 1})).toThrow(/collide/);
});

test('a drive whose stages together miss the tolerance says so, and the tolerance that it advises mends it', () => {
	const inputs = {nMotor: 1902, nOut: 134, za: 13, zb: 18, scheme: 1, k: 4};
	const loose = solve('planetary', inputs);
	expect(loose.values.errorOut).toBeGreaterThan(1);
	const [, tol] = /tol = ([\d.]+) would/.exec(loose.result.notes[0].en);
	const tight = solve('planetary', {...inputs, tol});
	expect(Math.abs(tight.values.errorOut)).toBeLessThanOrEqual(1);
	expect(tight.result.notes.filter(({en}) => en.includes('1%'))).toEqual([]);
});
