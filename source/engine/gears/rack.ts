import type {Point} from '../numeric/point.js';
import {trace} from '../numeric/trace.js';
import {GearFault} from './fault.js';

const {PI, atan, cos, sin, tan} = Math;

/** The basic rack in its normal section, and the helix angle. `ha`, `c` and `rhof` are in modules. */
export type RackDesign = {m: number; alpha: number; beta: number; ha: number; c: number; rhof: number};

/** The rack as the transverse section sees it. */
export type Rack = RackDesign & {
	mt: number;
	alphat: number;
	pt: number;
	/** The base pitch. */
	pb: number;
	/** How far the straight flank reaches below the datum line, in modules. */
	d: number;
};

/** The largest tip rounding that the cutting rack has room for. */
export function largestRounding({alpha, ha, c}: Pick<RackDesign, 'alpha' | 'ha' | 'c'>): number {
	return ((PI / 4 - (ha + c) * tan(alpha)) * cos(alpha)) / (1 - sin(alpha));
}

export const usualRounding = 0.38;

/** The standard's tip rounding, or the largest that fits on a steeper rack. */
export const fittingRounding = (rack: Pick<RackDesign, 'alpha' | 'ha' | 'c'>): number =>
	Math.max(0, Math.min(usualRounding, largestRounding(rack)));

export function basicRack(design: RackDesign): Rack {
	const {m, alpha, beta, ha, c, rhof} = design;
	const rhofMax = largestRounding(design);
	if (rhofMax < 0) throw new GearFault({reason: 'pointedRack', depthMax: PI / 4 / tan(alpha)});
	if (rhof > rhofMax) throw new GearFault({reason: 'roundingTooLarge', rhofMax});
	const mt = m / cos(beta);
	const alphat = atan(tan(alpha) / cos(beta));
	const d = ha + c - rhof * (1 - sin(alpha));
	return {m, alpha, beta, ha, c, rhof, mt, alphat, pt: PI * mt, pb: PI * mt * cos(alphat), d};
}

/**
 * A point of the cutter's tip rounding: its distance from the middle of the cutter's tooth, and its depth below the
 * datum line. `theta` runs from alpha at the straight flank to 90° at the tip. A helix stretches the arc to an ellipse.
 */
export function roundingPoint({m, alpha, beta, ha, c, rhof}: Rack, theta: number): Point {
	const centreDepth = ha + c - rhof;
	const centreAside = PI / 4 - centreDepth * tan(alpha) - rhof / cos(alpha);
	return [(m * (centreAside + rhof * cos(theta))) / cos(beta), m * (centreDepth + rhof * sin(theta))];
}

/** One pitch of the cutter as [distance along, depth], with its tooth in the middle and `height` of flank above the datum. */
export function rackTooth(rack: Rack, height: number, widening: number, tolerance: number): Point[] {
	const rounding = trace(theta => roundingPoint(rack, theta), PI / 2, rack.alpha, tolerance);
	const top = Math.min(height, (rack.pt / 4 - widening / 2) / tan(rack.alphat));
	const flank: Point[] = [...rounding, [rack.pt / 4 + top * tan(rack.alphat), -top]];
	const half = flank.map(([u, depth]): Point => [u + widening / 2, depth]);
	return [...half.map(([u, depth]): Point => [-u, depth]).reverse(), ...half];
}
