import {share} from '../../engine/gears/contact-ratio.js';
import {type Point, polar} from '../../engine/numeric/point.js';
import {boxAround} from '../../figure/box.js';
import {circle, type Figure, type Layer, line, mark, type Shape} from '../../figure/figure.js';
import {contactText as text} from '../../locales/gears/contact-ratio.js';

/** Unshifted gears, with infinitely many teeth for a rack. */
export type Plain = {z1: number; z2: number; ha1: number; ha2: number; alpha: number};

/** For a module of 10 mm. */
const m = 10;

export function actionFigure({z1, z2, ha1, ha2, alpha}: Plain): Figure {
	const pb = Math.PI * m * Math.cos(alpha);
	const on = (fromPole: number): Point => polar(fromPole, -alpha);
	const [start, end] = [-share(z2, ha2, alpha) * pb, share(z1, ha1, alpha) * pb];
	const size = Math.max(2.6 * Math.max(-start, end), 5 * m);

	// Gear 1 is above the pitch point and gear 2 below.
	const gear = (z: number, ha: number, side: number): {circles: Shape[]; pitch: Shape; ends: Shape[]} => {
		const level = (y: number): Shape => line([-size, y], [size, y]);
		if (z === Infinity) return {circles: [level(ha * m)], pitch: level(0), ends: []};
		const r = (m * z) / 2;
		const centre: Point = [0, side * r];
		const touch = mark(on(-side * r * Math.sin(alpha)), side > 0 ? 'N1' : 'N2');
		return {
			circles: [circle(centre, r + ha * m), circle(centre, r * Math.cos(alpha))],
			pitch: circle(centre, r),
			ends: [touch],
		};
	};
	const [one, two] = [gear(z1, ha1, 1), gear(z2, ha2, -1)];
	const layers: Layer[] = [
		{name: 'pitch', pen: 'faint', dashed: true, shapes: [one.pitch, two.pitch]},
		{name: 'gear1', pen: 'first', legend: text.tips({n: 1}), shapes: one.circles},
		{name: 'gear2', pen: 'second', legend: text.tips({n: 2}), shapes: two.circles},
		{name: 'action', pen: 'plain', dashed: true, shapes: [line(on(-size), on(size))]},
		{name: 'share1', pen: 'alert', legend: 'ε1', shapes: [line(on(0), on(end))]},
		{name: 'share2', pen: 'good', legend: 'ε2', shapes: [line(on(start), on(0))]},
		{
			name: 'points',
			pen: 'plain',
			shapes: [mark(on(0), 'P'), mark(on(start), 'B1'), mark(on(end), 'B2'), ...one.ends, ...two.ends],
		},
	];
	return {
		name: 'action',
		title: text.action,
		layers: () => layers,
		view: () => boxAround([0, 0], size, size * Math.tan(alpha)),
	};
}
