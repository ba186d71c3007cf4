import {at, modulo} from './range.js';

export type Spline = (x: number) => {value: number; slope: number; bend: number; area: number};

/** The smooth periodic cubic through values at equal steps. `area` is its integral from 0, within the first period. */
export function periodicSpline(values: readonly number[], period: number): Spline {
	const count = values.length;
	const step = period / count;
	const of = (list: readonly number[], index: number): number => at(list, modulo(index, count));
	// The equations are strongly diagonal, so each pass of Jacobi's method halves the error.
	let bends = values.map(() => 0);
	for (let pass = 0; pass < 55; pass++) {
		bends = bends.map(
			(_, i, old) =>
				((6 * (of(values, i - 1) - 2 * of(values, i) + of(values, i + 1))) / step ** 2 -
					of(old, i - 1) -
					of(old, i + 1)) /
				4,
		);
	}
	const piece = (i: number, t: number): ReturnType<Spline> => {
		const [y, b] = [of(values, i), of(bends, i)];
		const jerk = (of(bends, i + 1) - b) / step;
		const slope = (of(values, i + 1) - y) / step - (step * (2 * b + of(bends, i + 1))) / 6;
		return {
			value: y + t * (slope + t * (b / 2 + (t * jerk) / 6)),
			slope: slope + t * (b + (t * jerk) / 2),
			bend: b + t * jerk,
			area: t * (y + t * (slope / 2 + t * (b / 6 + (t * jerk) / 24))),
		};
	};
	const areas = [0];
	for (let i = 0; i < count; i++) areas.push(at(areas, i) + piece(i, step).area);
	return x => {
		const i = Math.max(0, Math.min(count - 1, Math.floor(x / step)));
		const here = piece(i, x - i * step);
		return {...here, area: here.area + at(areas, i)};
	};
}
