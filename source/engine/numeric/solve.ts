type Real = (x: number) => number;

/** The root of `f` between two points where its signs differ, by Ridders' method, which never leaves the bracket. */
export function findRoot(f: Real, from: number, to: number, tolerance = 1e-13): number {
	let [a, b, fa, fb] = [from, to, f(from), f(to)];
	if (!(fa * fb <= 0)) throw new RangeError(`No root is bracketed by ${from} and ${to}`);
	// Each pass at least halves the bracket.
	while (fa !== 0 && fb !== 0 && Math.abs(b - a) > tolerance * (1 + Math.abs(a))) {
		const middle = (a + b) / 2;
		const fm = f(middle);
		const x = middle + ((middle - a) * Math.sign(fa - fb) * fm) / Math.sqrt(fm * fm - fa * fb);
		const fx = f(x);
		if (Number.isNaN(fx)) throw new RangeError(`The function has no value near ${middle}`);
		if (fx === 0) return x;
		if (fm * fx < 0) [a, fa, b, fb] = [middle, fm, x, fx];
		else if (fa * fx < 0) [b, fb] = [x, fx];
		else [a, fa] = [x, fx];
	}
	return Math.abs(fa) < Math.abs(fb) ? a : b;
}

/** The last point on the way from `good` to `bad` at which `holds` is still true. */
export function findEdge(holds: (x: number) => boolean, good: number, bad: number, tolerance = 1e-9): number {
	let [inside, outside] = [good, bad];
	while (Math.abs(outside - inside) > tolerance * (1 + Math.abs(inside))) {
		const middle = (inside + outside) / 2;
		if (holds(middle)) inside = middle;
		else outside = middle;
	}
	return inside;
}

/** The whole number nearest to `start`, within `reach`, at which `holds` becomes true. */
export function findNearest(holds: (x: number) => boolean, start: number, reach: number): number | undefined {
	const step = Math.ceil(reach / 64);
	for (let away = step; away > 0 && away < reach + step; away += step) {
		for (const side of [1, -1]) {
			const origin = side * Math.floor(side * start);
			if (!holds(origin + side * away)) continue;
			let [bad, good] = [away - step, away];
			while (good - bad > 1) {
				const middle = Math.floor((good + bad) / 2);
				if (holds(origin + side * middle)) good = middle;
				else bad = middle;
			}
			return origin + side * good;
		}
	}
	return undefined;
}

const golden = (Math.sqrt(5) - 1) / 2;

/** Where a function with a single dip is least, by golden section. */
export function findMinimum(f: Real, from: number, to: number, tolerance = 1e-9): number {
	let [a, b] = [from, to];
	let [c, d] = [b - golden * (b - a), a + golden * (b - a)];
	let [fc, fd] = [f(c), f(d)];
	while (Math.abs(b - a) > tolerance * (1 + Math.abs(a))) {
		if (fc < fd) {
			[b, d, fd] = [d, c, fc];
			c = b - golden * (b - a);
			fc = f(c);
		} else {
			[a, c, fc] = [c, d, fd];
			d = a + golden * (b - a);
			fd = f(d);
		}
	}
	return fc < fd ? c : d;
}

/** Where a smooth function with a few humps is greatest: each hump among its samples is climbed. */
export function findPeak(f: Real, from: number, to: number, samples = 16): {at: number; value: number} {
	const place = (index: number): number => from + ((to - from) * Math.max(0, Math.min(samples, index))) / samples;
	const values = Array.from({length: samples + 1}, (_, index) => f(place(index)));
	let best = {at: from, value: -Infinity};
	values.forEach((value, index) => {
		if (value <= (values[index - 1] ?? -Infinity) || value < (values[index + 1] ?? -Infinity)) return;
		const at = findMinimum(x => -f(x), place(index - 1), place(index + 1), 1e-7);
		for (const found of [
			{at: place(index), value},
			{at, value: f(at)},
		])
			if (found.value > best.value) best = found;
	});
	return best;
}
