import type {Body} from '../../engine/linkages/body.js';
import type {Mechanism} from '../../engine/linkages/chain.js';
import type {Solver} from '../../engine/linkages/kinematics.js';
import {add, dot, type Point, placement, polar, subtract} from '../../engine/numeric/point.js';
import {at, divide} from '../../engine/numeric/range.js';
import {boxOf, heightOf, widthOf} from '../../figure/box.js';
import {type Box, type Layer, line, mark, type Pen, path, polygon, type Shape} from '../../figure/figure.js';

const pens: readonly Pen[] = ['plain', 'alert', 'first', 'second', 'accent', 'good', 'third'];

export const penOf = (link: number): Pen => at(pens, link === 0 ? 0 : 1 + ((link - 1) % (pens.length - 1)));

/** What the whole motion covers: each guide's length, each point's path, and the size for symbols. */
export type Extents = {guides: {from: number; to: number}[]; paths: Point[][]; box: Box; unit: number};

/** Each point once, with the first link that has it. */
export function pointsOf({links}: Mechanism): {name: string; link: number; own: Point}[] {
	const all = links.flatMap((points, link) => Object.entries(points).map(([name, own]) => ({name, link, own})));
	return all.filter(({name}, index) => all.findIndex(other => other.name === name) === index);
}

export function extentsOf(solver: Solver, from: number, to: number): Extents {
	const {mechanism} = solver;
	const poses = divide(from, to, 96).map(angle => solver.at(angle));
	const paths = pointsOf(mechanism).map(({link, own}) => poses.map(bodies => at(bodies, link).pointOf(own)));
	const guides = mechanism.guides.map(({slider, point, on, through, angle}) => {
		const places = poses.map(bodies => {
			const place = at(bodies, slider).pointOf(mechanism.links[slider]?.[point] ?? [0, 0]);
			return dot(subtract(place, at(bodies, on).pointOf(through)), at(bodies, on).directionOf(polar(1, angle)));
		});
		return {from: Math.min(...places, ...(on === 0 ? [] : [0])), to: Math.max(...places, ...(on === 0 ? [] : [0]))};
	});
	const box = boxOf(paths.flat(), 0);
	return {guides, paths, box, unit: Math.max(widthOf(box) / 2, heightOf(box)) / 22};
}

/** The links as bars and plates, with blocks on their guides and a support under each fixed hinge. */
export function drawLinks({links, guides}: Mechanism, bodies: readonly Body[], extents: Extents): Layer[] {
	const {unit} = extents;
	return links.map((points, link): Layer => {
		const body = at(bodies, link);
		const places = Object.values(points).map(own => body.pointOf(own));
		const support = (place: Point): Shape =>
			polygon([place, add(place, [-unit, -1.6 * unit]), add(place, [unit, -1.6 * unit])]);
		const parts = guides.flatMap(({slider, point, ownAngle, on, through, angle}, index): Shape[] => {
			const {from, to} = at(extents.guides, index);
			if (on === link)
				return [
					path(
						[from - (on === 0 ? 2 * unit : 0), to + 2 * unit].map(along =>
							body.pointOf(add(through, polar(along, angle))),
						),
					),
				];
			if (slider !== link) return [];
			const corners = [
				[-1.6, -0.9],
				[1.6, -0.9],
				[1.6, 0.9],
				[-1.6, 0.9],
			] as const;
			return [polygon(corners.map(([x, y]) => body.pointOf(placement(ownAngle, points[point])([x * unit, y * unit]))))];
		});
		const bar = places.length > 2 ? polygon(places) : line(...places);
		return {
			name: `link${link}`,
			pen: penOf(link),
			legend: link || undefined,
			shapes: [...(link === 0 ? places.map(support) : [bar]), ...parts],
		};
	});
}

export function drawMechanism(mechanism: Mechanism, bodies: readonly Body[], extents: Extents): Layer[] {
	const names = pointsOf(mechanism).map(({name, link, own}) => mark(at(bodies, link).pointOf(own), name));
	return [...drawLinks(mechanism, bodies, extents), {name: 'points', pen: 'plain', shapes: names}];
}
