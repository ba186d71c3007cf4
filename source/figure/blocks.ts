import {blankCell, type Canvas, type Cell, walk} from './canvas.js';
import type {Pen} from './figure.js';

export function blockCanvas(columns: number, rows: number): Canvas {
	const pens: (Pen | undefined)[] = [];
	const plot = (x: number, y: number, pen: Pen): void => {
		if (x >= 0 && x < columns && y >= 0 && y < 2 * rows) pens[y * columns + x] = pen;
	};
	return {
		dots: [1, 2],
		stroke(from, to, pen, dashed, rim): void {
			if (rim) return;
			const steep = 2 * Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0]);
			walk([from[0], 2 * from[1]], [to[0], 2 * to[1]], (x, y) => {
				if (!dashed || Math.floor(steep ? y : x) % 2 === 0) plot(Math.floor(x), Math.floor(y), pen);
			});
		},
		fill: plot,
		cell(column, row): Cell {
			const [upper, lower] = [pens[2 * row * columns + column], pens[(2 * row + 1) * columns + column]];
			// The Linux console has no bright backgrounds, so both halves keep to the darker shades.
			if (!upper) return lower ? {char: '▄', pen: lower, dim: true} : blankCell;
			return upper === lower ? {char: '█', pen: upper, dim: true} : {char: '▀', pen: upper, back: lower, dim: true};
		},
	};
}
