import {type Blank, halfAngleAt, slack, thicknessAt} from './gear.js';
import type {MeshedGear, Pair} from './pair.js';

const {PI, cos, max, sin, tan} = Math;

/** A gear's specific sliding where its involute has radius of curvature `rho`. */
export const sliding = (z: number, zMate: number, g: number, rho: number): number =>
	1 - ((z / zMate) * (g - rho)) / rho;

/** Specific pressure at `rho` from N1. */
export const pressure = ({rack, g}: Pair, rho: number): number => (rack.mt * g) / (rho * (g - rho));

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

/** How near the base circle the mate's tip may come. */
export const contactLimit = (gear: Blank): number => max(0, gear.rhoLimit);

export const clearsFillet = (gear: MeshedGear): boolean => gear.rhoMate >= contactLimit(gear) - slack * gear.rack.m;

/** The stretches of the active line, as distances from N1, with the number of tooth pairs that share the load there. */
export function contactZones({
	gears: [{rhoStart, rhoEnd}],
	rack: {pb},
}: Pair): {from: number; to: number; pairs: number}[] {
	const marks = [rhoStart, rhoEnd];
	for (let away = pb; away < rhoEnd - rhoStart; away += pb) marks.push(rhoStart + away, rhoEnd - away);
	marks.sort((p, q) => p - q);
	return marks.slice(1).map((to, index) => {
		const from = marks[index] ?? to;
		const middle = (from + to) / 2;
		return {from, to, pairs: 1 + Math.floor((middle - rhoStart) / pb) + Math.floor((rhoEnd - middle) / pb)};
	});
}
