import type {Point} from '../numeric/point.js';

/**
 * A link at one instant, with the crank turning counter-clockwise at 1 rad/s. (x, y) and (cos, sin) place its frame.
 * (vx, vy, w) is its twist: the velocity of its point that is at the origin, and its angular velocity. (ax, ay, e) is
 * the rate of change of that twist. The solver writes into bodies, since a sweep must not allocate.
 */
export class Body {
	x = 0;
	y = 0;
	cos = 1;
	sin = 0;
	vx = 0;
	vy = 0;
	w = 0;
	ax = 0;
	ay = 0;
	e = 0;

	get angle(): number {
		return Math.atan2(this.sin, this.cos);
	}

	xOf(own: Point): number {
		return this.x + own[0] * this.cos - own[1] * this.sin;
	}

	yOf(own: Point): number {
		return this.y + own[0] * this.sin + own[1] * this.cos;
	}

	pointOf(own: Point): Point {
		return [this.xOf(own), this.yOf(own)];
	}

	directionOf(own: Point): Point {
		return [own[0] * this.cos - own[1] * this.sin, own[0] * this.sin + own[1] * this.cos];
	}

	/** Of the body's point that is now at that place. */
	velocityAt([x, y]: Point): Point {
		return [this.vx - this.w * y, this.vy + this.w * x];
	}

	accelerationAt(place: Point): Point {
		const [vx, vy] = this.velocityAt(place);
		return [this.ax - this.e * place[1] - this.w * vy, this.ay + this.e * place[0] + this.w * vx];
	}

	/** Turns the body so that its own vector (ux, uy) becomes (dx, dy), which is as long. */
	aim(ux: number, uy: number, dx: number, dy: number): void {
		const square = ux * ux + uy * uy;
		this.cos = (ux * dx + uy * dy) / square;
		this.sin = (ux * dy - uy * dx) / square;
	}

	/** Moves the body so that its own point is at (x, y). */
	pin(own: Point, x: number, y: number): void {
		this.x = x - own[0] * this.cos + own[1] * this.sin;
		this.y = y - own[0] * this.sin - own[1] * this.cos;
	}
}
