/** With a positive denominator. */
export type Fraction = {top: bigint; bottom: bigint};

/** The simplest fraction that rounds to a number: 16/5 for 3.2, and 1/33 for what 1/33 gave. */
export function fractionOf(value: number): Fraction {
	let [top, bottom, lastTop, lastBottom] = [1, 0, 0, 1];
	for (let rest = Math.abs(value); bottom < 1e12 && top / bottom !== Math.abs(value); rest = 1 / (rest % 1)) {
		const whole = Math.floor(rest);
		if (!Number.isFinite(whole)) break;
		[top, bottom, lastTop, lastBottom] = [whole * top + lastTop, whole * bottom + lastBottom, top, bottom];
	}
	return {top: BigInt(Math.sign(value) * top), bottom: BigInt(bottom)};
}

/** Compares ratios of whole numbers with a fraction exactly, turning to big integers only where they are close. */
export function comparer({top, bottom}: Fraction): (numerator: number, denominator: number) => number {
	const value = Number(top) / Number(bottom);
	const near = 1e-10 * Math.abs(value);
	return (numerator, denominator) => {
		const difference = numerator / denominator - value;
		if (Math.abs(difference) > near) return difference;
		return Math.sign(denominator) * Number(BigInt(numerator) * bottom - top * BigInt(denominator));
	};
}
