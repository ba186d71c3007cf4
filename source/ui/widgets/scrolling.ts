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

/**
 * A view that keeps one row in sight. It moves no more than it must, unless it `leaps`: then a row at its lower edge, or past
 * either, goes to its middle, so that most moves of the focus repaint two rows and not all.
 */
export function useFollowing(row: number, total: number, shown: number, leaps = false): Scroll {
	const first = useRef(0);
	const nearest = clamp(first.current, Math.min(row, row - shown + (leaps ? 2 : 1)), row);
	first.current = clamp(leaps && nearest !== first.current ? row - (shown >> 1) : nearest, 0, total - shown);
	return {first: first.current, shown, total};
}

export const visible = <T>(items: readonly T[], {first, shown}: Scroll): T[] => items.slice(first, first + shown);
