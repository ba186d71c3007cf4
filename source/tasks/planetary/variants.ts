import type {Variant} from '../../engine/planetary/search.js';
import {shiftedPair} from '../../engine/planetary/shifting.js';
import {shortfall} from '../../engine/planetary/train.js';
import {driverNames, planetaryInputs} from '../../locales/planetary/inputs.js';
import {trainText as text} from '../../locales/planetary/results.js';
import {type Cell, quantities, type Table} from '../result.js';
import {term, wordColumn} from '../tables.js';
import {trainQuantities} from './analysis.js';

export function variantsTable(variants: readonly Variant[], shifting: boolean, eitherDriver: boolean): Table {
	const {z1, z2, z3, z4, k, u, error, turns, size, efficiency, y, x1, x2} = trainQuantities;
	const shifts = (variant: Variant): Cell[] => {
		const short = shortfall(variant);
		const pair = short === 0 ? undefined : shiftedPair(variant);
		return [short, ...[0, 1].map(index => (short === 0 ? 0 : (pair?.gears[index]?.x ?? null)))];
	};
	return {
		name: 'variants',
		title: text.variants,
		note: shifting ? text.shiftedRows : undefined,
		columns: [
			wordColumn('variant', text.number, 0),
			...(shifting ? [{name: 'shifted', label: text.y, symbol: '*'}] : []),
			wordColumn('scheme', text.schemeShort, 0),
			...quantities({
				z1,
				z2,
				z3,
				z4,
				k,
				u: {...u, digits: 3},
				error,
				size,
				efficiency,
				turns,
				...(shifting && {y, x1, x2}),
			}),
			...(eitherDriver ? [wordColumn('driver', planetaryInputs.driver.label)] : []),
		],
		rows: () =>
			variants.map((variant, index) => [
				index + 1,
				...(shifting ? [shortfall(variant) === 0 ? term('no', '') : term('yes', '*')] : []),
				...(['scheme', 'z1', 'z2', 'z3', 'z4', 'k', 'u', 'error', 'size', 'efficiency', 'turns'] as const).map(
					name => variant[name],
				),
				...(shifting ? shifts(variant) : []),
				...(eitherDriver ? [term(variant.driver, driverNames[variant.driver])] : []),
			]),
	};
}
