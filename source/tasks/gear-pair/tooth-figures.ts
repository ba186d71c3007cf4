import {type Gear, involutePoint} from '../../engine/gears/gear.js';
import {cuttingTolerance, involuteFlank, toothProfile} from '../../engine/gears/outline.js';
import type {MeshedGear, Pair} from '../../engine/gears/pair.js';
import {sliding} from '../../engine/gears/quality.js';
import {origin, type Point, placement, polar} from '../../engine/numeric/point.js';
import {divide} from '../../engine/numeric/range.js';
import {arc} from '../../engine/numeric/trace.js';
import {boxOfLayers} from '../../figure/box.js';
import {type Figure, type Layer, label, moved, once, path, type Shape} from '../../figure/figure.js';
import {figureText as text} from '../../locales/gears/pair.js';
import {gearNames} from '../../locales/gears/quantities.js';
import {round} from '../../locales/numbers.js';
import type {Text} from '../../locales/text.js';

const {PI, abs} = Math;

type Decorate = (own: MeshedGear, mate: MeshedGear, first: boolean) => Layer[];

/** A tooth of each gear, upright and side by side. */
function teeth(pair: Pair, name: string, title: Text, decorate: Decorate): Figure {
	const [one, two] = pair.gears;
	const tooth = (own: MeshedGear, mate: MeshedGear, n: 1 | 2): Layer[] => {
		const shapes = [path(toothProfile(own, cuttingTolerance(pair.rack.m)))];
		const body: Layer = {name: 'tooth', pen: n === 1 ? 'first' : 'second', legend: gearNames[n], shapes};
		const layers = [body, ...decorate(own, mate, n === 1)]
			.sort((a, b) => Number(b.pen === 'faint') - Number(a.pen === 'faint'))
			.map(layer => ({...layer, name: layer.name + n}));
		return moved(layers, placement(PI / 2, [(n - 1.5) * 1.4 * pair.rack.pt, -own.rf]));
	};
	const layers = once(() => [...tooth(one, two, 1), ...tooth(two, one, 2)]);
	return {name, title, layers, view: () => boxOfLayers(layers())};
}

function circles(gear: Gear & {rw: number}): Shape[] {
	const reach = PI / gear.z;
	const radii = Object.entries({ra: gear.ra, r: gear.r, rf: gear.rf, rb: gear.rb, rw: gear.rw});
	// A large gear's base circle lies far below the tooth.
	const near = radii.filter(([, radius]) => radius > gear.rf - gear.rack.m && radius < gear.ra + gear.rack.m);
	return near.flatMap(([name, radius], index) => [
		path(arc(origin, radius, -reach, reach, gear.rack.m / 1000)),
		label(polar(radius, (index < 3 ? 1.1 : -1.1) * reach), name),
	]);
}

export const toothFigure = (pair: Pair): Figure =>
	teeth(pair, 'tooth', text.tooth, (gear, _, first) => {
		const flank = involuteFlank(
			gear,
			Math.max(gear.rhoStart, gear.rhoForm),
			gear.rhoEnd,
			cuttingTolerance(pair.rack.m),
		);
		const shapes = [path(flank), path(flank.map(([x, y]): Point => [x, -y]))];
		return [
			{name: 'circles', pen: 'faint', dashed: true, shapes: circles(gear)},
			{name: 'active', pen: 'accent', legend: first ? undefined : text.active, shapes},
		];
	});

/** Sliding laid off from the flank along each point's circle: outward where negative, into the tooth where positive. */
export function circularDiagram(pair: Pair): Figure {
	const {g, gears, rack} = pair;
	const [one, two] = gears;
	const worst = Math.max(2, -sliding(one.z, two.z, g, one.rhoStart), -sliding(two.z, one.z, g, two.rhoStart));
	// Near the base circle sliding has no bound, so the longest arcs are cut short.
	const longest = Math.min(worst, 10);
	const unit = Number(((1.2 * rack.m) / longest).toPrecision(1));
	return teeth(pair, 'sliding-flank', text.slidingFlank, (own, mate, first) => {
		const strokes = (steps: number): {slide: number; points: Point[]}[] =>
			divide(own.rhoStart, own.rhoEnd, steps).map(rho => {
				const {radius, angle} = involutePoint(own, rho);
				const slide = sliding(own.z, mate.z, g, rho);
				return {
					slide,
					points: arc(origin, radius, angle, angle - (unit * Math.max(slide, -longest)) / radius, rack.m / 1000),
				};
			});
		const side = (sign: number): Shape[] => [
			...strokes(10).flatMap(({slide, points}) => (slide * sign > 0 ? [path(points)] : [])),
			path(strokes(80).flatMap(({slide, points}) => (slide * sign > 0 ? points.slice(-1) : []))),
		];
		const captions = strokes(1).flatMap(({slide, points}) =>
			points.slice(-1).map(end => label(end, abs(slide) < 1e4 ? round(slide, 2) : '−∞')),
		);
		return [
			{name: 'positive', pen: 'good', legend: first ? undefined : text.positive, shapes: side(1)},
			{name: 'negative', pen: 'alert', legend: first ? undefined : text.negative({size: unit}), shapes: side(-1)},
			{name: 'values', pen: 'plain', shapes: captions},
		];
	});
}
