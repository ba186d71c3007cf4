import {clears, halfAngle, largestAddendum, mates, poleReach, share} from '../../engine/gears/contact-ratio.js';
import {slack} from '../../engine/gears/gear.js';
import {contactText as text} from '../../locales/gears/contact-ratio.js';
import {adviceText, checkText, failureText} from '../../locales/gears/verdicts.js';
import {round, roundDown} from '../../locales/numbers.js';
import {join, type Text} from '../../locales/text.js';
import type {Check} from '../result.js';
import type {Plain} from './figure.js';

type Side = {n: number; z: number; ha: number; mate: number};

const sidesOf = ({z1, z2, ha1, ha2}: Plain): [Side, Side] => [
	{n: 1, z: z1, ha: ha1, mate: z2},
	{n: 2, z: z2, ha: ha2, mate: z1},
];

/** `wanted` is the ratio that the addenda were chosen for. */
export function plainChecks(plain: Plain, eps: number, wanted?: number): Check[] {
	const {alpha} = plain;
	const [first, second] = sidesOf(plain);
	const room = ({z, ha, mate}: Side): number => poleReach(mate, alpha) - share(z, ha, alpha);
	const {n, z, ha, mate} = room(first) < room(second) ? first : second;
	const largest = largestAddendum(z, mate, alpha);
	const advice = (): Text =>
		wanted === undefined
			? text.interferes({n, mate: 3 - n, ha: roundDown(largest), z: mates(z, ha, 0, alpha).min})
			: text.epsTooLarge({eps: wanted, max: roundDown(share(z, largest, alpha) + share(mate, largest, alpha))});
	return [
		{
			id: 'noInterference',
			label: checkText.noInterference,
			failure: failureText.noInterference,
			passed: clears(z, ha, mate, alpha),
			symbol: `ε${n}`,
			value: share(z, ha, alpha),
			relation: '≤',
			limit: poleReach(mate, alpha),
			advice,
		},
		{
			id: 'continuous',
			label: checkText.continuous,
			passed: eps >= 1 - slack,
			symbol: 'ε',
			value: eps,
			relation: '≥',
			limit: 1,
			advice: () => join([adviceText.broken({eps: round(eps)}), text.raise], ' '),
		},
	];
}

export function pointedNotes(plain: Plain): Text[] {
	const {alpha} = plain;
	const pointed = ({z, ha}: Side): boolean =>
		z === Infinity ? ha * Math.tan(alpha) > Math.PI / 4 : halfAngle(z, ha, alpha) < 0;
	return sidesOf(plain)
		.filter(pointed)
		.map(({n}) => text.pointed({n}));
}
