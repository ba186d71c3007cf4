import type {Point} from '../numeric/point.js';
import {divide} from '../numeric/range.js';
import {GearFault} from './fault.js';
import {blank, cutGear} from './gear.js';
import {contactRatios, contactStart, type Mesh, type MeshedGear, type PairDesign} from './pair.js';
import {basicRack} from './rack.js';

const {max, min, sin, tan} = Math;

/** A pinion with the basic rack, which rolls on its reference circle. */
export function meshWithRack(design: Omit<PairDesign, 'z2'>): Mesh {
	const rack = basicRack(design);
	const {m, ha, c, alphat} = rack;
	const {z1, x1 = 0, backlash} = design;
	const gear = cutGear(blank(rack, z1, x1, 0, backlash / 2), 1);
	const rhoPole = gear.r * sin(alphat);
	// Teeth thinned to a point are shorter than the addendum.
	const addendum = min(ha * m, (rack.pt - backlash) / 4 / tan(alphat));
	const rhoMate = rhoPole - (addendum - x1 * m) / sin(alphat);
	const pinion: MeshedGear = {
		...gear,
		rw: gear.r,
		ratio: 0,
		rhoPole,
		rhoMate,
		rhoStart: contactStart(gear, rhoMate),
		rhoEnd: gear.rhoTip,
	};
	const ratios = contactRatios(rack, pinion, design.b);
	if (ratios.epsAlpha <= 0) throw new GearFault({reason: 'noContact', x1, x2: 0, a: gear.r});
	return {
		rack,
		gears: [pinion],
		alphaw: alphat,
		aw: gear.r + x1 * m,
		g: Infinity,
		backlash,
		clearance: c * m,
		...ratios,
	};
}

/** The rack's thickness on its datum line. */
export const rackThickness = ({rack, backlash}: Mesh): number => (rack.pt - backlash) / 2;

/** A length of the rack with `2·side` teeth. Its datum line is the y axis, and a space faces −x at the origin. */
export function rackOutline(mesh: Mesh, side: number): Point[] {
	const {m, pt, ha, c, alphat} = mesh.rack;
	const half = rackThickness(mesh) / 2;
	const [tip, root] = [-min(ha * m, half / tan(alphat)), (ha + c) * m];
	const at = (x: number): number => max(0, half + x * tan(alphat));
	const teeth = divide(side - 0.5, 0.5 - side, 2 * side - 1).flatMap((index): Point[] => {
		const y = index * pt;
		const crest: Point[] =
			at(tip) > 1e-9
				? [
						[tip, y + at(tip)],
						[tip, y - at(tip)],
					]
				: [[tip, y]];
		return [[root, y + at(root)], ...crest, [root, y - at(root)]];
	});
	const [back, end] = [root + 2 * m, (side - 0.5) * pt + at(root)];
	return [...teeth, [back, -end], [back, end]];
}
