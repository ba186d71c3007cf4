import {involute} from '../gears/involute.js';
import {type Point, polar} from '../numeric/point.js';
import {at, divide, times} from '../numeric/range.js';
import {findRoot} from '../numeric/solve.js';
import {trace} from '../numeric/trace.js';
import type {Pitch, Side} from './pitch.js';

const {PI, abs, acos, max, min} = Math;

/** A stretch of the pair that is treated as part of two round gears. */
export type Sector = Record<'phi' | 'theta' | 'dPhi' | 'dTheta' | 'r1' | 'r2', number>;

/** Cuts a period into sectors of equal ∫r2 dφ. */
export function sectorsOf(pitch: Pitch, count: number): Sector[] {
	const integral = (from: number, to: number): number =>
		((to - from) / 192) *
		divide(from, to, 64).reduce(
			(sum, phi, index) => sum + pitch.at(phi).r2 * (index % 64 === 0 ? 1 : index % 2 ? 4 : 2),
			0,
		);
	const end = pitch.period / 2;
	const marks = divide(-end, end, 8);
	const share = marks.slice(1).reduce((sum, to, index) => sum + integral(at(marks, index), to), 0) / count;
	const starts = [-end];
	while (starts.length < count)
		starts.push(findRoot(phi => integral(at(starts, -1), phi) - share, at(starts, -1), end));
	return starts.map((phi, index) => {
		const [theta, next] = [pitch.at(phi).theta, starts[index + 1] ?? end];
		const [dPhi, dTheta] = [next - phi, pitch.at(next).theta - theta];
		const r1 = (pitch.aw * dPhi) / (dPhi + dTheta);
		return {phi, theta, dPhi, dTheta, r1, r2: pitch.aw - r1};
	});
}

export type SectorTeeth = {sectors: readonly Sector[]; m: number; backlash: number};

export const pitchRadius = ({r1, r2}: Sector, side: Side): number => (side === 1 ? r1 : r2);

/** The angles of the two flanks at a radius: of the pinion's tooth, or of the wheel's space. */
export function flanksAt(
	{m, backlash}: SectorTeeth,
	sector: Sector,
	side: Side,
	radius: number,
): [first: number, second: number] {
	const r = pitchRadius(sector, side);
	const unwound = (at: number): number => involute(acos(min(1, (r - m) / at)));
	const d = backlash / (4 * (r - m)) - unwound(r) + unwound(radius);
	const [start, span, inward] = side === 1 ? [sector.theta, sector.dTheta, d] : [sector.phi, sector.dPhi, -d];
	return [start + span / 4 + inward, start + (3 * span) / 4 - inward];
}

/** How high each flank of a wheel's space runs: to the taller of the two sectors that share the tooth. */
export function wheelTips({sectors, m}: SectorTeeth, index: number): [first: number, second: number] {
	const tip = (step: number): number => max(at(sectors, index).r2, at(sectors, (index + step) % sectors.length).r2) + m;
	return [tip(-1), tip(1)];
}

type Polar = readonly [radius: number, angle: number];

/** The published flanks, joined by tip arcs and by roots that leave the base circles radially. Undefined if teeth or spaces close up. */
export function sectorOutline(pitch: Pitch, teeth: SectorTeeth, side: Side, tolerance: number): Point[] | undefined {
	const {sectors, m} = teeth;
	const place = ([radius, angle]: Polar): Point => polar(radius, side === 1 ? -angle : PI + angle);
	const lobe = (2 * PI) / pitch.lobes(side);
	// Each flank from where it starts to where it ends, in the order of rolling.
	const flanks = times(sectors.length + 1, place => {
		const [sector, turn] = [at(sectors, place % sectors.length), place < sectors.length ? 0 : lobe];
		const [base, tip] = [pitchRadius(sector, side) - m, pitchRadius(sector, side) + m];
		const [first, second] = wheelTips(teeth, place % sectors.length);
		const ends: [number, number][] =
			side === 1
				? [
						[base, tip],
						[tip, base],
					]
				: [
						[first, base],
						[base, second],
					];
		return ends.map(([from, to], which) => (t: number): Polar => {
			const radius = from + (to - from) * t;
			return [radius, at(flanksAt(teeth, sector, side, radius), which) + turn];
		});
	}).flat();

	const points: Point[] = [];
	for (let index = 0; index < 2 * sectors.length; index++) {
		const [flank, next] = [at(flanks, index), at(flanks, index + 1)];
		const [[r0, a0], [r1, a1]] = [flank(1), next(0)];
		if (a1 <= a0) return undefined;
		const sink = flank(1)[0] < flank(0)[0] ? m / 4 : 0;
		const joint = (t: number): Point => {
			const share = (1 - Math.cos(PI * t)) / 2;
			return place([
				r0 + (r1 - r0) * share * share * (3 - 2 * share) - sink * Math.sqrt(max(0, 1 - abs(2 * share - 1) ** 4)),
				a0 + (a1 - a0) * share,
			]);
		};
		points.push(...trace(t => place(flank(t)), 0, 1, tolerance), ...trace(joint, 0, 1, tolerance));
	}
	return pitch.repeated(side, points);
}
