import {type Contour, sumLine, tracksInside} from '../../engine/gears/contour.js';
import type {Goal} from '../../engine/gears/goals.js';
import {type Limit, tipThickness} from '../../engine/gears/shifts.js';
import {followIsoline, type Surface} from '../../engine/numeric/isolines.js';
import {between, distance, type Point} from '../../engine/numeric/point.js';
import {at, least} from '../../engine/numeric/range.js';
import {pointsOf} from '../../engine/numeric/track.js';
import {boxAround, boxOf, heightOf, widthOf} from '../../figure/box.js';
import {
	type Box,
	type Figure,
	type Layer,
	label,
	line,
	mark,
	once,
	type Pen,
	path,
	type Shape,
} from '../../figure/figure.js';
import {goalNames} from '../../locales/gears/goals.js';
import {shiftText} from '../../locales/gears/shift.js';
import {join, type Part} from '../../locales/text.js';
import type {Choice} from './choose.js';
import {limitName} from './reading.js';

/** A goal that has a point, with its number in the table. */
export type Marked = {goal: Goal; number: number; point: Point};

const pens: Record<string, Pen> = {
	undercut: 'alert',
	tip: 'accent',
	interference: 'second',
	contact: 'first',
	clearance: 'third',
};

const lengthOf = (points: readonly Point[]): number =>
	points.slice(1).reduce((sum, point, index) => sum + distance(point, at(points, index)), 0);

/** The point that far along the longest of some curves. */
function along(curves: readonly (readonly Point[])[], share: number): Point | undefined {
	const points = least(curves, curve => -lengthOf(curve)) ?? [];
	let rest = share * lengthOf(points);
	for (let index = 1; index < points.length; index++) {
		const [a, b] = [at(points, index - 1), at(points, index)];
		if (rest <= distance(a, b)) return between(a, b, rest / (distance(a, b) || 1));
		rest -= distance(a, b);
	}
	return undefined;
}

function named(curves: readonly Point[][], name: Part, share: number): Shape[] {
	const place = along(curves, share);
	return [...curves.map(path), ...(place ? [label(place, name)] : [])];
}

function borderLayers({borders}: Contour): Layer[] {
	return [...new Set(borders.map(({limit}) => limit))].map(limit => ({
		name: limit,
		pen: pens[limit.replace(/\d/, '')] ?? 'plain',
		shapes: named(
			borders.filter(border => border.limit === limit).map(({points}) => points),
			limit === 'contact' ? 'εα = 1' : limitName(limit),
			0.5,
		),
	}));
}

/** Each limit's curve carried on past its corners, as the printed charts draw it. */
function continuations({borders, margins}: Contour, view: Box): Layer {
	const onward = (limit: Limit, start: Point, sign: number): Shape =>
		path(
			followIsoline(
				point => sign * margins(point)[limit],
				start,
				point => Math.min(widthOf(view), heightOf(view)) / 6 - distance(point, start),
				1e-3,
			),
		);
	const shapes = borders.flatMap(({limit, points}) => [
		onward(limit, at(points, -1), 1),
		onward(limit, at(points, 0), -1),
	]);
	return {name: 'limits', pen: 'faint', dashed: true, guide: true, shapes};
}

function guideLayers(contour: Contour): Layer[] {
	const {epsAlpha, trial, slidingBalance, design} = contour;
	const guide = (f: Surface, name: Part, share: number): Shape[] =>
		named(tracksInside(contour, f).map(pointsOf), name, share);
	const ratios = [1.1, 1.2, 1.3].flatMap((eps, index) =>
		guide(point => epsAlpha(point) - eps, eps, 0.25 + 0.03 * index),
	);
	const tips = [0.25, 0.4]
		.filter(sa => sa > design.samin)
		.flatMap(sa =>
			(['one', 'two'] as const).flatMap((gear, index) =>
				guide(point => tipThickness(trial(point)[gear]) - sa, join([`sa${index + 1}=`, sa, 'm']), 0.7),
			),
		);
	return [
		{name: 'ratios', pen: 'plain', dashed: true, legend: 'εα', shapes: ratios},
		{name: 'tips', pen: 'third', dashed: true, shapes: tips},
		{name: 'equal-sliding', pen: 'good', dashed: true, shapes: guide(slidingBalance, 'ϑ1=ϑ2', 0.8)},
	];
}

export function contourFigures(
	{contour, xSum}: Choice,
	marked: readonly Marked[],
	chosen?: Point,
): {figure: Figure; preview: Figure} {
	const around = (borders: Contour['borders']): Box => {
		const points = [
			...borders.flatMap(border => border.points),
			...marked.map(({point}) => point),
			...(chosen ? [chosen] : []),
		];
		return points.length > 1 ? boxOf(points, 0.1) : boxAround(chosen ?? contour.heart, 2);
	};
	const view = around(contour.borders);
	const centres = (): Layer[] => {
		if (xSum === undefined) return [];
		const {at: pointAt} = sumLine(contour, xSum);
		return [
			{
				name: 'centre-distance',
				pen: 'plain',
				legend: 'aw',
				shapes: [
					line(pointAt(-1), pointAt(2)),
					...[0.08, 0.2, 0.35, 0.5]
						.map(pointAt)
						.filter(([, y]) => y < around(contour.main).top)
						.slice(0, 1)
						.map(point => label(point, 'aw')),
				],
			},
		];
	};
	const goals = marked.map(
		({goal, number, point}): Layer => ({name: goal, pen: 'plain', shapes: [mark(point, number)]}),
	);
	const key = marked.map(({goal, number}) => join([number, goalNames[goal]], ' '));
	const common = {
		name: 'contour',
		title: shiftText.contour,
		axes: {x: 'x1', y: 'x2'},
		view: () => view,
		closeUp: {view: around(contour.main), detail: 0},
	};
	const outline = once(() => [...centres(), ...borderLayers(contour)]);
	const layers = once(() => [continuations(contour, view), ...guideLayers(contour), ...outline(), ...goals]);
	return {
		figure: {...common, key: () => key, layers},
		preview: {
			...common,
			layers: () => [
				...outline(),
				...(chosen ? [{name: 'chosen', pen: 'plain' as const, shapes: [mark(chosen)]}] : goals),
			],
		},
	};
}
