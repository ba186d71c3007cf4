import {epsRange, type Goal, goals, type Outcome} from '../../engine/gears/goals.js';
import type {Point} from '../../engine/numeric/point.js';
import {spanOn} from '../../engine/numeric/track.js';
import {goalNames, noGoal} from '../../locales/gears/goals.js';
import {gearInputText} from '../../locales/gears/inputs.js';
import {shiftPresets, shiftText as text} from '../../locales/gears/shift.js';
import {round} from '../../locales/numbers.js';
import {equalities, join, type Text} from '../../locales/text.js';
import {choice, optional, type Typed, when, whole} from '../field.js';
import {rackNotes, rackOf} from '../gear-pair/design.js';
import {explaining} from '../gear-pair/faults.js';
import {fields as pairFields, rackFields, sharedFields, teeth} from '../gear-pair/fields.js';
import {missing, typedFrom} from '../inputs.js';
import {unsolvable} from '../problem.js';
import {type Check, type Result, type Value, valuesOf} from '../result.js';
import type {Inputs, Progress, Task} from '../task.js';
import {inputValues} from '../working.js';
import {type Choice, choiceFor, pointFor, whyUnmet} from './choose.js';
import {contourFigures} from './figure.js';
import {carryFrom, contourProbe} from './probe.js';
import {valuesAt, verdictAt} from './reading.js';
import {cornersTable, goalsTable} from './tables.js';
import {shiftWorking} from './working.js';

const fields = {
	z1: sharedFields.z1,
	z2: whole({...gearInputText.z2, ...teeth}),
	goal: choice(
		{...text.goal, default: ({x1, x2}: Typed) => (x1 || x2 ? 'typed' : 'all')},
		{all: text.all, ...goalNames, typed: noGoal},
	),
	x1: when('goal', ['typed'], {...sharedFields.x1, help: text.point}),
	x2: when('goal', ['typed'], {...sharedFields.x2, help: text.point}),
	eps: sharedFields.eps,
	samin: sharedFields.samin,
	beta: sharedFields.beta,
	aw: when('goal', ['all', ...goals], {...sharedFields.aw, help: text.centres}),
	m: optional({...sharedFields.m, help: text.module}),
	...rackFields,
};

type ShiftInputs = Inputs<typeof fields>;

function reach({contour}: Choice): Value[] {
	const sums = spanOn(contour.tracks, ([x1, x2]) => x1 + x2);
	const described = {
		xSumMin: {label: text.least({name: 'xΣ'}), symbol: 'xΣ min'},
		xSumMax: {label: text.greatest({name: 'xΣ'}), symbol: 'xΣ max'},
		epsMax: {label: text.greatest({name: 'εα'}), symbol: 'εα max'},
	};
	return valuesOf(described, sums ? {xSumMin: sums.min, xSumMax: sums.max, epsMax: epsRange(contour).max} : {});
}

function insideCheck({contour}: Choice, point: Point): Check {
	const {passed, verdict} = verdictAt(contour, point);
	const advice = (): Text =>
		text.outsideAdvice({point: equalities({x1: round(point[0]), x2: round(point[1])}), where: verdict});
	return {
		id: 'insideContour',
		label: text.inside,
		failure: verdict,
		passed,
		symbol: 'Δ',
		value: contour.margin(point),
		relation: '≥',
		limit: 0,
		advice,
	};
}

function goalNotes(inputs: ShiftInputs, choice: Choice, goal: Goal, outcome: Outcome): Text[] {
	const name = join([goals.indexOf(goal) + 1, goalNames[goal]], ' ');
	if (!('point' in outcome)) return [join([name, whyUnmet(outcome, choice)], ': ')];
	const {passed, verdict} = verdictAt(choice.contour, outcome.point);
	const {one, two, alphaw, rho1, rho2} = choice.contour.trial(outcome.point);
	const standard = inputs.beta === 0 && inputs.alpha === 20 && inputs.ha === 1;
	return [
		...(passed ? [] : [text.tableOutside({where: verdict})]),
		...(passed && Math.min(rho1, rho2) < 1e-5 * one.r ? [text.unbounded({goal: name})] : []),
		...(goal === 'table' && !standard ? [text.tableForSpur] : []),
		...([one, two].some(({ra, rb}) => ra < rb / Math.cos(alphaw)) ? [text.offPole({goal: name})] : []),
	];
}

function* solve(inputs: ShiftInputs): Progress<Result> {
	const {z1, z2, goal, x1 = 0, x2 = 0, eps, samin, aw, m, alpha, beta, ha, c, rhof} = inputs;
	if (aw !== undefined && m === undefined) {
		throw missing('m', fields.m);
	}
	const rack = rackOf(inputs, m ?? 1);
	const choice = explaining(inputs, {...rack, z1, z2}, () =>
		choiceFor({...rack, z1, z2, aw, samin, shorten: true, backlash: 0}, eps),
	);
	const {contour} = choice;
	// Where not even the largest εα has a point, the contour is empty or the line of the centre distance misses it.
	const any = choice.find('overlap');
	if (goal === 'all' && !('point' in any))
		throw unsolvable(join(['goal = all: ', whyUnmet(any, choice)]), aw === undefined ? 'z1' : 'aw');
	const chosen: Point | undefined = goal === 'all' ? undefined : goal === 'typed' ? [x1, x2] : pointFor(choice, goal);

	const outcomes: [Goal, Outcome][] = [];
	for (const other of goals) {
		yield (1 + outcomes.length) / (1 + goals.length);
		outcomes.push([other, choice.find(other)]);
	}
	const marked = outcomes.flatMap(([goal, outcome], index) =>
		'point' in outcome ? [{goal, number: index + 1, point: outcome.point}] : [],
	);
	const pair = typedFrom({z1, z2, m, aw, beta, alpha, ha, c, rhof, samin});
	const {figure, preview} = contourFigures(choice, marked, chosen);
	const remarks = (some: typeof outcomes): Text[] =>
		some.flatMap(([other, outcome]) => goalNotes(inputs, choice, other, outcome));
	const values = [...(chosen ? valuesAt(contour, chosen) : []), ...reach(choice)];
	return {
		values,
		headline: chosen ? ['x1', 'x2', 'epsAlpha'] : ['xSumMin', 'xSumMax', 'epsMax'],
		checks: chosen ? [insideCheck(choice, chosen)] : [],
		notes: [...rackNotes(inputs, rack), ...remarks(outcomes.filter(([other]) => other === goal))],
		tables: [{...goalsTable(contour, outcomes), note: join(remarks(outcomes), '\n')}, cornersTable(contour)],
		figures: [
			{
				...figure,
				probe: contourProbe(
					choice,
					pair,
					marked.map(({point}) => point),
					chosen,
				),
			},
		],
		preview,
		opensAt: 'contour',
		carry: chosen && carryFrom(choice, pair, chosen),
		working: () => shiftWorking(inputValues(pairFields, {...inputs, b: 0}), contour, chosen),
	};
}

export const task: Task<typeof fields> = {
	name: 'shift',
	menu: 'gears',
	title: text.title,
	purpose: text.purpose,
	help: text.help,
	example: 'z1=13 z2=18 goal=wear',
	fields,
	presets: shiftPresets,
	solve,
};
