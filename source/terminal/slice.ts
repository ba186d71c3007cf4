import {spaces, widthOf} from '../locales/width.js';

/**
 * The cells of a line from `from` up to `to`, with every style code kept. It also stands in for Ink's slice-ansi,
 * whose Intl.Segmenter takes megabytes.
 */
export default function sliceCells(line: string, from: number, to = Infinity): string {
	let cell = 0;
	// biome-ignore lint/suspicious/noControlCharactersInRegex: a style code begins with Esc
	return line.replace(/\x1b\[[\d;]*m|./gu, piece => {
		if (piece.startsWith('\x1b')) return piece;
		const start = cell;
		cell += widthOf(piece);
		return start >= from && cell <= to ? piece : spaces(Math.min(cell, to) - Math.max(start, from));
	});
}
