import {radiusAt, thicknessAt} from '../../engine/gears/gear.js';
import {involute} from '../../engine/gears/involute.js';
import type {MeshedGear, Pair} from '../../engine/gears/pair.js';
import {chordAt, constantChord, pitchChord, pressure, sliding} from '../../engine/gears/quality.js';
import {degrees} from '../../engine/numeric/point.js';
import {scaleFor} from '../../figure/scales.js';
import {gearText as gear, meshText as mesh} from '../../locales/gears/quantities.js';
import {join} from '../../locales/text.js';
import {symbolOf, type Value, valuesOf} from '../result.js';

const mm = {unit: 'mm'} as const;
const deg = {unit: 'deg', digits: 4} as const;

export const gearQuantities = {
	z: {label: gear.z, digits: 0},
	x: {label: gear.x, digits: 4},
	xmin: {label: gear.xmin, digits: 4},
	r: {label: gear.r, ...mm},
	rb: {label: gear.rb, ...mm},
	rw: {label: gear.rw, ...mm},
	ra: {label: gear.ra, ...mm},
	rf: {label: gear.rf, ...mm},
	rp: {label: gear.rp, ...mm},
	st: {label: gear.st, ...mm},
	sa: {label: gear.sa, ...mm},
	sb: {label: gear.sb, ...mm},
	sw: {label: gear.sw, ...mm},
	sx: {label: gear.sx, ...mm},
	px: {label: gear.px, ...mm},
	sc: {label: gear.sc, ...mm},
	hc: {label: gear.hc, ...mm},
	rhoa: {label: gear.rhoa, symbol: 'ρa', ...mm},
	rhop: {label: gear.rhop, symbol: 'ρp', ...mm},
	rhol: {label: gear.rhol, symbol: 'ρl', ...mm},
	phiAlpha: {label: gear.phiAlpha, symbol: 'φα', unit: 'deg'},
	slideRoot: {label: gear.slideRoot, symbol: 'ϑp'},
	slideTip: {label: gear.slideTip, symbol: 'ϑa'},
} as const;

export const meshQuantities = {
	u: {label: mesh.u, digits: 4},
	mt: {label: mesh.mt, ...mm, digits: 4},
	pt: {label: mesh.pt, ...mm},
	pb: {label: mesh.pb, ...mm},
	alphat: {label: mesh.alphat, symbol: 'αt', ...deg},
	rhof: {label: mesh.rhof, symbol: 'ρf*'},
	d: {label: mesh.d, symbol: 'd*', digits: 4},
	xSum: {label: mesh.xSum, symbol: 'xΣ', digits: 4},
	invAlphaw: {label: mesh.invAlphaw, symbol: 'inv αw', digits: 6},
	alphaw: {label: mesh.alphaw, symbol: 'αw', ...deg},
	a: {label: mesh.a, ...mm},
	aw: {label: mesh.aw, ...mm},
	awTight: {label: mesh.awTight, symbol: 'aw0', ...mm},
	y: {label: mesh.y, digits: 4},
	dy: {label: mesh.dy, symbol: 'Δy', digits: 4},
	yt: {label: mesh.yt, digits: 4},
	dyt: {label: mesh.dyt, symbol: 'Δyt', digits: 4},
	h: {label: mesh.h, ...mm},
	clearance: {label: mesh.clearance, symbol: 'c', ...mm},
	backlash: {label: mesh.backlash, symbol: 'jw', ...mm},
	g: {label: mesh.g, ...mm},
	gAlpha: {label: mesh.gAlpha, symbol: 'gα', ...mm},
	epsAlpha: {label: mesh.epsAlpha, symbol: 'εα'},
	epsBeta: {label: mesh.epsBeta, symbol: 'εβ'},
	epsGamma: {label: mesh.epsGamma, symbol: 'εγ'},
	pressurePole: {label: mesh.pressurePole, symbol: 'γP'},
	scale: {label: mesh.scale, symbol: 'M'},
	hDrawn: {label: mesh.hDrawn, symbol: 'h·M', ...mm, digits: 1},
} as const;

/** One gear's values, without its number. */
export function gearValues(pair: Pair, own: MeshedGear, mate: MeshedGear): Value[] {
	const {chord: sc, height: hc} = constantChord(own);
	return valuesOf(gearQuantities, {
		...own,
		rp: radiusAt(own, own.rhoStart),
		sa: thicknessAt(own, own.ra),
		sb: thicknessAt(own, own.rb),
		sw: thicknessAt(own, own.rw),
		sx: chordAt(own, own.r).chord,
		px: pitchChord(own),
		sc,
		hc,
		rhoa: own.rhoTip,
		rhop: own.rhoStart,
		rhol: own.rhoForm,
		phiAlpha: (360 * pair.epsAlpha) / own.z,
		slideRoot: sliding(own.z, mate.z, pair.g, own.rhoStart),
		slideTip: sliding(own.z, mate.z, pair.g, own.rhoEnd),
	});
}

export const numbered = (values: readonly Value[], n: number): Value[] =>
	values.map(value => ({
		...value,
		name: value.name + n,
		symbol: symbolOf(value) + n,
		label: join([value.label, n], ' '),
	}));

export function meshValues(pair: Pair): Value[] {
	const {rack, gears} = pair;
	const [one, two] = gears;
	const h = one.ra - one.rf;
	const scale = scaleFor(h, 50, 80);
	return valuesOf(meshQuantities, {
		...rack,
		...pair,
		u: two.z / one.z,
		alphat: degrees(rack.alphat),
		xSum: one.x + two.x,
		invAlphaw: involute(pair.alphaw),
		alphaw: degrees(pair.alphaw),
		awTight: pair.mounted ? pair.awTight : undefined,
		yt: pair.y * Math.cos(rack.beta),
		dyt: pair.dy * Math.cos(rack.beta),
		h,
		gAlpha: one.rhoEnd - one.rhoStart,
		pressurePole: pressure(pair, one.rw * Math.sin(pair.alphaw)),
		scale,
		hDrawn: h * scale,
	});
}
