import type {Point} from '../engine/numeric/point.js';
import {arc} from '../engine/numeric/trace.js';
import {boxOfLayers, clipSegment, heightOf, widthOf} from '../figure/box.js';
import {type Box, type Figure, type Layer, label, line, moved, path, polygon, type Shape} from '../figure/figure.js';
import {ticks} from '../figure/scales.js';

/** A figure laid out on paper, in mm. */
export type Drawing = {layers: Layer[]; box: Box; toScale: boolean};

const inside = ([x, y]: Point, box: Box): boolean => x >= box.left && x <= box.right && y >= box.bottom && y <= box.top;

function cropShape(shape: Shape, box: Box): Shape[] {
	if (shape.kind === 'label') return inside(shape.at, box) ? [shape] : [];
	const points =
		shape.kind === 'path' ? shape.points : arc(shape.centre, shape.radius, 0, 2 * Math.PI, shape.radius * 1e-5);
	if (points.every(point => inside(point, box))) return points.length > 1 ? [shape] : [];
	const runs: Point[][] = [];
	let previous = shape.kind === 'path' && shape.closed ? points.at(-1) : undefined;
	for (const point of points) {
		const part = previous && clipSegment(previous, point, box);
		if (part && runs.at(-1)?.at(-1) === part[0]) runs.at(-1)?.push(part[1]);
		else if (part) runs.push(part);
		previous = point;
	}
	return runs.map(path);
}

const crop = (layers: readonly Layer[], box: Box): Layer[] =>
	layers.map(layer => ({...layer, shapes: layer.shapes.flatMap(shape => cropShape(shape, box))}));

function chartDrawing(axes: NonNullable<Figure['axes']>, layers: readonly Layer[], view: Box): Drawing {
	const [across, up] = [150 / widthOf(view), 85 / heightOf(view)];
	const place = ([x, y]: Point): Point => [(x - view.left) * across, (y - view.bottom) * up];
	const [width, height] = place([view.right, view.top]);
	const xs = ticks(view.left, view.right, width / 16, axes.x).map(tick => [tick, place([tick, 0])[0]] as const);
	const ys = ticks(view.bottom, view.top, height / 12).map(tick => [tick, place([0, tick])[1]] as const);
	const grid = [...xs.map(([, x]) => line([x, 0], [x, height])), ...ys.map(([, y]) => line([0, y], [width, y]))];
	const frame = [
		polygon([
			[0, 0],
			[width, 0],
			[width, height],
			[0, height],
		]),
		...xs.map(([tick, x]) => label([x, -3.5], tick)),
		...ys.map(([tick, y]) => label([-7, y], tick)),
		label([width / 2, -9], axes.x),
		label([4, height + 4], axes.y),
	];
	return {
		layers: [
			{name: 'grid', pen: 'faint', shapes: grid},
			{name: 'axes', pen: 'plain', shapes: frame},
			...moved(crop(layers, view), place),
		],
		box: {left: -15, right: width + 5, bottom: -12, top: height + 8},
		toScale: false,
	};
}

export function drawingOf(figure: Figure, view = figure.view()): Drawing {
	const layers = figure.layers(0);
	if (figure.axes) return chartDrawing(figure.axes, layers, view);
	// A part to be cut must stay whole.
	return figure.template
		? {layers, box: boxOfLayers(layers), toScale: true}
		: {layers: crop(layers, view), box: view, toScale: true};
}
