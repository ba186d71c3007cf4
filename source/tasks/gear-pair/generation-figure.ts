import type {GearNumber} from '../../engine/gears/fault.js';
import type {Gear} from '../../engine/gears/gear.js';
import {rimOutline} from '../../engine/gears/outline.js';
import {rackTooth} from '../../engine/gears/rack.js';
import {origin, type Point, placement} from '../../engine/numeric/point.js';
import {divide} from '../../engine/numeric/range.js';
import {boxAround} from '../../figure/box.js';
import {circle, type Figure, type Layer, line, once, path, polygon} from '../../figure/figure.js';
import {figureText as text} from '../../locales/gears/pair.js';
import {gearNames} from '../../locales/gears/quantities.js';

const {PI} = Math;

/** The gear stands still with a space on top, and the rack rolls to and fro over it. */
export function generationFigure(gear: Gear, n: GearNumber): Figure {
	const {rack, r, x} = gear;
	const {m, pt} = rack;
	const tolerance = m / 1000;
	const rim = once(() => rimOutline(gear, PI / 2 + PI / gear.z, tolerance));
	const tooth = once(() => rackTooth(rack, (rack.ha + rack.c) * m, gear.thinning, tolerance));
	// Far enough for the rack to cut both ends of the flank.
	const pole = r * Math.sin(rack.alphat);
	const swing = (Math.max(gear.rhoTip - pole, pole - gear.rhoLimit) + rack.pb / 4) / gear.rb;
	const count = Math.ceil((swing * r) / pt) + 2;

	const rolled = (roll: number): ((point: Point) => Point) => {
		const place = placement(PI / 2 + roll);
		return ([along, depth]) => place([r + x * m - depth, along - r * roll]);
	};
	const comb = once(() =>
		divide(-count, count, 2 * count).flatMap(index => tooth().map(([u, v]): Point => [u + index * pt, v])),
	);
	const passes = once(() => divide(-swing, swing, 14).map(roll => path(tooth().map(rolled(roll)))));
	return {
		name: `generation${n}`,
		title: text.generation({n}),
		motion: {seconds: 8, steps: 56},
		view: () => boxAround([0, r + x * m], 3 * pt, 4.2 * m),
		layers(phase): Layer[] {
			const place = rolled(swing * Math.sin(2 * PI * phase));
			const level = (depth: number): Point[] => [place([-count * pt, depth]), place([count * pt, depth])];
			return [
				{name: 'passes', pen: 'faint', guide: true, legend: text.passes, shapes: passes()},
				{
					name: 'rolling',
					pen: 'third',
					guide: true,
					dashed: true,
					legend: text.rolling,
					shapes: [circle(origin, r), line(...level(x * m))],
				},
				{name: 'datum', pen: 'good', guide: true, dashed: true, legend: text.datum, shapes: [line(...level(0))]},
				{
					name: `gear${n}`,
					pen: n === 1 ? 'first' : 'second',
					solid: true,
					legend: gearNames[n],
					shapes: [polygon(rim())],
				},
				{name: 'rack', pen: 'accent', legend: text.rack, shapes: [path(comb().map(place))]},
			];
		},
	};
}
