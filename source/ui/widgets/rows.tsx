import {Box, Transform} from 'ink';
import type {ReactElement} from 'react';

type Props = {rows: readonly string[]; width: number};

/**
 * Lines that are already coloured and cut to `width`. They pass through a transform, so Ink lays out the box without
 * measuring them, which is slow and fills a cache that is never emptied.
 */
export function Rows({rows, width}: Props): ReactElement {
	return (
		<Box width={width} height={rows.length} flexShrink={0}>
			<Transform transform={(_, index) => rows[index] ?? ''}>{rows.map(() => '.').join('\n')}</Transform>
		</Box>
	);
}
