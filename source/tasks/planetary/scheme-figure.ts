import type {Point} from '../../engine/numeric/point.js';
import {divide} from '../../engine/numeric/range.js';
import {carrierRadius, meshHeights, overallSize, type Scheme, type Train} from '../../engine/planetary/train.js';
import {boxOfLayers} from '../../figure/box.js';
import {type Figure, type Layer, label, line, type Shape} from '../../figure/figure.js';
import {trainText as text} from '../../locales/planetary/results.js';

/** The upper half of the kinematic scheme, with true radii. */
export function schemeFigure(train: Train): Figure {
	const {scheme} = train;
	const a = carrierRadius(train);
	const {first, second} = meshHeights(train);
	const unit = overallSize(train) / 40;
	const [left, right] = scheme === 1 ? [0, 0] : [-3 * unit, 3 * unit];
	const [start, arm, end] = [-12 * unit, 9 * unit, 14 * unit];
	const low = -3 * unit;

	const tick = (x: number, y: number): Shape => line([x - unit, y], [x + unit, y]);
	const planet = (x: number, mesh: number): Shape[] => {
		const radius = Math.abs(mesh - a) - 0.3 * unit;
		return [line([x, a - radius], [x, a + radius]), tick(x, a - radius), tick(x, a + radius)];
	};
	const ring = (x: number, y: number): Shape[] => [
		line(
			[x - 1.5 * unit, y - unit],
			[x - 1.5 * unit, y + 0.3 * unit],
			[x + 1.5 * unit, y + 0.3 * unit],
			[x + 1.5 * unit, y - unit],
		),
	];
	const ground = ([x, y]: Point, side: number): Shape[] => [
		line([x - 2 * unit, y], [x + 2 * unit, y]),
		...divide(x - 2 * unit, x + unit, 3).map(at => line([at, y], [at + unit, y + side * unit])),
	];

	const drum = left - 4 * unit;
	const gear1 =
		scheme === 4
			? [
					...ring(left, first),
					line([left, first + 0.3 * unit], [left, first + 1.5 * unit], [drum, first + 1.5 * unit], [drum, low]),
					line([start, 0], [drum, 0]),
				]
			: [line([left, low], [left, first - 0.3 * unit]), tick(left, first - 0.3 * unit), line([start, 0], [left, 0])];
	const gear4 =
		scheme === 3
			? [
					line([right, second - 0.3 * unit], [right, 2.5 * unit]),
					tick(right, second - 0.3 * unit),
					...ground([right, 2.5 * unit], -1),
				]
			: [
					...ring(right, second),
					line([right, second + 0.3 * unit], [right, second + 1.5 * unit]),
					...ground([right, second + 1.5 * unit], 1),
				];
	const planets =
		scheme === 1 ? planet(0, first) : [...planet(left, first), ...planet(right, second), line([left, a], [right, a])];
	const beside = (x: number, y: number, side: number, name: string): Shape => label([x + side * 2.2 * unit, y], name);
	const layers: Layer[] = [
		{name: 'axis', pen: 'faint', dashed: true, shapes: [line([start - unit, 0], [end + unit, 0])]},
		{
			name: 'carrier',
			pen: 'good',
			legend: text.carrier,
			shapes: [line([right, a], [arm, a], [arm, low]), line([arm, 0], [end, 0]), beside(arm, a / 2, 1, 'H')],
		},
		{
			name: 'gear4',
			pen: 'plain',
			legend: text.gear({n: 4}),
			shapes: [...gear4, beside(right + unit, scheme === 3 ? 0.6 * second : second, 1, '4')],
		},
		{
			name: 'gear1',
			pen: 'first',
			legend: text.gear({n: 1}),
			shapes: [...gear1, beside(scheme === 4 ? drum : left, first / 2, -1, '1')],
		},
		{
			name: 'planets',
			pen: 'second',
			legend: text.planet({n: scheme === 1 ? '2' : '2-3'}),
			shapes: [
				...planets,
				beside(left, a, -1, '2'),
				...(scheme === 1 ? [] : [beside(right, a + Math.max(2 * unit, Math.abs(second - a) / 2), 1, '3')]),
			],
		},
	];
	return {name: 'scheme', title: text.scheme({n: scheme}), layers: () => layers, view: () => boxOfLayers(layers)};
}

const samples: Record<string, [number, number, number, number]> = {
	1: [30, 30, 30, 90],
	2: [24, 36, 22, 82],
	3: [24, 36, 22, 38],
	4: [90, 36, 24, 78],
};

/** A scheme as the dialog shows it before any teeth are known. */
export function schemeSketch(scheme: string): Figure {
	const [z1 = 0, z2 = 0, z3 = 0, z4 = 0] = samples[scheme] ?? [];
	return schemeFigure({scheme: Number(scheme) as Scheme, z1, z2, z3, z4, k: 1, m1: 1, m2: 1});
}
