import {type Key, keyPosition} from '../../terminal/keys.js';
import type {Paint, Role} from '../theme.js';

/** For each label, the place of its number or its first letter whose key no earlier label has taken; -1 if there is none. */
export function hotPlaces(labels: readonly string[]): number[] {
	const taken = new Set<string>();
	return labels.map(label => {
		const place = label
			.split('')
			.findIndex(
				(char, index) => (/\p{L}/u.test(char) || (index === 0 && /^\d /.test(label))) && !taken.has(keyPosition(char)),
			);
		taken.add(keyPosition(label.charAt(place)));
		return place;
	});
}

/** The label whose hot letter the key is, in either layout; -1 if none. */
export function hotItem(labels: readonly string[], {name, text = ''}: Key): number {
	if (name !== 'char' && name !== 'alt') return -1;
	return hotPlaces(labels).findIndex(
		(place, index) => keyPosition(labels[index]?.charAt(place) ?? '') === keyPosition(text),
	);
}

export function withHotLetter(paint: Paint, [role, hot]: readonly [Role, Role], text: string, place: number): string {
	if (place < 0) return paint(role, text);
	return paint(role, text.slice(0, place)) + paint(hot, text.charAt(place)) + paint(role, text.slice(place + 1));
}
