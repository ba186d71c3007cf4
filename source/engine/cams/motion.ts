import {type Piece, scaled} from './laws.js';

/** Angles are in radians. `stroke` is in mm, or in radians for a rocker. */
export type MotionDesign = {
	rise: number;
	dwell: number;
	fall: number;
	stroke: number;
	riseLaw: readonly Piece[];
	fallLaw: readonly Piece[];
};

/** The lift against the cam's angle. `turn` is the two phases with the dwells between them. */
export type Motion = {rise: Piece[]; fall: Piece[]; turn: Piece[]; stroke: number};

export function motionOf({rise, dwell, fall, stroke, riseLaw, fallLaw}: MotionDesign): Motion {
	const end = rise + dwell + fall;
	const up = riseLaw.map(
		({from, to, at}): Piece => ({from: from * rise, to: to * rise, at: phi => scaled(at(phi / rise), stroke, rise)}),
	);
	const down = fallLaw.map(
		({from, to, at}): Piece => ({
			from: end - to * fall,
			to: end - from * fall,
			at: phi => scaled(at((end - phi) / fall), stroke, -fall),
		}),
	);
	down.reverse();
	const still = (from: number, to: number, s: number): Piece[] =>
		to - from > 1e-9 ? [{from, to, at: () => ({s, ds: 0, dds: 0})}] : [];
	return {
		rise: up,
		fall: down,
		stroke,
		turn: [...up, ...still(rise, rise + dwell, stroke), ...down, ...still(end, 2 * Math.PI, 0)],
	};
}
