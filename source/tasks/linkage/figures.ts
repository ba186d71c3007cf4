import {outputState} from '../../engine/linkages/cycle.js';
import {degrees, type Point, size} from '../../engine/numeric/point.js';
import {at, divide, modulo, times} from '../../engine/numeric/range.js';
import {boxAround, boxOfLayers, centreOf, heightOf, widthOf} from '../../figure/box.js';
import {chart} from '../../figure/chart.js';
import {type Box, type Figure, type Layer, label, moved, once, path} from '../../figure/figure.js';
import {scaleAtLeast} from '../../figure/scales.js';
import {labelOf} from '../../locales/labels.js';
import {linkageResults as text} from '../../locales/linkages/results.js';
import {round} from '../../locales/numbers.js';
import {join, type Part, type Text} from '../../locales/text.js';
import {type Unit, units} from '../../locales/units.js';
import {forceCaption, leverCaption, motionCaption} from './captions.js';
import {drawLinks, drawMechanism, type Extents, extentsOf} from './draw.js';
import {type Instant, rowsOf, type Study} from './instant.js';
import type {Running} from './machine.js';
import {accelerationPlan, forcePlan, leverForces, leverPlan, type Plan, velocityPlan} from './plans.js';
import {shownAngle} from './tables.js';

const {PI} = Math;

export const extentsFor = ({solver, reach}: Running): (() => Extents) =>
	once(() => extentsOf(solver, reach.from, reach.to));

/** The mechanism in motion, with the paths of its points. */
export function mechanismFigure(
	{solver, reach}: Running,
	extents: () => Extents,
	angleAt: (phase: number) => number,
): Figure {
	const draw = (angle: number): Layer[] => drawMechanism(solver.mechanism, solver.at(angle), extents());
	const paths = once((): Layer => ({name: 'paths', pen: 'faint', dashed: true, shapes: extents().paths.map(path)}));
	return {
		name: 'mechanism',
		title: text.mechanism,
		motion: {seconds: 5, steps: 36, arrows: true},
		view: once(() => boxOfLayers(divide(reach.from, reach.to, 24).flatMap(draw))),
		layers: phase => [paths(), ...draw(angleAt(phase))],
	};
}

function positionsFigure(study: Study, extents: () => Extents, view: () => Box): Figure {
	const {solver, start, omega, reach} = study;
	const layers = once((): Layer[] => {
		const step = (Math.sign(omega) * (reach.to - reach.from)) / (reach.full ? 12 : 11);
		const poses = times(12, index => solver.at(start + index * step));
		const [pin] = Object.values(at(solver.mechanism.links, 1)).slice(-1);
		const others = poses.slice(1).flatMap(bodies =>
			drawLinks(solver.mechanism, bodies, extents())
				.slice(1)
				.flatMap(({shapes}) => shapes),
		);
		return [
			{name: 'positions', pen: 'faint', shapes: others},
			...drawLinks(solver.mechanism, at(poses, 0), extents()),
			{
				name: 'numbers',
				pen: 'plain',
				shapes: poses.map((bodies, index) => label(at(bodies, 1).pointOf(pin ?? [0, 0]), index)),
			},
		];
	});
	return {name: 'positions', title: text.allPositions, layers, view};
}

/** Scales layers down by `per` and puts the middle of `box` at `to`. */
function setInto(layers: readonly Layer[], box: Box, per: number, [x, y]: Point): Layer[] {
	const [cx, cy] = centreOf(box);
	return moved(layers, point => [x + (point[0] - cx) / per, y + (point[1] - cy) / per]);
}

/** On the sheet, in mm: the mechanism on the left, and the plan on the right. */
const [inset, sheet] = [boxAround([-80, 0], 70, 96), boxAround([40, 0], 150, 96)];

const perMillimetre = (box: Box, room: Box): number =>
	Math.max(widthOf(box) / widthOf(room), heightOf(box) / heightOf(room));

const scaleLine = (symbol: string, scale: number, unit: Unit): Text =>
	join([symbol, ' = ', scale, ' ', ...(unit.includes('/') ? ['(', units[unit], ')'] : [units[unit]]), '/', units.mm]);

type Scaled = {
	plan: Plan;
	symbol: string;
	unit: Unit;
	caption: Text[];
	more?: (per: number) => {plan: Plan; perNewton: number};
	note?: Text;
};

export function linkageFigures(study: Study, steps: number, position: number): Figure[] {
	const {solver, span, start, omega, reach} = study;
	const extents = extentsFor(study);
	const {count, step} = rowsOf(study, steps);
	// Over a range the last row is its far end, so the phase runs a step past it and rests there.
	const travelAt = (phase: number): number =>
		Math.min(span, modulo(position / count + phase, 1) * count * step + 1e-14);
	const motion = {seconds: (5 * span) / (2 * PI) + (reach.full ? 0 : 2), steps: count, arrows: true};
	const where = (phase: number): Text => {
		const row = modulo(position + phase * count, count);
		const angle = join(['φ1 = ', round(shownAngle(start + Math.sign(omega) * travelAt(phase)), 2), '°']);
		return Math.abs(row - Math.round(row)) < 1e-6
			? join([text.atPosition({n: Math.round(row) % count}), angle], ': ')
			: angle;
	};
	const moving = mechanismFigure(study, extents, phase => start + Math.sign(omega) * travelAt(phase));

	function planFigure(name: string, title: Text, make: (instant: Instant) => Scaled): Figure {
		function laidOut(phase: number, onPaper = 1): {layers: Layer[]; key: Text[]} {
			const instant = study.at(travelAt(phase));
			const small = setInto(
				drawMechanism(solver.mechanism, instant.bodies, extents()),
				moving.view(),
				perMillimetre(moving.view(), inset),
				centreOf(inset),
			);
			const beside = small.map(layer => ({...layer, name: `mechanism-${layer.name}`, legend: undefined}));
			if (!Number.isFinite(instant.mbal + instant.jred + instant.bodies.reduce((sum, {w}) => sum + w, 0)))
				return {layers: beside, key: [where(phase), text.deadPoint]};
			const {plan, symbol, unit, caption, more, note} = make(instant);
			if (plan(0).every(({shapes}) => shapes.length === 0)) return {layers: beside, key: [where(phase), text.unloaded]};
			const per = scaleAtLeast(perMillimetre(boxOfLayers(plan(0), more ? 0.15 : 0.04), sheet));
			const whole = more?.(per) ?? {plan};
			const layers = whole.plan(2.5 * per);
			const forces = 'perNewton' in whole ? [scaleLine('μF', whole.perNewton / onPaper, 'N')] : [];
			const scales = [scaleLine(symbol, per / onPaper, unit), ...forces, ...(note ? [note] : [])];
			return {
				layers: [...beside, ...setInto(layers, boxOfLayers(layers), per, centreOf(sheet))],
				key: [where(phase), ...scales, ...caption],
			};
		}
		const view = {left: inset.left - 2, right: sheet.right + 2, bottom: -51, top: 51};
		return {
			name,
			title,
			motion,
			view: () => view,
			layers: phase => laidOut(phase).layers,
			key: (phase, scale) => laidOut(phase, scale).key,
		};
	}

	function lever(instant: Instant): Scaled {
		const perNewton = scaleAtLeast(Math.max(1e-6, ...leverForces(study, instant).map(({force}) => size(force))) / 30);

		return {
			plan: leverPlan(study, instant, 0),
			symbol: 'μv',
			unit: 'm/s',
			caption: leverCaption(instant),
			more: per => ({plan: leverPlan(study, instant, per / perNewton), perNewton}),
		};
	}
	const groups = [...solver.mechanism.dyads.toReversed().map(({a, b}) => [a, b]), [1]];
	return [
		{...moving, motion, key: phase => [where(phase)]},
		positionsFigure(study, extents, moving.view),
		planFigure('velocities', text.velocityPlan, instant => ({
			plan: velocityPlan(study, instant),
			symbol: 'μv',
			unit: 'm/s',
			caption: motionCaption(study, instant, 'v'),
		})),
		planFigure('accelerations', text.accelerationPlan, instant => ({
			plan: accelerationPlan(study, instant),
			symbol: 'μa',
			unit: 'm/s²',
			caption: motionCaption(study, instant, 'a'),
			note: text.parts,
		})),
		...groups.map(links =>
			planFigure(
				`forces${links.toSorted().join('')}`,
				text.forcePlan({links: links.toSorted().join('-')}),
				instant => ({plan: forcePlan(instant, links), symbol: 'μF', unit: 'N', caption: forceCaption(instant, links)}),
			),
		),
		planFigure('lever', text.lever, lever),
	];
}

export function cycleCharts(study: Study): Figure[] {
	const {span, output, omega, reach, stroke} = study;
	// Velocities have no bound at the ends of a range, so the charts stop short of them.
	const margin = reach.full ? 0 : span / 50;
	const samples = once(() =>
		divide(margin, span - margin, 360).map(travel => ({x: degrees(travel), ...study.at(travel)})),
	);
	const curve = (name: string, pen: Layer['pen'], value: (instant: Instant) => number, legend?: Text): Layer => ({
		name,
		pen,
		legend,
		shapes: [
			path(
				samples()
					.map((sample): Point => [sample.x, value(sample)])
					.filter(([, y]) => Number.isFinite(y)),
			),
		],
	});
	const single = (name: string, title: Text, symbol: Part, unit: Unit, value: (instant: Instant) => number): Figure =>
		chart(name, title, ['Δφ1, °', labelOf({label: symbol, unit})], () => [curve(name, 'first', value)]);
	const state = ({bodies}: Instant): ReturnType<typeof outputState> => outputState(output, bodies);
	const metres = output.slide ? 1000 : 1;
	const turned = (angle: number): number =>
		degrees(stroke ? stroke.low.s + modulo(angle - stroke.low.s + 1e-6, 2 * PI) : angle);
	return [
		single('s', text.place, output.slide ? 's' : `φ${output.link}`, output.slide ? 'mm' : 'deg', instant =>
			output.slide ? state(instant).s : turned(state(instant).s),
		),
		single(
			'v',
			text.v,
			output.slide ? 'v' : `ω${output.link}`,
			output.slide ? 'm/s' : 'rad/s',
			instant => (state(instant).ds * omega) / metres,
		),
		single(
			'a',
			text.a,
			output.slide ? 'a' : `ε${output.link}`,
			output.slide ? 'm/s²' : 'rad/s²',
			instant => (state(instant).dds * omega ** 2) / metres,
		),
		chart('moments', text.moments, ['Δφ1, °', labelOf({label: 'M', unit: 'N·m'})], () => [
			curve('mred', 'second', ({mred}) => mred, text.mred),
			curve('mbal', 'first', ({mbal}) => mbal, text.mbal),
		]),
		single('jred', text.jred, 'J', 'kg·m²', ({jred}) => jred),
	];
}
