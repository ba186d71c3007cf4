import {Infeasible} from '../infeasible.js';
import {type Point, polar, size} from '../numeric/point.js';
import {at, times} from '../numeric/range.js';
import type {Chain, Dyad, DyadKind, Joint, Mechanism} from './chain.js';

export type Counts = {moving: number; p5: number; p4: number; mobility: number};

export type StructureCause =
	| ({reason: 'mobility' | 'higherPairs'} & Counts)
	| {reason: 'noCrank'}
	| {reason: 'higherClass'; links: number[]; groupClass: number}
	| {reason: 'notGroups' | 'allSliding'; links: number[]};

export class StructureFault extends Infeasible<StructureCause> {}

/** A hinge of k links counts as k − 1 pairs. */
export function countsOf({links, guides, higherPairs: p4}: Chain): Counts {
	const names = links.flatMap(link => Object.keys(link));
	const [moving, p5] = [links.length - 1, names.length - new Set(names).size + guides.length];
	return {moving, p5, p4, mobility: 3 * moving - 2 * p5 - p4};
}

/** The joints of a link with any of `others`. A hinge that several of them share counts once, with the first. */
function jointsOf({links, guides}: Chain, link: number, others: readonly number[]): Joint[] {
	const pointOf = (index: number, name: string): Point => links[index]?.[name] ?? [0, 0];
	const hinges = Object.entries(at(links, link)).flatMap(([name, own]): Joint[] => {
		const other = others.find(index => Object.hasOwn(at(links, index), name));
		return other === undefined
			? []
			: [{sliding: false, name, other, own, theirs: pointOf(other, name), ownAxis: [1, 0], theirAxis: [1, 0]}];
	});
	const slides = guides.flatMap(({slider, point: name, ownAngle, on, through, angle}): Joint[] => {
		const [point, ownAxis, axis] = [pointOf(slider, name), polar(1, ownAngle), polar(1, angle)];
		if (slider === link && others.includes(on))
			return [{sliding: true, name, other: on, own: point, ownAxis, theirs: through, theirAxis: axis}];
		return on === link && others.includes(slider)
			? [{sliding: true, name, other: slider, own: through, ownAxis: axis, theirs: point, theirAxis: ownAxis}]
			: [];
	});
	return [...hinges, ...slides];
}

function dyadOf(chain: Chain, a: number, b: number, placed: readonly number[]): Dyad | undefined {
	const [ofA, ofB] = [jointsOf(chain, a, placed), jointsOf(chain, b, placed)];
	const between = jointsOf(chain, a, [...placed, b]).filter(({other}) => other === b);
	if (ofA.length !== 1 || ofB.length !== 1 || between.length !== 1) return undefined;
	const [outerA, inner, outerB] = [at(ofA, 0), at(between, 0), at(ofB, 0)];
	if (outerA.sliding && !outerB.sliding) return dyadOf(chain, b, a, placed);
	const kind = [outerA, inner, outerB].map(({sliding}) => (sliding ? 'P' : 'R')).join('');
	if (kind === 'PPP') throw new StructureFault({reason: 'allSliding', links: [a, b]});
	return {kind: kind as DyadKind, a, b, outerA, inner, outerB, branch: 1};
}

/** Names the smallest group that the links left over hold, where that is no dyad. */
function leftOver(chain: Chain, left: readonly number[], placed: readonly number[]): StructureCause {
	const pairsOf = (group: readonly number[]): number =>
		group.reduce((sum, link, index) => sum + jointsOf(chain, link, [...placed, ...group.slice(0, index)]).length, 0);
	const subsets = times(2 ** left.length, mask => left.filter((_, bit) => (mask >> bit) & 1)).sort(
		(p, q) => p.length - q.length,
	);
	const links = subsets.find(group => group.length > 0 && 2 * pairsOf(group) >= 3 * group.length) ?? [...left];
	if (2 * pairsOf(links) !== 3 * links.length || links.length < 4) return {reason: 'notGroups', links};
	// The class is the most inner pairs on one closed contour: a ring of links, or else a link with three of them.
	const inner = (link: number, group: readonly number[]): number =>
		jointsOf(
			chain,
			link,
			group.filter(other => other !== link),
		).length;
	let ring = links;
	while (ring.some(link => inner(link, ring) < 2)) ring = ring.filter((link, _, all) => inner(link, all) >= 2);
	return {reason: 'higherClass', links, groupClass: Math.max(3, Math.min(ring.length, 4))};
}

/** Splits a chain into its crank and dyads, in the order in which they can be solved. */
export function decompose(chain: Chain): Mechanism {
	const counts = countsOf(chain);
	if (counts.mobility !== 1) throw new StructureFault({reason: 'mobility', ...counts});
	if (counts.p4 > 0) throw new StructureFault({reason: 'higherPairs', ...counts});
	const [pivot, extra] = jointsOf(chain, 1, [0]);
	if (!pivot || pivot.sliding || extra) throw new StructureFault({reason: 'noCrank'});

	const placed = [0, 1];
	const dyads: Dyad[] = [];
	while (placed.length < chain.links.length) {
		const left = [...chain.links.keys()].filter(link => !placed.includes(link));
		const [dyad] = left.flatMap(a => left.flatMap(b => (a < b && dyadOf(chain, a, b, placed)) || []));
		if (!dyad) throw new StructureFault(leftOver(chain, left, placed));
		dyads.push(dyad);
		placed.push(dyad.a, dyad.b);
	}
	return {
		...chain,
		pivot,
		dyads,
		size: Math.max(...chain.links.slice(1).flatMap(link => Object.values(link).map(size))) || 1,
	};
}
