import {times} from '../../engine/numeric/range.js';
import {type Scheme, schemes} from '../../engine/planetary/train.js';
import {round, roundDown} from '../../locales/numbers.js';
import {planetaryInputs, refusalText} from '../../locales/planetary/inputs.js';
import {trainText as text} from '../../locales/planetary/results.js';
import {equalities, type Text} from '../../locales/text.js';
import {missing} from '../inputs.js';
import {unsolvable} from '../problem.js';
import {numberIn, type Table, type Value, valuesOf} from '../result.js';
import {term, wordColumn} from '../tables.js';
import type {Formula} from '../working.js';
import type {Analysis} from './analysis.js';
import {usualRange} from './checks.js';
import {fields, type PlanetaryInputs} from './fields.js';

export type Split = {
	nMotor: number;
	nOut: number;
	uTotal: number;
	uPair: number;
	uPlanetary: number;
	stages: number;
	uStage: number;
};

/** The largest reduction usual for a stage that the carrier drives. */
const mostFromCarrier = 100;

/** Shares what the gear pair leaves of a drive's ratio among equal stages. */
export function splitDrive(
	{nMotor = 1, nOut = 1, za, zb, stages: asked, driver}: PlanetaryInputs,
	open: readonly Scheme[],
): Split {
	if ((za === undefined) !== (zb === undefined)) {
		const name = za === undefined ? 'za' : 'zb';
		throw missing(name, fields[name]);
	}
	const [uTotal, uPair] = [nMotor / nOut, (zb ?? 1) / (za ?? 1)];
	const uPlanetary = uTotal / uPair;
	if (uPlanetary <= 1)
		throw unsolvable(
			refusalText.nothingLeft({u: round(uPlanetary), given: equalities({nMotor, nOut, za, zb})}),
			'nOut',
		);
	const most = driver === 'carrier' ? mostFromCarrier : Math.max(2, ...open.map(scheme => usualRange[scheme].max));
	const stages = asked ?? Math.ceil(Math.log(uPlanetary) / Math.log(most) - 1e-12);
	return {nMotor, nOut, uTotal, uPair, uPlanetary, stages, uStage: uPlanetary ** (1 / stages)};
}

const described = {
	uTotal: {label: text.uTotal, symbol: 'uΣ'},
	uPair: {label: text.uPair, symbol: 'uab'},
	uPlanetary: {label: text.uPlanetary, symbol: 'upl'},
	stages: {label: planetaryInputs.stages.label, symbol: 'i', digits: 0},
	uStage: {label: text.uStage, symbol: 'ui'},
	nReached: {label: text.nReached, symbol: 'n', unit: 'rpm', digits: 2},
	errorOut: {label: text.errorOut, symbol: 'Δn', unit: '%', digits: 2},
	efficiencyStages: {label: text.efficiencyStages, symbol: 'ηΣ'},
} as const;

export function driveValues(split: Split, {numbers}: Analysis): Value[] {
	const nReached = split.nMotor / (split.uPair * numbers.u ** split.stages);
	return valuesOf(described, {
		...split,
		nReached,
		errorOut: 100 * (nReached / split.nOut - 1),
		efficiencyStages: numbers.efficiency ** split.stages,
	});
}

/** The errors of the stages add up. */
export function driveNotes(values: readonly Value[], asked: number): Text[] {
	const [n = 0, error = 0, stages = 1] = ['nReached', 'errorOut', 'stages'].map(
		name => numberIn(values, name) ?? undefined,
	);
	const tol = roundDown(100 * (1 - (1 + asked / 100) ** (-1 / stages)));
	return Math.abs(error) > asked + 1e-9 ? [text.wholeDrive({n: round(n, 2), error: round(error, 2), tol, asked})] : [];
}

export const driveFormulas = (pair: boolean): {before: Formula[]; after: Formula[]} => ({
	before: [
		['uTotal', '{nMotor}/{nOut}'],
		...(pair ? [['uPair', '{zb}/{za}'] as const] : []),
		['uPlanetary', '{uTotal}/{uPair}'],
		['uStage', '{uPlanetary}^(1/{stages})'],
	],
	after: [
		['nReached', '{nMotor}/({uPair}·{u}^{stages})'],
		['errorOut', '100·({nReached}/{nOut} − 1)'],
		['efficiencyStages', '{efficiency}^{stages}'],
	],
});

export const stagesTable = ({uPlanetary, stages}: Split): Table => ({
	name: 'stages',
	title: text.stages,
	columns: [
		wordColumn('stages', planetaryInputs.stages.label, 0),
		wordColumn('u', text.uStage),
		wordColumn('schemes', text.usualFor),
	],
	rows: () =>
		times(Math.max(3, stages), index => {
			const u = uPlanetary ** (1 / (index + 1));
			const suited = schemes.filter(scheme => u >= usualRange[scheme].min && u <= usualRange[scheme].max);
			return [index + 1, u, suited.length > 0 ? term(suited.join(' ')) : null];
		}),
});
