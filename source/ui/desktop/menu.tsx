import {Box} from 'ink';
import {type ReactElement, useState} from 'react';
import {at, modulo} from '../../engine/numeric/range.js';
import {fit, spaces, widest} from '../../locales/width.js';
import type {Key} from '../../terminal/keys.js';
import {useLook, useWorkbench} from '../context.js';
import type {Role} from '../theme.js';
import {Frame} from '../widgets/frame.js';
import {hotItem, hotPlaces, withHotLetter} from '../widgets/hot-letters.js';
import {Rows} from '../widgets/rows.js';
import {Window} from '../widgets/window.js';
import type {Menu} from './menus.js';

const rolesOf = (selected: boolean, enabled = true): [Role, Role] => {
	if (!enabled) return selected ? ['selectedOff', 'selectedOff'] : ['barOff', 'barOff'];
	return selected ? ['selected', 'selectedHot'] : ['bar', 'barHot'];
};

export function MenuBar({titles, open}: {titles: readonly string[]; open?: number}): ReactElement {
	const {paint, columns} = useLook();
	const items = hotPlaces(titles).map((hot, index) =>
		withHotLetter(paint, rolesOf(index === open), ` ${titles[index]} `, hot + 1),
	);
	const rest = spaces(columns - 1 - titles.join('').length - 2 * titles.length);
	return <Rows width={columns} rows={[paint('bar', ' ') + items.join('') + paint('bar', rest)]} />;
}

/** The menu bar with one menu pulled down. */
export function MenuWindow({menus, start}: {menus: readonly Menu[]; start: number}): ReactElement {
	const workbench = useWorkbench();
	const {say, paint, columns} = useLook();
	const [{open, place}, setState] = useState({open: start, place: 0});
	const titles = menus.map(({title}) => say(title));
	const {items} = at(menus, open);
	const labels = items.map(({label}) => say(label));

	function take(index: number): void {
		const {run} = at(items, index);
		if (run) workbench.close();
		else setState({open, place: index});
		run?.();
	}
	function onKey(key: Key): void {
		const [across, down] = [{left: -1, right: 1}[key.name], {up: -1, down: 1}[key.name]];
		if (across) setState({open: modulo(open + across, menus.length), place: 0});
		else if (down) setState({open, place: modulo(place + down, items.length)});
		else if (key.name === 'char' && hotItem(labels, key) >= 0) take(hotItem(labels, key));
		else if (hotItem(titles, key) >= 0) setState({open: hotItem(titles, key), place: 0});
	}

	const keys = widest(items.map(({key = ''}) => key));
	const width = widest(labels) + keys + 4;
	const rows = hotPlaces(labels).map((hot, index) => {
		const {key = '', run} = at(items, index);
		return withHotLetter(
			paint,
			rolesOf(index === place, Boolean(run)),
			` ${fit(at(labels, index), width - keys - 2)}${key.padStart(keys)} `,
			hot + 1,
		);
	});
	const left = Math.min(titles.slice(0, open).join('').length + 2 * open, columns - width - 4);
	return (
		<>
			<Box position="absolute">
				<MenuBar titles={titles} open={open} />
			</Box>
			<Window
				modal
				corner
				commands={{accept: () => take(place), menu: () => workbench.close()}}
				onKey={onKey}
				hints={[]}
				status={say(at(items, place).hint)}
			>
				<Box marginLeft={left}>
					<Frame tone="bar" single shadow width={width + 2} height={items.length + 2}>
						<Rows width={width} rows={rows} />
					</Frame>
				</Box>
			</Window>
		</>
	);
}
