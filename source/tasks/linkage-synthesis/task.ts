import {type Dimensions, mechanismOf} from '../../engine/linkages/kinds.js';
import {radians} from '../../engine/numeric/point.js';
import {camChecks} from '../../locales/cams/results.js';
import {linkageFaults, linkageInputs} from '../../locales/linkages/inputs.js';
import {synthesisPresets, synthesisText, synthesisResults as text} from '../../locales/linkages/synthesis.js';
import {round, roundDown, roundUp, significant} from '../../locales/numbers.js';
import {equalities, inEach, type Text} from '../../locales/text.js';
import {typedFrom} from '../inputs.js';
import {extentsFor, mechanismFigure} from '../linkage/figures.js';
import {runMechanism} from '../linkage/machine.js';
import {noSizes} from '../linkage/sketches.js';
import {grashofNote, motionValues, turnChecks, workAngle} from '../linkage/verdicts.js';
import {unsolvable} from '../problem.js';
import {type Check, type Result, symbolOf, type Value, valuesOf} from '../result.js';
import type {Task} from '../task.js';
import {inputValues, workingOf} from '../working.js';
import {fields, type SynthesisInputs, synthesise} from './problems.js';

const mm = {unit: 'mm'} as const;

const described = {
	theta: {label: text.theta, symbol: 'θ', unit: 'deg'},
	l0: {label: linkageInputs.l0.label, ...mm},
	l1: {label: linkageInputs.l1.label, ...mm},
	l2: {label: linkageInputs.l2.label, ...mm},
	l3: {label: linkageInputs.l3.label, ...mm},
	l4: {label: linkageInputs.l4.label, ...mm},
	guide: {label: linkageInputs.guide.label, symbol: 'y', ...mm},
	sag: {label: text.sag, symbol: 'f', ...mm},
	near: {label: text.near, symbol: 'OB1', ...mm},
	far: {label: text.far, symbol: 'OB2', ...mm},
} as const;

/** Compares what the running mechanism has with what was asked. */
function proofs(
	{kind, stroke, swing, kv, limit, gamma1 = 0, gamma2 = 0}: SynthesisInputs,
	real: readonly Value[],
): Check[] {
	const wanted: Record<string, number | undefined> = {
		stroke,
		kv,
		swing: kind === 'rocker-limits' ? Math.abs(gamma2 - gamma1) : swing,
	};
	return real.flatMap((quantity): Check[] => {
		const {name} = quantity;
		const {label} = name === 'kv' ? fields.kv : quantity;
		const [value, asked, symbol] = [quantity.value ?? 0, wanted[name], symbolOf(quantity)];
		if (name === 'pressure') {
			const hint =
				kind === 'slider-crank' ? text.longerRod({ratio: roundUp(1 / Math.sin(radians(limit)), 2)}) : text.gentler;
			const advice = (): Check['label'] => text.steep({angle: round(value, 2), limit, hint});
			return [
				{
					id: 'pressureAngle',
					label: camChecks.pressureAngle,
					passed: value <= limit + 1e-6,
					symbol,
					value,
					relation: '≤',
					limit,
					advice,
				},
			];
		}
		if (asked === undefined) return [];
		const advice = (): Check['label'] => text.missed({name, real: round(value), asked});
		return [
			{
				id: name,
				label: inEach(language => label[language].toLowerCase()),
				passed: Math.abs(value - asked) <= 1e-6 * asked,
				symbol,
				value,
				relation: '=',
				limit: asked,
				advice,
			},
		];
	});
}

/** The formulas place B without regard to the block, which may run beyond it. */
function slotNotes({l0, l1, l3}: Dimensions): Text[] {
	if (l3 >= l0 + l1) return [];
	const [near, far] = [round(l0 - l1, 1), round(l0 + l1, 1)];
	return [text.shortLink({near, far, l3: round(l3, 1), l0: roundDown((l0 * l3) / (l0 + l1), 2)})];
}

function solve(inputs: SynthesisInputs): Result {
	const {kind, sizes, formulas} = synthesise(inputs);
	const dimensions = {...noSizes, ...sizes};
	const {l0, l1, l2, l3, l4, guide} = sizes;
	const running = runMechanism(mechanismOf(kind, dimensions), 0);
	if (!running)
		throw unsolvable(linkageFaults.neverCloses({given: equalities({l0, l1, l2, l3, l4}), hint: text.gentler}));
	// The crank turns the way that makes the working stroke the slow one.
	const sense = (workAngle(running, 1) ?? Math.PI) < Math.PI - 1e-9 ? -1 : 1;
	const real = motionValues({...running, engine: inputs.engine === 'yes'}, sense);
	const values = [...valuesOf(described, sizes), ...real];
	const {from, to, full} = running.reach;
	const angleAt = (phase: number): number => (full ? 0.7 + sense * 2 * Math.PI * phase : from + (to - from) * phase);
	const lengths = Object.entries({l0, l1, l2, l3, l4, guide}).map(([name, size]) => [name, size && significant(size)]);
	const speed = inputs.n === undefined ? {omega: 10 * sense} : {n: inputs.n};
	return {
		values,
		headline: ['l0', 'l1', 'l2', 'l3', 'l4'].filter(name => !(name in inputs)),
		checks: [...turnChecks(running).slice(0, 1), ...proofs(inputs, real)],
		notes: [
			...(kind === 'four-bar' ? [grashofNote(dimensions)] : []),
			...(kind === 'shaper' ? slotNotes(dimensions) : []),
		],
		tables: [],
		figures: [mechanismFigure(running, extentsFor(running), angleAt)],
		carry: {
			task: 'linkage',
			label: text.carry,
			inputs: typedFrom({kind, ...Object.fromEntries(lengths), ...speed, start: 'extreme'}),
		},
		// The stroke, swing and time ratio in the formulas are those asked for.
		working: () =>
			workingOf([...values, ...inputValues({...fields, limit: {...fields.limit, symbol: '[ϑ]'}}, inputs)], formulas),
	};
}

export const task: Task<typeof fields> = {
	name: 'linkage-synthesis',
	menu: 'linkages',
	...synthesisText,
	example: 'kind=shaper l0=250 kv=2.2 stroke=200 limit=30',
	fields,
	presets: synthesisPresets,
	solve,
};
