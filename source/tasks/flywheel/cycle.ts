import type {Cycle} from '../../engine/dynamics/flywheel.js';
import {at, times} from '../../engine/numeric/range.js';
import {flywheelResults as text} from '../../locales/linkages/flywheel.js';
import {linkageFaults} from '../../locales/linkages/inputs.js';
import {refuseRow} from '../linkage/custom.js';
import {studyOf} from '../linkage/instant.js';
import {turnChecks} from '../linkage/verdicts.js';
import {badInput, unsolvable} from '../problem.js';
import {readNumber} from '../read-number.js';
import type {FlywheelInputs} from './fields.js';

/** `listed` is the number of positions for the table. */
export type Source = Cycle & {listed: number};

const stepsInTurn = 720;

function fromLinkage(inputs: FlywheelInputs): Source {
	const {kind = 'custom', start = 0, gravity = 0} = inputs;
	const study = studyOf({...inputs, kind, start, gravity});
	const broken = turnChecks(study, inputs).find(({passed}) => !passed);
	if (broken) throw unsolvable(broken.advice(), 'l1');
	const turns = Math.round(study.span / (2 * Math.PI));
	const samples = times(stepsInTurn * turns, index => study.reduced((2 * Math.PI * index) / stepsInTurn));
	return {
		moment: samples.map(({mred}) => -mred * Math.sign(study.omega)),
		inertia: samples.map(({jred}) => jred),
		angle: study.span,
		listed: 12 * turns,
	};
}

/** Σ m·(v/ω)² + Σ Js·(ωi/ω)², from the student's own plans. */
function measuredInertia(inputs: FlywheelInputs, count: number, omega: number): number[] {
	const terms = (['masses', 'inertias'] as const).flatMap(name =>
		(inputs[name] ?? []).map(row => {
			const [weight = -1, ...speeds] = row.map(word => readNumber(word) ?? Number.NaN);
			if (!(weight >= 0 && weight <= 1e9) || speeds.length !== count || speeds.some(speed => !(Math.abs(speed) <= 1e9)))
				refuseRow(name, row, text.rowLength({count}));
			return speeds.map(speed => weight * (speed / omega) ** 2);
		}),
	);
	return times(count, index => terms.reduce((sum, term) => sum + at(term, index), inputs.j0 ?? 0));
}

export function sourceOf(inputs: FlywheelInputs, omega: number): Source {
	const {source, moment = [], inertia: given, machine, turns = 1} = inputs;
	if (source === 'linkage') return fromLinkage(inputs);
	const count = moment.length;
	const inertia =
		given?.length === 1 ? times(count, () => at(given, 0)) : (given ?? measuredInertia(inputs, count, omega));
	if (inertia.length !== count)
		throw badInput(
			linkageFaults.counts({name: 'inertia', count: inertia.length, other: 'moment', otherCount: count}),
			'inertia',
			'moment',
		);
	return {
		moment: machine === 'engine' ? moment.map(value => -value) : moment,
		inertia,
		angle: 2 * Math.PI * turns,
		listed: count,
	};
}
