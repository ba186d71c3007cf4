import type {Point} from '../engine/numeric/point.js';
import {heightOf, widthOf} from '../figure/box.js';
import type {Box, Figure, Layer, Pen, Shape} from '../figure/figure.js';
import {scaleName, standardScales} from '../figure/scales.js';
import {sheetText} from '../locales/sheet.js';
import {oneLine, type Voice} from '../locales/voice.js';
import {wrap} from '../locales/width.js';
import {drawingOf} from './drawing.js';

const inks: Record<Pen, string> = {
	first: '#9a5b00',
	second: '#005f9e',
	third: '#5a4fcf',
	accent: '#b0179c',
	alert: '#d01818',
	good: '#0a8a2a',
	plain: '#000000',
	faint: '#a0a0a0',
	cursor: '#000000',
};

export const escapeXml = (text: string): string =>
	oneLine(text)
		.replace(/[\ufffe\uffff]|\p{Cs}/gu, '?')
		.replace(/[&<>"']/g, char => `&#${char.charCodeAt(0)};`);

const mm = (value: number): number => Number(value.toFixed(4));

/** `letter` is the height of text, which lines and marks follow. */
type Sheet = {place: (point: Point) => Point; scale: number; letter: number; voice: Voice};

function styleOf({pen, dashed, guide}: Layer, letter: number): string {
	const thin = guide || pen === 'faint' || pen === 'plain';
	const dashes = dashed ? ` stroke-dasharray="${mm(letter / 2)} ${mm(letter / 3)}"` : '';
	return `stroke="${inks[pen]}" stroke-width="${mm(letter / (thin ? 20 : 10))}"${dashes}`;
}

function stroke(shape: Shape, {place, scale, letter}: Sheet, pen: Pen): string[] {
	if (shape.kind === 'path') {
		const points = shape.points.map(point => place(point).map(mm).join(',')).join(' ');
		return [`<${shape.closed ? 'polygon' : 'polyline'} points="${points}"/>`];
	}
	const [x, y] = place(shape.kind === 'circle' ? shape.centre : shape.at).map(mm);
	if (shape.kind === 'circle') return [`<circle cx="${x}" cy="${y}" r="${mm(shape.radius * scale)}"/>`];
	return shape.dot ? [`<circle cx="${x}" cy="${y}" r="${mm(letter / 5)}" fill="${inks[pen]}" stroke="none"/>`] : [];
}

/** Captions lie above all lines, on a white halo. One that would cover another moves down. */
function captions(layers: readonly Layer[], {place, letter, voice}: Sheet): string[] {
	const taken: Box[] = [];
	const free = (box: Box): boolean =>
		taken.every(
			other => box.left > other.right || box.right < other.left || box.bottom > other.top || box.top < other.bottom,
		);
	return layers.toReversed().flatMap(({shapes, pen}) =>
		shapes.flatMap(shape => {
			const text = shape.kind === 'label' ? voice.say(shape.text) : '';
			if (shape.kind !== 'label' || !text) return [];
			const [[x, y], width] = [place(shape.at), 0.58 * letter * text.length];
			const [left, base] = shape.dot ? [x + letter / 3, y - letter / 3] : [x - width / 2, y + letter / 3];
			const boxes = [0, 1, -1, 2].map(row => ({
				left,
				right: left + width,
				bottom: base + (row - 0.8) * letter,
				top: base + row * letter,
			}));
			const box = boxes.find(free) ?? {left, right: left + width, bottom: base, top: base};
			taken.push(box);
			return [
				`<text x="${mm(left)}" y="${mm(box.top)}" fill="${pen === 'faint' ? '#555555' : inks[pen]}">${escapeXml(text)}</text>`,
			];
		}),
	);
}

/** The caption and the legend, in rows from `top` down. Returns their elements and where they end. */
function footer(
	caption: string,
	{key}: Figure,
	layers: readonly Layer[],
	{letter, scale, voice}: Sheet,
	[margin, top]: Point,
	right: number,
): [string[], number] {
	const elements: string[] = [];
	let [x, y] = [margin, top];
	function put(text: string, swatch?: Layer): void {
		const indent = swatch ? 2.4 * letter : 0;
		const size = indent + (text.length + 2) * letter * 0.58;
		if (x > margin && x + size > right) [x, y] = [margin, y + 1.5 * letter];
		if (swatch)
			elements.push(`<path d="M${mm(x)} ${mm(y - letter / 3)}h${mm(2 * letter)}" ${styleOf(swatch, letter)}/>`);
		elements.push(`<text x="${mm(x + indent)}" y="${mm(y)}" fill="#000000">${escapeXml(text)}</text>`);
		x += size;
	}
	for (const line of wrap(caption, Math.floor((right - margin) / (0.58 * letter)))) {
		put(line);
		x = right;
	}
	for (const entry of key?.(0, scale) ?? []) put(voice.say(entry));
	for (const layer of layers) if (layer.legend && layer.shapes.length > 0) put(voice.say(layer.legend), layer);
	return [elements, y + letter];
}

/** The largest standard scale at which a box fits inside the margins of an A4 page. */
const fitting = (box: Box): number =>
	standardScales.findLast(scale => widthOf(box) * scale <= 175 && heightOf(box) * scale <= 230) ?? 0.001;

/** Sized in mm, so that it prints at its scale. A chart has a size of its own. */
export function svgText(figure: Figure, title: string, voice: Voice, asked: number | 'fit' = 1): string {
	// On one page a large wheel would leave its teeth too small to see.
	const crowded = asked === 'fit' && figure.closeUp && figure.closeUp.detail * fitting(figure.view()) < 0.7;
	const {layers, box, toScale} = drawingOf(figure, crowded ? figure.closeUp?.view : undefined);
	const scale = !toScale ? 1 : asked === 'fit' ? fitting(box) : asked;
	const letter = Math.min(3, (Math.max(widthOf(box), heightOf(box)) * scale) / 45);
	const margin = 2 * letter;
	const sheet: Sheet = {
		scale,
		letter,
		voice,
		place: ([x, y]) => [margin + (x - box.left) * scale, margin + (box.top - y) * scale],
	};
	const groups = layers.map(layer => {
		const shapes = layer.shapes.flatMap(shape => stroke(shape, sheet, layer.pen));
		return `<g id="${escapeXml(layer.name)}" ${styleOf(layer, letter)}>\n${shapes.join('\n')}\n</g>`;
	});

	const scaleLine = toScale ? voice.say(sheetText.scale({scale: scaleName(scale)})) : '';
	const caption = [oneLine(title), voice.say(figure.title), scaleLine].filter(Boolean).join('. ');
	const width = mm(Math.max(widthOf(box) * scale, 30 * letter) + 2 * margin);
	const [legend, bottom] = footer(
		caption,
		figure,
		layers,
		sheet,
		[margin, heightOf(box) * scale + 2 * margin],
		width - margin,
	);
	return [
		`<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${mm(bottom)}mm" viewBox="0 0 ${width} ${mm(bottom)}"`,
		` fill="none" stroke-linejoin="round" font-family="sans-serif" font-size="${mm(letter)}">`,
		`<title>${escapeXml(caption)}</title>`,
		...groups,
		`<g id="captions" stroke="#ffffff" stroke-width="${mm(letter / 4)}" paint-order="stroke">\n${captions(layers, sheet).join('\n')}\n</g>`,
		`<g id="legend">\n${legend.join('\n')}\n</g>`,
		'</svg>\n',
	].join('\n');
}
