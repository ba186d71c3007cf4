import {origin, type Point} from '../numeric/point.js';
import type {Chain, Guide, Link, Mechanism} from './chain.js';
import {decompose} from './structure.js';

export type Kind = 'four-bar' | 'slider-crank' | 'slotted-link' | 'shaper' | 'shaper-yoke' | 'whitworth';

/** `branch` is +1 for an open four-bar and −1 for a crossed one. A kind reads only the sizes that it has. */
export type Dimensions = Record<'l0' | 'l1' | 'l2' | 'l3' | 'l4' | 'offset' | 'guide' | 'branch', number>;

const bar = (from: string, to: string, length: number): Link => ({[from]: origin, [to]: [length, 0]});

const guideOf = (slider: number, point: string, on: number, through: Point, angle = 0): Guide => ({
	slider,
	point,
	ownAngle: angle,
	on,
	through,
	angle,
});

function assembled(links: Link[], guides: Guide[], branches: number[]): Mechanism {
	const chain: Chain = {links, guides, higherPairs: 0};
	const mechanism = decompose(chain);
	return {...mechanism, dyads: mechanism.dyads.map((dyad, index) => ({...dyad, branch: branches[index] ?? 1}))};
}

/** The named kinds are shorthand for chains, which the one solver then treats like any other. */
export function mechanismOf(kind: Kind, {l0, l1, l2, l3, l4, offset, guide, branch}: Dimensions): Mechanism {
	const crank = bar('O', 'A', l1);
	if (kind === 'four-bar') {
		const bars = assembled([bar('O', 'C', l0), crank, bar('A', 'B', l2), bar('C', 'B', l3)], [], [branch]);
		const parallelogram = l0 === l2 && l1 === l3;
		return {...bars, dyads: bars.dyads.map(dyad => ({...dyad, alternates: parallelogram}))};
	}
	if (kind === 'slider-crank')
		return assembled([{O: origin}, crank, bar('A', 'B', l2), {B: origin}], [guideOf(3, 'B', 0, [0, offset])], [1]);

	const slotted = [{O: [0, l0], C: origin} as const, crank, {A: origin}, bar('C', 'B', l3)];
	const slot = guideOf(2, 'A', 3, origin);
	if (kind === 'slotted-link') return assembled(slotted, [slot], [-1]);
	const ram = guideOf(5, 'D', 0, [0, guide]);
	if (kind === 'shaper-yoke')
		return assembled(
			[...slotted, {B: origin}, {D: origin}],
			[slot, guideOf(4, 'B', 5, origin, Math.PI / 2), ram],
			[-1, 1],
		);
	return assembled([...slotted, bar('B', 'D', l4), {D: origin}], [slot, ram], [-1, 1]);
}

export type Grashof =
	'crank-rocker' | 'double-crank' | 'rocker-crank' | 'double-rocker' | 'change-point' | 'triple-rocker';

export function grashofClass(l0: number, l1: number, l2: number, l3: number): Grashof {
	const lengths = [l0, l1, l2, l3];
	const [shortest, longest] = [Math.min(...lengths), Math.max(...lengths)];
	const spare = l0 + l1 + l2 + l3 - 2 * (shortest + longest);
	if (Math.abs(spare) < 1e-9 * longest) return 'change-point';
	const byShortest: Grashof[] = ['double-crank', 'crank-rocker', 'double-rocker', 'rocker-crank'];
	return (spare > 0 && byShortest[lengths.indexOf(shortest)]) || 'triple-rocker';
}
