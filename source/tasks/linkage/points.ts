import type {Body} from '../../engine/linkages/body.js';
import {distance, type Point, scale} from '../../engine/numeric/point.js';
import {at} from '../../engine/numeric/range.js';
import {pointsOf} from './draw.js';
import type {Machine} from './machine.js';

/** A point of a link, with its velocity in m/s and its acceleration in m/s². */
export type Moving = {name: string; link: number; place: Point; v: Point; a: Point};

export function movingPoint(
	{omega}: Machine,
	bodies: readonly Body[],
	name: string,
	link: number,
	place: Point,
): Moving {
	const body = at(bodies, link);
	return {
		name,
		link,
		place,
		v: scale(body.velocityAt(place), omega / 1000),
		a: scale(body.accelerationAt(place), omega ** 2 / 1000),
	};
}

/** The joints, each moving guide's point under its slider, and the mass centres that are none of those. */
export function pointsAt(machine: Machine, bodies: readonly Body[]): Moving[] {
	const {mechanism} = machine.solver;
	const placed = (name: string, link: number, own: Point, on = link): Moving =>
		movingPoint(machine, bodies, name, on, at(bodies, link).pointOf(own));
	const joints = pointsOf(mechanism).filter(({link}) => link > 0);
	const slots = mechanism.guides.filter(({on}) => on > 0);
	const centres = machine.masses.filter(
		({link, m, centre}) => m > 0 && Object.values(at(mechanism.links, link)).every(own => distance(own, centre) > 1e-9),
	);
	return [
		...joints.map(({name, link, own}) => placed(name, link, own)),
		...slots.map(({slider, point, on}) => placed(point + on, slider, mechanism.links[slider]?.[point] ?? [0, 0], on)),
		...centres.map(({link, centre}) => placed(`S${link}`, link, centre)),
	];
}
