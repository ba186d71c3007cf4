import {type Blank, type Gear, halfAngleAt, slack, thicknessAt} from './gear.js';
import type {Mesh, MeshedGear} from './pair.js';

const {PI, cos, max, sin, tan} = Math;

/** A gear's specific sliding where its involute has radius of curvature `rho`. */
export const sliding = ({ratio, rhoPole}: Pick<MeshedGear, 'ratio' | 'rhoPole'>, rho: number): number =>
	// At the base circle it has no bound, and a rounding error away from there it would pass for a number.
	Math.abs(rho) < 1e-5 * Math.abs(rhoPole) ? -Infinity : (1 + ratio) * (1 - rhoPole / rho);

/** The mate's specific sliding at the same point of contact. */
export const mateSliding = ({ratio, rhoPole}: MeshedGear, rho: number, g: number): number =>
	ratio === 0 ? 1 - rho / rhoPole : 1 - rho / (ratio * (g - rho));

/** Specific pressure at `rho` from N1. */
export const pressure = ({rack, g}: Pick<Mesh, 'rack' | 'g'>, rho: number): number =>
	rack.mt * (1 / rho + 1 / (g - rho));

/** The chord across a tooth at a radius, and its depth below the tip. */
export function chordAt(gear: Blank & {rTip: number}, radius: number): {chord: number; height: number} {
	const angle = halfAngleAt(gear, radius);
	return {chord: 2 * radius * sin(angle), height: gear.rTip - radius * cos(angle)};
}

export const pitchChord = ({r, z}: Blank): number => 2 * r * sin(PI / z);

/** The chord between the points where the basic rack touches a tooth, in the normal section, and its depth. */
export function constantChord({rack, st, r, ra}: Blank): {chord: number; height: number} {
	const chord = st * cos(rack.beta) * cos(rack.alpha) ** 2;
	return {chord, height: ra - r - (chord / 2) * tan(rack.alpha)};
}

export const tipIsThick = (gear: Blank, samin: number): boolean =>
	thicknessAt(gear, gear.ra) >= (samin - slack) * gear.rack.m;

/** How far toward the root the mate's tip may come. */
export const contactLimit = (gear: Gear): number => (gear.z < 0 ? gear.rhoForm : max(0, gear.rhoLimit));

export function clearsFillet(gear: MeshedGear): boolean {
	// The standard's ρf* = 0.38 is rounded, which leaves its flank 0.00003m short of a mating rack's tip.
	const allowance = gear.ratio === 0 ? 1e-4 / sin(gear.rack.alphat) : slack;
	return gear.rhoMate >= contactLimit(gear) - allowance * gear.rack.m;
}

/** The stretches of the active line, as distances from N1, with the number of tooth pairs that share the load there. */
export function contactZones({
	gears: [{rhoStart, rhoEnd}],
	rack: {pb},
}: Mesh): {from: number; to: number; pairs: number}[] {
	const marks = [rhoStart, rhoEnd];
	for (let away = pb; away < rhoEnd - rhoStart; away += pb) marks.push(rhoStart + away, rhoEnd - away);
	marks.sort((p, q) => p - q);
	return marks.slice(1).map((to, index) => {
		const from = marks[index] ?? to;
		const middle = (from + to) / 2;
		return {from, to, pairs: 1 + Math.floor((middle - rhoStart) / pb) + Math.floor((rhoEnd - middle) / pb)};
	});
}
