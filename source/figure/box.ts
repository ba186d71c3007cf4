import type {Point} from '../engine/numeric/point.js';
import type {Box, Layer} from './figure.js';

export const widthOf = (box: Box): number => box.right - box.left;
export const heightOf = (box: Box): number => box.top - box.bottom;
export const centreOf = (box: Box): Point => [(box.left + box.right) / 2, (box.bottom + box.top) / 2];

export function boxAround([x, y]: Point, width: number, height = width): Box {
	return {left: x - width / 2, right: x + width / 2, bottom: y - height / 2, top: y + height / 2};
}

/** The box that holds the points, with a margin of that share of each side. */
export function boxOf(points: Iterable<Point>, margin = 0.04): Box {
	const box = {left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity};
	for (const [x, y] of points) {
		box.left = Math.min(box.left, x);
		box.right = Math.max(box.right, x);
		box.bottom = Math.min(box.bottom, y);
		box.top = Math.max(box.top, y);
	}
	const grown = (side: number): number => side * (1 + 2 * margin) || 1;
	return boxAround(centreOf(box), grown(widthOf(box)), grown(heightOf(box)));
}

export function boxOfLayers(layers: readonly Layer[], margin?: number): Box {
	const points = layers.flatMap(({shapes}) =>
		shapes.flatMap((shape): readonly Point[] => {
			if (shape.kind !== 'circle') return shape.kind === 'path' ? shape.points : [shape.at];
			const {left, right, bottom, top} = boxAround(shape.centre, 2 * shape.radius);
			return [
				[left, bottom],
				[right, top],
			];
		}),
	);
	return boxOf(points, margin);
}

/** Widens a box to the proportions of a surface, so that both directions get one scale. */
export function toProportion(box: Box, width: number, height: number): Box {
	const scale = Math.max(widthOf(box) / width, heightOf(box) / height);
	return boxAround(centreOf(box), width * scale, height * scale);
}

/** The part of a segment inside a box (Liang and Barsky). */
export function clipSegment(a: Point, b: Point, box: Box): [Point, Point] | undefined {
	const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
	let [enter, leave] = [0, 1];
	const within = (step: number, room: number): boolean => {
		if (step < 0) enter = Math.max(enter, room / step);
		else if (step > 0) leave = Math.min(leave, room / step);
		return step === 0 ? room >= 0 : enter <= leave;
	};
	const visible =
		within(-dx, a[0] - box.left) &&
		within(dx, box.right - a[0]) &&
		within(-dy, a[1] - box.bottom) &&
		within(dy, box.top - a[1]);
	if (!visible) return undefined;
	const along = (share: number): Point => [a[0] + share * dx, a[1] + share * dy];
	return [enter === 0 ? a : along(enter), leave === 1 ? b : along(leave)];
}
