import type {Instant, Machine, Running} from '../../engine/dynamics/flywheel.js';
import {degrees, type Point} from '../../engine/numeric/point.js';
import {divide} from '../../engine/numeric/range.js';
import {boxOf, boxOfLayers} from '../../figure/box.js';
import {chart} from '../../figure/chart.js';
import {arrow, type Figure, type Layer, label, line, once, path, polygon, type Shape} from '../../figure/figure.js';
import {labelOf} from '../../locales/labels.js';
import {flywheelResults as text} from '../../locales/linkages/flywheel.js';
import {linkageResults} from '../../locales/linkages/results.js';
import {round} from '../../locales/numbers.js';
import {join, type Text} from '../../locales/text.js';
import type {Unit} from '../../locales/units.js';

/** In an engine it is the driving moment that varies, and `side` is −1. */
export function cycleFigures(machine: Machine, {speedAt, fastest, slowest}: Running, side: number): Figure[] {
	const {angle, moment} = machine.cycle;
	const angles = once(() => divide(0, angle, Math.min(1440, moment.length * Math.ceil(360 / moment.length))));
	const curve = (
		name: string,
		pen: Layer['pen'],
		value: (instant: Instant, phi: number) => number,
		legend?: Text,
	): Layer => ({
		name,
		pen,
		legend,
		shapes: [path(angles().map((phi): Point => [degrees(phi), value(machine.at(phi), phi)]))],
	});
	const against = (name: string, title: Text, symbol: string, unit: Unit, layers: () => Layer[]): Figure =>
		chart(name, title, ['φ, °', labelOf({label: symbol, unit})], layers);
	const [varying, constant] = side > 0 ? [text.resisting, text.driving] : [text.driving, text.resisting];

	const loop = once(() =>
		angles()
			.map(phi => machine.at(phi))
			.map(({inertia, excess}): Point => [inertia, excess]),
	);
	const view = once(() => boxOf(loop(), 0.18));
	const tangent = (name: string, speed: number, way: number, pen: Layer['pen']): Layer => {
		const height = machine.tangent(speed, way);
		const point = (inertia: number): Point => [inertia, height + (inertia * speed ** 2) / 2];
		return {name, pen, legend: way > 0 ? 'ωmax' : 'ωmin', shapes: [line(point(view().left), point(view().right))]};
	};
	const loopLayers = (): Layer[] => [
		tangent('upper', fastest, 1, 'alert'),
		tangent('lower', slowest, -1, 'good'),
		{name: 'loop', pen: 'first', shapes: [path(loop())]},
	];
	return [
		chart(
			'loop',
			text.loop,
			[labelOf({label: 'J', unit: 'kg·m²'}), labelOf({label: 'E', unit: 'J'})],
			loopLayers,
			view,
		),
		against('moments', linkageResults.moments, 'M', 'N·m', () => [
			curve('constant', 'second', () => side * machine.mean, constant),
			curve('varying', 'first', now => side * now.moment, varying),
		]),
		against('work', text.work, 'A', 'J', () => [
			curve('constant', 'second', (_, phi) => side * machine.mean * phi, constant),
			curve('varying', 'first', now => side * now.work, varying),
		]),
		against('excess', text.excess, 'E', 'J', () => [curve('excess', 'first', ({excess}) => excess)]),
		against('inertia', linkageResults.jred, 'J', 'kg·m²', () => [curve('inertia', 'first', ({inertia}) => inertia)]),
		against('speed', text.speed, 'ω', 'rad/s', () => [curve('speed', 'first', (_, phi) => speedAt(phi))]),
	];
}

/** The axial section, in mm. Only the metal that was counted is drawn solid. */
export function sectionFigure(diameter: number, width: number, inner: number): Figure {
	const block = (low: number, high: number, half: number): Point[] => [
		[-half, low],
		[half, low],
		[half, high],
		[-half, high],
	];
	const [outer, hole] = [diameter / 2, inner / 2];
	const metal =
		hole > 0 ? [block(hole, outer, width / 2), block(-outer, -hole, width / 2)] : [block(-outer, outer, width / 2)];
	const aside = width / 2 + diameter / 10;
	const across = (x: number, radius: number): Shape[] =>
		[radius, -radius].flatMap(y => [
			line([(Math.sign(x) * width) / 2, y], [x, y]),
			...arrow([x, 0], [x, y], diameter / 30),
		]);
	const sizes = [
		...across(aside, outer),
		label([aside + diameter / 5, 0], join(['D = ', round(diameter, 1)])),
		label([0, outer + diameter / 14], join(['b = ', round(width, 1)])),
		...(hole > 0 ? [...across(-aside, hole), label([-aside - diameter / 5, 0], join(['d = ', round(inner, 1)]))] : []),
	];
	const layers: Layer[] = [
		{
			name: 'axis',
			pen: 'faint',
			dashed: true,
			shapes: [line([-aside, 0], [aside, 0]), ...(hole > 0 ? [polygon(block(-hole, hole, width / 8))] : [])],
		},
		{name: 'flywheel', pen: 'first', solid: true, shapes: metal.map(polygon)},
		{name: 'sizes', pen: 'second', shapes: sizes},
	];
	return {
		name: 'section',
		title: text.section,
		layers: () => layers,
		view: () => boxOfLayers([...layers, {name: '', pen: 'plain', shapes: [line([-outer, 0], [outer, 0])]}], 0.06),
	};
}
