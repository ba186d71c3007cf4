import type {Surface} from '../numeric/isolines.js';
import {distance, type Point} from '../numeric/point.js';
import {least} from '../numeric/range.js';
import {lowestOn, type Span, spanOn, type Track, within, zerosOn} from '../numeric/track.js';
import {type Contour, sumLine, tracksInside} from './contour.js';
import {pressure} from './quality.js';
import {tabledShifts} from './shift-tables.js';

export const goals = ['contact', 'wear', 'bending', 'overlap', 'tip', 'balanced', 'table'] as const;

export type Goal = (typeof goals)[number];

/** Why a goal has no point, with the range that can be reached: of εα, of x1 + x2, or of x1 along the line. */
export type Unmet =
	| {reason: 'noContour' | 'neverEqual' | 'notTabled' | 'sumNotZero'}
	| {reason: 'eps' | 'sum' | 'notOnLine'; range: Span};

export type Outcome = {point: Point} | Unmet;

const sum: Surface = ([x1, x2]) => x1 + x2;
const first: Surface = ([x1]) => x1;
const negated =
	(f: Surface): Surface =>
	point =>
		-f(point);

/** Of several balanced points, the one nearest to plain gears. */
const mildest = (points: readonly Point[]): Point | undefined => least(points, point => distance(point, [0, 0]));

const outcome = (point: Point | undefined, otherwise: () => Unmet): Outcome => (point ? {point} : otherwise());

function unreachable(reason: 'eps' | 'sum' | 'notOnLine', tracks: readonly Track[], f: Surface): Unmet {
	const range = spanOn(tracks, f);
	return range ? {reason, range} : {reason: 'neverEqual'};
}

export const epsRange = ({tracks, epsAlpha, summit = [0, 0]}: Contour): Span => ({
	min: spanOn(tracks, epsAlpha)?.min ?? 1,
	max: epsAlpha(summit),
});

/** The greater specific pressure at the two ends of single contact, where one pair of teeth bears all the load. */
const worstPressure =
	({trial, rack}: Contour): Surface =>
	point => {
		const {g, rho1, rho2} = trial(point);
		return Math.max(...[rho1 + rack.pb, g - rho2 - rack.pb].map(rho => pressure({rack, g}, rho)));
	};

/** Chooses along the line x1 + x2 = `xSum`. */
function onLine(contour: Contour, xSum: number): (goal: Goal) => Outcome {
	const line = within(sumLine(contour, xSum), contour.margin);
	const missed = (): Unmet =>
		line.length > 0 ? unreachable('notOnLine', line, first) : unreachable('sum', contour.tracks, sum);
	const lowest = (score: Surface): Outcome => outcome(lowestOn(line, score), missed);
	const balance = (f: Surface): Outcome => outcome(mildest(zerosOn(line, f)), missed);
	const choose: Record<Goal, () => Outcome> = {
		contact: () => lowest(worstPressure(contour)),
		wear: () => balance(contour.slidingBalance),
		bending: () => balance(contour.bendingBalance),
		overlap: () => lowest(negated(contour.epsAlpha)),
		tip: () => lowest(negated(first)),
		balanced: () => (Math.abs(xSum) < 1e-6 ? choose.wear() : {reason: 'sumNotZero'}),
		table(): Outcome {
			const [x1] = tabledShifts(contour.design.z1, contour.design.z2) ?? [];
			return x1 === undefined ? {reason: 'notTabled'} : {point: [x1, xSum - x1]};
		},
	};
	return goal => choose[goal]();
}

/** Chooses over the whole contour, on the curve εα = `eps` where the goal asks for that. */
function free(contour: Contour, eps: number): (goal: Goal) => Outcome {
	const {epsAlpha, design} = contour;
	// The curve εα = 1 is itself a border.
	const curve =
		eps > 1
			? tracksInside(contour, point => epsAlpha(point) - eps)
			: contour.tracks.filter((_, index) => contour.borders[index]?.limit === 'contact');
	const lowest = (score: Surface): Outcome =>
		outcome(lowestOn(curve, score), () => ({reason: 'eps', range: epsRange(contour)}));
	const balance = (f: Surface): Outcome =>
		outcome(mildest(zerosOn(curve, f)), () => unreachable('eps', tracksInside(contour, f), epsAlpha));
	const choose: Record<Goal, () => Outcome> = {
		contact: () => lowest(negated(sum)),
		wear: () => balance(contour.slidingBalance),
		bending: () => balance(contour.bendingBalance),
		overlap: () => outcome(contour.summit, () => ({reason: 'noContour'})),
		tip: () => lowest(negated(first)),
		balanced: () => onLine(contour, 0)('wear'),
		table: () => outcome(tabledShifts(design.z1, design.z2), () => ({reason: 'notTabled'})),
	};
	return goal => choose[goal]();
}

/** The nearest point inside the contour with that many decimals, trying each number of them in turn. */
function snapInside({margin}: Contour, point: Point, decimals: readonly number[], xSum?: number): Point {
	const outside = margin(point) < -1e-6;
	for (const scale of decimals.map(count => 10 ** count)) {
		const near = (x: number): number[] => [0, 1, -1, 2, -2].map(step => (Math.round(x * scale) + step) / scale);
		const points = near(point[0]).flatMap(x =>
			(xSum === undefined ? near(point[1]) : [xSum - x]).map((y): Point => [x, y]),
		);
		const best = least(outside ? points : points.filter(other => margin(other) >= 0), other => distance(other, point));
		if (best) return best;
	}
	return point;
}

/** A point fit to be typed: few decimals, and still inside the contour if the exact one is. */
export const roundInside = (contour: Contour, point: Point, xSum?: number): Point =>
	snapInside(contour, point, [3, 4, 5, 6], xSum);

/** Finds the point of any goal. Only the table's may lie outside the contour. */
export function goalFinder(contour: Contour, eps: number, xSum?: number): (goal: Goal) => Outcome {
	const find = xSum === undefined ? free(contour, eps) : onLine(contour, xSum);
	return goal => {
		if (goal === 'table') return find(goal);
		const found: Outcome = contour.borders.length === 0 ? {reason: 'noContour'} : find(goal);
		// A point on the border may lie a rounding error beyond it.
		return 'point' in found && contour.margin(found.point) < 0
			? {point: snapInside(contour, found.point, [8, 7, 6, 5], xSum)}
			: found;
	};
}
