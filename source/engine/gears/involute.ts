/** inv t = tan t − t, with t in radians. */
export function involute(angle: number): number {
	if (Math.abs(angle) > 0.02) return Math.tan(angle) - angle;
	// The subtraction would lose the digits of a small angle.
	const square = angle * angle;
	return angle * square * (1 / 3 + square * (2 / 15 + square * (17 / 315 + (square * 62) / 2835)));
}

/** The angle in radians whose involute is `value`. */
export function inverseInvolute(value: number): number {
	if (value < 0) return -inverseInvolute(-value);
	// Both guesses lie above the root of a convex function, so Newton's steps fall to it until rounding stops them.
	let angle = Math.min(Math.cbrt(3 * value), Math.atan(value + Math.PI / 2));
	for (;;) {
		const next = angle - (involute(angle) - value) / Math.tan(angle) ** 2;
		if (!(next < angle)) return angle;
		angle = next;
	}
}
