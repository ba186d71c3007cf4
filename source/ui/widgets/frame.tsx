import {Box} from 'ink';
import type {ReactElement, ReactNode} from 'react';
import {times} from '../../engine/numeric/range.js';
import {clip, spaces, widthOf} from '../../locales/width.js';
import {useLook} from '../context.js';
import type {Role} from '../theme.js';
import {Rows} from './rows.js';

export type Scroll = {first: number; shown: number; total: number};

type Props = {
	width: number;
	height: number;
	title?: string;
	/** Written into the bottom edge. */
	footer?: string;
	tone: Role;
	single?: boolean;
	shadow?: boolean;
	/** Rows, counted inside the frame, that a line crosses. */
	rules?: readonly number[];
	scroll?: Scroll;
	children?: ReactNode;
};

function edge(ends: string, fill: string, width: number, text = '', share = 0.5): string {
	const middle = text && ` ${clip(text, width - 6)} `;
	const room = width - 2 - widthOf(middle);
	const before = Math.floor(room * share);
	return ends.charAt(0) + fill.repeat(before) + middle + fill.repeat(room - before) + ends.charAt(1);
}

function scrollBar(height: number, scroll?: Scroll): string[] {
	if (!scroll || scroll.total <= scroll.shown) return [];
	const thumb = Math.round(((height - 3) * scroll.first) / (scroll.total - scroll.shown));
	return ['▲', ...times(height - 2, row => (row === thumb ? '■' : '▒')), '▼'];
}

/** A window's frame and ground, with its contents laid out inside. */
export function Frame({
	width,
	height,
	title,
	footer,
	tone,
	single,
	shadow,
	rules = [],
	scroll,
	children,
}: Props): ReactElement {
	const {paint} = useLook();
	const [top, bottom, tees, across, side] = single ? ['┌┐', '└┘', '├┤', '─', '│'] : ['╔╗', '╚╝', '╟╢', '═', '║'];
	const bar = scrollBar(height - 2, scroll);
	const inside = times(height - 2, row => {
		const [ends, fill] = rules.includes(row) ? [tees, '─'] : [side + side, ' '];
		return edge(ends.charAt(0) + (bar[row] ?? ends.charAt(1)), fill, width);
	});
	const lines = [edge(top, across, width, title), ...inside, edge(bottom, across, width, footer, 0.95)];
	const rows = lines.map((line, row) => paint(tone, line) + (shadow && row > 0 ? paint('shadow', '  ') : ''));
	return (
		<Box width={width} height={height} flexShrink={0}>
			<Box position="absolute" flexDirection="column">
				<Rows rows={rows} width={width} />
				{shadow && (
					<Box marginLeft={2}>
						<Rows rows={[paint('shadow', spaces(width))]} width={width} />
					</Box>
				)}
			</Box>
			<Box flexDirection="column" padding={1} width={width} height={height}>
				{children}
			</Box>
		</Box>
	);
}
