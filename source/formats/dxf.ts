import {DxfWriter, LWPolylineFlags, point3d, Units} from '@tarikjabiri/dxf';
import {widthOf} from '../figure/box.js';
import type {Figure, Pen} from '../figure/figure.js';
import {oneLine, type Voice} from '../locales/voice.js';
import {drawingOf} from './drawing.js';

/** AutoCAD's colour numbers. */
const colours: Record<Pen, number> = {
	first: 30,
	second: 5,
	third: 4,
	accent: 6,
	alert: 1,
	good: 3,
	plain: 7,
	faint: 8,
	cursor: 7,
};

/** In mm at full size, with a layer for each of the figure's. */
export function dxfText(figure: Figure, {say}: Voice): string {
	const {layers, box} = drawingOf(figure);
	const letter = Math.min(3, widthOf(box) / 40);
	const writer = new DxfWriter();
	writer.setUnits(Units.Millimeters);
	for (const {name: layerName, pen, shapes} of layers) {
		if (!writer.layer(layerName)) writer.addLayer(layerName, colours[pen]);
		for (const shape of shapes) {
			if (shape.kind === 'path') {
				const vertices = shape.points.map(([x, y]) => ({point: {x: Number(x.toFixed(6)), y: Number(y.toFixed(6))}}));
				writer.addLWPolyline(vertices, {
					layerName,
					flags: shape.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None,
				});
			} else if (shape.kind === 'circle') writer.addCircle(point3d(...shape.centre), shape.radius, {layerName});
			else if (say(shape.text)) writer.addText(point3d(...shape.at), letter, oneLine(say(shape.text)), {layerName});
		}
	}
	return `${writer.stringify()}\n`;
}
