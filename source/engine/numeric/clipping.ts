import {area, FillRule, type Path64, union} from 'clipper2-ts';
import type {Point} from './point.js';
import {least} from './range.js';

/** Clipper counts in whole numbers; this many make a millimetre. */
export const grid = 1e5;

export const toPath = (points: readonly Point[]): Path64 =>
	points.map(([x, y]) => ({x: Math.round(x * grid), y: Math.round(y * grid)}));

export const largestOf = (paths: readonly Path64[]): Point[] =>
	(least(paths, path => -area(path)) ?? []).map(({x, y}) => [x / grid, y / grid]);

/** The body of a counter-clockwise outline that crosses itself, without its loops. */
export const withoutLoops = (points: readonly Point[]): Point[] =>
	largestOf(union([toPath(points)], FillRule.Positive));
