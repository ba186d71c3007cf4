import {blankCell, type Canvas, type Cell, walk} from './canvas.js';
import type {Pen} from './figure.js';

/** Each body has its own shading, so that two of them stay apart without colour. */
const shading: Partial<Record<Pen, string>> = {first: ':', second: '#', third: '%'};

/** `rise` is the true slope, and `depth` tells how far down the cell the line passes. */
function stroke(rise: number, depth: number): string {
	if (Math.abs(rise) > 3) return '|';
	if (Math.abs(rise) > 0.9) return rise > 0 ? '/' : '\\';
	if (depth < 0.25) return "'";
	if (depth < 0.6) return '-';
	return depth < 0.8 ? '.' : '_';
}

export function asciiCanvas(columns: number, rows: number): Canvas {
	const cells: (Cell | undefined)[] = [];
	return {
		dots: [1, 1],
		stroke(from, to, pen, dashed): void {
			const rise = (2 * (from[1] - to[1])) / (to[0] - from[0]);
			const plot = (x: number, y: number): void => {
				const [column, row] = [Math.floor(x), Math.floor(y)];
				if (column >= columns || row >= rows || column < 0 || row < 0) return;
				cells[row * columns + column] = {char: dashed ? '.' : stroke(rise, y - row), pen};
			};
			// A slanted stroke spans a row, so it is put once a row even where it runs further across than down.
			const squeeze = Math.abs(rise) > 0.9 ? 4 : 1;
			walk([from[0] / squeeze, from[1]], [to[0] / squeeze, to[1]], (x, y) => plot(x * squeeze, y));
		},
		fill(x, y, pen): void {
			cells[y * columns + x] = {char: shading[pen] ?? '.', pen, dim: true};
		},
		cell: (column, row) => cells[row * columns + column] ?? blankCell,
	};
}
