import {times} from '../../engine/numeric/range.js';
import {ratioTest} from '../../engine/planetary/search.js';
import {isSound} from '../../engine/planetary/shifting.js';
import {
	firstSum,
	leastPinion,
	leastRing,
	ratioTop,
	type Scheme,
	secondSum,
	shortfall,
	spacing,
	type Train,
	wholeModules,
} from '../../engine/planetary/train.js';
import {checkText, failureText} from '../../locales/gears/verdicts.js';
import {round, roundUp} from '../../locales/numbers.js';
import {trainAdvice as advice, trainChecks as names} from '../../locales/planetary/results.js';
import {equalities, join, listMark, type Text} from '../../locales/text.js';
import type {Check} from '../result.js';
import {type Analysis, turnsFor} from './analysis.js';
import {mostPlanets} from './fields.js';

export const usualRange: Record<Scheme, {min: number; max: number}> = {
	1: {min: 2.3, max: 8},
	2: {min: 2, max: 15},
	3: {min: -24, max: 1},
	4: {min: -1, max: 1},
};

function clears(train: Train, k: number): boolean {
	const [p, q] = wholeModules(train.m1, train.m2);
	return k === 1 || q * secondSum(train) * spacing(k) > Math.max(p * (train.z2 + 2), q * (train.z3 + 2));
}

const counts = times(mostPlanets, index => index + 1);

export const planetsThatFit = (train: Train, turns: number): number[] =>
	counts.filter(k => clears(train, k) && turnsFor(train, k, turns) >= 0);

function offer(complaint: Text, changes: readonly Record<string, number>[]): Text {
	const cure =
		changes.length > 0 ? advice.take({changes: join(changes.map(equalities), advice.or)}) : advice.otherTeeth;
	return join([complaint, cure], ' ');
}

/** Each single change that makes the train coaxial. The one that keeps the ratio comes first. */
function coaxialChanges(train: Train): Record<string, number>[] {
	const {scheme, z1, z2, z3, z4, m1, m2} = train;
	const y = shortfall(train);
	const second = (m1 * firstSum(scheme, z1, z2)) / m2;
	const changes: Record<string, number>[] =
		scheme === 1
			? [{z2: (z4 - z1) / 2}, {z4: z1 + 2 * z2}]
			: [{z2: scheme === 4 ? z2 - 2 * y : z2 + 2 * y}, {z4: scheme === 3 ? second - z3 : second + z3}];
	const whole = changes.filter(change =>
		Object.values(change).every(z => z >= 4 && Math.abs(z - Math.round(z)) < 1e-9),
	);
	return (scheme === 2 || scheme === 3) && y > 0 && y <= 1.5 ? [...whole, {ymax: roundUp(y, 2)}] : whole;
}

function planetChecks({train, terms, numbers: {between = 0, tip = 0, assembly = 0}}: Analysis): Check[] {
	const {k} = train;
	const turns = turnsFor(train, k, Infinity);
	const others = planetsThatFit(train, terms.turns)
		.filter(other => other > 1)
		.map(other => ({k: other}));
	const most = counts.findLast(other => clears(train, other)) ?? 1;
	return [
		{
			id: 'neighbours',
			label: names.neighbours,
			failure: names.collide,
			passed: clears(train, k),
			symbol: 'L',
			value: between,
			relation: '>',
			limit: tip,
			advice: () => advice.collide({between: round(between), tip: round(tip), k: most}),
		},
		{
			id: 'assembly',
			label: names.assembly,
			passed: turns >= 0 && turns <= terms.turns,
			symbol: 'C',
			value: round(assembly, 9),
			relation: '=',
			limit: Math.round(assembly),
			advice: () =>
				offer(advice.noAssembly({k, number: round(assembly)}), [...(turns > 0 ? [{turns}] : []), ...others]),
		},
	];
}

function ringCheck(n: 1 | 4, ring: number, pinion: number, strict: boolean): Check {
	const [planet, least] = [n === 1 ? 2 : 3, leastRing(pinion, strict)];
	const small = least === Infinity;
	const shown = small ? {n: planet, z: pinion, least: leastPinion(strict)} : {n, z: ring, least};
	return {
		id: `noInterference${n}`,
		label: checkText.noInterference,
		failure: failureText.noInterference,
		of: n === 1 ? '1-2' : '3-4',
		passed: ring >= least,
		symbol: `z${shown.n}`,
		value: shown.z,
		relation: '≥',
		limit: shown.least,
		advice: () => (small ? advice.smallPinion(shown) : advice.smallRing(shown)),
	};
}

export function trainChecks(analysis: Analysis): Check[] {
	const {train, terms, numbers, coaxial, shifted} = analysis;
	const {scheme, z1, z2, z3, z4, k} = train;
	const {wanted, tol, strict, driver} = terms;
	const checks: Check[] = [];
	if (wanted !== undefined) {
		const error = Math.abs(numbers.error ?? 0);
		const passed = ratioTest({u: wanted, tol, driver}).holds(ratioTop(scheme, z1, z2, z3, z4), z1 * z3);
		const off = (): Text => advice.ratio({u: round(numbers.u, 4), error: round(error, 2)});
		checks.push({
			id: 'ratio',
			label: names.ratio,
			passed,
			symbol: '|Δu|',
			value: error,
			relation: '≤',
			limit: tol,
			advice: off,
		});
	}
	const widened = coaxial && numbers.y !== 0;
	checks.push({
		id: 'coaxial',
		label: names.coaxial,
		failure: names.notCoaxial,
		passed: coaxial,
		...(widened
			? {symbol: 'y', value: numbers.y, relation: '≤', limit: terms.ymax}
			: {symbol: 'a12', value: numbers.a12, relation: '=', limit: numbers.a}),
		advice: () => offer(advice.notCoaxial({first: numbers.a12, second: numbers.a}), coaxialChanges(train)),
	});
	if (widened) {
		const value = shifted?.epsAlpha ?? 0;
		checks.push({
			id: 'shiftedPair',
			label: names.shiftedPair,
			passed: isSound(shifted),
			symbol: 'εα',
			value,
			relation: '≥',
			limit: 1,
			advice: () => advice.shiftedPair,
		});
	}
	if (k > 1) checks.push(...planetChecks(analysis));
	if (scheme === 4) checks.push(ringCheck(1, z1, z2, strict));
	if (scheme !== 3) checks.push(ringCheck(4, z4, z3, strict));
	const value = numbers.efficiency;
	checks.push({
		id: 'noSelfLocking',
		label: names.noSelfLocking,
		failure: names.selfLocking,
		passed: value > 0,
		symbol: 'η',
		value,
		relation: '>',
		limit: 0,
		advice: () => advice.selfLocking,
	});
	return checks;
}

export function trainNotes({train, terms, coaxial, numbers: {u1H, efficiencyBack}}: Analysis): Text[] {
	const {scheme, z1, z2, z3, z4} = train;
	const [range, fewest] = [usualRange[scheme], Math.min(z1, z2, z3, z4)];
	const fitting = planetsThatFit(train, terms.turns);
	return [
		...(terms.driver === 'carrier' ? [advice.carrierDrives] : []),
		...(efficiencyBack === 0 ? [advice.locksBack] : []),
		...(fewest < 17 ? [advice.undercut({z: fewest})] : []),
		...(u1H < range.min || u1H > range.max ? [advice.unusual({u: round(u1H), scheme, ...range})] : []),
		...(coaxial ? [advice.planetsThatFit({counts: join(fitting, listMark)})] : []),
	];
}
