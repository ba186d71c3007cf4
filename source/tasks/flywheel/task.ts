import {fitFlywheel, Machine, wheelFor} from '../../engine/dynamics/flywheel.js';
import {degrees} from '../../engine/numeric/point.js';
import {at, times} from '../../engine/numeric/range.js';
import {
	flywheelInputs,
	flywheelPresets,
	flywheelText,
	flywheelResults as text,
} from '../../locales/linkages/flywheel.js';
import {linkageResults} from '../../locales/linkages/results.js';
import {round} from '../../locales/numbers.js';
import {missing} from '../inputs.js';
import {omegaOf} from '../linkage/machine.js';
import {quantities, type Result, type Table, valuesOf} from '../result.js';
import {wordColumn} from '../tables.js';
import type {Task} from '../task.js';
import {type Formula, inputValues, workingOf} from '../working.js';
import {sourceOf} from './cycle.js';
import {type FlywheelInputs, fields, steelDensity} from './fields.js';
import {cycleFigures, sectionFigure} from './figures.js';

/** One half of the task: the inertia needed, or the wheel that has it. */
type Part = Pick<Result, 'values' | 'notes' | 'figures' | 'checks' | 'tables'> & {formulas: Formula[]};

const nothing: Part = {values: [], notes: [], figures: [], checks: [], tables: [], formulas: []};

const inertia = {unit: 'kg·m²', digits: 4} as const;
const speed = {unit: 'rad/s'} as const;
const mm = {unit: 'mm', digits: 1} as const;

function inertiaNeeded(inputs: FlywheelInputs, omega: number): Part & {jf: number} {
	const {delta} = inputs;
	if (delta === undefined) throw missing('delta', fields.delta);
	const source = sourceOf(inputs, omega);
	const machine = new Machine(source);
	const running = fitFlywheel(machine, omega, delta);
	const {jf, fastest, slowest, speedAt} = running;
	const side = inputs.machine === 'engine' || (inputs.source === 'linkage' && machine.mean < -1e-9) ? -1 : 1;
	const described = {
		mdrive: {label: side > 0 ? text.mdrive : text.mresist, symbol: 'M', unit: 'N·m'},
		power: {label: text.power, symbol: 'P', unit: 'W', digits: 1},
		omegaMax: {label: text.omegaMax, symbol: 'ωmax', ...speed},
		omegaMin: {label: text.omegaMin, symbol: 'ωmin', ...speed},
		upper: {label: text.upper, symbol: 'Ea', unit: 'J'},
		lower: {label: text.lower, symbol: 'Eb', unit: 'J'},
		deltaReached: {label: text.deltaReached, symbol: 'δ', digits: 5},
	} as const;
	const numbers = {
		mdrive: side * machine.mean,
		power: side * machine.mean * omega,
		omegaMax: fastest,
		omegaMin: slowest,
		deltaReached: (2 * (fastest - slowest)) / (fastest + slowest),
	};
	const table: Table = {
		name: 'cycle',
		title: text.cycle,
		columns: [
			wordColumn('position', linkageResults.position, 0),
			...quantities({
				phi: {label: text.phi, symbol: 'φ', unit: 'deg', digits: 1},
				moment: {label: linkageResults.mred, symbol: 'M', unit: 'N·m', digits: 2},
				work: {label: text.work, symbol: 'A', unit: 'J', digits: 2},
				excess: {label: text.excess, symbol: 'E', unit: 'J', digits: 2},
				inertia: {label: linkageResults.jred, symbol: 'J', ...inertia},
				omega: {label: text.speed, symbol: 'ω', ...speed},
			}),
		],
		rows: () =>
			times(source.listed, index => {
				const phi = (source.angle * index) / source.listed;
				const now = machine.at(phi);
				return [index, degrees(phi), side * now.moment, side * now.work, now.excess, now.inertia, speedAt(phi)];
			}),
	};
	const closed =
		inputs.source !== 'linkage' &&
		source.listed % 2 === 1 &&
		[source.moment, source.inertia].every(values => at(values, 0) === at(values, -1));
	const fitted: Formula[] = [
		['omegaMax', '{omega}·(1 + {delta}/2)'],
		['omegaMin', '{omega}·(1 − {delta}/2)'],
		['jf', '({upper} − {lower})/({delta}·{omega}²)'],
	];
	return {
		jf,
		values: valuesOf(described, {...numbers, upper: machine.tangent(fastest, 1), lower: machine.tangent(slowest, -1)}),
		notes: [
			...(numbers.mdrive < -1e-9 ? [side > 0 ? text.drives : text.resists] : []),
			...(jf > 0 ? [] : [text.notNeeded]),
			...(closed ? [text.repeated] : []),
		],
		checks: [],
		tables: [table],
		figures: cycleFigures(machine, running, side),
		formulas: [['power', '{mdrive}·{omega}'], ...(jf > 0 ? fitted : [])],
	};
}

function wheel({u, psi, hole = 0, density, vmax}: FlywheelInputs, jf: number, omega: number): Part {
	const jfShaft = jf / u ** 2;
	const {diameter, width, mass} = wheelFor(jfShaft, psi, hole, density);
	const rimSpeed = (omega * u * diameter) / 2;
	const described = {
		jfShaft: {label: text.jfShaft, symbol: 'Jf*', ...inertia},
		diameter: {label: text.diameter, symbol: 'D', ...mm},
		inner: {label: text.inner, symbol: 'd', ...mm},
		width: {label: text.width, symbol: 'b', ...mm},
		mass: {label: text.mass, symbol: 'm', unit: 'kg', digits: 2},
		rimSpeed: {label: text.rimSpeed, symbol: 'v', unit: 'm/s', digits: 2},
	} as const;
	const hollow = (power: string): string => (hole > 0 ? `·(1 − {hole}^${power})` : '');
	return {
		values: valuesOf(described, {
			jfShaft,
			diameter: 1000 * diameter,
			inner: 1000 * hole * diameter || undefined,
			width: 1000 * width,
			mass,
			rimSpeed,
		}),
		notes: hole === 0 && diameter > 0.3 ? [text.largeDisc] : [],
		checks: [
			{
				id: 'rimSpeed',
				label: text.rimCheck,
				passed: rimSpeed <= vmax,
				symbol: 'v',
				value: rimSpeed,
				relation: '≤',
				limit: vmax,
				advice: () =>
					(density < steelDensity ? text.tooFast : text.steelTooFast)({speed: round(rimSpeed, 1), limit: vmax}),
			},
		],
		tables: [],
		figures: [sectionFigure(1000 * diameter, 1000 * width, 1000 * hole * diameter)],
		formulas: [
			['jfShaft', '{jf}/{u}²'],
			['diameter', `1000·(32·{jfShaft}/(π·{psi}·{density}${hollow('4')}))^(1/5)`],
			['width', '{psi}·{diameter}'],
			['mass', `{density}·π·({diameter}/1000)²${hollow('2')}·{width}/4000`],
			['rimSpeed', '{omega}·{u}·{diameter}/2000'],
		],
	};
}

function solve(inputs: FlywheelInputs): Result {
	const omega = Math.abs(omegaOf(inputs));
	const needed = inputs.jf === undefined ? inertiaNeeded(inputs, omega) : {...nothing, jf: inputs.jf};
	const {jf} = needed;
	const sized = jf > 0 ? wheel(inputs, jf, omega) : nothing;
	const values = [
		...needed.values,
		...valuesOf({jf: {label: flywheelInputs.jf.label, symbol: 'Jf', ...inertia}}, {jf}),
		...sized.values,
	];
	return {
		values,
		headline: ['jf', 'diameter', 'width', 'mass'],
		checks: sized.checks,
		notes: [...needed.notes, ...sized.notes],
		tables: needed.tables,
		figures: [...needed.figures, ...sized.figures],
		working: () =>
			workingOf([...inputValues(fields, {...inputs, omega}), ...values], [...needed.formulas, ...sized.formulas]),
	};
}

export const task: Task<typeof fields> = {
	name: 'flywheel',
	menu: 'dynamics',
	...flywheelText,
	example: 'omega=14 delta=1/33 kind=slider-crank l1=50 l2=200 force=3000',
	fields,
	presets: flywheelPresets,
	solve,
};
