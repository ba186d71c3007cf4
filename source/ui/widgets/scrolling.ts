import {useRef, useState} from 'react';
import {clamp} from '../../engine/numeric/range.js';
import type {Key} from '../../terminal/keys.js';
import type {Scroll} from './frame.js';

/** How far a key moves in a list that shows `page` rows. */
export function stride({name}: Key, page: number): number | undefined {
	return {up: -1, down: 1, pageup: -page, pagedown: page, home: -Infinity, end: Infinity}[name];
}

/** A view that the keys scroll. */
export function useScroll(total: number, shown: number): Scroll & {onKey: (key: Key) => void} {
	const [wanted, setWanted] = useState(0);
	const within = (row: number): number => clamp(row, 0, total - shown);
	const first = within(wanted);
	return {first, shown, total, onKey: key => setWanted(within(first + (stride(key, shown - 1) ?? 0)))};
}

/** A view that moves no more than it must to keep one row in sight, and `ahead` more below it. */
export function useFollowing(row: number, total: number, shown: number, ahead = 0): Scroll {
	const first = useRef(0);
	first.current = clamp(clamp(first.current, Math.min(row, row + ahead - shown + 1), row), 0, total - shown);
	return {first: first.current, shown, total};
}

export const visible = <T>(items: readonly T[], {first, shown}: Scroll): T[] => items.slice(first, first + shown);
