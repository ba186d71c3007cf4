import {distance, type Point} from '../engine/numeric/point.js';
import {times} from '../engine/numeric/range.js';
import {arc} from '../engine/numeric/trace.js';
import type {Voice} from '../locales/voice.js';
import {asciiCanvas} from './ascii.js';
import {blockCanvas} from './blocks.js';
import {clipSegment, heightOf, toProportion, widthOf} from './box.js';
import {brailleCanvas} from './braille.js';
import {blankCell, type Canvas, type Cell, type PlotMode, scan} from './canvas.js';
import type {Box, Figure, Layer, Pen} from './figure.js';
import {ticks} from './scales.js';

export type Surface = {columns: number; rows: number; mode: PlotMode; voice: Voice; colour: boolean};

const canvases = {braille: brailleCanvas, blocks: blockCanvas, ascii: asciiCanvas};

/** How many cells across a detail must be to be made out. */
const legible: Record<PlotMode, number> = {braille: 0.9, blocks: 1.6, ascii: 2.5};

export const figureFor = (figure: Figure, mode: PlotMode): Figure => (mode === 'ascii' && figure.inAscii) || figure;

/** The whole figure where the surface can show it, else its close-up. */
export function firstView({view, closeUp}: Figure, {columns, rows, mode}: Surface): Box {
	const whole = view();
	if (!closeUp) return whole;
	const cell = widthOf(toProportion(whole, columns, 2 * rows)) / columns;
	return closeUp.detail / cell >= legible[mode] ? whole : closeUp.view;
}

const projection =
	(view: Box, columns: number, rows: number) =>
	(point: Point): Point => [
		((point[0] - view.left) / widthOf(view)) * columns,
		((view.top - point[1]) / heightOf(view)) * rows,
	];

function drawLayer(
	canvas: Canvas,
	layer: Layer,
	view: Box,
	{columns, rows, mode, colour}: Surface,
	thinned: boolean,
): void {
	const project = projection(view, columns, rows);
	const fine = Math.min(widthOf(view) / columns, heightOf(view) / rows) / 20;
	const paths = layer.shapes.flatMap(shape => {
		if (shape.kind === 'label') return [];
		if (shape.kind === 'path') return [{points: shape.points.map(project), closed: shape.closed}];
		const points = arc(shape.centre, shape.radius, 0, 2 * Math.PI, Math.max(fine, shape.radius * 1e-7));
		return [{points: points.map(project), closed: true}];
	});
	// Without colour, shading would blur a Braille edge.
	const filled = layer.solid && (colour || mode !== 'braille');
	if (filled) {
		const [across, down] = canvas.dots;
		const bodies = paths
			.filter(({closed}) => closed)
			.map(({points}) => points.map(([x, y]): Point => [x * across, y * down]));
		scan(bodies, [columns * across, rows * down], (x, y) => canvas.fill(x, y, layer.pen));
	}
	const frame = {left: 0, right: columns, bottom: 0, top: rows};
	for (const {points, closed} of paths) {
		let previous = closed ? points.at(-1) : undefined;
		for (const point of points) {
			// Steps much smaller than a dot can all miss its middle, and leave a gap in a jagged graph.
			if (thinned && previous && point !== points.at(-1) && distance(previous, point) < 0.5) continue;
			const visible = previous && clipSegment(previous, point, frame);
			if (visible) canvas.stroke(visible[0], visible[1], layer.pen, layer.dashed ?? false, Boolean(filled && closed));
			previous = point;
		}
	}
}

function write(row: Cell[] | undefined, column: number, text: string, pen: Pen): void {
	[...text].forEach((char, index) => {
		if (row?.[column + index]) row[column + index] = {char, pen};
	});
}

/** Puts each caption in the first free place beside its point; the top layer's have the first choice. */
function drawLabels(cells: Cell[][], layers: readonly Layer[], view: Box, {columns, rows, voice}: Surface): void {
	const project = projection(view, columns, rows);
	const [taken, dots] = [new Set<number>(), new Set<number>()];
	const claim = (column: number, row: number, size: number): boolean => {
		const places = times(size, index => row * columns + column + index);
		const free = row >= 0 && row < rows && column >= 0 && column + size <= columns && !places.some(p => taken.has(p));
		// A word keeps a cell free on each side, or two would read as one.
		const margins = size > 1 ? [row * columns + column - 1, row * columns + column + size] : [];
		if (free && margins.some(place => taken.has(place) && !dots.has(place))) return false;
		if (free) for (const place of [...places, ...margins]) taken.add(place);
		return free;
	};
	const labels = layers.toReversed().flatMap(({shapes, pen}) =>
		shapes.flatMap(shape => {
			if (shape.kind !== 'label') return [];
			const [x, y] = project(shape.at);
			const inside = x >= 0 && x < columns && y >= 0 && y < rows;
			return inside
				? [{column: Math.floor(x), row: Math.floor(y), text: voice.say(shape.text), dot: shape.dot, pen}]
				: [];
		}),
	);
	for (const {column, row, dot, pen} of labels) {
		if (!dot || !claim(column, row, 1)) continue;
		dots.add(row * columns + column);
		write(cells[row], column, voice.ascii ? '*' : '•', pen);
	}
	for (const {column, row, text, dot, pen} of labels) {
		const aside = [column + 1, column - text.length];
		const starts = dot ? aside : [column - (text.length >> 1), ...aside];
		const places = [row, row - 1, row + 1].flatMap(y => starts.map(x => [x, y] as const));
		// A single character marks its very place; a word gives way to lines.
		const hidden = ([x, y]: Point): number =>
			text.length === 1 && !dot
				? 0
				: (cells[y]?.slice(Math.max(0, x), x + text.length) ?? []).filter(cell => cell.pen && !cell.dim).length >> 1;
		const place = places.sort((p, q) => hidden(p) - hidden(q)).find(([x, y]) => claim(x, y, text.length));
		if (place) write(cells[place[1]], place[0], text, pen);
	}
}

function draw(layers: readonly Layer[], view: Box, surface: Surface, thinned = false): Cell[][] {
	const canvas = canvases[surface.mode](surface.columns, surface.rows);
	for (const layer of layers) drawLayer(canvas, layer, view, surface, thinned);
	const cells = times(surface.rows, row => times(surface.columns, column => canvas.cell(column, row)));
	drawLabels(cells, layers, view, surface);
	return cells;
}

function drawChart(axes: NonNullable<Figure['axes']>, layers: readonly Layer[], view: Box, surface: Surface): Cell[][] {
	const {say, ascii} = surface.voice;
	// The y axis's caption has a row of its own, where it hides no peak.
	const rows = surface.rows - 3;
	const levels = ticks(view.bottom, view.top, rows / 3);
	const gutter = Math.max(3, ...levels.map(tick => say(tick).length));
	const columns = surface.columns - gutter - 1;
	const project = projection(view, columns, rows);

	const blank = (count: number): Cell[] => times(count, () => blankCell);
	const rule = (char: string, plain: string): Cell => ({char: ascii ? plain : char, pen: 'faint'});
	const drawn = draw(layers, view, {...surface, columns, rows}, true);
	const cells = [blank(columns), ...drawn].map(row => [...blank(gutter), rule('│', '|'), ...row]);
	for (const tick of levels) {
		const row = cells[1 + Math.min(rows - 1, Math.floor(project([0, tick])[1]))];
		write(row, 0, say(tick).padStart(gutter), 'plain');
		if (row) row[gutter] = rule('┤', '+');
	}
	const axis = [...blank(gutter), rule('└', '+'), ...times(columns, () => rule('─', '-'))];
	const numbers = blank(surface.columns);
	for (const tick of ticks(view.left, view.right, columns / 9, axes.x)) {
		const column = gutter + 1 + Math.min(columns - 1, Math.floor(project([tick, 0])[0]));
		const text = say(tick);
		axis[column] = rule('┬', '+');
		write(numbers, Math.min(surface.columns - text.length, column - (text.length >> 1)), text, 'plain');
	}
	write(axis, surface.columns - say(axes.x).length - 1, ` ${say(axes.x)}`, 'plain');
	write(cells[0], gutter + 1, `${say(axes.y)} `, 'plain');
	return [...cells, axis, numbers];
}

/** Draws layers of a figure in character cells. A cell is twice as tall as wide, and a circle comes out round. */
export function plot({axes}: Figure, layers: readonly Layer[], view: Box, surface: Surface): Cell[][] {
	if (axes) return drawChart(axes, layers, view, surface);
	return draw(layers, toProportion(view, surface.columns, 2 * surface.rows), surface);
}
