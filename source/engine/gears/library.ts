import {type Point, radians} from '../numeric/point.js';
import {thicknessAt} from './gear.js';
import {pairOutlines} from './outline.js';
import {type MeshedGear, meshPair} from './pair.js';
import {fittingRounding} from './rack.js';

/** The names and defaults are those of the `gear-pair` task, but angles are in radians. */
export type GearPairOptions = {z1: number; z2: number; m: number; shorten?: boolean} & Partial<
	Record<'x1' | 'x2' | 'aw' | 'beta' | 'b' | 'alpha' | 'ha' | 'c' | 'rhof', number>
>;

export type GearSizes = Record<'z' | 'x' | 'xmin' | 'r' | 'rb' | 'rw' | 'ra' | 'rf' | 'st' | 'sa', number> & {
	undercut: boolean;
};

export type GearPair = Record<'aw' | 'alphaw' | 'backlash' | 'epsAlpha' | 'epsBeta' | 'epsGamma', number> & {
	gears: [GearSizes, GearSizes];
	/** Closed rims about their own axes, in mesh with gear 2 at (aw, 0). */
	outlines: () => [Point[], Point[]];
};

function sizes(gear: MeshedGear): GearSizes {
	const {z, x, xmin, r, rb, rw, ra, rf, st, undercut} = gear;
	return {z, x, xmin, r, rb, rw, ra, rf, st, sa: thicknessAt(gear, ra), undercut};
}

/** An external pair. Throws RangeError for a bad argument, and Infeasible for gears that cannot exist. */
export function gearPair(options: GearPairOptions): GearPair {
	const {z1, z2, m, x1, x2, beta = 0, b = 0, alpha = radians(20), ha = 1, c = 0.25, shorten = true} = options;
	const {rhof = fittingRounding({alpha, ha, c})} = options;
	const valid = {
		z1: Number.isInteger(z1) && z1 > 0,
		z2: Number.isInteger(z2) && z2 > 0,
		m: m > 0 && m < Infinity,
		alpha: alpha > 0 && alpha < Math.PI / 2,
		beta: beta >= 0 && beta < Math.PI / 2,
		'x1, x2 or aw': [x1, x2, options.aw].every(value => value === undefined || Number.isFinite(value)),
		'b, ha, c or rhof': [b, ha, c, rhof].every(value => value >= 0 && value < Infinity),
	};
	for (const [name, holds] of Object.entries(valid)) if (!holds) throw new RangeError(`${name} is out of range`);

	const pair = meshPair({z1, z2, m, x1, x2, aw: options.aw, beta, b, alpha, ha, c, rhof, shorten, backlash: 0});
	const {aw, alphaw, backlash, epsAlpha, epsBeta, epsGamma, gears} = pair;
	return {
		aw,
		alphaw,
		backlash,
		epsAlpha,
		epsBeta,
		epsGamma,
		gears: [sizes(gears[0]), sizes(gears[1])],
		outlines: () => pairOutlines(pair),
	};
}
