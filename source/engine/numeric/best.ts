/** Keeps the first `limit` items by an order, in memory that does not grow with the rest. */
export class Best<T> {
	#items: T[] = [];
	/** The last of those kept, once there are enough. Whatever comes after it can be dropped unseen. */
	bar?: T;

	constructor(
		readonly limit: number,
		readonly order: (a: T, b: T) => number,
	) {}

	offer(item: T): void {
		if (this.bar && this.order(item, this.bar) >= 0) return;
		this.#items.push(item);
		if (this.#items.length >= 2 * this.limit + 16) this.#trim();
	}

	get items(): readonly T[] {
		this.#trim();
		return this.#items;
	}

	#trim(): void {
		this.#items = this.#items.sort(this.order).slice(0, this.limit);
		this.bar = this.#items[this.limit - 1];
	}
}
