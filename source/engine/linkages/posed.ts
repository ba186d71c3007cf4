import {direction, distance, type Point, placement, subtract} from '../numeric/point.js';
import {at} from '../numeric/range.js';
import type {Mechanism} from './chain.js';
import {Solver} from './kinematics.js';
import {decompose} from './structure.js';

/** A mechanism as drawn in one pose: each link's points, and each slider's guide with its angle in radians. */
export type Drawing = {
	links: readonly (readonly {name: string; place: Point}[])[];
	guides: readonly {slider: number; on: number; point: string; angle: number}[];
	higherPairs: number;
};

/** `angle` is the crank's in the pose drawn, and `margin` tells how far that pose is from a dead point. */
export type Posed = {mechanism: Mechanism; angle: number; margin: number};

/** A link's angle is that from its first point to its second; a link with one point takes its guide's. */
export function fromDrawing({links, guides, higherPairs}: Drawing): Posed {
	const frames = links.map((points, link) => {
		const [first, second] = points;
		if (link === 0 || !first) return {angle: 0, own: (place: Point) => place};
		const guided = guides.find(({slider, on}) => slider === link || on === link);
		const angle = second ? direction(subtract(second.place, first.place)) : (guided?.angle ?? 0);
		return {angle, own: (place: Point) => placement(-angle)(subtract(place, first.place))};
	});
	const placeOf = (link: number, point: string): Point =>
		at(links, link).find(({name}) => name === point)?.place ?? [0, 0];
	const mechanism = decompose({
		higherPairs,
		links: links.map((points, link) =>
			Object.fromEntries(points.map(({name, place}) => [name, at(frames, link).own(place)])),
		),
		guides: guides.map(({slider, on, point, angle}) => ({
			slider,
			on,
			point,
			ownAngle: angle - at(frames, slider).angle,
			through: at(frames, on).own(placeOf(slider, point)),
			angle: angle - at(frames, on).angle,
		})),
	});

	// Each dyad takes the branch that gives back the drawing.
	const {angle} = at(frames, 1);
	for (const [index, dyad] of mechanism.dyads.entries()) {
		const solver = new Solver({...mechanism, dyads: mechanism.dyads.slice(0, index + 1)});
		const closes = solver.solve(angle) > 0;
		const astray = [dyad.a, dyad.b].some(link => {
			const [body, first] = [at(solver.bodies, link), at(at(links, link), 0)];
			return (
				Math.cos(body.angle - at(frames, link).angle) < 1 - 1e-12 ||
				distance([body.x, body.y], first.place) > 1e-6 * mechanism.size
			);
		});
		if (!closes || astray) dyad.branch = -1;
	}
	return {mechanism, angle, margin: new Solver(mechanism).solve(angle)};
}
