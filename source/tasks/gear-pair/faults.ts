import {type GearCause, GearFault} from '../../engine/gears/fault.js';
import type {PairDesign} from '../../engine/gears/pair.js';
import {gearNames} from '../../locales/gears/quantities.js';
import {faultText} from '../../locales/gears/verdicts.js';
import {round, roundDown, roundUp} from '../../locales/numbers.js';
import {equalities, join} from '../../locales/text.js';
import {badInput, type Problem, unsolvable} from '../problem.js';
import type {RackInputs} from './design.js';
import type {PairInputs} from './fields.js';

type Given = RackInputs & Partial<Pick<PairInputs, 'z1' | 'z2' | 'x1' | 'x2' | 'aw' | 'backlash'>>;

function explain(cause: GearCause, {z1, z2, x1, x2, aw, backlash, alpha, ha, c, rhof}: Given, a: number): Problem {
	const rack = equalities({alpha, ha, c});
	switch (cause.reason) {
		case 'pointedRack':
			return badInput(faultText.pointedRack({given: rack, limit: roundDown(cause.depthMax)}), 'alpha', 'ha', 'c');
		case 'roundingTooLarge':
			return badInput(faultText.roundingTooLarge({rhof, given: rack, limit: roundDown(cause.rhofMax)}), 'rhof');
		case 'noWorkingAngle': {
			const given = equalities({x1, x2, z1, z2});
			const bound = cause.internal
				? {relation: '<', limit: roundDown(cause.xSumLimit)}
				: {relation: '>', limit: roundUp(cause.xSumLimit)};
			return unsolvable(faultText.noWorkingAngle({given, ...bound}), 'x1', 'x2');
		}
		case 'centresTooClose':
			return unsolvable(
				faultText.centresTooClose({aw: aw ?? '', limit: roundUp(cause.awMin), a: round(cause.a)}),
				'aw',
			);
		case 'noContact': {
			const given = equalities({x1: round(cause.x1), x2: round(cause.x2), z1, z2});
			if (aw === undefined) return unsolvable(faultText.noContact({given}), 'x1', 'x2');
			return unsolvable(join([faultText.apart({given}), faultText.nearer({aw, a: round(cause.a)})], ' '), 'aw');
		}
		default: {
			const n = cause.gear;
			const given = equalities({
				[`z${n}`]: n === 1 ? z1 : z2,
				x1,
				x2,
				[`x${n}`]: round(cause.x),
				aw,
				backlash: backlash || undefined,
			});
			if (aw !== undefined && x1 === undefined && x2 === undefined) {
				return unsolvable(join([faultText.extremeShifts({given}), faultText.nearer({aw, a: round(a)})], ' '), 'aw');
			}
			const text = faultText[cause.reason]({gear: gearNames[n], n, given, x: roundUp(Math.max(0, cause.xmin), 2)});
			return unsolvable(text, `x${n}`, 'aw');
		}
	}
}

/** Runs a gear calculation, and puts its faults in the user's terms. */
export function explaining<T>(
	inputs: Given,
	{m, beta, z1, z2}: Pick<PairDesign, 'm' | 'beta' | 'z1' | 'z2'>,
	calculate: () => T,
): T {
	try {
		return calculate();
	} catch (error) {
		throw error instanceof GearFault
			? explain(error.cause, inputs, Math.abs(m * (z1 + z2)) / (2 * Math.cos(beta)))
			: error;
	}
}
