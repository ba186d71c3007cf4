import type {Load} from '../../engine/dynamics/forces.js';
import {across, add, between, distance, origin, type Point, scale, size, subtract} from '../../engine/numeric/point.js';
import {at} from '../../engine/numeric/range.js';
import {arrow, type Layer, label, line, mark, type Pen, polygon, type Shape} from '../../figure/figure.js';
import {penOf} from './draw.js';
import type {Instant, Study} from './instant.js';
import {type Moving, movingPoint, pointsAt} from './points.js';

/** A plan in the units of its quantity. `head` is the size of its arrowheads. */
export type Plan = (head: number) => Layer[];

/** A link's own points, with the guide's point under each slider that runs on it. */
function linkPoints(study: Study, {bodies}: Instant, link: number): Moving[] {
	const {links, guides} = study.solver.mechanism;
	const own = Object.entries(at(links, link)).map(([name, point]) =>
		movingPoint(study, bodies, name, link, at(bodies, link).pointOf(point)),
	);
	const under = guides
		.filter(({on}) => on === link)
		.map(({slider, point}) =>
			movingPoint(study, bodies, point + link, link, at(bodies, slider).pointOf(links[slider]?.[point] ?? origin)),
		);
	return [...own, ...under];
}

/** Each slider on a moving guide, with the guide's point under it. */
function slidings(study: Study, instant: Instant): {slider: Moving; under: Moving}[] {
	const slots = study.solver.mechanism.guides.filter(({on}) => on > 0);
	const find = (link: number, name: string): Moving =>
		at(
			linkPoints(study, instant, link).filter(point => point.name === name),
			0,
		);
	return slots.map(({slider, point, on}) => ({slider: find(slider, point), under: find(on, point + on)}));
}

/** The vectors from the pole, each link's image, and the names of the points. */
function images(
	study: Study,
	instant: Instant,
	pole: string,
	tip: (point: Moving) => Point,
	head: number,
): {under: Layer[]; names: Layer} {
	const points = pointsAt(study, instant.bodies);
	const links = [...instant.bodies.keys()].slice(1).map((link): Layer => {
		const tips = linkPoints(study, instant, link).map(tip);
		return {name: `link${link}`, pen: penOf(link), shapes: [tips.length > 2 ? polygon(tips) : line(...tips)]};
	});
	return {
		under: [
			{name: 'absolute', pen: 'plain', dashed: true, shapes: points.flatMap(point => arrow(origin, tip(point), head))},
			...links,
		],
		names: {
			name: 'points',
			pen: 'plain',
			shapes: [mark(origin, pole), ...points.map(point => mark(tip(point), point.name.toLowerCase()))],
		},
	};
}

export const velocityPlan =
	(study: Study, instant: Instant, turn = (v: Point): Point => v): Plan =>
	head => {
		const {under, names} = images(study, instant, 'p', ({v}) => turn(v), head);
		const relative = slidings(study, instant).flatMap(({slider, under}) => arrow(turn(under.v), turn(slider.v), head));
		return [...under, {name: 'sliding', pen: 'first', shapes: relative}, names];
	};

export const accelerationPlan =
	(study: Study, instant: Instant): Plan =>
	head => {
		const {under, names} = images(study, instant, 'π', ({a}) => a, head);
		const spin = (link: number): number => at(instant.bodies, link).w * study.omega;
		const corner = (from: Point, part: Point, to: Point, name: string): Shape[] => {
			const middle = add(from, part);
			return size(part) < 1e-9 * size(to) || distance(middle, to) < 1e-9 * size(to)
				? []
				: [...arrow(from, middle, head), ...arrow(middle, to, head), mark(middle, name)];
		};
		const normal = [...instant.bodies.keys()].slice(2).flatMap(link => {
			const [base, ...others] = linkPoints(study, instant, link);
			// The point that the group's equations are written for is a joint, or the one under a slider.
			const solved = others.find(({name}) => name.endsWith(String(link))) ?? others[0];
			return base && solved
				? corner(base.a, scale(subtract(base.place, solved.place), spin(link) ** 2 / 1000), solved.a, `n${link}`)
				: [];
		});
		const coriolis = slidings(study, instant).flatMap(({slider, under}) => {
			const part = scale(across(subtract(slider.v, under.v)), 2 * spin(under.link));
			return size(part) > 0 ? corner(under.a, part, slider.a, 'k') : arrow(under.a, slider.a, head);
		});
		return [
			...under,
			{name: 'normal', pen: 'good', shapes: normal},
			{name: 'coriolis', pen: 'first', shapes: coriolis},
			names,
		];
	};

type Vector = {name: string; force: Point; pen: Pen};

const loadLooks = {work: ['F', 'alert'], weight: ['G', 'good'], inertia: ['Fi', 'accent']} as const;

const vectorOf = ({kind, link, force}: Load): Vector => ({
	name: loadLooks[kind][0] + (kind === 'work' ? '' : link),
	force,
	pen: loadLooks[kind][1],
});

const drawn = (from: Point, {name, force, pen}: Vector, head: number): Layer => {
	const to = add(from, force);
	return {
		name: name.toLowerCase(),
		pen,
		shapes: size(force) > 0 ? [...arrow(from, to, head), label(between(from, to, 0.5), name)] : [],
	};
};

/** The closed polygon of the forces on some links, which are one group or the crank. Its diagonal is their inner joint's. */
export const forcePlan =
	({loads, reactions, fbal}: Instant, links: readonly number[]): Plan =>
	head => {
		const inside = (link: number): boolean => links.includes(link);
		const reactionOn = (link: number, supports: boolean): Vector[] =>
			reactions.flatMap(({from, on, force}): Vector[] => {
				if (supports) return on === link && !inside(from) ? [{name: `R${from}${on}`, force, pen: 'second'}] : [];
				return from === link && !inside(on) ? [{name: `R${on}${from}`, force: scale(force, -1), pen: 'first'}] : [];
			});
		const applied = (link: number): Vector[] => [
			...reactionOn(link, false),
			...loads.filter(load => load.link === link).map(vectorOf),
		];
		const [a = 1, b] = links;
		const first = [...reactionOn(a, true), ...applied(a)];
		const second =
			b === undefined
				? fbal
					? [{name: 'Fb', force: fbal, pen: 'alert' as const}]
					: []
				: [...applied(b), ...reactionOn(b, true)];
		const corners = [origin];
		for (const {force} of [...first, ...second]) corners.push(add(at(corners, -1), force));
		const diagonal =
			b === undefined
				? []
				: [{...drawn(origin, {name: `R${a}${b}`, force: at(corners, first.length), pen: 'plain'}, head), dashed: true}];
		return [...diagonal, ...[...first, ...second].map((vector, index) => drawn(at(corners, index), vector, head))];
	};

/** The velocity plan turned by a right angle, with each force at its point's image. `reach` is the length of a newton. */
export const leverPlan =
	(study: Study, instant: Instant, reach: number): Plan =>
	head => {
		// On the crowded lever, a force too short to see would only add its name.
		const forces = leverForces(study, instant)
			.filter(({force}) => size(force) * reach >= head / 3)
			.map(({at, ...vector}) => drawn(across(at.v), {...vector, force: scale(vector.force, reach)}, head));
		return [
			...velocityPlan(
				study,
				instant,
				across,
			)(0).map(layer => ({...layer, pen: layer.name === 'points' ? layer.pen : ('faint' as const)})),
			...forces,
		];
	};

/** The loads as forces at points. A couple becomes two forces across its link, and the balancing moment one across the crank. */
export function leverForces(study: Study, instant: Instant): (Vector & {at: Moving})[] {
	const couple = (link: number, moment: number, name: string, pen: Pen): (Vector & {at: Moving})[] => {
		const [from] = linkPoints(study, instant, link);
		if (!from || moment === 0) return [];
		const to =
			linkPoints(study, instant, link)[1] ??
			movingPoint(study, instant.bodies, '', link, add(from.place, [study.solver.mechanism.size / 4, 0]));
		const arm = subtract(to.place, from.place);
		const force = scale(across(arm), (1000 * moment) / size(arm) ** 2);
		return [
			{name, force, pen, at: to},
			{name: `${name}'`, force: scale(force, -1), pen, at: from},
		].filter(({at}) => size(at.v) > 0);
	};
	const loads = instant.loads.flatMap(load => {
		const vector = vectorOf(load);
		return [
			{...vector, at: movingPoint(study, instant.bodies, '', load.link, load.at)},
			...couple(load.link, load.moment, `M${load.link}`, vector.pen),
		];
	});
	return [...loads, ...couple(1, instant.mlever, 'Fb', 'first')].filter(({force}) => size(force) > 1e-9);
}
