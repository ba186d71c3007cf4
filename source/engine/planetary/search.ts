import {Best} from '../numeric/best.js';
import {comparer, fractionOf} from '../numeric/fraction.js';
import {alwaysSound, canShift} from './shifting.js';
import {
	assemblyTurns,
	type Driver,
	efficiency,
	firstSum,
	leastRing,
	ratioTop,
	type Scheme,
	spacing,
	type Train,
	wholeModules,
} from './train.js';

const {abs, ceil, floor, max, min} = Math;

export type Rank = 'size' | 'error' | 'efficiency';

/** `u` is the driver's speed over the driven's, and `tol` is in percent. */
export type Query = Record<
	| 'u'
	| 'tol'
	| 'z1min'
	| 'z1max'
	| 'z2min'
	| 'z2max'
	| 'zmin'
	| 'zmax'
	| 'm1'
	| 'm2'
	| 'turns'
	| 'ymax'
	| 'psi'
	| 'show',
	number
> & {
	schemes: readonly Scheme[];
	planets: readonly number[];
	drivers: readonly Driver[];
	strict: boolean;
	rank: Rank;
};

export type Variant = Train & {driver: Driver} & Record<'u' | 'error' | 'turns' | 'size' | 'efficiency', number>;

/** How many coaxial trains were left after each condition, in the order of the course. */
export type Survivors = Record<'ratio' | 'neighbours' | 'assembly' | 'interference', number>;

export type Found = {count: number; variants: readonly Variant[]; survivors: Survivors};

/** The exact test of u = top/bottom (as ω1/ωH) against a wanted ratio, and the same bounds roughly. */
export function ratioTest({u, tol, driver}: Pick<Query, 'u' | 'tol'> & {driver: Driver}): {
	holds: (top: number, bottom: number) => boolean;
	bounds: number[];
} {
	const [wanted, share] = [fractionOf(u), fractionOf(tol)];
	const whole = 100n * share.bottom;
	const [first, second] = [-1n, 1n].map(sign =>
		comparer({top: wanted.top * (whole + sign * share.top), bottom: wanted.bottom * whole}),
	);
	const between = (top: number, bottom: number): boolean =>
		(first?.(top, bottom) ?? 0) * (second?.(top, bottom) ?? 0) <= 0;
	return {
		holds: driver === 'gear' ? between : (top, bottom) => top !== 0 && between(bottom, top),
		bounds: [1 - tol / 100, 1 + tol / 100].map(factor => (driver === 'gear' ? u * factor : 1 / (u * factor))),
	};
}

const scores: Record<Rank, (size: number, error: number, efficiency: number) => number> = {
	size: size => size,
	error: (_, error) => abs(error),
	efficiency: (_size, _error, value) => -value,
};

/** Every train that meets the query, of which the best are kept. It yields the share that is done. */
export function* search(query: Query): Generator<number, Found, void> {
	const {z1min, z1max, z2min, z2max, zmin, zmax, m1, planets, turns, strict, psi} = query;
	let driver: Driver = 'gear';
	let ratio = ratioTest({...query, driver});
	// A scheme 2 block of equal planets is scheme 1 over again.
	const twins = query.schemes.includes(1) && m1 === query.m2;
	const score = scores[query.rank];
	const scoreOf = (variant: Variant): number => score(variant.size, variant.error, variant.efficiency);
	const best = new Best<Variant>(
		query.show,
		(a, b) =>
			scoreOf(a) - scoreOf(b) ||
			a.size - b.size ||
			abs(a.error) - abs(b.error) ||
			a.scheme - b.scheme ||
			b.k - a.k ||
			a.z1 - b.z1 ||
			a.z2 - b.z2 ||
			a.z3 - b.z3 ||
			a.z4 - b.z4,
	);
	const survivors: Survivors = {ratio: 0, neighbours: 0, assembly: 0, interference: 0};
	const spacings = planets.map(k => (k === 1 ? Infinity : spacing(k)));
	const rings = Array.from({length: max(z2max, zmax) + 1}, (_, pinion) => leastRing(pinion, strict));

	/** `p` and `q` stand for the modules, and `sum` is twice the carrier's radius in m2. */
	function consider(scheme: Scheme, z1: number, z2: number, z3: number, sum: number, p: number, q: number): void {
		const z4 = scheme === 3 ? sum - z3 : sum + z3;
		const top = ratioTop(scheme, z1, z2, z3, z4);
		const short = (q * sum - p * firstSum(scheme, z1, z2)) / (2 * p);
		if (z4 < zmin || z4 > zmax || !ratio.holds(top, z1 * z3) || (twins && scheme === 2 && z2 === z3 && short === 0))
			return;
		if (short > alwaysSound && !canShift(z1, z2, short)) return;
		survivors.ratio++;
		const tip = max(p * (z2 + 2), q * (z3 + 2));
		for (let index = 0; index < planets.length; index++) {
			const k = planets[index] ?? 1;
			if (q * sum * (spacings[index] ?? 0) <= tip) continue;
			survivors.neighbours++;
			const extra = assemblyTurns(top, z3, k, turns);
			if (extra < 0) continue;
			survivors.assembly++;
			if ((scheme !== 3 && z4 < (rings[z3] ?? 0)) || (scheme === 4 && z1 < (rings[z2] ?? 0))) continue;
			survivors.interference++;
			const own = top / (z1 * z3);
			const u = driver === 'gear' ? own : (z1 * z3) / top;
			const size = (m1 * (q * sum + max(p * z2, q * z3))) / p;
			const error = (100 * (u - query.u)) / query.u;
			const useful = efficiency(own, driver, psi);
			if (best.bar && score(size, error, useful) > scoreOf(best.bar)) continue;
			best.offer({
				scheme,
				z1,
				z2,
				z3,
				z4,
				k,
				driver,
				m1,
				m2: scheme === 1 ? m1 : query.m2,
				u,
				error,
				turns: extra,
				size,
				efficiency: useful,
			});
		}
	}

	function withFirstGear(scheme: Scheme, z1: number): void {
		const [p, q] = scheme === 1 ? [1, 1] : wholeModules(m1, query.m2);
		const allowance = scheme === 2 || scheme === 3 ? 2 * p * query.ymax * (1 + 1e-12) : 0;
		const [lowU, highU] = [min(...ratio.bounds), max(...ratio.bounds)];
		for (let z2 = z2min; z2 <= z2max; z2++) {
			const first = p * firstSum(scheme, z1, z2);
			// z4/z3 = sum/z3 ± 1 falls as z3 grows, so the ratio's bounds leave a short run of z3.
			const [lowR, highR] =
				scheme <= 2
					? [((lowU - 1) * z1) / z2, ((highU - 1) * z1) / z2]
					: [((1 - highU) * z1) / z2, ((1 - lowU) * z1) / z2];
			const [lowS, highS] = scheme === 3 ? [lowR + 1, highR + 1] : [lowR - 1, highR - 1];
			if (first <= 0 || highS <= 0) continue;
			for (let sum = ceil(first / q); q * sum <= first + allowance && sum <= 2 * zmax; sum++) {
				const from = max(zmin, floor(sum / highS), scheme === 1 ? z2 : 0);
				const to = min(
					scheme === 3 ? sum - zmin : zmax - sum,
					zmax,
					lowS > 0 ? ceil(sum / lowS) : zmax,
					scheme === 1 ? z2 : zmax,
				);
				for (let z3 = from; z3 <= to; z3++) consider(scheme, z1, z2, z3, sum, p, q);
			}
		}
	}

	const rounds = query.schemes.flatMap(scheme => query.drivers.map(from => [scheme, from] as const));
	for (const [index, [scheme, from]] of rounds.entries()) {
		[driver, ratio] = [from, ratioTest({...query, driver: from})];
		for (let z1 = z1min; z1 <= z1max; z1++) {
			withFirstGear(scheme, z1);
			yield (index + (z1 - z1min) / (z1max - z1min + 1)) / rounds.length;
		}
	}
	return {count: survivors.interference, variants: best.items, survivors};
}
