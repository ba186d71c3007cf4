import {commandText, keyText} from '../locales/commands.js';
import type {Part} from '../locales/text.js';
import {type Key, keyPosition} from '../terminal/keys.js';

export type Command = keyof typeof commandText;

/** What a window does for the commands that it takes. */
export type Commands = Partial<Record<Command, () => void>>;

const keys: Record<Command, readonly string[]> = {
	help: ['f1'],
	save: ['f2', 'ctrl-s'],
	open: ['f3', 'ctrl-o'],
	presets: ['f4', 'ctrl-p'],
	list: ['f5', 'ctrl-r', 'ctrl-down'],
	more: ['f6'],
	plot: ['f7'],
	carry: ['f8', 'ctrl-n'],
	export: ['f9', 'ctrl-e'],
	menu: ['f10'],
	quit: ['ctrl-q', 'ctrl-c'],
	accept: ['enter'],
	back: ['escape'],
	next: ['tab'],
	previous: ['shift-tab'],
	options: ['ctrl-t'],
	keys: ['ctrl-k'],
	redraw: ['ctrl-l'],
	suspend: ['ctrl-z'],
	zoomIn: ['+', '='],
	zoomOut: ['-', '_'],
	pan: ['arrows'],
	fit: ['f', 'home'],
	animate: [' ', 'a'],
	stepOn: [']', '.'],
	stepBack: ['[', ','],
	invert: ['i'],
	guides: ['l'],
};

const captions: Record<string, Part> = {escape: 'Esc', ' ': keyText.space, arrows: keyText.arrows};

const caption = (key: string): Part => captions[key] ?? key.replace(/\b[a-z]/g, letter => letter.toUpperCase());

/** The one record behind the keyboard, the menu, the status line and the help. */
export const bindings = (Object.keys(keys) as Command[]).map(command => ({
	command,
	keys: keys[command],
	captions: keys[command].map(caption),
	...commandText[command],
}));

export const captionOf = (command: Command): Part => caption(keys[command][0] ?? '');

export function commandFor({name, text = ''}: Key): Command | undefined {
	const id = name === 'char' ? keyPosition(text) : name;
	return bindings.find(binding => binding.keys.includes(id))?.command;
}
