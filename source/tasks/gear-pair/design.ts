import type {PairDesign} from '../../engine/gears/pair.js';
import {largestRounding, type RackDesign} from '../../engine/gears/rack.js';
import {radians} from '../../engine/numeric/point.js';
import {noteText} from '../../locales/gears/verdicts.js';
import {round} from '../../locales/numbers.js';
import type {Text} from '../../locales/text.js';
import {type PairInputs, usualRounding} from './fields.js';

export type RackInputs = Pick<PairInputs, 'alpha' | 'beta' | 'ha' | 'c' | 'rhof'>;

export function rackOf({alpha, beta, ha, c, rhof}: RackInputs, m: number): RackDesign {
	const rack = {m, alpha: radians(alpha), beta: radians(beta), ha, c, rhof};
	return rhof === usualRounding ? {...rack, rhof: Math.max(0, Math.min(rhof, largestRounding(rack)))} : rack;
}

export const rackNotes = (inputs: RackInputs, {rhof}: RackDesign): Text[] =>
	rhof === inputs.rhof ? [] : [noteText.rounding({usual: usualRounding, rhof: round(rhof, 4)})];

export function designOf(inputs: PairInputs): PairDesign {
	const {z1, z2, m, x1, x2, aw, b, shorten} = inputs;
	return {...rackOf(inputs, m), z1, z2, x1, x2, aw, b, shorten: shorten === 'yes'};
}
