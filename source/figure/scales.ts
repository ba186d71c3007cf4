import {at, times} from '../engine/numeric/range.js';
import {type Part, say} from '../locales/text.js';

/** 1, 2 or 5 times a power of ten, near to a rough step. */
export function roundStep(rough: number): number {
	const power = 10 ** Math.floor(Math.log10(rough));
	return power * ([1, 2, 5].find(factor => factor * power >= rough * 0.8) ?? 10);
}

/** About `count` round numbers between two bounds. On an axis in degrees, those that divide a turn are round. */
export function ticks(from: number, to: number, count: number, caption: Part = ''): number[] {
	const rough = (to - from) / Math.max(1, count);
	const turning = rough > 25 && say(caption, 'en').endsWith('°');
	const step = (turning && [30, 60, 90, 180, 360].find(angle => angle >= rough * 0.8)) || roundStep(rough);
	const first = Math.ceil(from / step - 1e-9);
	return times(Math.floor(to / step + 1e-9) - first + 1, index => Number(((first + index) * step).toPrecision(12)));
}

const enlargements = [2, 2.5, 4, 5, 10, 20, 40, 50, 100];
const reductions = [1000, 800, 500, 400, 200, 100, 75, 50, 40, 25, 20, 15, 10, 5, 4, 2.5, 2];

/** The drawing scales of GOST 2.302, ascending. */
export const standardScales: readonly number[] = [...reductions.map(n => 1 / n), 1, ...enlargements];

/** The standard scale that brings a size between two bounds, or as near to them as any does. */
export function scaleFor(size: number, low: number, high: number): number {
	const miss = (scale: number): number => Math.max(1, low / (size * scale), (size * scale) / high);
	return at(
		standardScales.toSorted((a, b) => miss(a) - miss(b)),
		0,
	);
}

export const scaleName = (scale: number): string =>
	scale >= 1 ? `${scale}:1` : `1:${Number((1 / scale).toPrecision(6))}`;

/** The least round scale factor for a plan that is at least `needed`. */
export function scaleAtLeast(needed: number): number {
	const power = 10 ** Math.floor(Math.log10(needed));
	return Number(
		(power * ([1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8].find(factor => factor * power >= needed) ?? 10)).toPrecision(3),
	);
}
