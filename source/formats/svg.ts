import type {Point} from '../engine/numeric/point.js';
import {heightOf, widthOf} from '../figure/box.js';
import type {Figure, Layer, Pen, Shape} from '../figure/figure.js';
import {scaleName} from '../figure/scales.js';
import {sheetText} from '../locales/sheet.js';
import {oneLine, type Voice} from '../locales/voice.js';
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
};

const [margin, letter, leading] = [6, 3, 4.5];

export const escapeXml = (text: string): string =>
	oneLine(text)
		.replace(/[\ufffe\uffff]|\p{Cs}/gu, '?')
		.replace(/[&<>"']/g, char => `&#${char.charCodeAt(0)};`);

const mm = (value: number): number => Number(value.toFixed(4));

function styleOf({pen, dashed, guide}: Layer): string {
	const thin = guide || pen === 'faint' || pen === 'plain';
	return `stroke="${inks[pen]}" stroke-width="${thin ? 0.15 : 0.3}"${dashed ? ' stroke-dasharray="1.5 1"' : ''}`;
}

function element(shape: Shape, layer: Layer, place: (point: Point) => Point, scale: number, {say}: Voice): string {
	if (shape.kind === 'path') {
		const points = shape.points.map(point => place(point).map(mm).join(',')).join(' ');
		return `<${shape.closed ? 'polygon' : 'polyline'} points="${points}"/>`;
	}
	const [x, y] = place(shape.kind === 'circle' ? shape.centre : shape.at);
	if (shape.kind === 'circle') return `<circle cx="${mm(x)}" cy="${mm(y)}" r="${mm(shape.radius * scale)}"/>`;
	const ink = `fill="${layer.pen === 'faint' ? '#555555' : inks[layer.pen]}" stroke="none"`;
	const text = escapeXml(say(shape.text));
	if (!shape.dot) return `<text x="${mm(x)}" y="${mm(y + letter / 3)}" text-anchor="middle" ${ink}>${text}</text>`;
	return `<circle cx="${mm(x)}" cy="${mm(y)}" r="0.6" ${ink}/><text x="${mm(x + 1)}" y="${mm(y - 1)}" ${ink}>${text}</text>`;
}

/** Sized in mm, so that it prints at `scale`. A chart has a size of its own. */
export function svgText(figure: Figure, title: string, voice: Voice, asked = 1): string {
	const {layers, box, toScale} = drawingOf(figure);
	const scale = toScale ? asked : 1;
	const place = ([x, y]: Point): Point => [margin + (x - box.left) * scale, margin + (box.top - y) * scale];
	const groups = layers.map(layer => {
		const shapes = layer.shapes.map(shape => element(shape, layer, place, scale, voice));
		return `<g id="${escapeXml(layer.name)}" ${styleOf(layer)}>\n${shapes.join('\n')}\n</g>`;
	});

	const caption = [title, voice.say(figure.title), toScale ? voice.say(sheetText.scale({scale: scaleName(scale)})) : '']
		.filter(Boolean)
		.join('. ');
	const width = Math.max(widthOf(box) * scale, 90, Math.min(170, caption.length * letter * 0.6)) + 2 * margin;
	let [x, y] = [margin, margin + heightOf(box) * scale + leading];
	const legend = [`<text x="${margin}" y="${mm(y)}" fill="#000000">${escapeXml(caption)}</text>`];
	y += leading;
	for (const layer of layers.filter(({legend, shapes}) => legend && shapes.length > 0)) {
		const text = voice.say(layer.legend ?? '');
		const size = 10 + text.length * letter * 0.6;
		if (x > margin && x + size > width) [x, y] = [margin, y + leading];
		legend.push(
			`<path d="M${mm(x)} ${mm(y - 1)}h6" ${styleOf(layer)}/><text x="${mm(x + 7)}" y="${mm(y)}" fill="#000000">${escapeXml(text)}</text>`,
		);
		x += size;
	}
	const [across, down] = [mm(width), mm(y + margin / 2)];
	return [
		`<svg xmlns="http://www.w3.org/2000/svg" width="${across}mm" height="${down}mm" viewBox="0 0 ${across} ${down}"`,
		` fill="none" stroke-linejoin="round" font-family="sans-serif" font-size="${letter}">`,
		`<title>${escapeXml(caption)}</title>`,
		...groups,
		`<g id="legend">\n${legend.join('\n')}\n</g>`,
		'</svg>\n',
	].join('\n');
}
