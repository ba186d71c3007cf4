import {countsOf} from '../../engine/linkages/structure.js';
import {times} from '../../engine/numeric/range.js';
import {linkageFaults, linkagePresets, linkageText} from '../../locales/linkages/inputs.js';
import {linkageChecks, linkageResults as text} from '../../locales/linkages/results.js';
import {asTyped} from '../inputs.js';
import {badInput} from '../problem.js';
import {type Check, type Result, valuesOf} from '../result.js';
import type {Progress, Task} from '../task.js';
import {fields, type LinkageInputs, loadFields, shapeFields, speedFields} from './fields.js';
import {cycleCharts, linkageFigures} from './figures.js';
import {type Instant, rowsOf, studyOf} from './instant.js';
import {motionNotes, unloadedNotes} from './notes.js';
import {cycleTables, planTable, structureFormula, structureTable} from './tables.js';
import {grashofNote, motionValues, turnChecks, workAngle} from './verdicts.js';
import {linkageWorking} from './working.js';

const described = {
	moving: {label: text.moving, symbol: 'n', digits: 0},
	p5: {label: text.p5, digits: 0},
	p4: {label: text.p4, digits: 0},
	mobility: {label: text.mobility, symbol: 'W', digits: 0},
	mredMean: {label: text.mredMean, symbol: 'Mr', unit: 'N·m'},
	mbalMax: {label: text.mbalMax, symbol: '|Mb|', unit: 'N·m', digits: 1},
} as const;

const largestOf = (samples: readonly Instant[]): number => Math.max(0, ...samples.map(({mbal}) => Math.abs(mbal)));

/** The largest difference between the two methods, in percent of the largest moment. */
function leverCheck(samples: readonly Instant[]): Check {
	const value =
		(100 * Math.max(0, ...samples.map(({mbal, mlever}) => Math.abs(mbal - mlever)))) /
		Math.max(largestOf(samples), 1e-6);
	return {
		id: 'zhukovsky',
		label: linkageChecks.lever,
		passed: value <= 0.001,
		symbol: 'ΔMb, %',
		value,
		relation: '≤',
		limit: 0.001,
		advice: () => linkageChecks.disagree,
	};
}

function* solve(inputs: LinkageInputs): Progress<Result> {
	const {steps, position, kind, l0 = 0, l1 = 0, l2 = 0, l3 = 0} = inputs;
	const study = studyOf(inputs);
	const {solver, reach, span, omega} = study;
	const {count, step} = rowsOf(study, steps);
	if (position >= count) throw badInput(linkageFaults.noPosition({position, last: count - 1}), 'position');
	const chosen = study.at(position * step);
	const sampled = (count: number): Instant[] =>
		times(count, index => study.at(((index + 0.5) * span) / count)).filter(({mbal, mlever}) =>
			Number.isFinite(mbal + mlever),
		);
	const smooth = reach.full && reach.deadPoints.length === 0;
	const values = [...valuesOf(described, countsOf(solver.mechanism)), ...motionValues(study, Math.sign(omega))];
	const few = sampled(24);
	const quickWork =
		inputs.load !== 'indicator' &&
		(workAngle(study, Math.sign(omega)) ?? 4) < 0.95 * Math.PI &&
		few.some(({work}) => work !== 0);
	const turning = turnChecks(study, inputs);
	const draft: Result = {
		values,
		headline: ['stroke', 'swing', 'kv', 'crankMin', 'crankMax'],
		checks: [...turning, leverCheck(few)],
		notes: [
			...motionNotes(inputs, study),
			...(few.every(({work}) => work === 0) ? unloadedNotes(inputs) : []),
			...(quickWork ? [linkageChecks.slowReturn] : []),
			text.formula({formula: structureFormula(solver.mechanism)}),
			...(kind === 'four-bar' ? [grashofNote({l0, l1, l2, l3})] : []),
		],
		tables: [
			...cycleTables(study, steps, chosen),
			planTable(study, chosen, position),
			structureTable(solver.mechanism),
		],
		figures: [...linkageFigures(study, steps, position), ...cycleCharts(study)],
		carry: smooth
			? {
					task: 'flywheel',
					label: text.carry,
					inputs: asTyped({...shapeFields, ...speedFields, ...loadFields, start: fields.start}, inputs),
				}
			: undefined,
		working: () => linkageWorking(study, chosen, values),
	};
	// The moments over the whole cycle take longer than a key may wait.
	yield draft;

	const samples = sampled(360);
	const dynamics = {
		mredMean: samples.reduce((sum, {mred}) => sum + mred, 0) / samples.length,
		mbalMax: largestOf(samples),
	};
	return {
		...draft,
		values: [...values, ...valuesOf(described, smooth ? dynamics : {})],
		headline: [...draft.headline, 'mbalMax'],
		checks: [...turning, leverCheck(samples)],
	};
}

export const task: Task<typeof fields> = {
	name: 'linkage',
	menu: 'linkages',
	...linkageText,
	example: 'kind=slider-crank l1=50 l2=200 omega=150 force=3000',
	fields,
	presets: linkagePresets,
	solve,
};
