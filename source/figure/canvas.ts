import type {Point} from '../engine/numeric/point.js';
import type {Pen} from './figure.js';

export type PlotMode = 'braille' | 'blocks' | 'ascii';

/** A character in a pen's colour. `back` colours the rest of the cell, and `dim` asks for the body's darker shade. */
export type Cell = {char: string; pen?: Pen; back?: Pen; dim?: boolean};

/** A grid of character cells. Coordinates count cells from its top left corner. */
export type Canvas = {
	/** Dots in a cell, across and down. */
	readonly dots: readonly [number, number];
	/** Both ends lie on the canvas. A `rim` is the edge of a filled body, which blocks leave out, as it would only fatten the body. */
	stroke(from: Point, to: Point, pen: Pen, dashed: boolean, rim: boolean): void;
	/** Marks one dot as lying inside a body. */
	fill(x: number, y: number, pen: Pen): void;
	cell(column: number, row: number): Cell;
};

export const blankCell: Cell = {char: ' '};

/** Visits the dots of a segment: one for each dot's middle that it passes along its longer direction. */
export function walk(from: Point, to: Point, visit: (x: number, y: number) => void): void {
	const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
	const steep = Math.abs(dy) > Math.abs(dx);
	const [start, run] = steep ? [from[1], dy] : [from[0], dx];
	const [low, high] = run < 0 ? [start + run, start] : [start, start + run];
	for (let middle = Math.ceil(low - 0.5) + 0.5; middle <= high && run !== 0; middle++) {
		const share = (middle - start) / run;
		visit(steep ? from[0] + share * dx : middle, steep ? middle : from[1] + share * dy);
	}
}

/** Calls `fill` for every dot whose middle lies inside the polygons, by the even-odd rule. */
export function scan(
	polygons: readonly (readonly Point[])[],
	[width, height]: readonly [number, number],
	fill: (x: number, y: number) => void,
): void {
	const crossings = Array.from({length: height}, (): number[] => []);
	for (const points of polygons) {
		let a = points.at(-1);
		for (const b of points) {
			if (!a) break;
			const last = Math.min(height, Math.ceil(Math.max(a[1], b[1]) - 0.5));
			for (let y = Math.max(0, Math.ceil(Math.min(a[1], b[1]) - 0.5)); y < last; y++) {
				crossings[y]?.push(a[0] + ((y + 0.5 - a[1]) / (b[1] - a[1])) * (b[0] - a[0]));
			}
			a = b;
		}
	}
	crossings.forEach((row, y) => {
		row.sort((p, q) => p - q);
		for (let index = 0; index + 1 < row.length; index += 2) {
			const end = Math.min(width, Math.ceil((row[index + 1] ?? 0) - 0.5));
			for (let x = Math.max(0, Math.ceil((row[index] ?? 0) - 0.5)); x < end; x++) fill(x, y);
		}
	});
}
