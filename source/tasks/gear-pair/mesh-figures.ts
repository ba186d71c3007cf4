import {actionPoint, turnsAt} from '../../engine/gears/motion.js';
import {involuteFlank, pairOutlines} from '../../engine/gears/outline.js';
import type {MeshedGear, Pair} from '../../engine/gears/pair.js';
import {contactZones} from '../../engine/gears/quality.js';
import {add, origin, type Point, placement, polar} from '../../engine/numeric/point.js';
import {at, times} from '../../engine/numeric/range.js';
import {arc} from '../../engine/numeric/trace.js';
import {boxAround, boxOf, boxOfLayers} from '../../figure/box.js';
import {circle, type Figure, type Layer, label, line, mark, moved, once, path, polygon} from '../../figure/figure.js';
import {figureText as text} from '../../locales/gears/pair.js';
import {gearNames} from '../../locales/gears/quantities.js';

const {PI} = Math;

/** The course draws the line of centres upright, with the pinion on top. */
const upright = placement(-PI / 2);

type Outlines = () => readonly [readonly Point[], readonly Point[]];

function bodies(pair: Pair, outlines: Outlines, [turn1, turn2]: readonly [number, number]): Layer[] {
	const [one, two] = outlines();
	return [
		{name: 'gear1', pen: 'first', legend: gearNames[1], solid: true, shapes: [polygon(one.map(placement(turn1)))]},
		{
			name: 'gear2',
			pen: 'second',
			legend: gearNames[2],
			solid: true,
			shapes: [polygon(two.map(placement(turn2, [pair.aw, 0])))],
		},
	];
}

/** A hole for the shaft makes a small picture read as a gear. It is no part of the outline. */
const withBores = ({gears, aw}: Pair, layers: readonly Layer[]): Layer[] =>
	layers.map((layer, index) => ({
		...layer,
		shapes: [...layer.shapes, circle([index * aw, 0], at(gears, index).rf / 4)],
	}));

/** Circles and angles of action of one gear, whose teeth face the mate at the angle `facing`. */
function construction(pair: Pair, gear: MeshedGear, n: number, centre: Point, facing: number): Layer[] {
	const {m, pb} = pair.rack;
	const around = (radius: number, angle: number): Point => add(centre, polar(radius, facing + angle));
	const pole = gear.rw * Math.sin(pair.alphaw);
	const [from, to] = [(gear.rhoStart - pole) / gear.rb, (gear.rhoEnd - pole) / gear.rb];
	const inner = gear.rf - Math.min(1.5 * m, gear.rf / 3);
	const radii = Object.entries({ra: gear.ra, rw: gear.rw, r: gear.r, rb: gear.rb, rf: gear.rf});
	const circles = radii.flatMap(([name, radius], index) => [
		circle(centre, Math.abs(radius)),
		label(around(radius, ((1.3 + 0.25 * index) * pb) / gear.rb), name + n),
	]);
	const angles = [
		line(around(gear.rw, from), centre, around(gear.rw, to)),
		path(arc(centre, inner, facing + from, facing + to, m / 500)),
		label(around(inner, (from + to) / 2), `φα${n}`),
	];
	return [
		{name: `circles${n}`, pen: 'faint', guide: true, shapes: circles},
		{name: `pitch${n}`, pen: 'faint', dashed: true, shapes: [circle(centre, Math.abs(gear.rw))]},
		{
			name: `angles${n}`,
			pen: 'third',
			guide: true,
			dashed: true,
			legend: n === 1 ? text.angles : undefined,
			shapes: angles,
		},
	];
}

function lineOfAction(pair: Pair): Layer[] {
	const [{rhoStart, rhoEnd, rw}] = pair.gears;
	const on = (rho: number): Point => actionPoint(pair, rho);
	const zones = (single: boolean): Layer['shapes'] =>
		contactZones(pair)
			.filter(({pairs}) => (pairs === 1) === single)
			.map(({from, to}) => line(on(from), on(to)));
	const other: Point = [pair.aw, 0];
	const points = {
		P: [rw, 0],
		B1: on(rhoStart),
		B2: on(rhoEnd),
		N1: on(0),
		N2: on(pair.g),
		O1: origin,
		O2: other,
	} as const;
	return [
		{name: 'centres', pen: 'faint', guide: true, dashed: true, shapes: [polygon([origin, on(0), on(pair.g), other])]},
		{name: 'action', pen: 'plain', dashed: true, shapes: [line(on(0), on(pair.g))]},
		{name: 'single', pen: 'alert', legend: text.single, shapes: zones(true)},
		{name: 'double', pen: 'good', legend: text.double, shapes: zones(false)},
		{name: 'points', pen: 'plain', shapes: Object.entries(points).map(([name, point]) => mark(point, name))},
	];
}

/** The active profiles of the teeth that are in contact, the first of them at `rho`. */
function contacts(pair: Pair, rho: number): Layer {
	const {pb, m} = pair.rack;
	const [one, two] = pair.gears;
	const lead = rho - Math.floor((rho - one.rhoStart) / pb) * pb;
	const touching = times(Math.floor((one.rhoEnd - lead) / pb) + 1, index => lead + index * pb);
	const profile = (gear: MeshedGear, place: (point: Point) => Point): Point[] =>
		involuteFlank(gear, gear.rhoStart, gear.rhoEnd, m / 2000).map(place);
	const shapes = touching.flatMap(place => {
		const [turn1, turn2] = turnsAt(pair, place);
		return [path(profile(one, placement(turn1))), path(profile(two, placement(turn2 + PI - PI / two.z, [pair.aw, 0])))];
	});
	return {name: 'active', pen: 'accent', legend: text.active, shapes};
}

export function meshFigures(pair: Pair, outlines: Outlines): {mesh: Figure; gears: Figure; preview: Figure} {
	const {m, mt, pb} = pair.rack;
	const [one, two] = pair.gears;
	const pole = one.rw * Math.sin(pair.alphaw);
	const motion = {seconds: 3, steps: 24};
	const contactAt = (phase: number): number => pole + phase * pb;
	const fixed = once(() => ({
		under: [...construction(pair, one, 1, origin, 0), ...construction(pair, two, 2, [pair.aw, 0], PI)],
		over: lineOfAction(pair),
	}));
	const middle: Point = [(one.ra + one.rf) / 2, 0];
	const near = boxAround(upright(middle), 10 * mt, 4.2 * m);
	const whole = once(() =>
		boxOfLayers([{name: '', pen: 'plain', shapes: [circle(origin, one.ra), circle([pair.aw, 0], two.ra)]}], 0.02),
	);
	const corners = [origin, [pair.aw, 0] as const, actionPoint(pair, 0), actionPoint(pair, pair.g)];
	return {
		mesh: {
			name: 'mesh',
			title: text.mesh,
			motion,
			view: () => boxOf([...corners.map(upright), [-9 * mt, near.top], [9 * mt, near.bottom]]),
			closeUp: {view: near, detail: m / 4},
			layers(phase): Layer[] {
				const rho = contactAt(phase);
				const moving = [...bodies(pair, outlines, turnsAt(pair, rho)), contacts(pair, rho)];
				return moved([...fixed().under, ...moving, ...fixed().over], upright);
			},
		},
		gears: {
			name: 'gears',
			title: text.gears,
			template: true,
			view: whole,
			motion,
			layers: phase => bodies(pair, outlines, [(2 * PI * phase) / one.z, (-2 * PI * phase) / two.z]),
		},
		preview: {
			name: 'preview',
			title: text.mesh,
			closeUp: {view: boxAround(middle, 21 * mt, 9 * mt), detail: m},
			view: whole,
			layers: () =>
				withBores(
					pair,
					bodies(pair, () => pairOutlines(pair, m / 100), [0, 0]),
				),
		},
	};
}
