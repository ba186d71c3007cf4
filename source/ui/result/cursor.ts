import {useState} from 'react';
import {distance, type Point} from '../../engine/numeric/point.js';
import {modulo} from '../../engine/numeric/range.js';
import {boxAround, centreOf, heightOf, widthOf} from '../../figure/box.js';
import {type Box, type Layer, label, type Probe} from '../../figure/figure.js';
import {roundStep} from '../../figure/scales.js';

export type Cursor = {
	point: Point;
	layer: Layer;
	move: (direction: Point, fine: boolean) => void;
	jump: (by: number) => void;
};

/** The cursor of a figure that has a probe. The view follows it. */
export function useCursor(probe: Probe | undefined, view: Box, setView: (view: Box) => void): Cursor | undefined {
	const [moved, setMoved] = useState<Point>();
	const [stop, setStop] = useState<number>();
	if (!probe) return undefined;
	const point = moved ?? probe.start;

	function go([x, y]: Point): void {
		const [centre, width, height] = [centreOf(view), widthOf(view), heightOf(view)];
		if (Math.abs(x - centre[0]) > 0.48 * width || Math.abs(y - centre[1]) > 0.48 * height)
			setView(boxAround([x, y], width, height));
		setMoved([x, y]);
	}
	return {
		point,
		layer: {name: 'cursor', pen: 'cursor', shapes: [label(point, '+')]},
		move([right, up], fine): void {
			const share = fine ? 10 : 1;
			go(
				probe.move(point, [
					(right * roundStep(widthOf(view) / 70)) / share,
					(up * roundStep(heightOf(view) / 40)) / share,
				]),
			);
		},
		jump(by): void {
			const from = stop ?? probe.stops.findIndex(other => distance(other, point) === 0);
			const next = modulo(from + by, probe.stops.length);
			setStop(next);
			go(probe.stops[next] ?? point);
		},
	};
}
