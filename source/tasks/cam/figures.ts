import {stateAt} from '../../engine/cams/laws.js';
import {add, origin, type Point, placement, size} from '../../engine/numeric/point.js';
import {boxOf, boxOfLayers} from '../../figure/box.js';
import {circle, type Figure, type Layer, line, mark, moved, once, polygon, type Shape} from '../../figure/figure.js';
import {camResults as text} from '../../locales/cams/results.js';
import {type Design, type Outlines, outlinesOf} from './design.js';

/** The follower with its point at `point`. `reach` is the cam's greatest radius. */
function followerShapes({inputs, sizes, roller, motion}: Design, point: Point, reach: number, face: number): Shape[] {
	const wheel = roller > 0 ? [circle(point, roller), mark(point)] : [];
	const unit = reach / 14;
	if (sizes.rocker) {
		const pivot: Point = [sizes.rocker.l0, 0];
		return [
			...wheel,
			line(point, pivot),
			polygon([pivot, add(pivot, [-unit, -1.5 * unit]), add(pivot, [unit, -1.5 * unit])]),
		];
	}
	const [x, y] = inputs.follower === 'flat' ? [point[0], 0] : point;
	const guide = reach + roller + unit;
	const guides = [-unit / 2, unit / 2].map(side => line([guide, y + side], [guide + 2 * unit, y + side]));
	const tip =
		inputs.follower === 'flat'
			? line([x, -face], [x, face])
			: polygon([point, [x + 1.5 * unit, y - unit / 2], [x + 1.5 * unit, y + unit / 2]]);
	return [...(roller > 0 ? wheel : [tip]), line([x, y], [x + motion.stroke + roller + 4 * unit, y]), ...guides];
}

export function camFigures(
	design: Design,
	outlines: () => Outlines,
	face: number,
): [mechanism: Figure, outlines: Figure] {
	const {motion, follower, sizes, roller} = design;
	const {r0} = sizes.numbers;
	const rough = once(() => outlinesOf(design, r0 / 4000));
	const reach = once(() => rough().cam.reduce((most, point) => Math.max(most, size(point)), 0));
	// A sliding follower stands upright, as the course draws it.
	const pose = placement(sizes.rocker ? 0 : Math.PI / 2);
	const followerAt = (phi: number): Layer => ({
		name: 'follower',
		pen: 'second',
		legend: text.follower,
		shapes: followerShapes(design, follower.trace(stateAt(motion.turn, phi)).point, reach(), face),
	});

	function layers(phase: number): Layer[] {
		const phi = 2 * Math.PI * phase;
		const cam: Layer[] = [
			{name: 'prime', pen: 'faint', dashed: true, guide: true, shapes: [circle(origin, r0)]},
			{
				name: 'pitch',
				pen: 'plain',
				dashed: true,
				legend: text.pitch,
				shapes: roller > 0 ? [polygon(rough().pitch)] : [],
			},
			{
				name: 'cam',
				pen: 'first',
				solid: true,
				legend: text.surface,
				shapes: [polygon(rough().cam), circle(origin, (r0 - roller) / 5)],
			},
		];
		return moved([...moved(cam, placement(-phi)), followerAt(phi)], pose);
	}
	function view(): ReturnType<Figure['view']> {
		const ends = [0, motion.rise.at(-1)?.to ?? 0].flatMap(phi => moved([followerAt(phi)], pose));
		return boxOfLayers([...ends, {name: 'sweep', pen: 'plain', shapes: [circle(origin, reach() + roller)]}], 0.02);
	}
	const drawn = (): Layer[] => [
		{name: 'cutter', pen: 'accent', dashed: true, legend: text.cutterPath, shapes: [polygon(outlines().cutter)]},
		{name: 'pitch', pen: 'plain', dashed: true, legend: text.pitch, shapes: [polygon(outlines().pitch)]},
		{name: 'cam', pen: 'first', solid: true, legend: text.surface, shapes: [polygon(outlines().cam)]},
		{name: 'axis', pen: 'plain', shapes: [line([-r0 / 10, 0], [r0 / 10, 0]), line([0, -r0 / 10], [0, r0 / 10])]},
	];
	return [
		{name: 'mechanism', title: text.mechanism, layers, view: once(view), motion: {seconds: 8, steps: 72}},
		{
			name: 'outlines',
			title: text.outlines,
			template: true,
			layers: drawn,
			view: once(() => boxOf(Object.values(rough()).flat())),
		},
	];
}
