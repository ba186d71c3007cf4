import {worstPressure} from '../../engine/linkages/cycle.js';
import {grashofClass} from '../../engine/linkages/kinds.js';
import type {FourBar} from '../../engine/linkages/synthesis.js';
import {degrees} from '../../engine/numeric/point.js';
import {modulo} from '../../engine/numeric/range.js';
import {grashofNames, linkageChecks as names, linkageResults as text} from '../../locales/linkages/results.js';
import {round, roundDown} from '../../locales/numbers.js';
import {join, listMark, type Text} from '../../locales/text.js';
import {type Check, type Value, valuesOf} from '../result.js';
import type {MachineInputs} from './fields.js';
import {type Running, workingEnds} from './machine.js';
import {shownAngle} from './tables.js';

const deg = {unit: 'deg'} as const;

/** How far the crank turns, the way of `sense`, while the output makes its working stroke. */
export function workAngle(running: Running, sense: number): number | undefined {
	const ends = workingEnds(running);
	return ends && running.reach.full ? modulo(sense * (ends.to - ends.from), 2 * Math.PI) : undefined;
}

/** Crank angles as a message lists them, each once. */
export const listedAngles = (angles: readonly number[]): number[] => [
	...new Set(angles.map(angle => round(shownAngle(angle), 2) + 0).map(angle => (angle === -180 ? 180 : angle))),
];

/** What a turn of the crank shows the mechanism to have. */
export function motionValues(running: Running, sense: number): Value[] {
	const {solver, reach, stroke, output} = running;
	const [work, pressure] = [workAngle(running, sense), worstPressure(solver, reach)];
	const ends = workingEnds(running);
	const travel = stroke && stroke.high.s - stroke.low.s;
	return valuesOf(
		{
			crankMin: {label: text.crankMin, symbol: 'φmin', ...deg},
			crankMax: {label: text.crankMax, symbol: 'φmax', ...deg},
			stroke: {label: text.stroke, symbol: 'H', unit: 'mm'},
			swing: {label: text.swing, symbol: 'ψ', ...deg},
			extreme: {label: text.extreme, symbol: 'φ0', ...deg},
			workAngle: {label: text.workAngle, symbol: 'φw', ...deg},
			kv: {label: text.kv},
			pressure: {label: text.pressure, symbol: 'ϑ', ...deg},
		},
		{
			...(!reach.full && {
				crankMin: shownAngle(reach.from),
				crankMax: shownAngle(reach.from) + degrees(reach.to - reach.from),
			}),
			...(travel !== undefined && (output.slide ? {stroke: travel} : {swing: degrees(travel)})),
			...(work !== undefined &&
				ends && {
					extreme: shownAngle(ends.from),
					workAngle: degrees(work),
					kv: Math.max(work / (2 * Math.PI - work), (2 * Math.PI - work) / work),
				}),
			pressure: pressure === undefined ? undefined : degrees(pressure),
		},
	);
}

type Sizes = Partial<Pick<MachineInputs, 'kind' | 'l0' | 'l2' | 'l3' | 'offset'>>;

function turnRemedy({kind, l0 = 0, l2 = 0, l3 = 0, offset = 0}: Sizes): Text {
	const fourBar = kind === 'four-bar' ? Math.min(l0 - Math.abs(l2 - l3), l2 + l3 - l0) : 0;
	const most = roundDown(kind === 'slider-crank' ? l2 - Math.abs(offset) : fourBar);
	return most > 0 ? names.shorterCrank({most}) : names.otherLinks;
}

export function turnChecks({reach}: Running, sizes: Sizes = {}): Check[] {
	const {full, from, to, deadPoints, meeting} = reach;
	const angles = listedAngles(deadPoints);
	const [met] = listedAngles(meeting === undefined ? [] : [meeting]);
	const inLine = angles.filter(angle => angle !== met);
	const first = round(shownAngle(from), 2);
	const turn: Check = {
		id: 'fullTurn',
		label: names.fullTurn,
		passed: full,
		symbol: 'Δφ1',
		value: degrees(to - from),
		relation: '=',
		limit: 360,
		advice: () =>
			met === undefined
				? names.partial({from: first, to: round(first + degrees(to - from), 2), remedy: turnRemedy(sizes)})
				: names.broken({angle: met}),
	};
	const advice = (): Text =>
		join(
			[
				...(met === undefined ? [] : [names.meeting({angle: met})]),
				...(inLine.length > 0 ? [names.dead({angles: join(inLine, listMark)})] : []),
			],
			' ',
		);
	return [
		turn,
		{
			id: 'noDeadPoints',
			label: names.noDeadPoints,
			failure: names.deadPoints,
			passed: angles.length === 0,
			symbol: 'N',
			value: angles.length,
			relation: '=',
			limit: 0,
			advice,
		},
	];
}

export const grashofNote = ({l0, l1, l2, l3}: FourBar): Text =>
	names.grashof({name: grashofNames[grashofClass(l0, l1, l2, l3)]});
