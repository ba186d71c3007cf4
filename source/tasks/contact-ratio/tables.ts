import {clears, share, tipReach} from '../../engine/gears/contact-ratio.js';
import {divide, times} from '../../engine/numeric/range.js';
import {contactText as text} from '../../locales/gears/contact-ratio.js';
import {gearText} from '../../locales/gears/quantities.js';
import {type Quantity, quantities, type Table} from '../result.js';

const teeth: Quantity = {name: 'z', label: gearText.z, digits: 0};

export function lookUpTables(from: number, to: number, alpha: number): Table[] {
	const counts = (): number[] => times(to - from + 1, index => from + index);
	const ratio = (z: number, mate: number): number | null =>
		clears(z, 1, mate, alpha) && clears(mate, 1, z, alpha) ? share(z, 1, alpha) + share(mate, 1, alpha) : null;
	const tenths = divide(10, 0, 10);
	return [
		{
			name: 'shares',
			title: text.shares,
			note: text.sharesNote,
			columns: [
				teeth,
				...quantities({
					share: {label: text.ownShare, symbol: 'εz'},
					epsEqual: {label: text.withEqual, symbol: 'ε 1:1'},
					epsRack: {label: text.withRack, symbol: 'ε ∞'},
					an: {label: text.an({n: 'z'})},
				}),
			],
			rows: () => counts().map(z => [z, share(z, 1, alpha), ratio(z, z), ratio(z, Infinity), tipReach(z, 1, alpha)]),
		},
		{
			name: 'addenda',
			title: text.reaches,
			note: text.reachesNote,
			columns: [
				teeth,
				...tenths.map(tenth => ({name: `an${tenth}`, label: text.anAt, symbol: (tenth / 10).toFixed(1)})),
			],
			rows: () => counts().map(z => [z, ...tenths.map(tenth => tipReach(z, tenth / 10, alpha))]),
		},
	];
}
