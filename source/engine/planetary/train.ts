import {fractionOf} from '../numeric/fraction.js';

/**
 * Gear 1 is central and turns, gear 4 is central and fixed, and the carrier holds k blocks of planets 2 and 3.
 * 1: one planet in a ring. 2: external, then internal. 3: both external. 4: both internal.
 */
export type Scheme = 1 | 2 | 3 | 4;

export const schemes: readonly Scheme[] = [1, 2, 3, 4];

export type Teeth = {scheme: Scheme; z1: number; z2: number; z3: number; z4: number};

export type Train = Teeth & {k: number; m1: number; m2: number};

export type Driver = 'gear' | 'carrier';

/** u = ω1/ωH is this over z1·z3. */
export const ratioTop = (scheme: Scheme, z1: number, z2: number, z3: number, z4: number): number =>
	z1 * z3 + (scheme <= 2 ? z2 * z4 : -z2 * z4);

export const ratioOf = ({scheme, z1, z2, z3, z4}: Teeth): number => ratioTop(scheme, z1, z2, z3, z4) / (z1 * z3);

/** Twice the centre distance of each mesh, in its own module. */
export const firstSum = (scheme: Scheme, z1: number, z2: number): number => (scheme === 4 ? z1 - z2 : z1 + z2);
export const secondSum = ({scheme, z3, z4}: Teeth): number => (scheme === 3 ? z4 + z3 : z4 - z3);

export const carrierRadius = (train: Train): number => (train.m2 * secondSum(train)) / 2;

/** Whole numbers in the proportion of the modules, for exact comparisons. */
export function wholeModules(m1: number, m2: number): [number, number] {
	const [first, second] = [fractionOf(m1), fractionOf(m2)];
	const {top, bottom} = fractionOf(Number(first.top * second.bottom) / Number(second.top * first.bottom));
	return [Number(top), Number(bottom)];
}

/** How far the mesh 1-2 falls short of the carrier's radius, in modules m1. */
export function shortfall(train: Train): number {
	const [p, q] = wholeModules(train.m1, train.m2);
	return (q * secondSum(train) - p * firstSum(train.scheme, train.z1, train.z2)) / (2 * p);
}

/** sin(π/k). It is rational for two and six planets only, and there a tie must be seen as one. */
export const spacing = (k: number): number => (k === 6 ? 0.5 : Math.sin(Math.PI / k));

/** The fewest extra turns of the carrier that let the next block go in; -1 if none up to `turns` does. */
export function assemblyTurns(top: number, z3: number, k: number, turns: number): number {
	if (k === 1) return 0;
	// z1·u·(1 + k·p)/k is whole. No extra turn brings a factor of k, so the top must hold it.
	if (top % k !== 0) return -1;
	const rest = (top / k) % z3;
	for (let p = 0; p <= turns && p < z3; p++) if ((rest * (1 + k * p)) % z3 === 0) return p;
	return -1;
}

export const leastPinion = (strict: boolean): number => (strict ? 20 : 18);

/** The smallest ring that a pinion runs in without interference. */
export function leastRing(pinion: number, strict: boolean): number {
	if (pinion < leastPinion(strict)) return Infinity;
	return Math.max(pinion + 8, Math.ceil((pinion * pinion - 34) / (2 * pinion - 34)), strict ? 85 : 0);
}

export const overallSize = (train: Train): number =>
	2 * carrierRadius(train) + Math.max(train.m1 * train.z2, train.m2 * train.z3);

/**
 * `psi` is the loss with the carrier held. Seen from the carrier, gear 1 gives power when it drives, unless
 * 0 < u < 1; then it takes power, and the loss is counted on gear 4's side. At or below zero the train locks.
 */
export function efficiency(u: number, driver: Driver, psi: number): number {
	const gearGives = (u > 0 && u < 1) === (driver === 'carrier');
	const loss = Math.abs(1 - 1 / u) * (gearGives ? psi : psi / (1 - psi));
	return driver === 'gear' ? 1 - loss : 1 / (1 + loss);
}

/** The speeds when the carrier turns at 1, by Willis's formula. */
export function speedsOf(teeth: Teeth): {gear: number; planet: number; relative: number} {
	const relative = ((teeth.scheme === 3 ? 1 : -1) * teeth.z4) / teeth.z3;
	return {gear: ratioOf(teeth), planet: 1 + relative, relative};
}

/** Where the two meshes lie above the axis, with a block upright. */
export function meshHeights(train: Train): {first: number; second: number} {
	const {scheme, z1, z2, z4, m2} = train;
	return {first: (carrierRadius(train) * z1) / firstSum(scheme, z1, z2), second: (m2 * z4) / 2};
}
