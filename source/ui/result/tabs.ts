import {spaces, widthOf} from '../../locales/width.js';
import type {Look} from '../workbench.js';

/** The row of tabs, scrolled so that the active one and its next are in sight. */
export function tabRow(titles: readonly string[], active: number, width: number, {paint}: Look): string {
	const tabs = titles.map(title => ` ${title} `);
	const size = (from: number, to: number): number => widthOf(tabs.slice(from, to).join(''));
	let first = 0;
	while (first < active && size(first, active + 2) > width - 2) first++;
	let end = active + 1;
	while (end < tabs.length && size(first, end + 1) <= width - 2) end++;
	const shown = tabs.slice(first, end).map((tab, index) => paint(first + index === active ? 'tabActive' : 'tab', tab));
	const rest = spaces(width - 2 - size(first, end)) + (end < tabs.length ? '►' : ' ');
	return paint('heading', first > 0 ? '◄' : ' ') + shown.join('') + paint('heading', rest);
}
