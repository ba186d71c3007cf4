import {translating} from '../../engine/cams/follower.js';
import {lawOf, type Peak, type Piece, peakOf} from '../../engine/cams/laws.js';
import {motionOf} from '../../engine/cams/motion.js';
import {type Bend, type Cam, offsetOutline, tightestBend} from '../../engine/cams/profile.js';
import type {Limits} from '../../engine/cams/sizing.js';
import {type Point, radians} from '../../engine/numeric/point.js';
import {camAdvice as advice} from '../../locales/cams/results.js';
import {round, roundDown} from '../../locales/numbers.js';
import {equalities} from '../../locales/text.js';
import {badInput, unsolvable} from '../problem.js';
import type {CamInputs} from './fields.js';
import {type Sizes, sizesOf} from './sizes.js';

/** A cam with all its sizes settled. */
export type Design = Cam & {
	inputs: CamInputs;
	sizes: Sizes;
	limits: Limits;
	riseLaw: readonly Piece[];
	/** The largest pressure angle of each phase. */
	worst: {rise: Peak; fall: Peak};
	convex: Bend;
	concave: Bend;
	rollerMax: number;
	roller: number;
	cutter: number;
};

/** To whole millimetres, or to two digits where that would be too coarse. */
const shopSize = (size: number): number =>
	size > 0 ? roundDown(size, Math.max(0, 1 - Math.floor(Math.log10(size)))) + 0 : 0;

export function designOf(inputs: CamInputs): Design {
	const {
		follower: kind,
		law,
		fallLaw,
		rise,
		dwell,
		fall,
		stroke,
		asymmetry = 0.5,
		fallAsymmetry = 1 - asymmetry,
	} = inputs;
	const sum = round(rise + dwell + fall, 9);
	if (sum > 360)
		throw badInput(
			advice.overTurn({given: equalities({rise, dwell, fall}), sum, excess: round(sum - 360, 6)}),
			'rise',
			'dwell',
			'fall',
		);
	const riseLaw = lawOf(law, asymmetry);
	const motion = motionOf({
		rise: radians(rise),
		dwell: radians(dwell),
		fall: radians(fall),
		stroke: kind === 'rocker' ? radians(stroke) : stroke,
		riseLaw,
		// The fall runs its law backwards.
		fallLaw: lawOf(fallLaw === 'same' ? law : fallLaw, 1 - fallAsymmetry),
	});
	const limits = {rise: radians(inputs.riseLimit ?? 90), fall: radians(inputs.fallLimit ?? 90)};
	const sizes = sizesOf(inputs, motion, limits);
	const {follower} = sizes;
	const cam = {motion, follower};
	const {r0} = sizes.numbers;

	const sharpest = (): Bend => {
		const peak = peakOf(motion.turn, state => -follower.trace(state).rho);
		return {rho: -peak.value, at: peak.at};
	};
	const [convex, concave] =
		kind === 'flat' ? [sharpest(), {rho: Infinity, at: 0}] : [tightestBend(cam, 1), tightestBend(cam, -1)];
	const rollerMax = Math.min(0.7 * convex.rho, 0.4 * r0);
	const {roller = kind === 'flat' || kind === 'knife' ? 0 : shopSize(rollerMax)} = inputs;
	if (roller >= r0) throw unsolvable(advice.noCam({roller, r0: round(r0), advised: roundDown(rollerMax, 2)}), 'roller');
	const {cutter = roller || shopSize(Math.min(r0 / 4, concave.rho))} = inputs;
	const largest = (pieces: readonly Piece[]): Peak => peakOf(pieces, state => Math.abs(follower.pressure(state)));
	return {
		...cam,
		inputs,
		sizes,
		limits,
		riseLaw,
		worst: {rise: largest(motion.rise), fall: largest(motion.fall)},
		convex,
		concave,
		rollerMax,
		roller,
		cutter,
	};
}

export type Outlines = Record<'pitch' | 'cam' | 'cutter', Point[]>;

/** The curve `distance` outward from the follower's path. */
function outlineAt(design: Design, distance: number, tolerance: number): Point[] {
	const looped = -distance >= design.convex.rho || distance >= design.concave.rho;
	return offsetOutline(design, distance, tolerance, looped && (distance !== 0 || design.convex.rho < 0));
}

export function outlinesOf(design: Design, tolerance: number): Outlines {
	const {roller, cutter, inputs, motion, sizes} = design;
	// A flat face's own point is on the surface, so its pitch curve is that of the middle of the face.
	const pitch =
		inputs.follower === 'flat'
			? offsetOutline({motion, follower: translating(sizes.numbers.r0, 0)}, 0, tolerance, false)
			: outlineAt(design, 0, tolerance);
	return {pitch, cam: outlineAt(design, -roller, tolerance), cutter: outlineAt(design, cutter - roller, tolerance)};
}
