import {type Found, type Query, search, type Variant} from '../../engine/planetary/search.js';
import {schemes} from '../../engine/planetary/train.js';
import {round, roundUp} from '../../locales/numbers.js';
import {refusalText as text} from '../../locales/planetary/inputs.js';
import {equalities, join, type Part} from '../../locales/text.js';
import {type Problem, unsolvable} from '../problem.js';
import type {Progress} from '../task.js';
import {mostPlanets} from './fields.js';

/** A looser search, and how to name the change from the train that it finds first. */
type Relaxation = {queries: Partial<Query>[]; name: (found: Variant) => Record<string, Part>};

function relaxations(query: Query): Record<string, Relaxation> {
	const {tol, planets, turns, zmax, z1max, z2max} = query;
	const [asked = 2] = planets;
	const nearest = [asked - 1, asked + 1, asked - 2, asked + 2, 2, 1].filter(
		k => k >= 1 && k <= mostPlanets && !planets.includes(k),
	);
	const wider = (most: number): Partial<Query> => ({
		zmax: most,
		z1max: z1max === zmax ? most : z1max,
		z2max: z2max === zmax ? most : z2max,
	});
	const open = {z1min: query.zmin, z2min: query.zmin, z1max: zmax, z2max: zmax};
	return {
		tol: {
			queries: [2, 5, 15].filter(more => more > tol).map(more => ({tol: more, rank: 'error'})),
			name: ({error}) => ({tol: roundUp(Math.abs(error), 2)}),
		},
		k: {queries: nearest.map(k => ({planets: [k]})), name: ({k}) => ({k})},
		turns: {
			queries: [1, 2, 3, 5, 10].filter(more => more > turns).map(more => ({turns: more})),
			name: found => ({turns: found.turns}),
		},
		strict: {queries: query.strict ? [{strict: false}] : [], name: () => ({strict: 'no'})},
		ranges: {
			queries: Object.entries(open).some(([name, z]) => query[name as keyof typeof open] !== z) ? [open] : [],
			name: ({z1, z2}) => ({
				...(z1 < query.z1min && {z1min: z1}),
				...(z1 > z1max && {z1max: z1}),
				...(z2 < query.z2min && {z2min: z2}),
				...(z2 > z2max && {z2max: z2}),
			}),
		},
		scheme: {
			queries: schemes.filter(scheme => !query.schemes.includes(scheme)).map(scheme => ({schemes: [scheme]})),
			name: ({scheme}) => ({scheme}),
		},
		zmax: {queries: zmax < 400 ? [wider(400)] : [], name: ({z1, z2, z3, z4}) => ({zmax: Math.max(z1, z2, z3, z4)})},
		driver: {
			queries: (['gear', 'carrier'] as const)
				.filter(driver => !query.drivers.includes(driver))
				.map(driver => ({drivers: [driver]})),
			name: ({driver}) => ({driver}),
		},
	};
}

const tryFirst = {
	ratio: ['tol', 'ranges', 'zmax', 'scheme', 'driver'],
	neighbours: ['k', 'ranges', 'scheme', 'zmax', 'tol', 'driver'],
	assembly: ['turns', 'tol', 'k', 'ranges', 'scheme', 'zmax'],
	interference: ['strict', 'ranges', 'tol', 'zmax', 'scheme', 'k'],
};

/** Names the condition that removed the last candidates, and changes that were each tried and found to help. */
export function* explainEmpty(query: Query, {survivors}: Found): Progress<Problem> {
	const stages = Object.entries(survivors) as [keyof typeof survivors, number][];
	const place = stages.findIndex(([, left]) => left === 0);
	const culprit = stages[place]?.[0] ?? 'ratio';
	const all = relaxations(query);
	const changes: Record<string, Part>[] = [];
	for (const {queries, name} of tryFirst[culprit].flatMap(key => all[key] ?? [])) {
		for (const change of changes.length < 3 ? queries : []) {
			const looser = {...query, rank: 'size' as const, show: 1, ...change};
			const [found] = (yield* search(looser)).variants;
			if (!found) continue;
			changes.push(name(found));
			break;
		}
	}
	const only = <T>(items: readonly T[]): T | undefined => (items.length === 1 ? items[0] : undefined);
	const parts = [
		text.empty({
			given: equalities({scheme: only(query.schemes) ?? 'any', u: round(query.u, 6), k: only(query.planets)}),
		}),
		text.stoppedBy[culprit]({count: stages[place - 1]?.[1] ?? query.tol}),
		changes.length > 0 ? text.helps({changes: join(changes.map(equalities), '; ')}) : text.nothingHelps,
	];
	return unsolvable(join(parts, ' '));
}
