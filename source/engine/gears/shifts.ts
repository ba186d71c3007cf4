import type {Point} from '../numeric/point.js';
import type {Region} from '../numeric/region.js';
import {formFactor} from './form-factor.js';
import {type Blank, blank, rhoAt, thicknessAt} from './gear.js';
import {angleFromShifts, centreDistance, shortening, thinningFor} from './pair.js';
import {basicRack, type Rack, type RackDesign} from './rack.js';

const {max, min, sin, tan} = Math;

/** An external pair whose shifts are still to be chosen. */
export type ShiftDesign = RackDesign & {z1: number; z2: number; samin: number; shorten: boolean; backlash: number};

export type Limit =
	'undercut1' | 'undercut2' | 'tip1' | 'tip2' | 'interference1' | 'interference2' | 'contact' | 'clearance';

/** The pair at one point (x1, x2), by the closed formulas that hold inside the contour. Lengths are in mm. */
export type Trial = {
	one: Blank;
	two: Blank;
	alphaw: number;
	g: number;
	dy: number;
	/** Each gear's radius of curvature where the mate's tip meets it. */
	rho1: number;
	rho2: number;
	epsAlpha: number;
};

/** The plane of the two shifts, and the quantities over it. Each is NaN where the pair has no working angle. */
export type ShiftPlane = Region<Limit> & {
	rack: Rack;
	design: ShiftDesign;
	trial: (point: Point) => Trial;
	epsAlpha: (point: Point) => number;
	/** Zero where the roots slide alike. */
	slidingBalance: (point: Point) => number;
	/** Zero where the roots are stressed alike. */
	bendingBalance: (point: Point) => number;
};

/** In modules. */
export const tipThickness = (gear: Blank): number => thicknessAt(gear, max(gear.ra, gear.rb)) / gear.rack.m;

export function shiftPlane(design: ShiftDesign): ShiftPlane {
	const rack = basicRack(design);
	const {z1, z2, samin, shorten} = design;

	function trial([x1, x2]: Point): Trial {
		const alphaw = angleFromShifts(rack, z1 + z2, x1 + x2);
		const dy = shortening(rack, z1 + z2, x1 + x2, alphaw);
		const thinning = thinningFor(rack, design.backlash, alphaw);
		const [one, two] = [
			blank(rack, z1, x1, shorten ? dy : 0, thinning),
			blank(rack, z2, x2, shorten ? dy : 0, thinning),
		];
		const g = centreDistance(rack, z1 + z2, alphaw) * sin(alphaw);
		const [rho1, rho2] = [g - rhoAt(two, max(0, two.ra)), g - rhoAt(one, max(0, one.ra))];
		return {one, two, alphaw, g, dy, rho1, rho2, epsAlpha: (g - rho1 - rho2) / rack.pb};
	}

	function margins(point: Point): Record<Limit, number> {
		const {one, two, rho1, rho2, epsAlpha, dy} = trial(point);
		return {
			undercut1: one.x - one.xmin,
			undercut2: two.x - two.xmin,
			tip1: tipThickness(one) - samin,
			tip2: tipThickness(two) - samin,
			// Below xmin the limit would be the base circle, but there the undercut has already ended the contour.
			interference1: (rho1 - one.rhoLimit) / rack.pb,
			interference2: (rho2 - two.rhoLimit) / rack.pb,
			contact: epsAlpha - 1,
			clearance: shorten ? Infinity : rack.c - dy,
		};
	}

	return {
		rack,
		design,
		trial,
		margins,
		margin(point): number {
			const all = margins(point);
			const least = min(
				all.undercut1,
				all.undercut2,
				all.tip1,
				all.tip2,
				all.interference1,
				all.interference2,
				all.contact,
				all.clearance,
			);
			return Number.isNaN(least) ? -100 : least;
		},
		epsAlpha: point => trial(point).epsAlpha,
		slidingBalance(point): number {
			const {one, two, alphaw, rho1, rho2, g} = trial(point);
			// ϑ1 − ϑ2 with its denominators cleared, so that it stays smooth where sliding has no bound.
			return (
				(z1 * (rho1 - one.rb * tan(alphaw)) * rho2 - z2 * (rho2 - two.rb * tan(alphaw)) * rho1) /
				((z1 + z2) * g * rack.m)
			);
		},
		bendingBalance(point): number {
			const {one, two} = trial(point);
			return formFactor(one) - formFactor(two);
		},
	};
}
