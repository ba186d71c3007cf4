import {actionPoint, matePlacement, placementsAt} from '../../engine/gears/motion.js';
import {halfTurn, involuteFlank, pairOutlines} from '../../engine/gears/outline.js';
import type {Mesh, MeshedGear} from '../../engine/gears/pair.js';
import {contactZones} from '../../engine/gears/quality.js';
import {add, origin, type Point, placement, polar} from '../../engine/numeric/point.js';
import {times} from '../../engine/numeric/range.js';
import {arc} from '../../engine/numeric/trace.js';
import {boxAround, boxOf, boxOfLayers} from '../../figure/box.js';
import {circle, type Figure, type Layer, label, line, mark, moved, once, path, polygon} from '../../figure/figure.js';
import {figureText as text} from '../../locales/gears/pair.js';
import {nameOf} from './values.js';

const {PI, abs} = Math;

type Place = (point: Point) => Point;
type Outlines = () => readonly [readonly Point[], readonly Point[]];

/** The course draws the line of centres upright, with the pinion on top. */
const upright = placement(-PI / 2);

/** The two bodies, with the pitch point on the +x axis. `shafts` and a ring's rim are no part of the outlines. */
function bodies(mesh: Mesh, outlines: Outlines, places: readonly [Place, Place], shafts = false): Layer[] {
	const back = placement(halfTurn(mesh));
	return outlines().flatMap((outline, index): Layer[] => {
		const [gear, place = back] = [mesh.gears[index], places[index]];
		const ring = gear !== undefined && gear.z < 0;
		const other = ring
			? [circle(place(origin), 2.5 * mesh.rack.m - gear.rf)]
			: gear && shafts
				? [circle(place(origin), gear.rf / 4)]
				: [];
		const shapes = [polygon(outline.map(point => place(back(point)))), ...other];
		return [
			{name: `gear${index + 1}`, pen: index ? 'second' : 'first', legend: nameOf(mesh, index + 1), solid: true, shapes},
		];
	});
}

/** Circles and angles of action of one gear. */
function construction(mesh: Mesh, gear: MeshedGear, n: number): Layer[] {
	const {m, pb} = mesh.rack;
	const [centre, facing]: [Point, number] = n === 1 ? [origin, 0] : [[mesh.aw, 0], PI];
	const around = (radius: number, angle: number): Point => add(centre, polar(radius, facing + angle));
	const [from, to] = [(gear.rhoStart - gear.rhoPole) / gear.rb, (gear.rhoEnd - gear.rhoPole) / gear.rb];
	const inner = gear.rf - Math.min(1.5 * m, abs(gear.rf) / 3);
	const radii = Object.entries({ra: gear.ra, rw: gear.rw, r: gear.r, rb: gear.rb, rf: gear.rf});
	const circles = radii.flatMap(([name, radius], index) => [
		circle(centre, abs(radius)),
		label(around(radius, ((1.3 + 0.25 * index) * pb) / gear.rb), name + n),
	]);
	const apex = gear.z > 0 ? [centre] : [around(inner, from), around(inner, to)];
	const angles = [
		line(around(gear.rw, from), ...apex, around(gear.rw, to)),
		path(arc(centre, inner, facing + from, facing + to, m / 500)),
		label(around(inner, (from + to) / 2), `φα${n}`),
	];
	return [
		{name: `circles${n}`, pen: 'faint', guide: true, shapes: circles},
		{name: `pitch${n}`, pen: 'faint', dashed: true, shapes: [circle(centre, abs(gear.rw))]},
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

function landmarks(mesh: Mesh): Record<string, Point> {
	const [{rhoStart, rhoEnd, rw}, two] = mesh.gears;
	const on = (rho: number): Point => actionPoint(mesh, rho);
	return {
		P: [rw, 0],
		B1: on(rhoStart),
		B2: on(rhoEnd),
		N1: on(0),
		O1: origin,
		...(two && {N2: on(mesh.g), O2: [mesh.aw, 0]}),
	};
}

function lineOfAction(mesh: Mesh): Layer[] {
	const [{rhoEnd, rw}, two] = mesh.gears;
	const on = (rho: number): Point => actionPoint(mesh, rho);
	const zones = (single: boolean): Layer['shapes'] =>
		contactZones(mesh)
			.filter(({pairs}) => (pairs === 1) === single)
			.map(({from, to}) => line(on(from), on(to)));
	const reach = [0, rhoEnd + mesh.rack.m, ...(two ? [mesh.g] : [])];
	const radii = [line(on(0), origin, [rw, 0]), ...(two ? [line(on(mesh.g), [mesh.aw, 0], [rw, 0])] : [])];
	return [
		{name: 'centres', pen: 'faint', guide: true, dashed: true, shapes: radii},
		{name: 'action', pen: 'plain', dashed: true, shapes: [line(on(Math.min(...reach)), on(Math.max(...reach)))]},
		{name: 'single', pen: 'alert', legend: text.single, shapes: zones(true)},
		{name: 'double', pen: 'good', legend: text.double, shapes: zones(false)},
		{name: 'points', pen: 'plain', shapes: Object.entries(landmarks(mesh)).map(([name, point]) => mark(point, name))},
	];
}

/** The active profiles of the teeth that are in contact, one of them at `rho`. */
function contacts(mesh: Mesh, rho: number): Layer {
	const {pb, m} = mesh.rack;
	const [one, two] = mesh.gears;
	const lead = rho - Math.floor((rho - one.rhoStart) / pb) * pb;
	const profile = (gear: MeshedGear): Point[] => involuteFlank(gear, gear.rhoStart, gear.rhoEnd, m / 2000);
	const shapes = times(Math.floor((one.rhoEnd - lead) / pb) + 1, index =>
		placementsAt(mesh, lead + index * pb),
	).flatMap(([first, second]) => [
		path(profile(one).map(first)),
		...(two
			? [
					path(
						profile(two)
							.map(placement(PI - PI / two.z))
							.map(second),
					),
				]
			: []),
	]);
	return {name: 'active', pen: 'accent', legend: text.active, shapes};
}

export function meshFigures(mesh: Mesh, outlines: Outlines): {mesh: Figure; gears: Figure; preview: Figure} {
	const {m, mt, pb} = mesh.rack;
	const [one] = mesh.gears;
	const motion = {seconds: 3, steps: 24};
	const fixed = once(() => ({
		under: mesh.gears.flatMap((gear, index) => construction(mesh, gear, index + 1)),
		over: lineOfAction(mesh),
	}));
	const middle: Point = [(one.ra + one.rf) / 2, 0];
	const near = boxAround(upright(middle), 10 * mt, 4.2 * m);

	const assembled = placement(halfTurn(mesh));
	const whole = (shape: Outlines, turn: number, shafts?: boolean): Layer[] =>
		moved(bodies(mesh, shape, [placement(turn), matePlacement(mesh, turn)], shafts), assembled);
	const sketch = once(() => whole(() => pairOutlines(mesh, m / 100), 0, true));
	const view = once(() => boxOfLayers(sketch(), 0.02));
	return {
		mesh: {
			name: 'mesh',
			title: text.mesh,
			motion,
			view: () => boxOf([...Object.values(landmarks(mesh)).map(upright), [-9 * mt, near.top], [9 * mt, near.bottom]]),
			closeUp: {view: near, detail: m / 4},
			layers(phase): Layer[] {
				const rho = one.rhoPole + phase * pb;
				return moved(
					[...fixed().under, ...bodies(mesh, outlines, placementsAt(mesh, rho)), contacts(mesh, rho), ...fixed().over],
					upright,
				);
			},
		},
		gears: {
			name: 'gears',
			title: text.gears,
			template: true,
			view,
			motion,
			layers: phase => whole(outlines, (2 * PI * phase) / one.z),
		},
		preview: {
			name: 'preview',
			title: text.mesh,
			view,
			layers: sketch,
			// ASCII has twice the detail across that it has down, so it gets a few large teeth that point up and down.
			inAscii: {
				name: 'preview',
				title: text.mesh,
				view: () => boxAround(upright(middle), 10.5 * mt, 4 * m),
				layers: () => moved(sketch(), point => upright(assembled(point))),
			},
			closeUp: {view: boxAround(assembled(middle), 21 * mt, 9 * mt), detail: m},
		},
	};
}
