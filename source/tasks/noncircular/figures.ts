import type {Pose} from '../../engine/noncircular/pitch.js';
import {degrees, type Point, radians} from '../../engine/numeric/point.js';
import {boxAround, boxOf, boxOfLayers} from '../../figure/box.js';
import {chart, graph} from '../../figure/chart.js';
import {type Box, circle, type Figure, type Layer, mark, moved, once, path, polygon} from '../../figure/figure.js';
import {gearNames} from '../../locales/gears/quantities.js';
import {noncircularResults as text} from '../../locales/noncircular.js';
import {type Layout, vehicleSpeeds} from './layout.js';
import type {Teeth} from './teeth.js';

const sides = [1, 2] as const;

/** A period, with the pinion turning steadily. */
const poseAt = ({pitch}: Layout, phase: number): Pose => pitch.atTurn((2 * Math.PI * phase) / pitch.law.lobes1);

function bodies({pitch}: Layout, pose: Pose, outlines: readonly (readonly Point[])[]): Layer[] {
	return sides.map(side => ({
		name: `gear${side}`,
		pen: side === 1 ? 'first' : 'second',
		solid: true,
		legend: gearNames[side],
		shapes: [polygon(outlines[side - 1]?.map(pitch.outOf(side, pose)) ?? [])],
	}));
}

function sweep({pitch, m}: Layout): Box {
	const circles = [
		circle([0, 0], pitch.greatest(({r1}) => r1) + m),
		circle([pitch.aw, 0], pitch.greatest(({r2}) => r2) + m),
	];
	return boxOfLayers([{name: 'sweep', pen: 'plain', shapes: circles}], 0.02);
}

export function pitchFigure(layout: Layout): Figure {
	const {pitch, m} = layout;
	const curves = once(() => sides.map(side => pitch.curve(side, m / 100)));
	const axes: Layer = {name: 'axes', pen: 'plain', shapes: [mark([0, 0], 'O1'), mark([pitch.aw, 0], 'O2')]};
	return {
		name: 'pitch',
		title: text.pitch,
		motion: {seconds: 4, steps: 48},
		view: once(() => sweep(layout)),
		layers: phase => [...bodies(layout, poseAt(layout, phase), curves()), axes],
	};
}

export function pairFigures(layout: Layout, {outlines}: Teeth): Figure[] {
	const {pitch, m, teeth} = layout;
	const curves = once(() => sides.map(side => pitch.curve(side, m / 200)));
	// The close-up travels with the pitch point, which stays at the origin, and has the pinion on top.
	function contact(phase: number): Layer[] {
		const pose = poseAt(layout, phase);
		const lines = sides.map(side => polygon(curves()[side - 1]?.map(pitch.outOf(side, pose)) ?? []));
		const layers: Layer[] = [
			{name: 'pitch', pen: 'faint', dashed: true, shapes: lines},
			...bodies(layout, pose, outlines),
			{name: 'pole', pen: 'plain', shapes: [mark([pose.r1, 0], 'P')]},
		];
		return moved(layers, ([x, y]) => [y, pose.r1 - x]);
	}
	return [
		{
			name: 'pair',
			title: text.pair,
			template: true,
			motion: {seconds: 6, steps: 4 * teeth},
			view: once(() => sweep(layout)),
			layers: phase => bodies(layout, poseAt(layout, phase), outlines),
		},
		{
			name: 'contact',
			title: text.contact,
			motion: {seconds: 1.5 * teeth, steps: 12 * teeth},
			view: () => boxAround([0, 0], 12 * m, 5 * m),
			layers: contact,
		},
	];
}

export function lawCharts(layout: Layout, {sectors, contacts}: Teeth): Figure[] {
	const {pitch, inputs} = layout;
	const end = degrees(pitch.period / 2);
	const steps =
		sectors?.sectors.flatMap(({phi, dPhi, dTheta}) =>
			[phi, phi + dPhi].map((angle): Point => [degrees(angle), dTheta / dPhi]),
		) ?? [];
	const ratio = chart('ratio', text.ratio, ['φ, °', 'u'], () => [
		{name: 'sectors', pen: 'second', legend: text.stepped, shapes: sectors ? [path(steps)] : []},
		{name: 'law', pen: 'first', legend: text.smooth, shapes: [graph(phi => pitch.at(radians(phi)).u, -end, end)]},
	]);
	const speedOf = (which: 0 | 1): Layer['shapes'] => [
		graph(phi => vehicleSpeeds(layout, radians(phi))[which], 0, 360, 720),
	];
	const speed = chart('speed', text.speed, ['φ, °', 'v/v0'], () => [
		{name: 'round', pen: 'alert', legend: text.round, shapes: speedOf(0)},
		{name: 'these', pen: 'good', legend: text.these, shapes: speedOf(1)},
	]);
	const driven = contacts.filter(({lag}) => Number.isFinite(lag));
	const mean = driven.reduce((sum, {lag}) => sum + lag, 0) / driven.length;
	const errors = driven.map(({theta, lag}): Point => [degrees(theta), degrees(mean - lag)]);
	// The outlines' own tolerance is not to be blown up into a wild curve.
	const errorView = (): Box => boxOf([...errors, [0, -0.01], [0, 0.01]], 0.03);
	const error = chart(
		'error',
		text.error,
		['θ, °', 'Δφ, °'],
		() => [{name: 'error', pen: 'first', shapes: [path(errors)]}],
		errorView,
	);
	return [ratio, ...(inputs.law === 'walker' ? [speed] : []), error];
}
