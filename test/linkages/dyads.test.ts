import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {inertiaOf, jointForces, weightsOf} from '../../source/engine/dynamics/forces.js';
import {Solver} from '../../source/engine/linkages/kinematics.js';
import {fromDrawing} from '../../source/engine/linkages/posed.js';
import {real} from '../support/geometry.js';

const {abs, cos, hypot, max, sin} = Math;
const place = fc.tuple(real(-300, 300), real(-300, 300));

/** A four-bar that carries the dyad 4-5 between its coupler and its rocker, so that both of its bases move. */
function drawingOf(kind, {p, q, r, s, t, angles}) {
	const points = {O: [0, 0], A: [20, 50], B: [210, 170], C: [250, 0], P: p, Q: q, R: r, S: s, T: t};
	const [outerA, inner, outerB] = [...kind].map(letter => letter === 'R');
	const links = ['OC', 'OA', `AB${outerA ? 'P' : ''}`, `CB${outerB ? 'R' : ''}`, 'PQS', `${inner ? 'Q' : ''}RT`];
	const guides = [
		...(outerA ? [] : [{slider: 4, on: 2, point: 'P', angle: angles[0]}]),
		...(inner ? [] : [{slider: 4, on: 5, point: 'Q', angle: angles[1]}]),
		...(outerB ? [] : [{slider: 5, on: 3, point: 'R', angle: angles[2]}]),
	];
	return {links: links.map(names => [...names].map(name => ({name, place: points[name]}))), guides, higherPairs: 0};
}

describe.each(['RRR', 'RRP', 'RPR', 'PRP', 'RPP'])('the dyad %s', kind => {
	const cases = fc.record({
		p: place,
		q: place,
		r: place,
		s: place,
		t: place,
		angles: fc.tuple(real(0, 6), real(0, 6), real(0, 6)),
		turn: real(-0.3, 0.3),
	});

	function posed(sample) {
		const {p, q, r, s, t} = sample;
		fc.pre(
			[p, q, r, s, t].every((one, index, all) =>
				all.slice(0, index).every(other => hypot(one[0] - other[0], one[1] - other[1]) > 30),
			),
		);
		const drawing = drawingOf(kind, sample);
		const {mechanism, angle, margin} = fromDrawing(drawing);
		const solver = new Solver(mechanism);
		fc.pre(margin > 0.05 && solver.solve(angle + sample.turn) > 0.05);
		expect(mechanism.dyads.map(dyad => dyad.kind)).toEqual(['RRR', kind]);
		return {drawing, mechanism, solver, drawn: angle, angle: angle + sample.turn};
	}

	test('gives back its drawing, and keeps its joints together as it moves', () => {
		fc.assert(
			fc.property(cases, sample => {
				const {drawing, mechanism, solver, drawn, angle} = posed(sample);
				const [start, later] = [solver.at(drawn), solver.at(angle)];
				const at = (bodies, link, name) => bodies[link].pointOf(mechanism.links[link][name]);
				const near = ([x, y]) => [expect.closeTo(x, 6), expect.closeTo(y, 6)];
				drawing.links.forEach((points, link) => {
					for (const {name, place} of points) {
						expect(at(start, link, name)).toEqual(near(place));
						expect(at(later, link, name)).toEqual(
							near(
								at(
									later,
									mechanism.links.findIndex(other => name in other),
									name,
								),
							),
						);
					}
				});
				for (const {slider, on, point, through, angle: along, ownAngle} of mechanism.guides) {
					const [[x, y], [gx, gy], way] = [
						at(later, slider, point),
						later[on].pointOf(through),
						later[on].angle + along,
					];
					expect((x - gx) * sin(way) - (y - gy) * cos(way)).toBeCloseTo(0, 6);
					expect(cos(later[slider].angle + ownAngle - way)).toBeCloseTo(1, 12);
				}
			}),
		);
	});

	test('has the derivatives that finite differences give', () => {
		fc.assert(
			fc.property(cases, sample => {
				const {solver, angle} = posed(sample);
				const h = 1e-4;
				const poses = [-2, -1, 0, 1, 2].map(step => solver.at(angle + step * h));
				for (const link of [4, 5]) {
					const now = poses[2][link];
					const point = now.pointOf([40, 25]);
					const exact = [
						...[0, 1].map(axis => [now.velocityAt(point)[axis], now.accelerationAt(point)[axis]]),
						[100 * now.w, 100 * now.e],
					];
					exact.forEach(([first, second], index) => {
						const [a, b, c, d, e] = poses.map(bodies =>
							index < 2 ? bodies[link].pointOf([40, 25])[index] : 100 * Math.asin(sin(bodies[link].angle - now.angle)),
						);
						expect(abs((a - 8 * b + 8 * d - e) / (12 * h) - first)).toBeLessThan(1e-6 * max(100, abs(first)));
						expect(abs((-a + 16 * b - 30 * c + 16 * d - e) / (12 * h * h) - second)).toBeLessThan(
							1e-4 * max(100, abs(second)),
						);
					});
				}
			}),
		);
	});

	test('has every link in equilibrium, and a balancing moment that pays for the change of energy', () => {
		fc.assert(
			fc.property(cases, sample => {
				const {mechanism, solver, angle} = posed(sample);
				const omega = 7;
				const masses = [1, 2, 3, 4, 5].map(link => ({link, m: link, js: 0.02 * link, centre: [30, 10 * link]}));
				const bodies = solver.at(angle);
				const push = {kind: 'work', link: 5, at: bodies[5].pointOf([5, 5]), force: [300, -120], moment: 4};
				const loads = [push, ...weightsOf(masses, bodies, 9.81), ...inertiaOf(masses, bodies, omega)];
				const {reactions, balancing} = jointForces(mechanism, bodies, loads);
				const largest = max(1000, ...reactions.map(({force}) => hypot(...force)));

				for (const link of [1, 2, 3, 4, 5]) {
					const acting = [
						...loads
							.filter(load => load.link === link)
							.map(({at, force, moment}) => [...force, moment + (at[0] * force[1] - at[1] * force[0]) / 1000]),
						...reactions.map(({from, on, force, moment}) =>
							[...force, moment].map(part => part * (Number(on === link) - Number(from === link))),
						),
						[0, 0, link === 1 ? balancing : 0],
					];
					for (const axis of [0, 1, 2])
						expect(abs(acting.reduce((sum, parts) => sum + parts[axis], 0))).toBeLessThan(1e-9 * largest);
				}
				// A hinge passes no moment about itself, and a guide no force along itself.
				for (const {
					from,
					on,
					force: [fx, fy],
					moment,
				} of reactions) {
					const guide = mechanism.guides.find(
						({slider, on: base}) => [slider, base].sort().join() === [from, on].sort().join(),
					);
					const name = Object.keys(mechanism.links[on]).find(point => point in mechanism.links[from]);
					const [x, y] = guide
						? bodies[guide.on].directionOf([cos(guide.angle), sin(guide.angle)])
						: bodies[on].pointOf(mechanism.links[on][name]);
					expect(abs(guide ? x * fx + y * fy : moment - (x * fy - y * fx) / 1000)).toBeLessThan(1e-9 * largest);
				}

				const energy = turned => {
					const pose = solver.at(turned);
					const [x, y] = pose[5].pointOf([5, 5]);
					const stored = masses.map(({link, m, js, centre}) => {
						const point = pose[link].pointOf(centre);
						return (
							(m * 9.81 * point[1]) / 1000 +
							(omega ** 2 * (m * (hypot(...pose[link].velocityAt(point)) / 1000) ** 2 + js * pose[link].w ** 2)) / 2
						);
					});
					return (
						stored.reduce((a, b) => a + b) -
						(300 * x - 120 * y) / 1000 -
						4 * Math.asin(sin(pose[5].angle - bodies[5].angle))
					);
				};
				expect(abs((energy(angle + 1e-6) - energy(angle - 1e-6)) / 2e-6 - balancing)).toBeLessThan(
					1e-5 * max(10, abs(balancing)),
				);
			}),
		);
	});
});
