import {GearFault} from './fault.js';
import {blank, cutGear, type Gear, slack, thicknessAt} from './gear.js';
import {inverseInvolute, involute} from './involute.js';
import {basicRack, type Rack, type RackDesign} from './rack.js';

const {PI, acos, cos, max, min, sin, tan} = Math;

/** Lengths are in mm and angles in radians. A shift left out is 0, or follows from `aw` when that is given. */
export type PairDesign = RackDesign & {
	z1: number;
	z2: number;
	x1?: number;
	x2?: number;
	aw?: number;
	b: number;
	shorten: boolean;
};

/** A gear with what its mate makes of it. Each `rho` counts from this gear's own end of the line of action. */
export type MeshedGear = Gear & {
	rw: number;
	/** Where the mate's tip circle crosses the line of action. */
	rhoMate: number;
	/** The ends of the active profile. */
	rhoStart: number;
	rhoEnd: number;
};

export type Pair = {
	rack: Rack;
	gears: readonly [MeshedGear, MeshedGear];
	alphaw: number;
	aw: number;
	/** The centre distance of the unshifted pair, and the one at which these teeth have no backlash. */
	a: number;
	awTight: number;
	/** Both shifts and the centre distance were given. */
	mounted: boolean;
	y: number;
	dy: number;
	/** The length N1N2 of the line of action. */
	g: number;
	/** Along the working pitch circles; negative where the pair jams. */
	backlash: number;
	clearance: number;
	epsAlpha: number;
	epsBeta: number;
	epsGamma: number;
};

export const centreDistance = (rack: Rack, zSum: number, alphaw: number): number =>
	((rack.mt * zSum) / 2) * (cos(rack.alphat) / cos(alphaw));

export const shiftSum = ({alpha, alphat}: Rack, zSum: number, alphaw: number): number =>
	((involute(alphaw) - involute(alphat)) * zSum) / (2 * tan(alpha));

export function angleFromShifts(rack: Rack, zSum: number, xSum: number): number {
	if (xSum === 0) return rack.alphat;
	const value = involute(rack.alphat) + (2 * xSum * tan(rack.alpha)) / zSum;
	if (value <= 0) throw new GearFault({reason: 'noWorkingAngle', xSumLimit: shiftSum(rack, zSum, 0)});
	return inverseInvolute(value);
}

export function angleFromDistance(rack: Rack, zSum: number, aw: number): number {
	const awMin = centreDistance(rack, zSum, 0);
	if (aw <= awMin) throw new GearFault({reason: 'centresTooClose', awMin, a: (rack.mt * zSum) / 2});
	return acos(awMin / aw);
}

function shiftsOf(rack: Rack, {z1, z2, x1, x2, aw}: PairDesign): [number, number] {
	if (aw === undefined || (x1 !== undefined && x2 !== undefined)) return [x1 ?? 0, x2 ?? 0];
	const xSum = shiftSum(rack, z1 + z2, angleFromDistance(rack, z1 + z2, aw));
	if (x2 !== undefined) return [xSum - x2, x2];
	const y = (aw - (rack.mt * (z1 + z2)) / 2) / rack.m;
	const first = x1 ?? (xSum - (y * (z2 - z1)) / (z1 + z2)) / 2;
	return [first, xSum - first];
}

export function meshPair(design: PairDesign): Pair {
	const rack = basicRack(design);
	const {z1, z2} = design;
	const zSum = z1 + z2;
	const [x1, x2] = shiftsOf(rack, design);
	const mounted = design.aw !== undefined && design.x1 !== undefined && design.x2 !== undefined;

	// The teeth are those of the tight mesh: mounting them further apart does not make them taller.
	const a = (rack.mt * zSum) / 2;
	const alphaTight = angleFromShifts(rack, zSum, x1 + x2);
	const awTight = centreDistance(rack, zSum, alphaTight);
	const dy = max(0, x1 + x2 - (awTight - a) / rack.m);
	const cut = design.shorten ? dy : 0;
	const [one, two] = [cutGear(blank(rack, z1, x1, cut), 1), cutGear(blank(rack, z2, x2, cut), 2)];

	const aw = design.aw ?? awTight;
	const alphaw = design.aw === undefined ? alphaTight : angleFromDistance(rack, zSum, aw);
	const g = aw * sin(alphaw);
	// An undercut removes involute, so contact starts later. So does a mate's tip that passes the base circle.
	const start = (gear: Gear, mate: Gear): number =>
		gear.undercut || g - mate.rhoTip <= 0 ? max(g - mate.rhoTip, gear.rhoForm) : g - mate.rhoTip;
	const meshed = (gear: Gear, mate: Gear): MeshedGear => ({
		...gear,
		rw: gear.rb / cos(alphaw),
		rhoMate: g - mate.rhoTip,
		rhoStart: start(gear, mate),
		rhoEnd: g - start(mate, gear),
	});
	const gears = [meshed(one, two), meshed(two, one)] as const;

	const epsAlpha = (gears[0].rhoEnd - gears[0].rhoStart) / rack.pb;
	if (epsAlpha <= 0) throw new GearFault({reason: 'noContact', x1, x2, a: mounted ? awTight : a});
	const epsBeta = (design.b * sin(rack.beta)) / (PI * rack.m);
	const play = (2 * PI * gears[0].rw) / z1 - thicknessAt(one, gears[0].rw) - thicknessAt(two, gears[1].rw);
	return {
		rack,
		gears,
		alphaw,
		aw,
		a,
		awTight,
		mounted,
		y: (aw - a) / rack.m,
		dy,
		g,
		backlash: Math.abs(play) < slack ? 0 : play,
		clearance: min(aw - one.rTip - two.rf, aw - two.rTip - one.rf),
		epsAlpha,
		epsBeta,
		epsGamma: epsAlpha + epsBeta,
	};
}
