import {at} from '../numeric/range.js';
import {findPeak, findRoot} from '../numeric/solve.js';

const {PI, floor, max, min, sqrt} = Math;

/** The resisting moment and the reduced inertia at equal steps over a cycle of `angle` radians, linear between them. */
export type Cycle = {moment: readonly number[]; inertia: readonly number[]; angle: number};

export type Instant = {moment: number; inertia: number; work: number; excess: number};

/** A cycle run against a constant moment that balances its work. */
export class Machine {
	readonly mean: number;
	readonly #step: number;
	readonly #works = [0];

	constructor(readonly cycle: Cycle) {
		const {moment, angle} = cycle;
		this.#step = angle / moment.length;
		moment.forEach((value, index) => {
			this.#works.push(at(this.#works, -1) + (this.#step * (value + at(moment, (index + 1) % moment.length))) / 2);
		});
		this.mean = at(this.#works, -1) / angle;
	}

	at(phi: number): Instant {
		const count = this.cycle.moment.length;
		const index = max(0, min(count - 1, floor(phi / this.#step)));
		const past = phi - index * this.#step;
		const linear = (values: readonly number[]): number =>
			at(values, index) + ((at(values, (index + 1) % count) - at(values, index)) * past) / this.#step;
		const moment = linear(this.cycle.moment);
		const work = at(this.#works, index) + (past * (at(this.cycle.moment, index) + moment)) / 2;
		return {moment, inertia: linear(this.cycle.inertia), work, excess: this.mean * phi - work};
	}

	/** Where Wittenbauer's tangent for a speed meets the energy axis: the upper one for `side` +1, the lower for −1. */
	tangent(speed: number, side: number): number {
		const height = (phi: number): number => {
			const {excess, inertia} = this.at(phi);
			return side * (excess - (inertia * speed * speed) / 2);
		};
		// Within a step the height is a parabola, so three points give its summit.
		let best = -Infinity;
		for (let index = 0; index < this.cycle.moment.length; index++) {
			const [a, b, c] = [
				height(index * this.#step),
				height((index + 0.5) * this.#step),
				height((index + 1) * this.#step),
			];
			const bend = a - 2 * b + c;
			best = max(best, a, bend < 0 && Math.abs(c - a) < -2 * bend ? b - (c - a) ** 2 / (8 * bend) : b);
		}
		return side * best;
	}

	/** The inertia to add for an irregularity; not positive where the machine has enough of its own. */
	needed(omega: number, delta: number): number {
		return (
			(this.tangent(omega * (1 + delta / 2), 1) - this.tangent(omega * (1 - delta / 2), -1)) / (delta * omega * omega)
		);
	}
}

export type Running = {jf: number; speedAt: (phi: number) => number; fastest: number; slowest: number};

/** Fits the flywheel, then finds the real speed from the balance of energy. */
export function fitFlywheel(machine: Machine, omega: number, delta: number): Running {
	const jf = max(0, machine.needed(omega, delta));
	const surplus = (own: number): number => machine.needed(omega, own);
	// Without a flywheel the machine runs at the irregularity for which it would need just none.
	const reached = jf > 0 ? delta : surplus(1e-12) > 0 ? findRoot(surplus, 1e-12, delta) : 0;
	const top = omega * (1 + reached / 2);
	const start = (jf * top * top) / 2 - machine.tangent(top, 1);
	function speedAt(phi: number): number {
		const {excess, inertia} = machine.at(phi);
		return jf + inertia > 0 ? sqrt(max(0, (2 * (start + excess)) / (jf + inertia))) : omega;
	}
	const {angle, moment} = machine.cycle;
	const extreme = (side: number): number =>
		side * findPeak(phi => side * speedAt(phi), 0, angle, max(360, 2 * moment.length)).value;
	return {jf, speedAt, fastest: extreme(1), slowest: extreme(-1)};
}

/** In metres and kilograms. `psi` is the width and `hole` the inner diameter, each over the outer one. */
export function wheelFor(
	jf: number,
	psi: number,
	hole: number,
	density: number,
): {diameter: number; width: number; mass: number} {
	const diameter = ((32 * jf) / (PI * psi * density * (1 - hole ** 4))) ** (1 / 5);
	return {diameter, width: psi * diameter, mass: (density * PI * diameter ** 3 * (1 - hole ** 2) * psi) / 4};
}
