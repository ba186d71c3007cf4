import {involute} from '../../engine/gears/involute.js';
import {origin, type Point, polar, radians} from '../../engine/numeric/point.js';
import {arc, trace} from '../../engine/numeric/trace.js';
import {boxOfLayers} from '../../figure/box.js';
import {chart, graph} from '../../figure/chart.js';
import {type Figure, type Layer, label, line, mark, once, path} from '../../figure/figure.js';
import {involuteText as text} from '../../locales/gears/involute.js';

const base = 100;

/** The thread NK unwound from the base circle, with the angles α and inv α at the centre. */
export function construction(alpha: number): Figure {
	const layers = once((): Layer[] => {
		const roll = Math.tan(alpha);
		const point = (t: number): Point => polar(base * Math.hypot(1, t), t - Math.atan(t));
		const [start, touch, end] = [point(0), polar(base, roll), point(roll)];
		const tolerance = (base * (1 + roll)) / 4000;
		// A steep angle unwinds many turns, of which the last two tell the story.
		const curve = trace(
			point,
			Math.max(0, roll - 4 * Math.PI),
			Math.max(1.15, 1.15 * Math.min(roll, 6), roll),
			tolerance,
		);
		const sector = arc(origin, base / 3, involute(alpha), roll, tolerance);
		return [
			{
				name: 'base',
				pen: 'second',
				legend: text.base,
				shapes: [path(arc(origin, base, -0.25, Math.min(7, Math.max(1.3, roll + 0.25)), tolerance))],
			},
			{
				name: 'radii',
				pen: 'plain',
				dashed: true,
				shapes: [line(start, origin, touch), line(origin, end), path(sector)],
			},
			{name: 'generator', pen: 'accent', legend: text.generator, shapes: [line(touch, end)]},
			{name: 'involute', pen: 'first', legend: text.curve, shapes: [path(curve)]},
			{
				name: 'points',
				pen: 'plain',
				shapes: [
					mark(origin, 'O'),
					mark(end, 'K'),
					mark(touch, 'N'),
					mark(start, 'A'),
					label(polar(base / 2.4, roll - alpha / 2), 'α'),
					label(polar(0.75 * base, involute(alpha) / 2), 'inv α'),
				],
			},
		];
	});
	return {name: 'construction', title: text.construction, layers, view: () => boxOfLayers(layers(), 0.08)};
}

export const involuteChart = (from: number, to: number): Figure =>
	chart('chart', text.chart, ['α, °', 'inv α'], () => [
		{name: 'inv', pen: 'first', shapes: [graph(angle => involute(radians(angle)), from, to)]},
	]);
