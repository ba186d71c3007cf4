import {type Rack, roundingPoint} from '../gears/rack.js';
import {grown, overlapOf} from '../numeric/clipping.js';
import {dot, type Point, subtract} from '../numeric/point.js';
import {at, divide, times} from '../numeric/range.js';
import {trace} from '../numeric/trace.js';
import type {Pitch, Side} from './pitch.js';

const {PI, cos, sin, tan} = Math;

/** Both gears are cut by one rack from its two sides, which makes their flanks conjugate (Camus's theorem). */
export type Cutting = {pitch: Pitch; rack: Rack; teeth: number; backlash: number; tolerance: number};

/** The straight flank is followed this far above the pitch line, in modules, to be sure of passing the blank's edge. */
const overrun = 1.5;

/**
 * The point that the rack cuts with its own point `aside` from the middle of a tooth and `depth` into the gear. It
 * does so when its normal, at `normal` from the pitch line, passes through the pitch point.
 */
function cutPoint(
	{pitch, rack, backlash}: Cutting,
	side: Side,
	space: number,
	hand: number,
	[aside, depth]: Point,
	normal: number,
): Point {
	const middle = (space + (side === 1 ? 0.5 : 0)) * rack.pt;
	const ahead = (hand * depth) / tan(normal);
	const pose = pitch.rolled(middle + hand * (aside + backlash / 4) - ahead, rack.m / 4000);
	const out = side === 1 ? -depth : depth;
	return pitch.into(
		side,
		pose,
	)([pose.r1 - ahead * sin(pose.lean) + out * cos(pose.lean), -ahead * cos(pose.lean) - out * sin(pose.lean)]);
}

/** A point of the flank on the `hand` side of a space, cut by the rack's straight flank at that depth. */
export const flankPoint = (cutting: Cutting, side: Side, space: number, hand: number, depth: number): Point =>
	cutPoint(
		cutting,
		side,
		space,
		hand,
		[cutting.rack.pt / 4 - depth * tan(cutting.rack.alpha), depth],
		cutting.rack.alpha,
	);

/** All that the rack's tooth touches as it rolls through a space, with the loops of any undercut. */
function spaceCurve(cutting: Cutting, side: Side, space: number): Point[] {
	const {rack, tolerance, backlash} = cutting;
	const inParts = (curve: (t: number) => Point, from: number, to: number): Point[] => {
		const marks = divide(from, to, 4);
		return marks.slice(1).flatMap((end, index) => trace(curve, at(marks, index), end, tolerance));
	};
	const [corner, depth] = roundingPoint(rack, PI / 2);
	const half = (hand: number): Point[] => [
		...trace(aside => cutPoint(cutting, side, space, hand, [aside, depth], PI / 2), -backlash / 4, corner, tolerance),
		...inParts(theta => cutPoint(cutting, side, space, hand, roundingPoint(rack, theta), theta), PI / 2, rack.alpha),
		...inParts(down => flankPoint(cutting, side, space, hand, down), rack.d * rack.m, -overrun * rack.m),
	];
	return [...half(-1).reverse(), ...half(1)];
}

export const blankOf = ({pitch, rack, tolerance}: Cutting, side: Side): Point[] =>
	grown(pitch.curve(side, tolerance), rack.ha * rack.m, tolerance);

export const cutGear = (cutting: Cutting, side: Side, blank: readonly Point[]): Point[] =>
	overlapOf(
		cutting.pitch.repeated(side, times(cutting.teeth, space => spaceCurve(cutting, side, space)).flat()),
		blank,
	);

/** Flanks in a period that double back before the rack's straight flank ends. */
export function undercutFlanks(cutting: Cutting, side: Side): number {
	const {rack, teeth} = cutting;
	const doubles = (space: number, hand: number): boolean => {
		const way = (depth: number): Point =>
			subtract(
				flankPoint(cutting, side, space, hand, depth * rack.m),
				flankPoint(cutting, side, space, hand, (depth - 1e-5) * rack.m),
			);
		return dot(way(rack.d), way(0.01)) < 0;
	};
	return times(teeth, space => Number(doubles(space, 1)) + Number(doubles(space, -1))).reduce(
		(sum, count) => sum + count,
	);
}
