import {
	inertiaOf,
	jointForces,
	type Load,
	type Reaction,
	reducedInertia,
	reducedMoment,
	weightsOf,
} from '../../engine/dynamics/forces.js';
import type {Body} from '../../engine/linkages/body.js';
import {add, type Point, polar, radians, subtract} from '../../engine/numeric/point.js';
import type {LinkageInputs, MachineInputs} from './fields.js';
import {type Loading, loadingOf} from './loading.js';
import {type Machine, machineOf} from './machine.js';

/** The machine at one angle of its crank. At a dead point, all but the places is NaN. */
export type Instant = {
	angle: number;
	bodies: Body[];
	loads: Load[];
	reactions: Reaction[];
	work: number;
	jred: number;
	mred: number;
	mbal: number;
	/** The balancing moment again, from the balance of power. */
	mlever: number;
	/** Where a gear drives the crank. */
	fbal?: Point;
};

/** A machine under its loads. `span` is the crank's travel in a cycle, or over its whole range. */
export type Study = Machine & {
	span: number;
	at: (travel: number) => Instant;
	reduced: (travel: number) => Pick<Instant, 'jred' | 'mred'>;
};

type GearDrive = Partial<Pick<LinkageInputs, 'rw' | 'alphaw' | 'pinionAt'>>;

/** The pinion's force, which has that moment and always pushes the wheel away. */
function gearForce(moment: number, {rw, alphaw = 0, pinionAt = 0}: GearDrive): Point | undefined {
	if (rw === undefined) return undefined;
	const tangential = (1000 * moment) / rw;
	return add(
		polar(tangential, radians(pinionAt + 90)),
		polar(-Math.abs(tangential) * Math.tan(radians(alphaw)), radians(pinionAt)),
	);
}

export function studyOf(inputs: MachineInputs & GearDrive): Study {
	const machine = machineOf(inputs);
	const {solver, masses, omega, start, reach} = machine;
	const loading: Loading = loadingOf(inputs, machine);

	function loaded(travel: number): Pick<Instant, 'angle' | 'bodies' | 'loads' | 'work' | 'jred' | 'mred'> {
		const angle = start + Math.sign(omega) * travel;
		const bodies = solver.at(angle);
		const {loads: working, work} = loading.at(bodies, travel);
		const loads = [...working, ...weightsOf(masses, bodies, inputs.gravity)];
		return {angle, bodies, loads, work, jred: reducedInertia(masses, bodies), mred: reducedMoment(loads, bodies)};
	}
	function at(travel: number): Instant {
		const given = loaded(travel);
		const {bodies} = given;
		const loads = [...given.loads, ...inertiaOf(masses, bodies, omega)];
		const {reactions, balancing} = jointForces(solver.mechanism, bodies, loads);
		const fbal = gearForce(balancing, inputs);
		const [bearing] = reactions;
		if (fbal && bearing) bearing.force = subtract(bearing.force, fbal);
		return {...given, loads, reactions, mbal: balancing, mlever: -reducedMoment(loads, bodies), fbal};
	}
	return {...machine, span: reach.full ? loading.cycle : reach.to - reach.from, at, reduced: loaded};
}

/** The crank's travel at each row. A range is tabulated with both its ends. */
export function rowsOf({reach, span}: Study, steps: number): {count: number; step: number} {
	return reach.full
		? {count: Math.round((steps * span) / (2 * Math.PI)), step: (2 * Math.PI) / steps}
		: {count: steps + 1, step: span / steps};
}
