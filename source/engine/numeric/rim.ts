import type {Point} from './point.js';

/** The nearest point of a rim: `distance` is negative inside, and (nx, ny) is the way out. */
export type Nearest = {distance: number; nx: number; ny: number};

/** A closed counter-clockwise outline that tells the distance to it, within `reach`. */
export class Rim {
	readonly #cells = new Map<number, number[]>();
	readonly #xs: Float64Array;
	readonly #ys: Float64Array;

	constructor(
		readonly points: readonly Point[],
		readonly reach: number,
	) {
		const closed = [...points, ...points.slice(0, 1)];
		this.#xs = Float64Array.from(closed, ([x]) => x);
		this.#ys = Float64Array.from(closed, ([, y]) => y);
		points.forEach(([ax, ay], edge) => {
			const [bx, by] = closed[edge + 1] ?? [ax, ay];
			const cell = (value: number): number => Math.floor(value / reach);
			for (let i = cell(Math.min(ax, bx)) - 1; i <= cell(Math.max(ax, bx)) + 1; i++) {
				for (let j = cell(Math.min(ay, by)) - 1; j <= cell(Math.max(ay, by)) + 1; j++) {
					const edges = this.#cells.get(i * 32_768 + j);
					if (edges) edges.push(edge);
					else this.#cells.set(i * 32_768 + j, [edge]);
				}
			}
		});
	}

	/** Undefined beyond `reach`. */
	nearest(x: number, y: number): Nearest | undefined {
		const edges = this.#cells.get(Math.floor(x / this.reach) * 32_768 + Math.floor(y / this.reach));
		if (!edges) return undefined;
		let best = this.reach * this.reach;
		let [sumX, sumY, offX, offY] = [0, 0, 0, 0];
		for (const edge of edges) {
			const ax = this.#xs[edge] ?? 0;
			const ay = this.#ys[edge] ?? 0;
			const dx = (this.#xs[edge + 1] ?? 0) - ax;
			const dy = (this.#ys[edge + 1] ?? 0) - ay;
			const length = dx * dx + dy * dy;
			const share = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / length));
			const px = x - ax - share * dx;
			const py = y - ay - share * dy;
			const square = px * px + py * py;
			if (!(square <= best * (1 + 1e-9))) continue;
			// At a corner two edges tie, and the side is told by their normals together.
			const keep = square >= best * (1 - 1e-9) ? 1 : 0;
			sumX = keep * sumX + dy / Math.sqrt(length);
			sumY = keep * sumY - dx / Math.sqrt(length);
			best = square;
			offX = px;
			offY = py;
		}
		if (sumX === 0 && sumY === 0) return undefined;
		const distance = Math.sqrt(best) * (offX * sumX + offY * sumY < 0 ? -1 : 1);
		return Math.abs(distance) > 1e-9
			? {distance, nx: offX / distance, ny: offY / distance}
			: {distance, nx: sumX, ny: sumY};
	}

	distanceTo(point: Point): number {
		return this.nearest(point[0], point[1])?.distance ?? this.reach;
	}
}
