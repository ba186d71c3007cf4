import {GearFault} from './fault.js';
import {blank, cutGear, type Gear, leastShift, slack, thicknessAt} from './gear.js';
import {inverseInvolute, involute} from './involute.js';
import {basicRack, type Rack, type RackDesign} from './rack.js';

const {PI, abs, acos, cos, max, min, sign, sin, tan} = Math;

/** Lengths are in mm and angles in radians. A shift left out is 0, or follows from `aw` when that is given. */
export type PairDesign = RackDesign & {
	z1: number;
	/** Negative for a ring. */
	z2: number;
	x1?: number;
	x2?: number;
	/** Positive, also for a ring. */
	aw?: number;
	b: number;
	shorten: boolean;
	/** Along the working pitch circles. Each gear gives half. */
	backlash: number;
	/** Taken off a ring's addendum, in modules. */
	relief?: number;
};

/** A gear with what its mate makes of it. Each `rho` counts from this gear's own end of the line of action. */
export type MeshedGear = Gear & {
	rw: number;
	/** Its teeth over its mate's; zero against a rack. */
	ratio: number;
	rhoPole: number;
	/** Where the mate's tip circle crosses the line of action. */
	rhoMate: number;
	/** The ends of the active profile. */
	rhoStart: number;
	rhoEnd: number;
};

/** A pinion with a gear, a ring or a rack. With a ring, the centre distances and `g` are negative. */
export type Mesh = {
	rack: Rack;
	gears: readonly [MeshedGear] | readonly [MeshedGear, MeshedGear];
	alphaw: number;
	/** To the mate's axis, or to a rack's datum line. */
	aw: number;
	/** The length N1N2 of the line of action; unbounded with a rack. */
	g: number;
	/** Along the working pitch circles; negative where the pair jams. */
	backlash: number;
	clearance: number;
	epsAlpha: number;
	epsBeta: number;
	epsGamma: number;
};

export type Pair = Mesh & {
	gears: readonly [MeshedGear, MeshedGear];
	/** The centre distance of the unshifted pair, and the one at which these teeth have no backlash. */
	a: number;
	awTight: number;
	/** Both shifts and the centre distance were given. */
	mounted: boolean;
	y: number;
	dy: number;
};

export const isPair = (mesh: Mesh): mesh is Pair => mesh.gears.length === 2;

export const centreDistance = (rack: Rack, zSum: number, alphaw: number): number =>
	((rack.mt * zSum) / 2) * (cos(rack.alphat) / cos(alphaw));

export const shiftSum = ({alpha, alphat}: Rack, zSum: number, alphaw: number): number =>
	((involute(alphaw) - involute(alphat)) * zSum) / (2 * tan(alpha));

/** NaN where the shifts leave no working angle. */
export function angleFromShifts(rack: Rack, zSum: number, xSum: number): number {
	const value = involute(rack.alphat) + (2 * xSum * tan(rack.alpha)) / zSum;
	if (value <= 0) return Number.NaN;
	return xSum === 0 ? rack.alphat : inverseInvolute(value);
}

export function angleFromDistance(rack: Rack, zSum: number, aw: number): number {
	const awMin = abs(centreDistance(rack, zSum, 0));
	if (aw <= awMin) throw new GearFault({reason: 'centresTooClose', awMin, a: abs(rack.mt * zSum) / 2});
	return acos(awMin / aw);
}

/** Δy for a tight mesh. A ring's would lengthen the tips, which is not done. */
export const shortening = (rack: Rack, zSum: number, xSum: number, alphaw: number): number =>
	max(0, xSum - (centreDistance(rack, zSum, alphaw) - (rack.mt * zSum) / 2) / rack.m);

/** Half the backlash, carried from the working circle to the reference circle. */
export const thinningFor = (rack: Rack, backlash: number, alphaw: number): number =>
	(backlash / 2) * (cos(alphaw) / cos(rack.alphat));

function shiftsOf(rack: Rack, {z1, z2, x1, x2, aw}: PairDesign): [number, number] {
	if (aw === undefined || (x1 !== undefined && x2 !== undefined)) return [x1 ?? 0, x2 ?? 0];
	const xSum = shiftSum(rack, z1 + z2, angleFromDistance(rack, z1 + z2, aw));
	if (x2 !== undefined) return [xSum - x2, x2];
	const y = (aw - (rack.mt * (z1 + z2)) / 2) / rack.m;
	// A ring's positive shift would bring its tips nearer to the pinion's fillet, so it takes none.
	const usual = z2 < 0 ? max(0, xSum, leastShift(rack, z1)) : (xSum - (y * (z2 - z1)) / (z1 + z2)) / 2;
	return [x1 ?? usual, xSum - (x1 ?? usual)];
}

/** An undercut removes involute, so contact starts later. So does a mate's tip that passes the base circle. */
export const contactStart = (gear: Gear, rhoMate: number): number =>
	gear.undercut || (gear.z > 0 && rhoMate <= 0) ? max(rhoMate, gear.rhoForm) : rhoMate;

export function contactRatios(
	{pb, beta, m}: Rack,
	pinion: MeshedGear,
	b: number,
): Pick<Mesh, 'epsAlpha' | 'epsBeta' | 'epsGamma'> {
	const [epsAlpha, epsBeta] = [(pinion.rhoEnd - pinion.rhoStart) / pb, (b * sin(beta)) / (PI * m)];
	return {epsAlpha, epsBeta, epsGamma: epsAlpha + epsBeta};
}

export function meshPair(design: PairDesign): Pair {
	const rack = basicRack(design);
	const {z1, z2} = design;
	const zSum = z1 + z2;
	const [x1, x2] = shiftsOf(rack, design);
	const mounted = design.aw !== undefined && design.x1 !== undefined && design.x2 !== undefined;

	// The teeth are those of the mesh that the shifts call for: mounting them further apart does not make them taller.
	const nominal = angleFromShifts(rack, zSum, x1 + x2);
	if (Number.isNaN(nominal))
		throw new GearFault({reason: 'noWorkingAngle', xSumLimit: shiftSum(rack, zSum, 0), internal: z2 < 0});
	const dy = shortening(rack, zSum, x1 + x2, nominal);
	const thinning = thinningFor(rack, design.backlash, nominal);
	const cut = (z: number, x: number, n: 1 | 2): Gear =>
		cutGear(blank(rack, z, x, z < 0 ? (design.relief ?? 0) : design.shorten ? dy : 0, thinning), n);
	const [one, two] = [cut(z1, x1, 1), cut(z2, x2, 2)];

	const a = (rack.mt * zSum) / 2;
	const alphaw = design.aw === undefined ? nominal : angleFromDistance(rack, zSum, design.aw);
	const aw = design.aw === undefined ? centreDistance(rack, zSum, alphaw) : sign(zSum) * design.aw;
	const awTight = centreDistance(
		rack,
		zSum,
		angleFromShifts(rack, zSum, x1 + x2 - thinning / (rack.mt * tan(rack.alpha))) || 0,
	);
	const g = aw * sin(alphaw);
	const meshed = (gear: Gear, mate: Gear): MeshedGear => ({
		rw: gear.rb / cos(alphaw),
		ratio: gear.z / mate.z,
		rhoPole: gear.rb * tan(alphaw),
		rhoMate: g - mate.rhoTip,
		rhoStart: contactStart(gear, g - mate.rhoTip),
		rhoEnd: g - contactStart(mate, g - gear.rhoTip),
		...gear,
	});
	const gears = [meshed(one, two), meshed(two, one)] as const;

	const ratios = contactRatios(rack, gears[0], design.b);
	if (ratios.epsAlpha <= 0) throw new GearFault({reason: 'noContact', x1, x2, a: abs(mounted ? awTight : a)});
	const play = (2 * PI * gears[0].rw) / z1 - thicknessAt(one, gears[0].rw) - thicknessAt(two, gears[1].rw);
	return {
		rack,
		gears,
		alphaw,
		aw,
		a,
		awTight,
		mounted,
		y: (abs(aw) - abs(a)) / rack.m,
		dy,
		g,
		backlash: abs(play) < slack ? 0 : play,
		clearance: min(aw - one.rTip - two.rf, aw - two.rTip - one.rf),
		...ratios,
	};
}
