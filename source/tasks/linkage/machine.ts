import type {Mass} from '../../engine/dynamics/forces.js';
import type {Mechanism} from '../../engine/linkages/chain.js';
import {type Output, outputOf, type Reach, reachOf, type Stroke, strokeOf} from '../../engine/linkages/cycle.js';
import {type Kind, mechanismOf} from '../../engine/linkages/kinds.js';
import {Solver} from '../../engine/linkages/kinematics.js';
import {fromRpm, origin, radians, scale} from '../../engine/numeric/point.js';
import {inputText} from '../../locales/input.js';
import {linkageFaults as faults} from '../../locales/linkages/inputs.js';
import {equalities} from '../../locales/text.js';
import {missing} from '../inputs.js';
import {badInput, unsolvable} from '../problem.js';
import {customMechanism} from './custom.js';
import {fields, type MachineInputs} from './fields.js';
import {noSizes} from './sketches.js';

/** A mechanism with what a turn of its crank shows. In an `engine` the output drives. */
export type Running = {solver: Solver; reach: Reach; output: Output; stroke?: Stroke; engine?: boolean};

/** The crank's angles at the ends of the working stroke. An engine's is the expansion, from the top dead centre. */
export function workingEnds({stroke, engine}: Running): {from: number; to: number} | undefined {
	if (!stroke) return undefined;
	const [low, high] = [stroke.low.angle, stroke.high.angle];
	return engine ? {from: high, to: low} : {from: low, to: high};
}

/** `start` is the crank's first angle. */
export type Machine = Running & {masses: Mass[]; omega: number; start: number};

/** Undefined where the links never close. */
export function runMechanism(mechanism: Mechanism, near: number): Running | undefined {
	const solver = new Solver(mechanism);
	const [reach, output] = [reachOf(solver, near), outputOf(mechanism)];
	return reach && {solver, reach, output, stroke: strokeOf(solver, output, reach)};
}

export function omegaOf({omega, n}: Pick<MachineInputs, 'omega' | 'n'>): number {
	if (omega !== undefined && n !== undefined)
		throw badInput(inputText.notApplicable({name: 'n', value: n, rival: equalities({omega})}), 'n', 'omega');
	const speed = n === undefined ? omega : fromRpm(n);
	if (speed === undefined) throw missing('omega', fields.omega);
	if (Math.abs(speed) < 1e-6) throw badInput(faults.still, 'omega');
	return speed;
}

function namedMechanism(kind: Kind, inputs: MachineInputs): {mechanism: Mechanism; masses: Mass[]} {
	const {l0 = 0, l1 = 0, l2 = 0, l4 = 0, offset = 0} = inputs;
	if (inputs.l3 === undefined && kind !== 'slider-crank' && kind !== 'slotted-link') throw missing('l3', fields.l3);
	const {l3 = l0 + l1} = inputs;
	const halfSag = (l3 * (1 + Math.sqrt(Math.max(0, 1 - (l1 / l0) ** 2)))) / 2;
	const {guide = kind !== 'whitworth' && l1 < l0 ? halfSag : 0} = inputs;
	const mechanism = mechanismOf(kind, {
		...noSizes,
		l0,
		l1,
		l2,
		l3,
		l4,
		offset,
		guide,
		branch: inputs.branch === 'crossed' ? -1 : 1,
	});
	const given = (name: string): number => Number(inputs[name as keyof MachineInputs] ?? 0);
	const masses = mechanism.links.map((points, link) => ({
		link,
		m: given(`m${link}`),
		js: given(`js${link}`),
		centre: scale(Object.values(points)[1] ?? origin, given(`c${link}`)),
	}));
	return {mechanism, masses: masses.filter(({m, js}) => m > 0 || js > 0)};
}

export function machineOf(inputs: MachineInputs): Machine {
	const {kind, start, l0, l1, l2, l3, l4, offset, guide} = inputs;
	const omega = omegaOf(inputs);
	const asked = start === 'extreme' ? 0 : radians(start);
	const {mechanism, masses, angle} =
		kind === 'custom' ? customMechanism(inputs) : {...namedMechanism(kind, inputs), angle: asked};
	const running = runMechanism(mechanism, angle);
	if (!running) {
		const given = equalities({l0, l1, l2, l3, l4, offset, guide});
		throw unsolvable(
			faults.neverCloses({given, hint: kind === 'four-bar' ? faults.longest : faults.reachGuide}),
			'l0',
			'l2',
			'l4',
		);
	}
	const {reach, stroke} = running;
	if (start === 'extreme' && !stroke) throw unsolvable(faults.noStroke({name: 'start = extreme'}), 'start');
	const engine = inputs.load === 'indicator';
	const extreme = workingEnds({...running, engine})?.from ?? 0;
	const first = start === 'extreme' ? extreme : asked;
	return {...running, engine, masses, omega, start: reach.full ? first : omega > 0 ? reach.from : reach.to};
}
