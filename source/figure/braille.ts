import {blankCell, type Canvas, type Cell, walk} from './canvas.js';
import type {Pen} from './figure.js';

const bits = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

export function brailleCanvas(columns: number, rows: number): Canvas {
	const lines = new Uint8Array(columns * rows);
	const shading = new Uint8Array(columns * rows);
	const pens: (Pen | undefined)[] = [];
	const plot = (layer: Uint8Array, x: number, y: number, pen: Pen): void => {
		if (x < 0 || y < 0 || x >= 2 * columns || y >= 4 * rows) return;
		const place = (y >> 2) * columns + (x >> 1);
		// A cell has one colour, so a faint line gives way rather than take on another's.
		if (layer === lines && pen !== 'faint' && pens[place] === 'faint') lines[place] = 0;
		if (layer === lines || !lines[place]) pens[place] = pen;
		layer[place] = (layer[place] ?? 0) | (bits[(y & 3) * 2 + (x & 1)] ?? 0);
	};
	return {
		dots: [2, 4],
		stroke(from, to, pen, dashed): void {
			const steep = 2 * Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0]);
			walk([2 * from[0], 4 * from[1]], [2 * to[0], 4 * to[1]], (x, y) => {
				if (!dashed || Math.floor(steep ? y : x) % 2 === 0) plot(lines, Math.floor(x), Math.floor(y), pen);
			});
		},
		fill(x, y, pen): void {
			if (y % 2 === 0 && (x + y / 2) % 2 === 0) plot(shading, x, y, pen);
		},
		cell(column, row): Cell {
			const place = row * columns + column;
			const dots = lines[place] || shading[place];
			return dots ? {char: String.fromCharCode(0x2800 + dots), pen: pens[place], dim: !lines[place]} : blankCell;
		},
	};
}
