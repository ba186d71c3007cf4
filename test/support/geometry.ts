// Plane geometry for the tests, which shares nothing with the engine.
import fc from 'fast-check';

export const real = (min, max) => fc.integer({min: 0, max: 10_000}).map(share => min + ((max - min) * share) / 10_000);

export function turned(points, angle, [dx, dy] = [0, 0]) {
	const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
	return points.map(([x, y]) => [dx + x * cos - y * sin, dy + x * sin + y * cos]);
}

export const edges = points => points.map((point, index) => [point, points[(index + 1) % points.length]]);

export const area = points => edges(points).reduce((sum, [a, b]) => sum + a[0] * b[1] - a[1] * b[0], 0) / 2;

const side = (a, b, p) => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);

export function crossesItself(points) {
	const spans = edges(points)
		.map(([a, b], index) => ({a, b, index, left: Math.min(a[0], b[0]), right: Math.max(a[0], b[0])}))
		.sort((p, q) => p.left - q.left);
	return spans.some((p, place) => {
		for (let next = place + 1; next < spans.length && spans[next].left <= p.right; next++) {
			const q = spans[next];
			if ([1, points.length - 1].includes(Math.abs(p.index - q.index))) continue;
			if (side(p.a, p.b, q.a) * side(p.a, p.b, q.b) < 0 && side(q.a, q.b, p.a) * side(q.a, q.b, p.b) < 0) return true;
		}
		return false;
	});
}

export function distanceToEdge([x, y], [a, b]) {
	const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
	const share = Math.max(0, Math.min(1, ((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy || 1)));
	return Math.sqrt((x - a[0] - share * dx) ** 2 + (y - a[1] - share * dy) ** 2);
}

/** The distance from a point to a counter-clockwise rim given by (some of) its edges; negative inside. It looks no further than `reach`. */
export function signedDistance(point, rim, reach = Infinity) {
	let [best, lean] = [reach, 0];
	for (const edge of rim) {
		if (Math.min(edge[0][1], edge[1][1]) - point[1] > best || point[1] - Math.max(edge[0][1], edge[1][1]) > best)
			continue;
		const distance = distanceToEdge(point, edge);
		if (distance > best + 1e-12) continue;
		// At a corner two edges tie, and the one seen more squarely tells the side.
		const across = side(...edge, point) / Math.hypot(edge[1][0] - edge[0][0], edge[1][1] - edge[0][1]);
		if (distance < best - 1e-12 || Math.abs(across) > Math.abs(lean)) lean = across;
		best = Math.min(best, distance);
	}
	return lean > 0 ? -best : best;
}

/** The least gap between two rims among their points that are `near`; negative for an overlap. Rims that overlap deeply also do so slightly, so only 0.1 mm is searched. */
export function gap(first, second, near) {
	const oneWay = (points, other) => {
		const rim = edges(other).filter(([a, b]) => near(a, 1.5) || near(b, 1.5));
		return points
			.filter(point => near(point, 1))
			.reduce((least, point) => Math.min(least, signedDistance(point, rim, 0.1)), Infinity);
	};
	return Math.min(oneWay(first, second), oneWay(second, first));
}

/** The polar angles at which a rim crosses a circle about the origin, outward and inward in turn. */
export function crossings(points, radius) {
	return edges(points).flatMap(([a, b]) => {
		const [from, to] = [Math.hypot(...a) - radius, Math.hypot(...b) - radius];
		if (from < 0 === to < 0) return [];
		const share = from / (from - to);
		return [{outward: from < 0, angle: Math.atan2(a[1] + share * (b[1] - a[1]), a[0] + share * (b[0] - a[0]))}];
	});
}

/** The arc that the rim spends outside a circle, for each tooth. */
export function toothArc(points, radius) {
	const all = crossings(points, radius);
	const place = all.findIndex(({outward}) => outward);
	return radius * ((all[(place + 1) % all.length].angle - all[place].angle + 2 * Math.PI) % (2 * Math.PI));
}
