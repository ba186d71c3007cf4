import {radiusAt, thicknessAt} from '../../engine/gears/gear.js';
import {involute} from '../../engine/gears/involute.js';
import {baseHelix} from '../../engine/gears/measure.js';
import {isPair, type Mesh, type MeshedGear, type Pair} from '../../engine/gears/pair.js';
import {chordAt, constantChord, pitchChord, pressure, sliding} from '../../engine/gears/quality.js';
import {rackThickness} from '../../engine/gears/rack-mesh.js';
import {tipGap} from '../../engine/gears/ring.js';
import {degrees} from '../../engine/numeric/point.js';
import {scaleFor} from '../../figure/scales.js';
import {gearNames, mateNames} from '../../locales/gears/quantities.js';
import {join, type Text} from '../../locales/text.js';
import {type Quantity, symbolOf, type Value, valuesOf} from '../result.js';
import type {Gauges} from './gauges.js';
import {gearQuantities, meshQuantities} from './quantities.js';

const {PI, abs, cos, sign} = Math;

export function nameOf({gears: [, two]}: Mesh, n: number): Text {
	if (n === 1) return gearNames[1];
	if (!two) return mateNames.rack;
	return two.z < 0 ? mateNames.ring : gearNames[2];
}

/** One gear's values, without its number. A ring's are shown positive. */
export function gearValues(mesh: Mesh, own: MeshedGear, {span, pins}: Gauges): Value[] {
	const {z, r, rb, rw, ra, rf} = own;
	const {chord: sc, height: hc} = constantChord(own);
	const side = sign(z);
	return valuesOf(gearQuantities, {
		z: side * z,
		r: side * r,
		rb: side * rb,
		rw: side * rw,
		ra: side * ra,
		rf: side * rf,
		rp: side * radiusAt(own, own.rhoStart),
		rl: side * radiusAt(own, own.rhoForm),
		rhoa: side * own.rhoTip,
		rhop: side * own.rhoStart,
		rhol: side * own.rhoForm,
		x: own.x,
		xmin: z > 0 ? own.xmin : undefined,
		st: own.st,
		thinning: own.thinning || undefined,
		sa: thicknessAt(own, ra),
		sb: z > 0 ? thicknessAt(own, rb) : undefined,
		sw: thicknessAt(own, rw),
		sx: chordAt(own, r).chord,
		px: pitchChord(own),
		sc,
		hc,
		spanTeeth: span.size === undefined ? null : span.k,
		span: span.size ?? null,
		pin: pins.size === undefined ? null : pins.pin,
		alphaPin: pins.alpha === undefined ? null : degrees(pins.alpha),
		overPins: pins.size ?? null,
		phiAlpha: (360 * mesh.epsAlpha) / abs(z),
		slideRoot: sliding(own, own.rhoStart),
		slideTip: sliding(own, own.rhoEnd),
	});
}

/** Each gear's names and labels are made once, not for every row of a batch. */
const numberedQuantities = new Map<number, Map<string, Quantity>>();

export function numbered(values: readonly Value[], n: number): Value[] {
	const known = numberedQuantities.get(n) ?? new Map<string, Quantity>();
	numberedQuantities.set(n, known);
	return values.map(own => {
		if (!known.has(own.name))
			known.set(own.name, {name: own.name + n, symbol: symbolOf(own) + n, label: join([own.label, n], ' ')});
		const {name, symbol, label} = known.get(own.name) ?? own;
		return {name, label, symbol, unit: own.unit, digits: own.digits, value: own.value};
	});
}

type Numbers = Partial<Record<keyof typeof meshQuantities, number>>;

function pairNumbers(pair: Pair): Numbers {
	const {y, dy, rack, gears} = pair;
	const [one, two] = gears;
	return {
		u: abs(two.z) / one.z,
		xSum: one.x + two.x,
		invAlphaw: involute(pair.alphaw),
		a: abs(pair.a),
		aw: abs(pair.aw),
		awTight: pair.mounted ? abs(pair.awTight) : undefined,
		y,
		dy,
		yt: y * cos(rack.beta),
		dyt: dy * cos(rack.beta),
		g: abs(pair.g),
		tipGap: two.z < 0 ? tipGap(pair) : undefined,
	};
}

export function meshValues(mesh: Mesh): Value[] {
	const {rack, gears, clearance, backlash, epsAlpha, epsBeta, epsGamma} = mesh;
	const [one] = gears;
	const h = one.ra - one.rf;
	const scale = scaleFor(h, 50, 80);
	const own = isPair(mesh)
		? pairNumbers(mesh)
		: {toRack: mesh.aw, travel: 2 * PI * one.r, rackThickness: rackThickness(mesh)};
	const common = {
		alphat: degrees(rack.alphat),
		betab: degrees(baseHelix(rack)),
		alphaw: degrees(mesh.alphaw),
		h,
		clearance,
		backlash,
		gAlpha: one.rhoEnd - one.rhoStart,
		epsAlpha,
		epsBeta,
		epsGamma,
		pressurePole: pressure(mesh, one.rhoPole),
		scale,
		hDrawn: h * scale,
	};
	return valuesOf(meshQuantities, Object.assign({}, rack, own, common));
}
