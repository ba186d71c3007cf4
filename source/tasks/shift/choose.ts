import {blockingContour, type Contour} from '../../engine/gears/contour.js';
import {type Goal, goalFinder, type Outcome, type Unmet} from '../../engine/gears/goals.js';
import {
	angleFromDistance,
	angleFromShifts,
	centreDistance,
	type PairDesign,
	shiftSum,
} from '../../engine/gears/pair.js';
import {tabledMates, tabledPinions} from '../../engine/gears/shift-tables.js';
import type {ShiftDesign} from '../../engine/gears/shifts.js';
import type {Point} from '../../engine/numeric/point.js';
import {unmetText} from '../../locales/gears/goals.js';
import {round, roundDown, roundUp} from '../../locales/numbers.js';
import {equalities, join, listMark, type Text} from '../../locales/text.js';
import {unsolvable} from '../problem.js';

/** A contour with what is asked of it. `xSum` is what the centre distance `aw` fixes. */
export type Choice = {contour: Contour; eps: number; aw?: number; xSum?: number; find: (goal: Goal) => Outcome};

export function choiceFor(design: ShiftDesign & {aw?: number}, eps: number): Choice {
	const {z1, z2, aw} = design;
	const contour = blockingContour(design);
	const xSum =
		aw === undefined ? undefined : shiftSum(contour.rack, z1 + z2, angleFromDistance(contour.rack, z1 + z2, aw));
	return {contour, eps, aw, xSum, find: goalFinder(contour, eps, xSum)};
}

const inward = ({min, max}: {min: number; max: number}): {min: number; max: number} => ({
	min: roundUp(min),
	max: roundDown(max),
});

/** Why a goal has no point, and what can be reached. */
export function whyUnmet(unmet: Unmet, {contour: {design, rack}, eps, aw, xSum = 0}: Choice): Text {
	const {z1, z2} = design;
	const pair = equalities({z1, z2});
	const centres = (sum: number): number => centreDistance(rack, z1 + z2, angleFromShifts(rack, z1 + z2, sum));
	switch (unmet.reason) {
		case 'noContour':
			return unmetText.noContour({pair});
		case 'neverEqual':
			return unmetText.neverEqual;
		case 'eps':
			return unmetText.eps({eps, ...inward(unmet.range)});
		case 'notOnLine':
			return unmetText.notOnLine({xSum: round(xSum), ...inward(unmet.range)});
		case 'sumNotZero':
			return unmetText.sumNotZero({aw: aw ?? 0, a: centres(0)});
		case 'sum': {
			const missed = unmetText.sum({xSum: round(xSum), ...inward(unmet.range)});
			if (aw === undefined) return missed;
			return join(
				[missed, unmetText.centres({aw, ...inward({min: centres(unmet.range.min), max: centres(unmet.range.max)})})],
				' ',
			);
		}
		case 'notTabled': {
			const ranges = tabledMates(Math.min(z1, z2)).map(({min, max}) => `${min}…${max}`);
			return ranges.length > 0
				? unmetText.noMate({pair, ranges: join(ranges, listMark)})
				: unmetText.noPinion({pair, ...tabledPinions});
		}
	}
}

/** The goal's point. Throws a Problem that says why there is none. */
export function pointFor(choice: Choice, goal: Goal): Point {
	const outcome = choice.find(goal);
	if ('point' in outcome) return outcome.point;
	const culprit = outcome.reason === 'eps' ? 'eps' : outcome.reason === 'sum' && choice.aw ? 'aw' : 'goal';
	throw unsolvable(join([`goal = ${goal}: `, whyUnmet(outcome, choice)]), culprit);
}

export function designForGoal(design: PairDesign & ShiftDesign, goal: Goal, eps: number): PairDesign {
	const [x1, x2] = pointFor(choiceFor(design, eps), goal);
	return {...design, x1, x2: design.aw === undefined ? x2 : undefined};
}
