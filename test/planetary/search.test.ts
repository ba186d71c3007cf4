import fc from 'fast-check';
import {expect, test} from 'vitest';
import {solve, trySolve} from '../support/tasks.js';

const span = (from, to) => Array.from({length: to - from + 1}, (_, index) => from + index);
const size = value => (value < 0n ? -value : value);

/** The conditions as the course states them. The ratio is in hundredths, `tol` in tenths, the modules in quarters. */
function naive({scheme, u100, tol10, k, turns, q1, q2, ymax, z1min, z2min, zmax, driver, strict}) {
	const found = [];
	const ringFits = (ring, pinion) =>
		pinion >= 18 &&
		ring - pinion >= 8 &&
		ring * (2 * pinion - 34) >= pinion ** 2 - 34 &&
		(strict === 'no' || (ring >= 85 && pinion >= 20));
	for (const z1 of span(z1min, z1min + 7)) {
		for (const z2 of span(z2min, z2min + 11)) {
			for (let z3 = 15; z3 <= zmax; z3++) {
				for (let z4 = 15; z4 <= zmax; z4++) {
					const [first, second] = [q1 * (scheme === 4 ? z1 - z2 : z1 + z2), q2 * (scheme === 3 ? z3 + z4 : z4 - z3)];
					const allowed = scheme === 2 || scheme === 3 ? 2 * q1 * ymax : 0;
					if (second < first || second > first + allowed || (scheme === 1 && z3 !== z2)) continue;
					const [top, bottom] = [BigInt(z1 * z3 + (scheme < 3 ? 1 : -1) * z2 * z4), BigInt(z1 * z3)];
					const [p, q] = driver === 'gear' ? [top, bottom] : [bottom, top];
					if (q === 0n || 1000n * size(100n * p - BigInt(u100) * q) > BigInt(tol10) * size(BigInt(u100) * q)) continue;
					if (k > 1 && second * Math.sin(Math.PI / k) < Math.max(q1 * (z2 + 2), q2 * (z3 + 2)) + 1e-9) continue;
					const extra = k === 1 ? 0 : span(0, turns).find(turn => (top * BigInt(1 + k * turn)) % BigInt(z3 * k) === 0n);
					if (extra === undefined || (scheme !== 3 && !ringFits(z4, z3)) || (scheme === 4 && !ringFits(z1, z2)))
						continue;
					found.push([z1, z2, z3, z4, extra].join());
				}
			}
		}
	}
	return found.sort();
}

const ratios = {1: [280, 500], 2: [250, 700], 3: [-250, 60], 4: [-60, 50]};
const queries = fc.constantFrom(1, 2, 3, 4).chain(scheme =>
	fc.record({
		scheme: fc.constant(scheme),
		own: fc.integer({min: ratios[scheme][0], max: ratios[scheme][1]}).filter(Boolean),
		tol10: fc.constantFrom(0, 5, 30, 100, 250),
		k: fc.integer({min: 1, max: scheme === 4 ? 3 : 6}),
		turns: fc.constantFrom(0, 1, 4),
		q1: fc.constantFrom(8, 10),
		q2: fc.constantFrom(8, 10),
		ymax: fc.constantFrom(0, 0.5, 1),
		z1min: scheme === 4 ? fc.integer({min: 40, max: 90}) : fc.integer({min: 16, max: 32}),
		z2min: fc.integer({min: 15, max: 30}),
		driver: fc.constantFrom('gear', 'gear', 'carrier'),
		strict: fc.constantFrom('no', 'no', 'no', 'yes'),
	}),
);

test('the search finds what four plain loops find', () => {
	let filled = 0;
	fc.assert(
		fc.property(queries, ({own, ...rest}) => {
			const query = {
				...rest,
				zmax: 105,
				q2: rest.scheme === 1 ? rest.q1 : rest.q2,
				u100: rest.driver === 'gear' ? own : Math.round(10_000 / own),
			};
			const {scheme, k, turns, ymax, z1min, z2min, zmax, driver, strict, u100, tol10, q1, q2} = query;
			const given = {
				scheme,
				k,
				turns,
				ymax,
				z1min,
				z2min,
				zmax,
				driver,
				strict,
				zmin: 15,
				z1max: z1min + 7,
				z2max: z2min + 11,
				show: 100_000,
			};
			const done = trySolve('planetary', {...given, u: u100 / 100, tol: tol10 / 10, m1: q1 / 4, m2: q2 / 4});
			const rows = done?.table('variants').map(row => [row.z1, row.z2, row.z3, row.z4, row.turns].join()) ?? [];
			expect(rows.toSorted()).toEqual(naive(query));
			expect(done?.values.count ?? 0).toBe(rows.length);
			filled += Number(rows.length > 0);
		}),
		{numRuns: 200},
	);
	expect(filled).toBeGreaterThan(60);
});

test('ratio 5 with three planets offers 18/27/72, with nothing else given', () => {
	expect(solve('planetary', {u: 5, k: 3}).table('variants')).toContainEqual(
		expect.objectContaining({scheme: 1, z1: 18, z2: 27, z4: 72}),
	);
});

test('a ratio exactly on the bound of the tolerance counts', () => {
	// 1 + 103/25 = 5.12 is 2.4% above 5, which floating point alone makes 2.4000000000000021%.
	const count = tol =>
		trySolve('planetary', {scheme: 1, u: 5, k: 1, tol, z1min: 25, z1max: 25, z2min: 39, z2max: 39})?.values.count;
	expect([count(2.4), count(2.3999999)]).toEqual([1, undefined]);
});

test.each([
	['size', row => row.size],
	['error', row => Math.abs(row.error)],
	['efficiency', row => -row.efficiency],
])('ranked by %s, the short list is the head of the whole', (rank, score) => {
	const list = show => solve('planetary', {u: -3, tol: 2, zmax: 90, rank, show}).table('variants');
	const whole = list(100_000);
	expect(whole.length).toBeGreaterThan(100);
	expect(whole.map(score)).toEqual(whole.map(score).sort((a, b) => a - b));
	expect(list(7)).toEqual(whole.slice(0, 7));
});

test.each([
	[{scheme: 1, u: 7, k: 5}, 'neighbouring planets collide'],
	[{scheme: 2, u: 7.31, k: 5, tol: 0.05, zmax: 90}, 'collide'],
	[{scheme: 1, u: 4.4, k: 3, tol: 0, z1max: 25}, 'none assembles'],
	[{scheme: 1, u: 3.171, k: 3, tol: 0}, 'within tol = 0%'],
	[{scheme: 1, u: 4, k: 3, tol: 0, z1max: 19, strict: 'yes'}, 'interferes'],
	[{scheme: 4, u: 50, k: 1, driver: 'gear'}, 'driver = carrier'],
])('the empty search %o names its cause, and each change that it offers works', (inputs, cause) => {
	let message = '';
	try {
		solve('planetary', inputs);
	} catch (error) {
		message = error.message;
	}
	expect(message).toContain(cause);
	for (const change of /finds a train: (.*)\.$/.exec(message)[1].split('; ')) {
		const looser = Object.fromEntries(change.split(', ').map(pair => pair.split(' = ')));
		expect(solve('planetary', {...inputs, ...looser}).values.count).toBeGreaterThan(0);
	}
});
