import {halfAngle, share} from '../../engine/gears/contact-ratio.js';
import {type Point, polar} from '../../engine/numeric/point.js';
import {divide, times} from '../../engine/numeric/range.js';
import {boxAround} from '../../figure/box.js';
import {circle, type Figure, type Layer, line, mark, once, polygon, type Shape} from '../../figure/figure.js';
import {contactText as text} from '../../locales/gears/contact-ratio.js';
import {gearNames} from '../../locales/gears/quantities.js';

/** Unshifted gears, with infinitely many teeth for a rack. */
export type Plain = {z1: number; z2: number; ha1: number; ha2: number; alpha: number};

/** For a module of 10 mm. */
const m = 10;

/**
 * The teeth within `size` of the pitch point, with a flank through it. `side` is 1 for the gear above and -1 for the one
 * below. The task knows no cutter, so the flanks run radially under the base circle.
 */
function teethOf(teeth: number, ha: number, depth: number, alpha: number, side: number, size: number): Shape {
	const z = Math.min(teeth, 1e5);
	const r = (m * z) / 2;
	const [base, root] = [r * Math.cos(alpha), Math.max(r / 10, r - depth * m)];
	const place = (angle: number, radius: number): Point => [
		radius * Math.sin(angle),
		side * (r - radius * Math.cos(angle)),
	];
	const half = (radius: number): number => Math.min(Math.PI / z, halfAngle(z, (radius - r) / m, alpha));
	const flank = [root, ...divide(Math.max(root, base), r + ha * m, 16)].filter(radius => half(radius) > 0);
	const count = r < 2 * size ? z : 2 * Math.ceil(size / m / 2) + 1;
	const middles = times(count, index => ((2 * (index - (count >> 1)) - side / 2) * Math.PI) / z);
	const rim = middles.flatMap(middle => [
		...flank.map(radius => place(middle - half(radius), radius)),
		...flank.toReversed().map(radius => place(middle + half(radius), radius)),
	]);
	const inner = count < z ? middles.toReversed().map(middle => place(middle, r - size)) : [];
	return polygon([...rim, ...inner]);
}

export function actionFigure({z1, z2, ha1, ha2, alpha}: Plain): Figure {
	const pb = Math.PI * m * Math.cos(alpha);
	const on = (fromPole: number): Point => polar(fromPole, -alpha);
	const [start, end] = [-share(z2, ha2, alpha) * pb, share(z1, ha1, alpha) * pb];
	const size = Math.max(2.6 * Math.max(-start, end), 5 * m);

	// Gear 1 is above the pitch point and gear 2 below.
	const gear = (z: number, ha: number, side: number): {tip: Shape; base: Shape[]; pitch: Shape; ends: Shape[]} => {
		const level = (y: number): Shape => line([-size, y], [size, y]);
		if (z === Infinity) return {tip: level(ha * m), base: [], pitch: level(0), ends: []};
		const r = (m * z) / 2;
		const centre: Point = [0, side * r];
		const touch = mark(on(-side * r * Math.sin(alpha)), side > 0 ? 'N1' : 'N2');
		return {
			tip: circle(centre, r + ha * m),
			base: [circle(centre, r * Math.cos(alpha))],
			pitch: circle(centre, r),
			ends: [touch],
		};
	};
	const [one, two] = [gear(z1, ha1, 1), gear(z2, ha2, -1)];
	const layers = (): Layer[] => [
		{name: 'circles', pen: 'faint', guide: true, shapes: [one.pitch, two.pitch, ...one.base, ...two.base]},
		{name: 'tips', pen: 'faint', dashed: true, legend: text.tips({m}), shapes: [one.tip, two.tip]},
		{
			name: 'gear1',
			pen: 'first',
			solid: true,
			legend: gearNames[1],
			shapes: [teethOf(z1, ha1, ha2 + 0.25, alpha, 1, size)],
		},
		{
			name: 'gear2',
			pen: 'second',
			solid: true,
			legend: gearNames[2],
			shapes: [teethOf(z2, ha2, ha1 + 0.25, alpha, -1, size)],
		},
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
		layers: once(layers),
		view: () => boxAround([0, 0], size, Math.max(size * Math.tan(alpha), 2.2 * m * (Math.max(ha1, ha2) + 0.25))),
	};
}
