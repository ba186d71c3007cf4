import {ontoIsoline, type Surface} from './isolines.js';
import {between, type Point} from './point.js';
import {at, divide, least} from './range.js';
import {findEdge, findMinimum, findRoot} from './solve.js';

/** A piece of a curve, with parameters along it that are close enough to search between. */
export type Track = {at: (t: number) => Point; stops: readonly number[]};

/** The curve f = 0 through points that lie on it. */
export function trackThrough(points: readonly Point[], f: Surface): Track {
	return {
		stops: points.map((_, index) => index),
		at(t): Point {
			const index = Math.min(Math.floor(t), points.length - 2);
			const near = between(at(points, index), at(points, index + 1), t - index);
			return ontoIsoline(f, near) ?? near;
		},
	};
}

export const straightTrack = (from: Point, to: Point): Track => ({
	at: t => between(from, to, t),
	stops: divide(0, 1, 120),
});

function lowestStop({at: pointAt, stops}: Track, score: Surface): number {
	const cost = (t: number): number => score(pointAt(t));
	const place = least(stops.keys(), index => cost(at(stops, index))) ?? 0;
	const refined = findMinimum(cost, at(stops, Math.max(0, place - 1)), stops[place + 1] ?? at(stops, -1), 1e-7);
	return cost(refined) < cost(at(stops, place)) ? refined : at(stops, place);
}

/** The pieces of a track on which `margin` is not negative. */
export function within(track: Track, margin: Surface): Track[] {
	const holds = (t: number): boolean => margin(track.at(t)) >= -1e-10;
	// A short piece may lie wholly between two stops.
	const extra = track.stops.some(holds) ? [] : [lowestStop(track, point => -margin(point))];
	const stops = [...track.stops, ...extra].sort((a, b) => a - b);
	const pieces: number[][] = [];
	let inside = false;
	stops.forEach((t, index) => {
		const [now, before] = [holds(t), stops[index - 1]];
		if (now && !inside) pieces.push(before === undefined ? [] : [findEdge(holds, t, before)]);
		if (now) pieces.at(-1)?.push(t);
		else if (inside && before !== undefined) pieces.at(-1)?.push(findEdge(holds, before, t));
		inside = now;
	});
	return pieces.map(piece => ({at: track.at, stops: piece}));
}

/** The point of the tracks with the least score. */
export const lowestOn = (tracks: readonly Track[], score: Surface): Point | undefined =>
	least(
		tracks.map(track => track.at(lowestStop(track, score))),
		score,
	);

export function zerosOn(tracks: readonly Track[], f: Surface): Point[] {
	return tracks.flatMap(({at: pointAt, stops}) => {
		const value = (t: number): number => f(pointAt(t));
		const values = stops.map(value);
		return stops
			.slice(1)
			.flatMap((t, index) =>
				at(values, index) * at(values, index + 1) <= 0 ? [pointAt(findRoot(value, at(stops, index), t, 1e-11))] : [],
			);
	});
}

export type Span = {min: number; max: number};

/** The least and greatest value of `f` on the tracks. */
export function spanOn(tracks: readonly Track[], f: Surface): Span | undefined {
	const [low, high] = [lowestOn(tracks, f), lowestOn(tracks, point => -f(point))];
	return low && high && {min: f(low), max: f(high)};
}

export const pointsOf = ({at: pointAt, stops}: Track): Point[] => stops.map(pointAt);
