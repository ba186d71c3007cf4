export type Point = readonly [x: number, y: number];

export const origin: Point = [0, 0];

export const radians = (angle: number): number => (angle * Math.PI) / 180;
export const degrees = (angle: number): number => (angle * 180) / Math.PI;

export const polar = (radius: number, angle: number): Point => [radius * Math.cos(angle), radius * Math.sin(angle)];
export const add = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
export const subtract = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const scale = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const size = (a: Point): number => Math.hypot(a[0], a[1]);
/** A quarter turn counter-clockwise. */
export const across = (a: Point): Point => [-a[1], a[0]];
export const direction = (a: Point): number => Math.atan2(a[1], a[0]);
export const between = (a: Point, b: Point, share: number): Point => add(a, scale(subtract(b, a), share));

/** Turns a point about the origin, then moves the origin to `to`. */
export function placement(angle: number, to: Point = origin): (point: Point) => Point {
	const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
	return point => [to[0] + point[0] * cos - point[1] * sin, to[1] + point[0] * sin + point[1] * cos];
}

export function nearestOnSegment(point: Point, a: Point, b: Point): Point {
	const along = subtract(b, a);
	const share = dot(subtract(point, a), along) / (dot(along, along) || 1);
	return between(a, b, Math.min(1, Math.max(0, share)));
}

export const distanceToSegment = (point: Point, a: Point, b: Point): number =>
	distance(point, nearestOnSegment(point, a, b));

/** Counter-clockwise from one vector to another, within ±π. */
export const angleBetween = (from: Point, to: Point): number => Math.atan2(cross(from, to), dot(from, to));

/** In rad/s. */
export const fromRpm = (n: number): number => (Math.PI * n) / 30;
