import {origin, type Point} from '../../engine/numeric/point.js';
import {boxOfLayers} from '../../figure/box.js';
import {type Figure, type Layer, label, line, mark, type Pen} from '../../figure/figure.js';
import {roundStep} from '../../figure/scales.js';
import {trainText as text} from '../../locales/planetary/results.js';
import type {Part} from '../../locales/text.js';
import type {Analysis} from './analysis.js';

/** Kutzbach's construction: linear velocities along the radius, and beside them rays parallel to their lines. */
export function velocityFigure({heights, numbers}: Analysis): Figure {
	const {a, vA, vB, omega1, omega2, omegaH} = numbers;
	const top = Math.max(heights.first, heights.second, a);
	const perMillimetre = roundStep(Math.max(Math.abs(vA), Math.abs(vB)) / (0.8 * top));
	const tipA: Point = [vA / perMillimetre, heights.first];
	const tipB: Point = [vB / perMillimetre, a];
	const still: Point = [0, heights.second];

	// A ray's slope is that of its link's line, so the pole's distance sets the scale of angular velocities.
	const omegas = [0, omega1, omega2, omegaH];
	const perOmega = roundStep(
		Math.max((Math.max(...omegas) - Math.min(...omegas)) / (1.2 * top), (1000 * perMillimetre) / top),
	);
	const height = (1000 * perMillimetre) / perOmega;
	const centre = Math.max(0, tipA[0], tipB[0]) + top / 4 - Math.min(...omegas) / perOmega;
	const [pole, level]: [Point, number] = [[centre, (top - height) / 2], (top + height) / 2];
	const end = (omega: number): Point => [centre + omega / perOmega, level];

	const link = (name: string, pen: Pen, legend: Part, omega: number, ...points: Point[]): Layer => ({
		name: `link${name}`,
		pen,
		legend,
		shapes: [line(...points), line(pole, end(omega)), mark(end(omega), name)],
	});
	const vectors = [line([0, heights.first], tipA), line([0, a], tipB)];
	const points = Object.entries({
		O: origin,
		A: [0, heights.first] as const,
		B: [0, a] as const,
		C: still,
		P: pole,
		4: end(0),
	});
	const layers: Layer[] = [
		{
			name: 'frame',
			pen: 'faint',
			shapes: [line(origin, [0, top]), line(end(Math.min(...omegas)), end(Math.max(...omegas))), line(pole, end(0))],
		},
		{
			name: 'velocities',
			pen: 'plain',
			dashed: true,
			shapes: [...vectors, label([tipA[0] / 2, tipA[1]], 'vA'), label([tipB[0] / 2, tipB[1]], 'vB')],
		},
		link('1', 'first', text.gear({n: 1}), omega1, origin, tipA),
		link('2', 'second', text.planet({n: 2}), omega2, still, tipB, tipA),
		link('H', 'good', text.carrier, omegaH, origin, tipB),
		{name: 'points', pen: 'plain', shapes: points.map(([name, point]) => mark(point, name))},
	];

	return {
		name: 'velocities',
		title: text.velocities,
		key: (_, onPaper = 1) => [
			text.velocityScale({scale: perMillimetre / onPaper}),
			text.omegaScale({scale: perOmega / onPaper}),
		],
		layers: () => layers,
		view: () => boxOfLayers(layers, 0.07),
	};
}
