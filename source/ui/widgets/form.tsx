import {Box} from 'ink';
import {type ReactElement, useState} from 'react';
import {modulo} from '../../engine/numeric/range.js';
import type {Figure} from '../../figure/figure.js';
import {uiText} from '../../locales/ui.js';
import {oneLine} from '../../locales/voice.js';
import {fit, widest, widthOf} from '../../locales/width.js';
import type {Key} from '../../terminal/keys.js';
import type {Commands} from '../bindings.js';
import {useLook, useWorkbench} from '../context.js';
import {Picker} from '../windows/picker.js';
import {type Button, buttonRows} from './buttons.js';
import {useEditor} from './editor.js';
import type {Scroll} from './frame.js';
import {Rows} from './rows.js';
import {useFollowing, visible} from './scrolling.js';

export type Option = {value: string; label: string; figure?: () => Figure | undefined};

export type FormItem = {
	name: string;
	label: string;
	symbol?: string;
	value: string;
	/** Shown while the value is blank. */
	placeholder?: string;
	choices?: readonly Option[];
	history?: readonly string[];
	invalid?: boolean;
};

type Spec = {
	items: readonly FormItem[];
	buttons: readonly Button[];
	/** The field that has the focus at first. */
	start?: string;
	onChange: (name: string, value: string) => void;
	width: number;
	/** Rows for the fields, which scroll where there are more. */
	height: number;
};

export type Form = {
	focused?: FormItem;
	focus: (name?: string) => void;
	commands: Commands;
	onKey: (key: Key) => void;
	fields: ReactElement;
	buttons: ReactElement;
	scroll: Scroll;
};

/** Fields and buttons with one focus among them. */
export function useForm({items, buttons, start, onChange, width, height}: Spec): Form {
	const workbench = useWorkbench();
	const look = useLook();
	const {paint, say, colour} = look;
	const stops = [...items.map(({name}) => name), ...buttons.map((_, index) => `#${index}`)];
	const [wanted, setWanted] = useState(start ?? stops[0]);
	const place = Math.max(0, stops.indexOf(wanted ?? ''));
	const focused = items[place];
	const change = (value: string): void => focused && onChange(focused.name, value);
	const editor = useEditor(oneLine(focused?.value ?? ''), focused?.placeholder ?? '', change);
	const scroll = useFollowing(Math.min(place, items.length - 1), items.length, height, true);

	const focus = (name?: string): void => {
		setWanted(name);
		editor.select();
	};
	const move = (step: number): void => focus(stops[modulo(place + step, stops.length)]);
	const accept = (): void => buttons[Math.max(0, place - items.length)]?.press();

	function list(): void {
		if (!focused) return;
		const options: readonly Option[] =
			focused.choices ?? focused.history?.map(value => ({value, label: oneLine(value)})) ?? [];
		const picks = options.map(({value, label, figure}) => ({
			label,
			figure,
			pick: () => [change(value), editor.select()],
		}));
		const start = options.findIndex(({value}) => value === focused.value);
		if (picks.length > 0) workbench.open(<Picker title={focused.label} items={picks} start={start} />);
		else if (focused.history) workbench.flash = say(uiText.noHistory);
	}

	function choose(choices: readonly Option[], key: Key): void {
		const {name, text = ''} = key;
		const now = choices.findIndex(({value}) => value === focused?.value);
		const later = [...choices.slice(now + 1), ...choices.slice(0, now + 1)];
		const begins = ({value, label}: Option): boolean =>
			[value, label].some(word => word.toLowerCase().startsWith(text.toLowerCase()));
		const next = {left: later.at(-2), right: later[0], char: later.find(begins)}[name];
		if (text === ' ') list();
		else if (next) change(next.value);
		else if (text) {
			// A number is meant for the field below. Dropping it would leave the old one there, and a plausible result.
			const below = /^[\d.,-]/.test(text) && items.slice(place + 1).find(item => !item.choices);
			if (below) {
				focus(below.name);
				workbench.press([key]);
			} else workbench.flash = uiText.chooseHelp;
		}
	}

	function onKey(key: Key): void {
		const step = {up: -1, down: 1, ...(!focused && {left: -1, right: 1})}[key.name];
		if (step) move(step);
		else if (key.name === 'pageup' || key.name === 'pagedown') focus(items.at(key.name === 'pageup' ? 0 : -1)?.name);
		else if (focused?.choices) choose(focused.choices, key);
		else if (focused) editor.onKey(key);
		else if (key.text === ' ') accept();
	}

	const labels = Math.min(widest(items.map(({label, symbol = ''}) => `${label} ${symbol}`)) + 1, width - 12);
	const row = (item: FormItem): ReactElement => {
		const active = item === focused;
		const shown = item.choices?.find(({value}) => value === item.value)?.label ?? oneLine(item.value);
		const arrow = item.choices || item.history ? paint('arrow', item.choices ? '▼' : '↓') : paint('dialog', ' ');
		// A long choice takes the room that its label leaves.
		const room = Math.max(widthOf(item.label), width - 3 - widest(item.choices?.map(({label}) => label) ?? []));
		const captionWidth = Math.min(labels, room);
		const symbol = item.symbol ? ` ${item.symbol}` : '';
		const caption = fit(item.label, captionWidth - widthOf(symbol)) + symbol;
		const size = width - captionWidth - 3;
		const role = item.invalid ? 'inputError' : 'input';
		const pointer = item.invalid ? '!' : active && !colour ? '>' : ' ';
		const lead = paint(item.invalid ? 'dialogError' : active ? 'dialogFocus' : 'dialog', `${pointer}${caption} `);
		const still = active ? 'inputSelected' : shown || item.invalid ? role : 'inputBlank';
		if (!active || item.choices) {
			return (
				<Rows
					key={item.name}
					width={width}
					rows={[lead + paint(still, fit(shown || (item.placeholder ?? ''), size)) + arrow]}
				/>
			);
		}
		return (
			<Box key={item.name} flexShrink={0}>
				<Rows width={captionWidth + 2} rows={[lead]} />
				{editor.view(size, role)}
				<Rows width={1} rows={[arrow]} />
			</Box>
		);
	};

	return {
		focused,
		focus,
		commands: {accept, list, next: () => move(1), previous: () => move(-1)},
		onKey,
		fields: (
			<Box flexDirection="column" height={height} flexShrink={0}>
				{visible(items, scroll).map(row)}
			</Box>
		),
		buttons: <Rows width={width} rows={buttonRows(buttons, place - items.length, width, look)} />,
		scroll,
	};
}
