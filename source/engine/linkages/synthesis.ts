import {add, cross, distance, type Point, polar, size} from '../numeric/point.js';
import {at, divide, least} from '../numeric/range.js';
import {findPeak, findRoot} from '../numeric/solve.js';

const {PI, abs, acos, cos, max, min, sin, sqrt} = Math;

export type FourBar = Record<'l0' | 'l1' | 'l2' | 'l3', number>;

/** The angle by which the slow stroke's turn of the crank exceeds a half. */
export const angleOfRatio = (kv: number): number => (PI * (kv - 1)) / (kv + 1);

/** The rocker's extreme angles are taken from the frame line, at its pivot. */
export function rockerBetween(
	l0: number,
	l3: number,
	gamma1: number,
	gamma2: number,
): FourBar & {near: number; far: number} {
	const [near = 0, far = 0] = [gamma1, gamma2].map(gamma => distance([l0, 0], polar(l3, gamma))).sort((a, b) => a - b);
	return {l0, l1: (far - near) / 2, l2: (far + near) / 2, l3, near, far};
}

/** The least acute angle between coupler and rocker, met with the crank along the frame. */
function leastTransmission({l0, l1, l2, l3}: FourBar): number {
	const cosines = [l0 - l1, l0 + l1].map(diagonal => abs(l2 * l2 + l3 * l3 - diagonal * diagonal) / (2 * l2 * l3));
	return acos(min(1, max(...cosines)));
}

/** Where the time ratio allows any length, the rocker's pin comes no further than this many rockers from the crank. */
const longest = 4;

/**
 * The crank-rockers with a given swing and angle θ. The crank's pivot lies on an arc from which the pin's two extremes
 * subtend θ, on either side of their chord; `t` in 0…1 runs along the arc.
 */
function family(l3: number, swing: number, theta: number, side: number): (t: number) => FourBar & {quality: number} {
	const chord = 2 * l3 * sin(swing / 2);
	const [first, second] = [polar(l3, (PI + swing) / 2), polar(l3, (PI - swing) / 2)];
	return t => {
		const near = t * min(longest * l3, chord / (2 * sin(theta / 2)));
		const far = near * cos(theta) + sqrt(max(0, chord ** 2 - (near * sin(theta)) ** 2));
		const along = (near ** 2 - far ** 2 + chord ** 2) / (2 * chord);
		const pivot: Point = add(first, [along, side * sqrt(max(0, near ** 2 - along ** 2))]);
		const bars = {l0: size(pivot), l1: (far - near) / 2, l2: (far + near) / 2, l3};
		// Extremes on opposite sides of the frame line belong to two different assemblies.
		return {
			...bars,
			quality: cross(pivot, first) * cross(pivot, second) > 0 && bars.l1 > 0 ? leastTransmission(bars) : 0,
		};
	};
}

/** With the best least transmission angle, or with a given frame. Otherwise `frames` tells which frames are possible. */
export function rockerForRatio(
	l3: number,
	swing: number,
	theta: number,
	l0?: number,
): {bars?: FourBar; frames: number[]} {
	const stops = divide(1e-4, 1 - 1e-4, 400);
	const families = [-1, 1].map(side => family(l3, swing, theta, side));
	const candidates = families.flatMap(member => {
		if (l0 === undefined) return [member(findPeak(t => member(t).quality, at(stops, 0), at(stops, -1), 100).at)];
		const miss = (t: number): number => member(t).l0 - l0;
		return stops
			.slice(1)
			.flatMap((t, index) =>
				miss(t) * miss(at(stops, index)) <= 0 ? [{...member(findRoot(miss, at(stops, index), t)), l0}] : [],
			);
	});
	const works = ({quality}: {quality: number}): boolean => quality > 1e-3;
	return {
		bars: least(candidates.filter(works), ({quality}) => -quality),
		frames: families.flatMap(member =>
			stops
				.map(member)
				.filter(works)
				.map(bars => bars.l0),
		),
	};
}

export function shaperFor(
	l0: number,
	theta: number,
	stroke: number,
	limit: number,
): Record<'l0' | 'l1' | 'l3' | 'l4' | 'sag' | 'guide', number> {
	const l3 = stroke / (2 * sin(theta / 2));
	const sag = l3 * (1 - cos(theta / 2));
	return {l0, l1: l0 * sin(theta / 2), l3, sag, guide: l3 - sag / 2, l4: sag / (2 * sin(limit))};
}

export const whitworthFor = (
	l1: number,
	theta: number,
	stroke: number,
	limit: number,
): Record<'l0' | 'l1' | 'l3' | 'l4' | 'guide', number> => ({
	l0: l1 * sin(theta / 2),
	l1,
	l3: stroke / 2,
	l4: stroke / (2 * sin(limit)),
	guide: 0,
});
