import {worstPressure} from '../../engine/linkages/cycle.js';
import {grashofClass} from '../../engine/linkages/kinds.js';
import type {FourBar} from '../../engine/linkages/synthesis.js';
import {degrees} from '../../engine/numeric/point.js';
import {modulo} from '../../engine/numeric/range.js';
import {grashofNames, linkageChecks as names, linkageResults as text} from '../../locales/linkages/results.js';
import {round} from '../../locales/numbers.js';
import {join, listMark, type Text} from '../../locales/text.js';
import {type Check, type Value, valuesOf} from '../result.js';
import type {Running} from './machine.js';
import {shownAngle} from './tables.js';

const deg = {unit: 'deg'} as const;

/** How far the crank turns, the way of `sense`, while the output makes its working stroke. */
export const workAngle = ({stroke, reach}: Running, sense: number): number | undefined =>
	stroke && reach.full ? modulo(sense * (stroke.high.angle - stroke.low.angle), 2 * Math.PI) : undefined;

/** What a turn of the crank shows the mechanism to have. */
export function motionValues(running: Running, sense: number): Value[] {
	const {solver, reach, stroke, output} = running;
	const [work, pressure] = [workAngle(running, sense), worstPressure(solver, reach)];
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
				stroke && {
					extreme: shownAngle(stroke.low.angle),
					workAngle: degrees(work),
					kv: Math.max(work / (2 * Math.PI - work), (2 * Math.PI - work) / work),
				}),
			pressure: pressure === undefined ? undefined : degrees(pressure),
		},
	);
}

export function turnChecks({reach}: Running): Check[] {
	const {full, from, to, deadPoints} = reach;
	const angles = [
		...new Set(deadPoints.map(angle => round(shownAngle(angle), 2) + 0).map(angle => (angle === -180 ? 180 : angle))),
	];
	const first = round(shownAngle(from), 2);
	const turn: Check = {
		id: 'fullTurn',
		label: names.fullTurn,
		passed: full,
		symbol: 'Δφ1',
		value: degrees(to - from),
		relation: '=',
		limit: 360,
		advice: () => names.partial({from: first, to: round(first + degrees(to - from), 2)}),
	};
	const advice = (): Text => names.dead({angles: join(angles, listMark)});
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
