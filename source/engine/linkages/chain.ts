import type {Point} from '../numeric/point.js';

/** A link's named points in its own frame. A name that two links share is a hinge between them. */
export type Link = Readonly<Record<string, Point>>;

/** The slider's `point` runs along a line of the link `on`. The angles give that line's direction in each frame. */
export type Guide = {slider: number; point: string; ownAngle: number; on: number; through: Point; angle: number};

/** Link 0 is the frame, and link 1 the crank, whose own x axis gives its angle. */
export type Chain = {links: readonly Link[]; guides: readonly Guide[]; higherPairs: number};

/** A lower pair as one of its links sees it: a point, and for a sliding pair a unit direction, in each frame. */
export type Joint = {
	sliding: boolean;
	name: string;
	other: number;
	own: Point;
	ownAxis: Point;
	theirs: Point;
	theirAxis: Point;
};

export type DyadKind = 'RRR' | 'RRP' | 'RPR' | 'PRP' | 'RPP';

/** Links `a` and `b`, each joined to a link already placed. `inner` is seen from `a`; `branch` is ±1. */
export type Dyad = {
	kind: DyadKind;
	a: number;
	b: number;
	outerA: Joint;
	inner: Joint;
	outerB: Joint;
	branch: number;
	/** The branch is the other one while a's base points below the x axis, which keeps a parallelogram's motion smooth. */
	alternates?: boolean;
};

export type Mechanism = Chain & {
	pivot: Joint;
	dyads: readonly Dyad[];
	/** A typical length, which makes tolerances free of scale. */
	size: number;
};
