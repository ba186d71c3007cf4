import type {ReactElement} from 'react';
import {times} from '../../engine/numeric/range.js';
import {clip, wrap} from '../../locales/width.js';
import {useLook} from '../context.js';
import type {Role} from '../theme.js';
import {Rows} from './rows.js';

/** No more than `height` lines, the last marked as cut where there were more. */
export function atMost(lines: readonly string[], height: number, width: number): string[] {
	const kept = lines.slice(0, height);
	return lines.length > height
		? [
				...kept.slice(0, -1),
				clip(
					lines
						.slice(height - 1)
						.join(' ')
						.padEnd(width + 1),
					width,
				),
			]
		: kept;
}

type Props = {text: string; tone: Role; width: number; height: number};

/** Wrapped text with a margin of one column. */
export function Paragraph({text, tone, width, height}: Props): ReactElement {
	const {paint} = useLook();
	const lines = atMost(wrap(text, width - 2), height, width - 2);
	return <Rows width={width} rows={times(height, row => paint(tone, ` ${lines[row] ?? ''}`))} />;
}
