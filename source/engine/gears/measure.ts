import {clamp} from '../numeric/range.js';
import {findRoot} from '../numeric/solve.js';
import {type Gear, halfAngleAt, rhoAt, slack} from './gear.js';
import {inverseInvolute} from './involute.js';
import type {Rack} from './rack.js';

const {PI, abs, asin, ceil, cos, floor, max, min, sign, sin, tan} = Math;

export const baseHelix = ({beta, alpha}: Rack): number => asin(sin(beta) * cos(alpha));

/** The radius of curvature at which a gauge should touch: where the rack's datum line cuts, kept clear of the ends. */
function bestContact(gear: Gear): number {
	const margin = (gear.rhoTip - gear.rhoForm) / 5;
	const middle = gear.r + gear.x * gear.rack.m;
	return clamp(rhoAt(gear, middle), gear.rhoForm + margin, gear.rhoTip - margin);
}

/** `size` is left out where the anvils would not both touch involutes. A ring is spanned over `k` spaces. */
export type Span = {k: number; size?: number; kMin: number; kMax: number};

/** The base tangent length over `k` teeth, in the normal section. */
export function spanOf(gear: Gear, asked?: number): Span {
	const {rack, z, rb, rhoForm, rhoTip} = gear;
	const lean = cos(baseHelix(rack));
	const baseThickness = 2 * rb * halfAngleAt(gear, rb);
	const first = z > 0 ? baseThickness : rack.pb - baseThickness;
	const teethFor = (rho: number): number => 1 + ((2 * abs(rho)) / lean ** 2 - first) / rack.pb;
	const ends = [teethFor(rhoForm), teethFor(rhoTip)];
	// Flat anvils cannot lie on the hollow flanks of a helical ring.
	const [kMin, kMax] =
		z < 0 && rack.beta > 0 ? [1, 0] : [max(1, ceil(min(...ends))), min(abs(z) - 1, floor(max(...ends)))];
	const k = asked ?? clamp(floor(teethFor(bestContact(gear)) + 0.5 + slack), kMin, kMax);
	return {k, kMin, kMax, size: k >= kMin && k <= kMax ? ((k - 1) * rack.pb + first) * lean : undefined};
}

/** `size` is left out where the pin would not rest on the involutes. */
export type Pins = {pin: number; size?: number; alpha?: number; proud: boolean; pinMin: number; pinMax: number};

/** The pin that touches both flanks of a space at radius of curvature `rho`. */
function pinTouching(gear: Gear, rho: number): number {
	const {rb, z, rack} = gear;
	const lean = cos(baseHelix(rack));
	const halfSpace = PI / z - halfAngleAt(gear, rb);
	// Its centre lies on the middle of the space: tan αM = (rho + D·lean/2)/rb, and inv αM = D/(2·rb·lean) − halfSpace.
	const miss = (pin: number): number => {
		const tangent = (rho + (pin * lean) / 2) / rb;
		return rb * (pin / (2 * rb * lean) - halfSpace - tangent + Math.atan(tangent));
	};
	const largest = z > 0 ? 20 * rack.pt : (2 * -rho) / lean;
	if (miss(0) >= 0) return 0;
	return miss(largest) <= 0 ? largest : findRoot(miss, 0, largest);
}

function pinsWith(gear: Gear, pin: number): Omit<Pins, 'pinMin' | 'pinMax'> {
	const {rb, z, rack} = gear;
	const lean = cos(baseHelix(rack));
	const value = halfAngleAt(gear, rb) + pin / (2 * rb * lean) - PI / z;
	const alpha = inverseInvolute(max(0, value));
	const centre = rb / cos(alpha);
	const rho = rb * tan(alpha) - (pin * lean) / 2;
	const rests = value > 0 && rho >= gear.rhoForm && rho <= gear.rhoTip && centre - pin / 2 >= gear.rf;
	const across = 2 * centre * (z % 2 === 0 ? 1 : cos(PI / (2 * z)));
	return {pin, proud: centre + pin / 2 > gear.rTip, ...(rests && {size: sign(z) * (across + pin), alpha})};
}

/** The size over two pins in opposite spaces, or between them in a ring. On a helical gear they are balls. */
export function pinsOf(gear: Gear, asked?: number): Pins {
	const [pinMin, pinMax] = [pinTouching(gear, gear.rhoForm), pinTouching(gear, gear.rhoTip)];
	if (asked !== undefined) return {...pinsWith(gear, asked), pinMin, pinMax};
	// The first size of two digits, from the ideal one up, that stands above the tips.
	const ideal = pinTouching(gear, bestContact(gear)) || gear.rack.m;
	const step = 10 ** (floor(Math.log10(ideal)) - 1);
	let sunk: Omit<Pins, 'pinMin' | 'pinMax'> | undefined;
	for (let index = 0; index < 40; index++) {
		const pins = pinsWith(gear, Number(((Math.round(ideal / step) + index) * step).toPrecision(3)));
		if (pins.size === undefined) continue;
		if (pins.proud) return {pinMin, pinMax, ...pins};
		sunk ??= pins;
	}
	return {pinMin, pinMax, ...(sunk ?? pinsWith(gear, ideal))};
}
