import type {Dimensions, Kind} from '../../engine/linkages/kinds.js';
import {angleOfRatio, rockerBetween, rockerForRatio, shaperFor, whitworthFor} from '../../engine/linkages/synthesis.js';
import {degrees, radians} from '../../engine/numeric/point.js';
import {linkageInputs} from '../../locales/linkages/inputs.js';
import {problemNames, synthesisResults as results, synthesisInputs as text} from '../../locales/linkages/synthesis.js';
import {roundDown, roundUp} from '../../locales/numbers.js';
import {equalities} from '../../locales/text.js';
import {angle, choice, type Field, length, number, optional, type Typed, when, yesNo} from '../field.js';
import {missing} from '../inputs.js';
import {linkLength} from '../linkage/fields.js';
import {unsolvable} from '../problem.js';
import type {Inputs} from '../task.js';
import type {Formula} from '../working.js';

const of = <T>(kinds: readonly (keyof typeof problemNames)[], field: Field<T>): Field<T | undefined> =>
	when('kind', kinds, field);

export const fields = {
	kind: choice(text.kind, problemNames),
	vmean: of(['slider-crank'], number({...text.vmean, symbol: 'v', unit: 'm/s', min: 0.001, max: 100})),
	n: of(['slider-crank'], number({...text.n, unit: 'rpm', min: 0.1, max: 1e5})),
	ratio: of(['slider-crank'], number({...text.ratio, symbol: 'λ', min: 1.01, max: 100})),
	engine: of(['slider-crank'], yesNo({...text.engine, default: 'no'})),
	l0: of(
		['shaper', 'rocker-limits', 'rocker-ratio'],
		optional(length({...linkageInputs.l0, ...text.l0, ...linkLength})),
	),
	l1: of(['whitworth'], length({...linkageInputs.l1, ...linkLength})),
	l3: of(['rocker-limits', 'rocker-ratio'], length({...linkageInputs.l3, ...linkLength})),
	gamma1: of(['rocker-limits'], angle({...text.gamma1, symbol: 'γ1', min: 1, max: 179})),
	gamma2: of(['rocker-limits'], angle({...text.gamma2, symbol: 'γ2', min: 1, max: 179})),
	swing: of(['rocker-ratio'], angle({...text.swing, symbol: 'ψ', min: 1, max: 170})),
	kv: of(['shaper', 'whitworth', 'rocker-ratio'], number({...text.kv, min: 1, max: 20})),
	stroke: of(['shaper', 'whitworth'], length({...text.stroke, symbol: 'H', ...linkLength})),
	limit: angle({
		...text.limit,
		symbol: '',
		min: 1,
		max: 85,
		default: ({kind = ''}: Typed) => (kind.startsWith('rocker') ? '50' : '30'),
	}),
};

export type SynthesisInputs = Inputs<typeof fields>;

export type Found = {
	kind: Kind;
	sizes: Partial<Dimensions & Record<'theta' | 'sag' | 'near' | 'far', number>>;
	formulas: Formula[];
};

const ofRatio: Formula = ['theta', '180°·({kv} − 1)/({kv} + 1)'];

export function synthesise(inputs: SynthesisInputs): Found {
	const {
		kind,
		vmean = 0,
		n = 0,
		ratio = 0,
		l0,
		l1 = 0,
		l3 = 0,
		gamma1 = 0,
		gamma2 = 0,
		swing = 0,
		kv = 1,
		stroke = 0,
	} = inputs;
	const [theta, limit] = [angleOfRatio(kv), radians(inputs.limit)];
	if (kind === 'slider-crank') {
		const crank = (15_000 * vmean) / n;
		return {
			kind,
			sizes: {l1: crank, l2: ratio * crank},
			formulas: [
				['l1', '15000·{vmean}/{n}'],
				['l2', '{ratio}·{l1}'],
			],
		};
	}
	if (kind === 'rocker-ratio') {
		const {bars, frames} = rockerForRatio(l3, radians(swing), theta, l0);
		const given = equalities({l3, swing, kv, l0});
		if (!bars && frames.length === 0) throw unsolvable(results.noRocker({given}), 'kv');
		if (!bars)
			throw unsolvable(
				results.badFrame({given, min: roundUp(Math.min(...frames), 1), max: roundDown(Math.max(...frames), 1)}),
				'l0',
			);
		const coupler = '√(({l3}·sin({swing}/2))² − ({l1}·cos({theta}/2))²)/sin({theta}/2)';
		return {
			kind: 'four-bar',
			sizes: {...bars, theta: degrees(theta)},
			formulas: [ofRatio, kv > 1 ? ['l2', coupler] : ['l1', '{l3}·sin({swing}/2)']],
		};
	}
	if (kv === 1 && kind !== 'rocker-limits') throw unsolvable(results.even, 'kv');
	if (kind === 'whitworth') {
		const formulas: Formula[] = [
			ofRatio,
			['l0', '{l1}·sin({theta}/2)'],
			['l3', '{stroke}/2'],
			['l4', '{stroke}/(2·sin({limit}))'],
		];
		return {kind, sizes: {...whitworthFor(l1, theta, stroke, limit), theta: degrees(theta)}, formulas};
	}
	if (l0 === undefined) throw missing('l0', fields.l0);
	if (kind === 'shaper') {
		const formulas: Formula[] = [
			ofRatio,
			['l1', '{l0}·sin({theta}/2)'],
			['l3', '{stroke}/(2·sin({theta}/2))'],
			['sag', '{l3}·(1 − cos({theta}/2))'],
			['guide', '{l3} − {sag}/2'],
			['l4', '{sag}/(2·sin({limit}))'],
		];
		return {kind, sizes: {...shaperFor(l0, theta, stroke, limit), theta: degrees(theta)}, formulas};
	}
	if (gamma1 === gamma2) throw unsolvable(results.noCrank({given: equalities({gamma1, gamma2})}), 'gamma2');
	const reach = (gamma: string): string => `√({l0}² + {l3}² − 2·{l0}·{l3}·cos({${gamma}}))`;
	const [smaller, larger] = gamma1 < gamma2 ? (['gamma1', 'gamma2'] as const) : (['gamma2', 'gamma1'] as const);
	const formulas: Formula[] = [
		['near', reach(smaller)],
		['far', reach(larger)],
		['l1', '({far} − {near})/2'],
		['l2', '({far} + {near})/2'],
	];
	return {kind: 'four-bar', sizes: rockerBetween(l0, l3, radians(gamma1), radians(gamma2)), formulas};
}
