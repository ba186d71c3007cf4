import {type Mesh, meshPair, type PairDesign} from '../../engine/gears/pair.js';
import {fittingRounding, type RackDesign, usualRounding} from '../../engine/gears/rack.js';
import {meshWithRack} from '../../engine/gears/rack-mesh.js';
import {radians} from '../../engine/numeric/point.js';
import {faultText, noteText} from '../../locales/gears/verdicts.js';
import {inputText} from '../../locales/input.js';
import {round} from '../../locales/numbers.js';
import {equalities, type Part, type Text} from '../../locales/text.js';
import {badInput} from '../problem.js';
import type {PairInputs} from './fields.js';

export type RackInputs = Pick<PairInputs, 'alpha' | 'beta' | 'ha' | 'c' | 'rhof'>;

export function rackOf({alpha, beta, ha, c, rhof}: RackInputs, m: number): RackDesign {
	const rack = {m, alpha: radians(alpha), beta: radians(beta), ha, c, rhof};
	return rhof === usualRounding ? {...rack, rhof: fittingRounding(rack)} : rack;
}

export const rackNotes = (inputs: RackInputs, {rhof}: RackDesign): Text[] =>
	rhof === inputs.rhof ? [] : [noteText.rounding({usual: usualRounding, rhof: round(rhof, 4)})];

function refuse(name: string, value: Part, rival: Record<string, Part>): never {
	throw badInput(inputText.notApplicable({name, value, rival: equalities(rival)}), name, ...Object.keys(rival));
}

/** The mate's teeth as the engine counts them: negative for a ring, and unbounded for a rack. */
function mateOf({z1, z2, mesh, goal}: PairInputs): number {
	if ((z2 === 'rack') !== (mesh === 'rack')) refuse('z2', z2, {mesh});
	if (goal !== 'typed' && mesh !== 'external') refuse('goal', goal, {mesh});
	if (z2 === 'rack') return Infinity;
	if (mesh === 'internal' && z2 <= z1) throw badInput(faultText.smallRing({z1, z2}), 'z2');
	return mesh === 'internal' ? -z2 : z2;
}

export function designOf(inputs: PairInputs): PairDesign {
	const {z1, dp = 1, m = 25.4 / dp, x1, x2, aw, b, shorten, backlash, relief} = inputs;
	return {z1, z2: mateOf(inputs), x1, x2, aw, b, shorten: shorten === 'yes', backlash, relief, ...rackOf(inputs, m)};
}

export const meshOf = (design: PairDesign): Mesh => (design.z2 === Infinity ? meshWithRack(design) : meshPair(design));
