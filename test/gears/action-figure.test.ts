import {expect, test} from 'vitest';
import {distanceToEdge, edges} from '../support/geometry.js';
import {solve} from '../support/tasks.js';

test.each([
	[24, 47],
	[20, 'rack'],
	[300, 19],
])('the flanks drawn for %s and %s meet at the pitch point, square to the line of action', (z1, z2) => {
	const layers = solve('contact-ratio', {z1, z2}).result.figures[0].layers(0);
	const rims = layers.filter(({solid}) => solid).map(({shapes}) => edges(shapes[0].points));
	const alpha = Math.PI / 9;
	const off = along =>
		rims.map(rim =>
			Math.min(...rim.map(edge => distanceToEdge([along * Math.cos(alpha), -along * Math.sin(alpha)], edge))),
		);
	expect(Math.max(...off(0))).toBeLessThan(0.02);
	for (const distance of [...off(3), ...off(-3)]) expect(Math.abs(distance - 3)).toBeLessThan(0.02);
});
