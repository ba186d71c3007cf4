import {isPair, type Mesh, type PairDesign} from '../../engine/gears/pair.js';
import {ifFeasible} from '../../engine/infeasible.js';
import {findNearest} from '../../engine/numeric/solve.js';
import {adviceText} from '../../locales/gears/verdicts.js';
import type {Text} from '../../locales/text.js';
import {meshOf} from './design.js';

export type Lever = 'x1' | 'x2' | 'aw' | 'ha' | 'b' | 'backlash' | 'relief';

/** Finds the nearest value of one of these inputs that makes a check pass, trying them in order. */
export function remedy(
	design: PairDesign,
	pair: Mesh,
	levers: readonly Lever[],
	passes: (mesh: Mesh) => boolean,
): Text | undefined {
	const {m} = pair.rack;
	const ranges: Record<Lever, [now: number, reach: number]> = {
		x1: [pair.gears[0].x, 2],
		x2: [pair.gears[1]?.x ?? 0, 2],
		aw: [Math.abs(pair.aw), 3 * m],
		ha: [design.ha, design.ha / 2],
		b: [design.b, 30 * m],
		backlash: [design.backlash, design.backlash],
		relief: [design.relief ?? 0, 0.8],
	};
	// With a centre distance, typing the shift that was left blank would turn the pair into a mounted one.
	const typeable = (name: Lever): boolean => {
		if (name === 'backlash' || name === 'relief') return name === 'backlash' ? design.backlash > 0 : design.z2 < 0;
		if (design.aw === undefined) return name !== 'aw' && (name !== 'x2' || isPair(pair));
		const rival = {x1: design.x2, x2: design.x1}[name as string];
		return (isPair(pair) && pair.mounted) || rival === undefined;
	};
	for (const name of levers.filter(typeable)) {
		const [now, reach] = ranges[name];
		const works = (value: number): boolean => ifFeasible(() => passes(meshOf({...design, [name]: value}))) ?? false;
		// The search goes by thousandths, so the number that is shown is one that was tried.
		const found = findNearest(count => works(count / 1000), now * 1000, reach * 1000);
		if (found === undefined || (found < 0 && !name.startsWith('x'))) continue;
		return adviceText[found / 1000 > now ? 'raise' : 'lower']({name, value: found / 1000});
	}
	return undefined;
}
