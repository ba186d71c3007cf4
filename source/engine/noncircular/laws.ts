import {at, modulo} from '../numeric/range.js';
import {periodicSpline} from '../numeric/spline.js';

const {PI, atan2, cos, sin, sqrt} = Math;

/** The pinion's turn θ, the ratio u = dθ/dφ, and its slope, at a turn φ of the wheel. */
export type Ratio = {theta: number; u: number; slope: number};

/** One period of a law, centred on φ = θ = 0. In it each gear turns by one of its lobes. */
export type Law = {lobes1: number; lobes2: number; at: (phi: number) => Ratio; scaling?: number};

export type Walker = {a: number; b: number; c: number};

/** How far the mover's hub advances for a radian of its turn. */
export const advanceOf = ({a, b, c}: Walker, phi: number): number => a - b + c + 3 * b * cos(2 * phi);

export function walkerLaw(walker: Walker): Law {
	const {a, b, c} = walker;
	const K = (a - b + c) * PI + 6 * b;
	return {
		lobes1: 1,
		lobes2: 4,
		at: phi => ({
			theta: (PI * (4 * (a - b + c) * phi + 6 * b * sin(2 * phi))) / K,
			u: (4 * PI * advanceOf(walker, phi)) / K,
			slope: (-24 * PI * b * sin(2 * phi)) / K,
		}),
	};
}

/** The pinion is r = p/(1 − e·cos(lobes1·θ)), with p such that the wheel closes. */
export function ellipseLaw(e: number, lobes1: number, lobes2: number): Law {
	const mean = lobes2 / lobes1;
	const A = (e * e + sqrt(e * e + mean * mean * (1 - e * e))) / (1 - e * e);
	const B = e * (A + 1);
	return {
		lobes1,
		lobes2,
		at(phi): Ratio {
			const half = (lobes2 * phi) / 2;
			const u = (mean * mean) / (A + B * cos(2 * half));
			return {
				theta: (2 * atan2(sqrt(A - B) * sin(half), sqrt(A + B) * cos(half))) / lobes1,
				u,
				slope: (u * u * B * lobes2 * sin(2 * half)) / (mean * mean),
			};
		},
	};
}

/** From a curve over 0…period that gives θ and its derivatives up to a factor, which closing the gears then fixes. */
function closed(lobes1: number, lobes2: number, curve: (phi: number) => Ratio): Law {
	const [period, lobe] = [(2 * PI) / lobes2, (2 * PI) / lobes1];
	const scaling = lobe / curve(period).theta;
	return {
		lobes1,
		lobes2,
		scaling,
		at(phi): Ratio {
			const {theta, u, slope} = curve(modulo(phi, period));
			return {
				theta: scaling * theta - lobe * Math.round((modulo(phi, period) - phi) / period),
				u: scaling * u,
				slope: scaling * slope,
			};
		},
	};
}

/** Ratios at equal steps of φ over a period, without its end. */
export function lawOfRatios(ratios: readonly number[], lobes1: number, lobes2: number): Law {
	const spline = periodicSpline(ratios, (2 * PI) / lobes2);
	return closed(lobes1, lobes2, phi => {
		const {area, value, slope} = spline(phi);
		return {theta: area, u: value, slope};
	});
}

/** Turns of the pinion at equal steps of φ over a period, with both its ends. */
export function lawOfAngles(angles: readonly number[], lobes1: number, lobes2: number): Law {
	const [period, first, steps] = [(2 * PI) / lobes2, at(angles, 0), angles.length - 1];
	const mean = (at(angles, -1) - first) / period;
	const spline = periodicSpline(
		angles.slice(0, -1).map((angle, index) => angle - first - (mean * period * index) / steps),
		period,
	);
	return closed(lobes1, lobes2, phi => {
		const {value, slope, bend} = spline(phi);
		return {theta: mean * phi + value, u: mean + slope, slope: bend};
	});
}
