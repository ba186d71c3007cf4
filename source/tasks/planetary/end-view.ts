import {blank, cutGear, type Gear} from '../../engine/gears/gear.js';
import {rimOutline} from '../../engine/gears/outline.js';
import {basicRack} from '../../engine/gears/rack.js';
import {ifFeasible} from '../../engine/infeasible.js';
import {add, origin, type Point, placement, polar} from '../../engine/numeric/point.js';
import {arc} from '../../engine/numeric/trace.js';
import {poseOf} from '../../engine/planetary/pose.js';
import {standardRack} from '../../engine/planetary/shifting.js';
import {boxAround} from '../../figure/box.js';
import {circle, type Figure, type Layer, line, mark, once, polygon, type Shape} from '../../figure/figure.js';
import {trainText as text} from '../../locales/planetary/results.js';
import type {Analysis} from './analysis.js';

/** The rule for internal meshes takes a ring's tips as cut back by this much, in modules. */
const ringRelief = 0.2;

/** With a tooth on the +x axis. A ring's z is negative; teeth that cannot be cut are shown as their circle. */
function rim(m: number, z: number, shifted?: Gear): Point[] {
	const gear = shifted ?? ifFeasible(() => cutGear(blank(basicRack(standardRack(m)), z, 0, z < 0 ? ringRelief : 0), 1));
	return gear
		? rimOutline(gear, z < 0 ? Math.PI : 0, m / 100)
		: arc(origin, (m * Math.abs(z)) / 2, 0, 2 * Math.PI, m / 100);
}

type Draw = (name: `gear${1 | 2 | 3 | 4}`, angle: number, centre: Point) => Shape[];

export function endView({train, shifted, numbers}: Analysis): Figure {
	const {scheme, z1, z2, z3, z4, m1, m2} = train;
	const rims = once(() => ({
		gear1: rim(m1, scheme === 4 ? -z1 : z1, shifted?.gears[0]),
		gear2: rim(m1, z2, shifted?.gears[1]),
		gear3: rim(m2, z3),
		gear4: rim(m2, scheme === 3 ? z4 : -z4),
	}));
	const thickness = 3.5 * Math.max(m1, m2);
	const radii = {gear1: numbers.r1, gear2: numbers.r2, gear3: numbers.r3, gear4: numbers.r4};
	const isRing = {gear1: scheme === 4, gear2: false, gear3: false, gear4: scheme !== 3};
	const toothed: Draw = (name, angle, centre) => [
		polygon(rims()[name].map(placement(angle, centre))),
		...(isRing[name] ? [circle(origin, radii[name] + thickness)] : []),
	];
	// Teeth finer than a character would be only noise, so ASCII gets the pitch circles, the first two with a mark that turns.
	const smooth: Draw = (name, angle, centre) => [
		circle(centre, radii[name]),
		...(name === 'gear1' || name === 'gear2' ? [mark(add(centre, polar(0.6 * radii[name], angle)))] : []),
	];

	function layers(phase: number, draw: Draw, solid: boolean): Layer[] {
		const {gear1, gear4, blocks} = poseOf(train, numbers.turns ?? 0, Math.PI / 2 + 2 * Math.PI * phase);
		const planets = (name: 'gear2' | 'gear3'): Shape[] =>
			blocks.flatMap(block => draw(name, block[name], block.centre));
		// The second row of a block lies behind the first, and is drawn in outline.
		const behind: Layer[] =
			scheme === 1 ? [] : [{name: 'gear3', pen: 'third', legend: text.planet({n: 3}), shapes: planets('gear3')}];
		return [
			{name: 'gear1', pen: 'first', solid, legend: text.gear({n: 1}), shapes: draw('gear1', gear1, origin)},
			{name: 'gear2', pen: 'second', solid, legend: text.planet({n: 2}), shapes: planets('gear2')},
			...behind,
			{
				name: 'gear4',
				pen: 'plain',
				solid: solid && scheme === 1,
				legend: text.gear({n: 4}),
				shapes: draw('gear4', gear4, origin),
			},
			{
				name: 'carrier',
				pen: 'good',
				legend: text.carrier,
				shapes: blocks.flatMap(({centre}) => [line(origin, centre), mark(centre)]),
			},
		];
	}
	const across = Math.max(numbers.size, 2 * numbers.r1) + 2.2 * thickness;
	const common = {name: 'end-view', title: text.endView, motion: {seconds: 20, steps: 360}};
	return {
		...common,
		layers: phase => layers(phase, toothed, true),
		view: () => boxAround(origin, across),
		inAscii: {
			...common,
			layers: phase => layers(phase, smooth, false),
			view: () => boxAround(origin, across - 2 * thickness),
		},
	};
}
