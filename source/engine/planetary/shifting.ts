import {meshPair, type Pair, type PairDesign} from '../gears/pair.js';
import {clearsFillet, tipIsThick} from '../gears/quality.js';
import {usualRounding} from '../gears/rack.js';
import {ifFeasible} from '../infeasible.js';
import {radians} from '../numeric/point.js';
import {carrierRadius, spacing, type Train} from './train.js';

export const standardRack = (m: number): Omit<PairDesign, 'z1' | 'z2'> => ({
	m,
	alpha: radians(20),
	beta: 0,
	ha: 1,
	c: 0.25,
	rhof: usualRounding,
	b: 0,
	shorten: true,
	backlash: 0,
});

/** The pair 1-2 shifted out to the carrier's radius, if such gears can be cut. */
export function shiftedPair(train: Train): Pair | undefined {
	const {z1, z2, m1, k} = train;
	const aw = carrierRadius(train);
	const design = {...standardRack(m1), z1, z2, aw};
	const usual = ifFeasible(() => meshPair(design));
	if (!usual || k === 1 || usual.gears[1].ra < aw * spacing(k)) return usual;
	// The neighbours were cleared for an unshifted planet, and x2 = Δy keeps its tip circle that size.
	return ifFeasible(() => meshPair({...design, x2: usual.dy}));
}

/** Up to this shortfall, in modules, gears of 18 teeth and more can always be shifted. */
export const alwaysSound = 1;

export const isSound = (pair: Pair | undefined): boolean =>
	pair !== undefined &&
	pair.epsAlpha >= 1 &&
	pair.gears.every(gear => !gear.undercut && tipIsThick(gear, 0.25) && clearsFillet(gear));

export const canShift = (z1: number, z2: number, shortfall: number): boolean =>
	isSound(ifFeasible(() => meshPair({...standardRack(1), z1, z2, aw: (z1 + z2) / 2 + shortfall})));
