import {area, EndType, FillRule, inflatePaths, intersect, JoinType, type Path64, union} from 'clipper2-ts';
import type {Point} from './point.js';
import {least} from './range.js';

/** Clipper counts in whole numbers; this many make a millimetre. */
const grid = 1e5;

const toPath = (points: readonly Point[]): Path64 =>
	points.map(([x, y]) => ({x: Math.round(x * grid), y: Math.round(y * grid)}));

const largestOf = (paths: readonly Path64[]): Point[] =>
	(least(paths, path => -area(path)) ?? []).map(({x, y}) => [x / grid, y / grid]);

/** The body of a counter-clockwise outline that crosses itself, without its loops. */
export const withoutLoops = (points: readonly Point[]): Point[] =>
	largestOf(union([toPath(points)], FillRule.Positive));

/** What lies inside both outlines, of which the first may have loops. */
export const overlapOf = (first: readonly Point[], second: readonly Point[]): Point[] =>
	largestOf(intersect([toPath(first)], [toPath(second)], FillRule.Positive));

export const grown = (points: readonly Point[], distance: number, tolerance: number): Point[] =>
	largestOf(inflatePaths([toPath(points)], distance * grid, JoinType.Round, EndType.Polygon, 2, tolerance * grid));
