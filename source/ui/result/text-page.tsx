import {type ReactElement, useMemo} from 'react';
import type {Line} from '../../formats/sheet.js';
import type {Voice} from '../../locales/voice.js';
import {clip} from '../../locales/width.js';
import {useLook} from '../context.js';
import {Rows} from '../widgets/rows.js';
import {useScroll, visible} from '../widgets/scrolling.js';
import type {PageProps} from './page.js';

type Props = PageProps & {write: (voice: Voice, width: number) => Line[]};

export function TextPage({write, width, height, frame}: Props): ReactElement {
	const {paint, voice} = useLook();
	const lines = useMemo(() => write(voice, width - 2), [write, voice, width]);
	const scroll = useScroll(lines.length, height);
	const rows = visible(lines, scroll).map(
		({text, tone}) => paint('sheet', ' ') + paint(tone ?? 'sheet', clip(text, width - 1)),
	);
	return frame({scroll, onKey: scroll.onKey, body: <Rows width={width} rows={rows} />});
}
