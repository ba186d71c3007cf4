import type {Contour} from '../../engine/gears/contour.js';
import type {Goal, Outcome} from '../../engine/gears/goals.js';
import {at} from '../../engine/numeric/range.js';
import {goalNames} from '../../locales/gears/goals.js';
import {shiftText} from '../../locales/gears/shift.js';
import {join} from '../../locales/text.js';
import {numberIn, quantities, type Table} from '../result.js';
import {term, wordColumn} from '../tables.js';
import {limitName, pointQuantities, valuesAt} from './reading.js';

export function goalsTable(contour: Contour, outcomes: readonly (readonly [Goal, Outcome])[]): Table {
	const columns = quantities(pointQuantities).filter(({name}) => name !== 'xSum' && name !== 'alphaw');
	return {
		name: 'goals',
		title: shiftText.goals,
		columns: [wordColumn('goal', shiftText.goal.label), ...columns],
		rows: () =>
			outcomes.map(([goal, outcome], index) => {
				const values = 'point' in outcome ? valuesAt(contour, outcome.point) : [];
				const cells = columns.map(({name}) => numberIn(values, name));
				return [term(goal, join([index + 1, goalNames[goal]], ' ')), ...cells];
			}),
	};
}

/** Enough to draw the contour by hand: its corners, counter-clockwise. */
export function cornersTable({borders, epsAlpha}: Contour): Table {
	const {x1, x2, epsAlpha: ratio} = pointQuantities;
	return {
		name: 'corners',
		title: shiftText.corners,
		columns: [wordColumn('border', shiftText.border), ...quantities({x1, x2, epsAlpha: ratio})],
		rows: () =>
			borders.map(({limit, points}) => [term(limit, limitName(limit)), ...at(points, 0), epsAlpha(at(points, 0))]),
	};
}
