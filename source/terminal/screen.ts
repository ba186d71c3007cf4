import {narrow, widthOf} from '../locales/width.js';
import {runsOf, styleCode} from './styles.js';

/** The cell after a wide character is empty. */
type Cell = {char: string; style: string};

const blank: Cell = {char: ' ', style: ''};

/** Stand-ins of the same width for frames and marks. Symbols are spelled out earlier, before the layout. */
const plainGlyphs = new Map(
	'═= ║| ╔+ ╗+ ╚+ ╝+ ╟+ ╢+ ─- │| ┌+ ┐+ └+ ┘+ ├+ ┤+ ┬+ ┴+ ┼+ ░\u00a0 ▒: █# ■# ▄\u00a0 ▀\u00a0 ▐[ ▌] ↓v ▼v ▲^ ►> ◄< …~ √+ ×x •*'
		.split(' ')
		.map(([glyph = '', plain = '']) => [glyph, plain.replace('\u00a0', ' ')]),
);

function parseRow(line: string, columns: number, ascii: boolean): Cell[] {
	const cells: Cell[] = [];
	for (const {text, style} of runsOf(line)) {
		const simple = narrow.test(text);
		for (const char of text) {
			const width = simple ? 1 : widthOf(char);
			if (width > 0) cells.push({char: (ascii && plainGlyphs.get(char)) || char, style});
			if (width > 1) cells.push({char: '', style});
		}
	}
	while (cells.length < columns) cells.push(blank);
	return cells.slice(0, columns);
}

/** Unchanged cells are sent again where that is shorter than moving the cursor past them. */
const shortGap = 4;

/** Remembers what the terminal shows, and turns each whole frame into the few codes that update it. */
export class Screen {
	#lines: string[] = [];
	#cells: Cell[][] = [];
	#shape = '';

	/** The next frame is sent whole. */
	forget(): void {
		this.#shape = '';
	}

	update(frame: string, columns: number, rows: number, ascii: boolean): string {
		let out = '';
		const shape = `${columns} ${rows} ${ascii}`;
		if (shape !== this.#shape) {
			[this.#shape, this.#lines, this.#cells] = [shape, [], []];
			out = '\x1b[0m\x1b[2J';
		}
		const lines = frame.split('\n');
		let style: string | undefined;
		for (let y = 0; y < rows; y++) {
			const line = lines[y] ?? '';
			if (line === this.#lines[y]) continue;
			const [old, row] = [this.#cells[y] ?? [], parseRow(line, columns, ascii)];
			// Terminals disagree on wide characters, so a row that has one is sent whole.
			const whole = [...old, ...row].some(({char}) => char === '');
			let cursor = -Infinity;
			row.forEach((cell, x) => {
				const before = old[x] ?? blank;
				if (!whole && before.char === cell.char && before.style === cell.style) return;
				const gap = x - cursor <= shortGap ? row.slice(cursor, x) : undefined;
				out += gap?.every(other => other.style === style)
					? gap.map(({char}) => char).join('')
					: `\x1b[${y + 1};${x + 1}H`;
				if (cell.style !== style) out += styleCode(cell.style);
				out += cell.char;
				[style, cursor] = [cell.style, x + 1];
			});
			[this.#lines[y], this.#cells[y]] = [line, row];
		}
		return out;
	}
}
