import type {Point} from '../engine/numeric/point.js';
import {divide} from '../engine/numeric/range.js';
import type {Part, Text} from '../locales/text.js';
import {boxOfLayers} from './box.js';
import {type Box, type Figure, type Layer, line, once, path, type Shape} from './figure.js';

/** The graph of a function, without its unbounded points. */
export const graph = (f: (x: number) => number, from: number, to: number, steps = 240): Shape =>
	path(
		divide(from, to, steps)
			.map((x): Point => [x, f(x)])
			.filter(([, y]) => Number.isFinite(y)),
	);

/** A still chart. It shows all its layers unless given a view, and rules the level of zero. */
export function chart(
	name: string,
	title: Text,
	[x, y]: [Part, Part],
	make: () => Layer[],
	within?: () => Box,
): Figure {
	const layers = once(make);
	const view = once(within ?? (() => ({...boxOfLayers(layers(), 0.06), ...sides(boxOfLayers(layers(), 0))})));
	const zero = (): Layer => ({
		name: 'zero',
		pen: 'faint',
		dashed: true,
		shapes: [line([view().left, 0], [view().right, 0])],
	});
	return {name, title, axes: {x, y}, view, layers: () => [zero(), ...layers()]};
}

const sides = ({left, right}: Box): Pick<Box, 'left' | 'right'> => ({left, right});
