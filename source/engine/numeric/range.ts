export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

export const times = <T>(count: number, make: (index: number) => T): T[] =>
	Array.from({length: count}, (_, index) => make(index));

/** `steps` + 1 equally spaced numbers, with both ends exact. */
export const divide = (from: number, to: number, steps: number): number[] =>
	times(steps + 1, index => (index === steps ? to : from + ((to - from) * index) / steps));

/** The remainder with the sign of the divisor. */
export const modulo = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

/** The item with the least score. */
export function least<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
	let best: T | undefined;
	let lowest = Infinity;
	for (const item of items) {
		const value = score(item);
		if (value < lowest) [best, lowest] = [item, value];
	}
	return best;
}

/** An item that is known to be there; a negative index counts from the end. */
export function at<T>(items: readonly T[], index: number): T {
	const item = items.at(index);
	if (item === undefined) throw new RangeError(`No item ${index} among ${items.length}`);
	return item;
}
