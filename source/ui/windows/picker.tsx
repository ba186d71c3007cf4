import {Box} from 'ink';
import {type ReactElement, useState} from 'react';
import {clamp} from '../../engine/numeric/range.js';
import type {Figure} from '../../figure/figure.js';
import {fit, widest, widthOf, wrap} from '../../locales/width.js';
import type {Key} from '../../terminal/keys.js';
import {useLook, useWorkbench} from '../context.js';
import {Frame} from '../widgets/frame.js';
import {hotItem, hotPlaces, withHotLetter} from '../widgets/hot-letters.js';
import {Paragraph} from '../widgets/paragraph.js';
import {Picture} from '../widgets/picture.js';
import {Rows} from '../widgets/rows.js';
import {stride, useFollowing, visible} from '../widgets/scrolling.js';
import {Window} from '../widgets/window.js';

export type PickerItem = {label: string; detail?: string; figure?: () => Figure | undefined; pick: () => void};

type Props = {title: string; items: readonly PickerItem[]; start?: number};

/** A list to take one item from. */
export function Picker({title, items, start = 0}: Props): ReactElement {
	const workbench = useWorkbench();
	const {say, paint, columns, rows} = useLook();
	const [place, setPlace] = useState(Math.max(0, start));
	const labels = items.map(({label}) => label);
	const detailed = items.some(({detail}) => detail);
	const width = clamp(Math.max(widest(labels) + 2, widthOf(title) + 4), detailed ? 60 : 24, columns - 8);
	const detailRows = detailed ? Math.max(...items.map(({detail = ''}) => wrap(detail, width - 2).length)) : 0;
	const below = detailed ? detailRows + 1 : 0;
	const scroll = useFollowing(place, items.length, Math.min(items.length, rows - 6 - below));

	const figure = items[place]?.figure?.();
	const picture = items.some(item => item.figure)
		? {width: Math.min(80, columns - 8 - width), height: Math.min(24, rows - 7)}
		: undefined;
	const key = figure?.key?.(0).map(say).join('  ') ?? '';

	const take = (index: number): void => {
		workbench.close();
		items[index]?.pick();
	};
	const onKey = (key: Key): void => {
		if (hotItem(labels, key) >= 0) take(hotItem(labels, key));
		else setPlace(clamp(place + (stride(key, scroll.shown) ?? 0), 0, items.length - 1));
	};
	const lines = hotPlaces(labels).map((hot, index) =>
		withHotLetter(
			paint,
			index === place ? ['listFocus', 'listFocus'] : ['list', 'listHot'],
			fit(` ${labels[index]}`, width),
			hot < 0 ? hot : hot + 1,
		),
	);
	return (
		<Window modal commands={{accept: () => take(place)}} onKey={onKey} hints={['accept', 'back']}>
			<Frame
				tone="dialogFrame"
				shadow
				title={title}
				width={width + 2 + (picture?.width ?? 0)}
				height={Math.max(scroll.shown + below, picture ? picture.height + 1 : 0) + 2}
				rules={detailed ? [scroll.shown] : []}
				scroll={scroll}
			>
				<Box flexShrink={0}>
					<Rows width={width} rows={[...visible(lines, scroll), ...(detailed ? [''] : [])]} />
					{figure && picture && <Picture figure={figure} {...picture} />}
				</Box>
				{key && <Paragraph tone="dialogNote" text={key} width={width + (picture?.width ?? 0)} height={1} />}
				{detailed && <Paragraph tone="dialog" text={items[place]?.detail ?? ''} width={width} height={detailRows} />}
			</Frame>
		</Window>
	);
}
