import {type Gear, involutePoint} from '../../engine/gears/gear.js';
import {cuttingTolerance, involuteFlank, toothProfile} from '../../engine/gears/outline.js';
import type {Mesh, MeshedGear} from '../../engine/gears/pair.js';
import {sliding} from '../../engine/gears/quality.js';
import {origin, type Point, placement, polar} from '../../engine/numeric/point.js';
import {divide} from '../../engine/numeric/range.js';
import {arc} from '../../engine/numeric/trace.js';
import {boxOfLayers} from '../../figure/box.js';
import {type Figure, type Layer, label, moved, once, path, type Shape} from '../../figure/figure.js';
import {figureText as text} from '../../locales/gears/pair.js';
import {round} from '../../locales/numbers.js';
import type {Text} from '../../locales/text.js';
import {nameOf} from './values.js';

const {PI, abs} = Math;

type Decorate = (own: MeshedGear, last: boolean) => Layer[];

/** A tooth of each gear, upright and side by side. */
function teeth(mesh: Mesh, name: string, title: Text, decorate: Decorate): Figure {
	const tooth = (own: MeshedGear, n: number): Layer[] => {
		const shapes = [path(toothProfile(own, cuttingTolerance(mesh.rack.m)))];
		const body: Layer = {name: 'tooth', pen: n === 1 ? 'first' : 'second', legend: nameOf(mesh, n), shapes};
		const layers = [body, ...decorate(own, n === mesh.gears.length)]
			.sort((a, b) => Number(b.pen === 'faint') - Number(a.pen === 'faint'))
			.map(layer => ({...layer, name: layer.name + n}));
		return moved(layers, placement(PI / 2, [(n - 1.5) * 1.4 * mesh.rack.pt, -own.rf]));
	};
	const layers = once(() => mesh.gears.flatMap((gear, index) => tooth(gear, index + 1)));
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

export const toothFigure = (mesh: Mesh): Figure =>
	teeth(mesh, 'tooth', text.tooth, (gear, last) => {
		const flank = involuteFlank(
			gear,
			Math.max(gear.rhoStart, gear.rhoForm),
			gear.rhoEnd,
			cuttingTolerance(mesh.rack.m),
		);
		const shapes = [path(flank), path(flank.map(([x, y]): Point => [x, -y]))];
		return [
			{name: 'circles', pen: 'faint', dashed: true, shapes: circles(gear)},
			{name: 'active', pen: 'accent', legend: last ? text.active : undefined, shapes},
		];
	});

/** Sliding laid off from the flank along each point's circle: outward where negative, into the tooth where positive. */
export function circularDiagram(mesh: Mesh): Figure {
	const {gears, rack} = mesh;
	const worst = Math.max(2, ...gears.map(gear => -sliding(gear, gear.rhoStart)));
	// Near the base circle sliding has no bound, so the longest arcs are cut short.
	const longest = Math.min(worst, 10);
	const unit = Number(((1.2 * rack.m) / longest).toPrecision(1));
	return teeth(mesh, 'sliding-flank', text.slidingFlank, (own, last) => {
		const strokes = (steps: number): {slide: number; points: Point[]}[] =>
			divide(own.rhoStart, own.rhoEnd, steps).map(rho => {
				const {radius, angle} = involutePoint(own, rho);
				const slide = sliding(own, rho);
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
			{name: 'positive', pen: 'good', legend: last ? text.positive : undefined, shapes: side(1)},
			{name: 'negative', pen: 'alert', legend: last ? text.negative({size: unit}) : undefined, shapes: side(-1)},
			{name: 'values', pen: 'plain', shapes: captions},
		];
	});
}
