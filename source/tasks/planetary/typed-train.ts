import {at} from '../../engine/numeric/range.js';
import {ratioOf, type Scheme, schemes, shortfall, type Train} from '../../engine/planetary/train.js';
import {refusalText as text} from '../../locales/planetary/inputs.js';
import {equalities} from '../../locales/text.js';
import {missing} from '../inputs.js';
import {badInput, unsolvable} from '../problem.js';
import {planetsThatFit} from './checks.js';
import {fields, type PlanetaryInputs} from './fields.js';

/** The train that the user typed. Without k it gets the most planets that fit. */
export function typedTrain(inputs: PlanetaryInputs): Train {
	const {z1 = 0, z2 = 0, z3 = z2, z4 = 0, m1, m2} = inputs;
	const coaxial = schemes.filter(scheme => scheme > 1 && shortfall({scheme, z1, z2, z3, z4, k: 1, m1, m2}) === 0);
	const guess =
		inputs.z3 === undefined || (z3 === z2 && coaxial[0] !== 3) ? 1 : coaxial.length === 1 ? coaxial[0] : undefined;
	const scheme = inputs.scheme === 'any' ? guess : (Number(inputs.scheme) as Scheme);
	if (!scheme) throw badInput(text.needsScheme({z3}), 'scheme');
	if (scheme === 1 && z3 !== z2) throw badInput(text.needsScheme({z3}), 'z3');
	if (scheme !== 1 && inputs.z3 === undefined) throw missing('z3', fields.z3);
	if (scheme !== 3 && z4 <= z3) throw badInput(text.smallRing({scheme, ring: 4, given: equalities({z4, z3})}), 'z4');
	if (scheme === 4 && z1 <= z2) throw badInput(text.smallRing({scheme, ring: 1, given: equalities({z1, z2})}), 'z1');
	const train = {scheme, z1, z2, z3, z4, k: 1, m1, m2: scheme === 1 ? m1 : m2};
	if (ratioOf(train) === 0)
		throw unsolvable(text.standsStill({given: equalities({z1, z2, z3, z4})}), 'z1', 'z2', 'z3', 'z4');
	return {...train, k: inputs.k ?? at(planetsThatFit(train, inputs.turns), -1)};
}
