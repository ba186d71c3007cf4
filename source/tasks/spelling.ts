import {least} from '../engine/numeric/range.js';

const cyrillic = 'авекмнорстухі';
const latin = 'abekmhopctyxi';

/** Names ignore case, and a Cyrillic letter that looks like a Latin one stands for it. */
export const foldName = (name: string): string =>
	[...name.trim().toLowerCase()].map(char => latin[cyrillic.indexOf(char)] ?? char).join('');

function editDistance(a: string, b: string): number {
	let row = Array.from({length: b.length + 1}, (_, index) => index);
	for (let i = 0; i < a.length; i++) {
		const next = [i + 1];
		for (let j = 0; j < b.length; j++) {
			next.push(Math.min((row[j] ?? 0) + Number(a[i] !== b[j]), (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
		}
		row = next;
	}
	return row.at(-1) ?? 0;
}

/** The name that was probably meant, if one is near enough. */
export function closestName(written: string, names: readonly string[]): string | undefined {
	const folded = foldName(written).slice(0, 40);
	const away = (name: string): number => editDistance(folded, foldName(name));
	const best = least(names, away);
	return best !== undefined && away(best) <= folded.length / 3 ? best : undefined;
}
