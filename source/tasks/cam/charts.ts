import type {State} from '../../engine/cams/laws.js';
import {degrees, origin, type Point, polar, radians, scale} from '../../engine/numeric/point.js';
import {cutPolygon} from '../../engine/numeric/polygon.js';
import {at, divide} from '../../engine/numeric/range.js';
import {boxOf} from '../../figure/box.js';
import {chart} from '../../figure/chart.js';
import {type Figure, type Layer, line, mark, once, path, polygon} from '../../figure/figure.js';
import {camResults as text} from '../../locales/cams/results.js';
import {labelOf} from '../../locales/labels.js';
import type {Part, Text} from '../../locales/text.js';
import type {Design} from './design.js';
import {sampled} from './laws.js';
import {liftUnits} from './values.js';

export function motionCharts(design: Design): Figure[] {
	const {motion, follower, limits, inputs} = design;
	const units = liftUnits(design);
	// The near dwell is flat, so a little of it is enough.
	const end = Math.min(2 * Math.PI, 1.1 * at(motion.fall, -1).to);
	const pieces = motion.turn.map(piece => ({...piece, to: Math.min(piece.to, end)}));
	const curve = (quantity: (state: State) => number): Layer => ({
		name: 'curve',
		pen: 'first',
		shapes: [path(sampled(pieces, (phi, state) => [degrees(phi), quantity(state)]))],
	});
	const against = (name: string, title: Text, axis: Part, layers: () => Layer[]): Figure =>
		chart(name, title, ['φ, °', axis], layers);
	const bounds = (['rise', 'fall'] as const).flatMap(phase =>
		[1, -1].map(side =>
			line(
				...[at(motion[phase], 0).from, at(motion[phase], -1).to].map(
					(phi): Point => [degrees(phi), side * degrees(limits[phase])],
				),
			),
		),
	);
	const pressure = against('pressure', text.pressure, 'ϑ, °', () => [
		{name: 'limits', pen: 'alert', legend: text.limits, shapes: bounds},
		curve(state => degrees(follower.pressure(state))),
	]);
	return [
		against('lift', text.s, labelOf({label: 's', unit: units.s}), () => [curve(({s}) => units.lift(s))]),
		against('velocity', text.ds, labelOf({label: "s'", unit: units.ds}), () => [curve(({ds}) => ds)]),
		against('acceleration', text.dds, labelOf({label: "s''", unit: units.dds}), () => [curve(({dds}) => dds)]),
		...(inputs.follower === 'flat' ? [] : [pressure]),
	];
}

type Parts = {allowed: Point[]; diagram: Point[]; travel: Point[]; axis: Point; links: Point[]};

/** In the arm's frame, with the region below as the course draws it. */
function rockerParts({sizes: {rocker, numbers}, motion}: Design): Parts | undefined {
	if (!rocker) return undefined;
	const {arm, l0, sense, region} = rocker;
	const depth = {normal: [0, 1] as const, limit: (3 * numbers.r0) / arm};
	return {
		allowed: cutPolygon(region.polygon, depth).map(([x, y]) => scale([x, -y], arm)),
		diagram: sampled(motion.turn, (_, {s, ds}) => polar(arm * (1 - sense * ds), s)),
		travel: divide(0, motion.stroke, 30).map(s => polar(arm, s)),
		axis: polar(l0, -radians(numbers.psi0 ?? 0)),
		links: [polar(arm, motion.stroke), origin, [arm, 0]],
	};
}

/** The follower rises along +y from the origin. Under a flat face the diagram is of the second derivative. */
function slidingParts({sizes: {start, numbers}, motion}: Design): Parts {
	const {r0, r0Least = r0, s0 = r0, offset = 0} = numbers;
	const reach = 2 * Math.max(r0, r0Least);
	const edge = start
		? divide(-reach, reach, 400).map((e): Point => [e, -start(e)])
		: [[-reach / 8, -r0Least] as const, [reach / 8, -r0Least] as const];
	const corners: Point[] = [
		[at(edge, -1)[0], -20 * reach],
		[at(edge, 0)[0], -20 * reach],
	];
	return {
		allowed: cutPolygon([...edge, ...corners], {normal: [0, -1], limit: 2 * reach}),
		diagram: sampled(motion.turn, (_, {s, ds, dds}) => [start ? ds : dds, s]),
		travel: [origin, [0, motion.stroke]],
		axis: [offset, -s0],
		links: [],
	};
}

export function regionFigure(design: Design): Figure {
	const parts = once(() => rockerParts(design) ?? slidingParts(design));
	function layers(): Layer[] {
		const {allowed, diagram, travel, axis, links} = parts();
		const points = [mark(axis, 'O'), mark(at(travel, 0), 'B0'), ...(links.length > 0 ? [mark(origin, 'C')] : [])];
		return [
			{
				name: 'region',
				pen: 'good',
				solid: true,
				legend: text.allowed,
				shapes: allowed.length > 2 ? [polygon(allowed)] : [],
			},
			{name: 'sizes', pen: 'faint', dashed: true, shapes: [line(at(travel, 0), axis, ...links.slice(1, 2))]},
			{name: 'follower', pen: 'second', legend: text.follower, shapes: [path(travel), path(links)]},
			{name: 'diagram', pen: 'first', legend: text.diagram, shapes: [polygon(diagram)]},
			{name: 'points', pen: 'plain', shapes: points},
		];
	}
	const view = (): ReturnType<Figure['view']> => {
		const {diagram, axis, links} = parts();
		return boxOf([...diagram, ...links, [axis[0] * 1.2, axis[1] * 1.5]], 0.06);
	};
	return {name: 'region', title: text.region, layers, view};
}
