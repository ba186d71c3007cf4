import {basename} from 'node:path';
import {type ReactElement, useContext, useState} from 'react';
import {clamp} from '../../engine/numeric/range.js';
import {uiText} from '../../locales/ui.js';
import {oneLine} from '../../locales/voice.js';
import {fit, widest} from '../../locales/width.js';
import type {RecentJob} from '../../store/settings.js';
import type {Key} from '../../terminal/keys.js';
import {ActiveContext, useLook, useWorkbench} from '../context.js';
import {openRecent, openTask} from '../task/open-task.js';
import {Frame} from '../widgets/frame.js';
import {hotItem, hotPlaces, withHotLetter} from '../widgets/hot-letters.js';
import {Rows} from '../widgets/rows.js';
import {stride, useFollowing, visible} from '../widgets/scrolling.js';
import {Window} from '../widgets/window.js';
import {attempt} from '../windows/message.js';

function describe({title, file, inputs}: RecentJob): string {
	const typed = Object.entries(inputs).map(([name, text]) => `${name}=${text}`);
	return oneLine([file && basename(file), title || typed.join(' ')].filter(Boolean).join(': '));
}

/** The first screen: the tasks, and under them the recent jobs. */
export function StartScreen(): ReactElement {
	const workbench = useWorkbench();
	const {say, paint, columns, rows} = useLook();
	// The recent jobs are read again each time that this window comes to the top.
	useContext(ActiveContext);
	const {tasks, store} = workbench.host;
	const titles = tasks.map(({title}) => say(title));
	const recent = store.settings.recent.flatMap(job => {
		const title = titles[tasks.findIndex(({name}) => name === job.task)];
		return title ? [{title, note: say(describe(job)), open: () => openRecent(workbench, job)}] : [];
	});
	const items = [
		...tasks.map(({name, title, purpose}) => ({
			title: say(title),
			note: say(purpose),
			open: () => openTask(workbench, {task: name}),
		})),
		...recent,
	];
	const [wanted, setPlace] = useState(0);
	const place = Math.min(wanted, items.length - 1);

	const width = Math.min(columns - 6, 110);
	const hot = hotPlaces(titles);
	const lines = items.map(({title, note}, index) => {
		const lead = ` ${fit(title, widest(titles) + 2)}`;
		const rest = fit(note, width - 4 - lead.length);
		if (index === place) return paint('listFocus', lead + rest);
		return withHotLetter(paint, ['list', 'listHot'], lead, (hot[index] ?? -2) + 1) + paint('listNote', rest);
	});
	const all = [
		paint('dialog', say(uiText.tasks)),
		...lines.slice(0, tasks.length),
		'',
		paint('dialog', say(uiText.recent)),
		...(recent.length > 0
			? lines.slice(tasks.length)
			: [paint('listNote', fit(` ${say(uiText.noRecent)}`, width - 4))]),
	];
	const row = place < tasks.length ? place + Math.sign(place) : place + 3;
	const scroll = useFollowing(row, all.length, Math.min(all.length + 1, rows - 6));

	const open = (index: number): void => attempt(workbench, () => items[index]?.open());
	const onKey = (key: Key): void => {
		if (hotItem(titles, key) >= 0) open(hotItem(titles, key));
		else setPlace(clamp(place + (stride(key, scroll.shown) ?? 0), 0, items.length - 1));
	};
	const next = (): void => setPlace(place < tasks.length && recent.length > 0 ? tasks.length : 0);
	return (
		<Window
			commands={{accept: () => open(place), back: undefined, next, previous: next}}
			onKey={onKey}
			hints={['help', 'accept', 'open', 'options', 'menu', 'quit']}
		>
			<Frame
				tone="dialogFrame"
				shadow
				title={say(uiText.welcome)}
				width={width}
				height={scroll.shown + 2}
				scroll={scroll}
			>
				<Rows width={width - 2} rows={visible(all, scroll).map(line => paint('dialog', ' ') + line)} />
			</Frame>
		</Window>
	);
}
