import {clamp} from '../numeric/range.js';
import {involute} from './involute.js';
import type {Pair} from './pair.js';

const {acos, min} = Math;

/**
 * How far, along its tip circle, a ring's tooth has passed the crossing of the two tip circles by the time that the
 * pinion's tip gets there. Negative where the tips collide on leaving the mesh (trochoid interference).
 */
export function tipGap({gears: [pinion, ring], aw, alphaw}: Pair): number {
	const [a, ra1, ra2] = [-aw, pinion.rTip, -ring.rTip];
	// The tip circles do not cross: the pinion's teeth stand among the ring's all the way round.
	if (ra1 >= ra2 + a) return ra2 + a - ra1;
	const angle = (cosine: number): number => acos(clamp(cosine, -1, 1));
	const pinionTurn =
		angle((ra2 ** 2 - ra1 ** 2 - a ** 2) / (2 * a * ra1)) + involute(angle(pinion.rb / ra1)) - involute(alphaw);
	const ringTip = -pinion.ratio * pinionTurn + involute(alphaw) - involute(acos(min(1, -ring.rb / ra2)));
	return ra2 * (ringTip - angle((a ** 2 + ra2 ** 2 - ra1 ** 2) / (2 * a * ra2)));
}
