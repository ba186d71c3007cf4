import DxfParser from 'dxf-parser';
import {expect, test} from 'vitest';
import {circle} from '../../source/figure/figure.js';
import {plot} from '../../source/figure/plot.js';
import {exported} from '../../source/formats/export.js';
import {voiceOf} from '../../source/locales/voice.js';
import {solve} from '../support/tasks.js';

const pair = solve('gear-pair', {z1: 13, z2: 18, m: 6, x1: 0.636, x2: 0.405});
const write = (format, {language = 'en', title = '', ...rest} = {}) =>
	exported(pair, {format, voice: voiceOf(language, false), heading: {title, name: '', group: ''}, ...rest});

test.each(['braille', 'blocks', 'ascii'])('a circle is round in %s', mode => {
	const layers = [{name: 'circle', pen: 'first', shapes: [circle([0, 0], 10)]}];
	const cells = plot(
		{},
		layers,
		{left: -12, right: 12, bottom: -12, top: 12},
		{columns: 90, rows: 24, mode, voice: voiceOf('en', false), colour: true},
	);
	const radii = cells.flatMap((row, y) =>
		row.flatMap(({char}, x) => (char === ' ' ? [] : [Math.hypot((x + 0.5 - 45) / 2, y + 0.5 - 12)])),
	);
	expect(radii.length).toBeGreaterThan(60);
	for (const radius of radii) expect(Math.abs(radius - 10)).toBeLessThan(0.7);
	if (mode === 'ascii') expect(new Set(cells.flat().map(({char}) => char))).toEqual(new Set(" /\\|-_.'"));
});

test('DXF holds each gear as one closed polyline in mm, on its own layer', async () => {
	const {header, entities} = new DxfParser().parseSync(await write('dxf'));
	expect(header.$INSUNITS).toBe(4);
	expect(entities.map(({type, layer, shape}) => [type, layer, shape])).toEqual([
		['LWPOLYLINE', 'gear1', true],
		['LWPOLYLINE', 'gear2', true],
	]);
	expect(Math.max(...entities[0].vertices.map(({x, y}) => Math.hypot(x, y)))).toBeCloseTo(47.8554, 4);
});

test('SVG is sized in mm at its scale, and a title stays text', async () => {
	const svg = await write('svg', {scale: 2, title: '<b>&'});
	expect(svg).toMatch(/width="([\d.]+)mm" height="([\d.]+)mm" viewBox="0 0 \1 \2"/);
	const xs = /id="gear2".*\n<polygon points="(.*?)"/
		.exec(svg)[1]
		.split(' ')
		.map(point => Number.parseFloat(point));
	const true2 = pair.result.outlines().gear2.map(([x]) => x);
	expect(Math.max(...xs) - Math.min(...xs)).toBeCloseTo(2 * (Math.max(...true2) - Math.min(...true2)), 3);
	expect(svg).toContain('&#60;b&#62;&#38;');
});

test("CSV follows the language's spreadsheet", async () => {
	expect(await write('csv', {language: 'uk'})).toMatch(/^\ufeffВеличина;.*\r\n[\s\S]*;x;;0,636;0,405\r\n/);
	expect(await write('csv')).toContain('Profile shift,x,,0.636,0.405\r\n');
});
