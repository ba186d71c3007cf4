import {at} from '../numeric/range.js';
import {findPeak} from '../numeric/solve.js';

const {PI, abs, cos, max, sin} = Math;

/** A displacement with its first two derivatives. */
export type State = {s: number; ds: number; dds: number};

/** A stretch on which a motion is smooth. */
export type Piece = {from: number; to: number; at: (x: number) => State};

/** An acceleration of `level + slope·t + wave·sin(rate·t + phase)` for a time `length`. */
type Stretch = {length: number; level?: number; slope?: number; wave?: [rate: number, phase: number]};

/** The first half of a law, integrated from its acceleration and scaled to reach half the lift. */
function integrated(...stretches: Stretch[]): Piece[] {
	const pieces: Piece[] = [];
	let [from, start] = [0, {s: 0, ds: 0}];
	for (const {length, level = 0, slope = 0, wave} of stretches) {
		const [origin, {s, ds}, [rate, phase] = [1, 0], size] = [from, start, wave, wave ? 1 : 0];
		const state = (k: number): State => {
			const t = k - origin;
			return {
				s:
					s +
					ds * t +
					(level * t * t) / 2 +
					(slope * t ** 3) / 6 +
					(size * (t * cos(phase) + (sin(phase) - sin(rate * t + phase)) / rate)) / rate,
				ds: ds + level * t + (slope * t * t) / 2 + (size * (cos(phase) - cos(rate * t + phase))) / rate,
				dds: level + slope * t + size * sin(rate * t + phase),
			};
		};
		from += length;
		pieces.push({from: origin, to: from, at: state});
		start = state(from);
	}
	const factor = 0.5 / start.s;
	return pieces.map(piece => ({...piece, at: k => scaled(piece.at(k), factor, 1)}));
}

/** The state of `height·f(x/length)`, given that of f. */
export const scaled = ({s, ds, dds}: State, height: number, length: number): State => ({
	s: height * s,
	ds: (height * ds) / length,
	dds: (height * dds) / length ** 2,
});

function polynomial(coefficients: Record<number, number>): Piece[] {
	const terms = Object.entries(coefficients).map(([power, factor]) => [Number(power), factor] as const);
	const state = (k: number): State => {
		const total = {s: 0, ds: 0, dds: 0};
		for (const [n, factor] of terms) {
			total.s += factor * k ** n;
			total.ds += factor * n * k ** (n - 1);
			total.dds += factor * n * (n - 1) * k ** max(0, n - 2);
		}
		return total;
	};
	return [{from: 0, to: 0.5, at: state}];
}

const halves = {
	uniform: polynomial({1: 1}),
	parabolic: polynomial({2: 2}),
	linear: polynomial({2: 3, 3: -2}),
	harmonic: integrated({length: 1 / 2, wave: [PI, PI / 2]}),
	cycloidal: integrated({length: 1 / 2, wave: [2 * PI, 0]}),
	triangular: integrated({length: 1 / 4, slope: 4}, {length: 1 / 4, level: 1, slope: -4}),
	trapezoidal: integrated({length: 1 / 8, slope: 8}, {length: 1 / 4, level: 1}, {length: 1 / 8, level: 1, slope: -8}),
	'modified-trapezoid': integrated(
		{length: 1 / 8, wave: [4 * PI, 0]},
		{length: 1 / 4, level: 1},
		{length: 1 / 8, wave: [4 * PI, PI / 2]},
	),
	'modified-sine': integrated({length: 1 / 8, wave: [4 * PI, 0]}, {length: 3 / 8, wave: [(4 * PI) / 3, PI / 2]}),
	poly345: polynomial({3: 10, 4: -15, 5: 6}),
	poly4567: polynomial({4: 35, 5: -84, 6: 70, 7: -20}),
};

export type LawName = keyof typeof halves;

export const lawNames = Object.keys(halves) as LawName[];

/** f(k) on 0…1. It gains speed for the share `asymmetry` of the phase: each half is stretched, keeping its top speed. */
export function lawOf(name: LawName, asymmetry = 0.5): Piece[] {
	const [first, second] = [2 * asymmetry, 2 * (1 - asymmetry)];
	const gaining = halves[name].map(({from, to, at: state}) => ({
		from: from * first,
		to: to * first,
		at: (k: number) => scaled(state(k / first), first, first),
	}));
	const losing = halves[name].map(({from, to, at: state}) => ({
		from: 1 - to * second,
		to: 1 - from * second,
		at(k: number): State {
			const mirrored = scaled(state((1 - k) / second), -second, -second);
			return {...mirrored, s: 1 + mirrored.s};
		},
	}));
	return [...gaining, ...losing.reverse()];
}

export const stateAt = (pieces: readonly Piece[], x: number): State =>
	(pieces.find(({to}) => x <= to + 1e-12) ?? at(pieces, -1)).at(x);

export type Peak = {at: number; value: number; state: State};

/** The greatest value of a quantity over the continuous motion. */
export function peakOf(pieces: readonly Piece[], quantity: (state: State) => number): Peak {
	const peaks = pieces.map(piece => {
		const peak = findPeak(x => quantity(piece.at(x)), piece.from, piece.to);
		return {...peak, state: piece.at(peak.at)};
	});
	return peaks.reduce((best, peak) => (peak.value > best.value ? peak : best));
}

/** A hard impact is a jump in velocity, and a soft one a jump in acceleration. */
export type Traits = {speed: number; acceleration: number; impacts: 'hard' | 'soft' | 'none'};

export function traitsOf(law: readonly Piece[]): Traits {
	const start = stateAt(law, 0);
	const hard = start.ds > 1e-9;
	return {
		speed: peakOf(law, ({ds}) => ds).value,
		acceleration: hard ? Infinity : peakOf(law, ({dds}) => abs(dds)).value,
		impacts: hard ? 'hard' : start.dds > 1e-9 ? 'soft' : 'none',
	};
}
