import {findMinimum, findRoot} from '../numeric/solve.js';
import {GearFault, type GearNumber} from './fault.js';
import {inverseInvolute, involute} from './involute.js';
import {type Rack, roundingPoint} from './rack.js';

const {PI, acos, atan2, cos, hypot, max, min, sign, sin, sqrt, tan} = Math;

/** Lets a design that sits exactly on a limit pass it. */
export const slack = 1e-9;

/**
 * A gear's circles and thickness, in the transverse section. As in ISO 21771, a ring has a negative z, and with it
 * negative radii and radii of curvature; the formulas of external gears then hold for it unchanged.
 */
export type Blank = {
	rack: Rack;
	z: number;
	x: number;
	r: number;
	rb: number;
	ra: number;
	rf: number;
	st: number;
	/** What backlash has taken off `st`. */
	thinning: number;
	xmin: number;
	/** Where the rack's straight flank ends, as a distance from the base circle along the line of action. */
	rhoLimit: number;
};

/** The gear as the rack leaves it. */
export type Gear = Blank & {
	undercut: boolean;
	/** The point of the rack's rounding that cuts the top of the fillet. */
	thetaForm: number;
	/** The involute's radius of curvature where it starts, and where it ends. */
	rhoForm: number;
	rhoTip: number;
	/** `ra`, or less where the flanks meet below the tip circle. */
	rTip: number;
};

export type Polar = {radius: number; angle: number};

export const leastShift = ({d, alphat, beta}: Rack, z: number): number => d - (z * sin(alphat) ** 2) / (2 * cos(beta));

/** The fewest teeth that are free of undercut at shift `x`. */
export const leastTeeth = ({d, alphat, beta}: Rack, x: number): number =>
	Math.ceil((2 * cos(beta) * (d - x)) / sin(alphat) ** 2 - slack);

/** `dy` shortens the addendum, in modules. */
export function blank(rack: Rack, z: number, x: number, dy: number, thinning = 0): Blank {
	const {m, mt, alpha, alphat, ha, c, d} = rack;
	const r = (mt * z) / 2;
	return {
		rack,
		z,
		x,
		r,
		rb: r * cos(alphat),
		ra: r + m * (ha + x - dy),
		rf: r - m * (ha + c - x),
		st: mt * (PI / 2 + 2 * x * tan(alpha)) - thinning,
		thinning,
		xmin: leastShift(rack, z),
		rhoLimit: r * sin(alphat) - ((d - x) * m) / sin(alphat),
	};
}

/** The involute's radius of curvature at a radius, which is also the distance along the line of action. */
export const rhoAt = ({rb}: Blank, radius: number): number => sign(rb) * sqrt(max(0, radius * radius - rb * rb));

export const radiusAt = ({rb}: Blank, rho: number): number => sign(rb) * hypot(rb, rho);

/** The angle from the middle of the tooth to its involute. */
export const halfAngleAt = ({rack, r, rb, st}: Blank, radius: number): number =>
	st / (2 * r) + involute(rack.alphat) - involute(acos(min(1, rb / radius)));

export const thicknessAt = (gear: Blank, radius: number): number => 2 * radius * halfAngleAt(gear, radius);

export function involutePoint(gear: Blank, rho: number): Polar {
	const radius = radiusAt(gear, rho);
	return {radius, angle: halfAngleAt(gear, radius)};
}

/**
 * The point of the fillet that the rounding's point `theta` cuts. It does so when its normal passes through the
 * pitch point P:
 *
 *     ----P-------+--- rolling line
 *          `-.    | depth
 *             `-. |
 *         |<-w-->`*    the cutting point
 */
export function filletPoint({rack, z, x, r, thinning}: Blank, theta: number): Polar {
	const [aside, belowDatum] = roundingPoint(rack, theta);
	const depth = belowDatum - x * rack.m;
	const w = (depth * cos(rack.beta)) / tan(theta);
	const fromSpace = atan2(w, r - depth) - (w - aside - thinning / 2) / r;
	return {radius: hypot(w, r - depth), angle: PI / z - fromSpace};
}

/** Where the fillet of an undercut tooth crosses the involute. */
function undercutCrossing(gear: Blank): number {
	const {alpha} = gear.rack;
	const aboveBase = (theta: number): number => filletPoint(gear, theta).radius - gear.rb;
	const outside = (theta: number): number => {
		const {radius, angle} = filletPoint(gear, theta);
		return angle - halfAngleAt(gear, radius);
	};
	// At the very onset of undercut the crossing is lost in rounding; it is then at the base circle.
	if (aboveBase(alpha) <= 0) return alpha;
	const atBase = findRoot(aboveBase, alpha, PI / 2);
	return outside(alpha) > 0 && outside(atBase) < 0 ? findRoot(outside, alpha, atBase) : atBase;
}

/** The radius at which the involutes stand `angle` from the middle of the tooth. */
const radiusWhere = (gear: Blank, angle: number): number =>
	gear.rb / cos(inverseInvolute(max(0, halfAngleAt(gear, gear.rb) - angle)));

/** Where the flank of a ring leaves the involute: at the root circle, unless the space closes before it. */
const ringRoot = (gear: Blank): number => max(gear.rf, radiusWhere(gear, PI / gear.z));

export function cutGear(gear: Blank, number: GearNumber): Gear {
	const {rack, z, x, xmin, ra, rf} = gear;
	const ring = z < 0;
	const fault = (reason: 'noBody' | 'noFlank' | 'cutThrough'): GearFault =>
		new GearFault({reason, gear: number, x, xmin: ring ? 0 : xmin});
	if (ring ? ra >= 0 : rf <= 0) throw fault('noBody');

	const undercut = !ring && x < xmin - slack;
	const thetaForm = undercut ? undercutCrossing(gear) : rack.alpha;
	const cutFrom = undercut ? rhoAt(gear, filletPoint(gear, thetaForm).radius) : max(0, gear.rhoLimit);
	const rhoForm = ring ? rhoAt(gear, ringRoot(gear)) : cutFrom;
	const rTip = thicknessAt(gear, ra) >= 0 ? ra : radiusWhere(gear, 0);
	const rhoTip = rhoAt(gear, rTip);
	if (rhoTip <= rhoForm || (!ring && rTip <= gear.rb)) throw fault('noFlank');
	if (undercut) {
		const neck = (theta: number): number => filletPoint(gear, theta).angle;
		if (neck(findMinimum(neck, thetaForm, PI / 2, 1e-6)) <= 0) throw fault('cutThrough');
	}
	// Node 20 is many times slower to add properties after a leading spread, which shows in a batch.
	return Object.assign({}, gear, {undercut, thetaForm, rhoForm, rhoTip, rTip});
}
