import type {ReactElement} from 'react';
import type {PlotMode} from '../figure/canvas.js';
import type {Carry} from '../figure/figure.js';
import type {Part} from '../locales/text.js';
import {type Voice, voiceOf} from '../locales/voice.js';
import type {Options} from '../store/settings.js';
import type {Store} from '../store/store.js';
import type {Task} from '../tasks/task.js';
import type {Detected} from '../terminal/detect.js';
import type {Key} from '../terminal/keys.js';
import type {Size} from '../terminal/session.js';
import {type Commands, commandFor} from './bindings.js';
import {type Paint, painter} from './theme.js';

export const leastSize: Size = {columns: 80, rows: 24};

/** How a window takes keys. */
export type Controls = {
	commands: Commands;
	/** For keys that are no command of this window. */
	onKey?: (key: Key) => void;
	/** Sees every key first. */
	beforeKey?: (key: Key) => void;
	/** Shuts out the commands that would open another task. */
	modal?: boolean;
	/** Called as the window closes or the program ends. */
	leave?: () => void;
};

/** A `full` window hides those under it. */
export type Pane = {id: number; element: ReactElement; full: boolean; controls?: Controls};

/** What the workbench needs of the world. */
export type Host = {
	tasks: readonly Task[];
	store: Store;
	detected: Detected;
	size: () => Size;
	/** Renders synchronously. A `quiet` render updates the state and paints nothing. */
	render: (quiet: boolean) => void;
	/** Passes one editing key to Ink. */
	edit: (bytes: string) => void;
	/** Offers a text to the terminal's clipboard. */
	copy: (text: string) => void;
	commands: Pick<Commands, 'quit' | 'suspend' | 'redraw'>;
};

export type Look = Size & {voice: Voice; say: Voice['say']; paint: Paint; mode: PlotMode; colour: boolean};

/** The stack of windows and the queue of keys. */
export class Workbench {
	panes: readonly Pane[] = [];
	/** Shown in the status line until the next key. */
	flash?: Part;
	/** Commands that work in every window that is not modal, and what Alt with a letter does there. */
	shared: Controls = {commands: {}};
	beforeRender?: () => void;
	/** Opens another task with these inputs. */
	carry?: (carry: Carry) => void;
	#queue: Key[] = [];
	#busy = false;
	#count = 0;
	#look?: Look;

	/** `forced` options come from the command line, and hold until the user changes them. */
	constructor(
		readonly host: Host,
		private forced: Partial<Options> = {},
	) {}

	get options(): Options {
		const {options} = this.host.store.settings;
		return {...options, language: this.forced.language ?? options.language, plot: this.forced.plot ?? options.plot};
	}

	/** The same object until something in it changes, so that React can skip what is unchanged. */
	get look(): Look {
		const {detected, size} = this.host;
		const {language = detected.language, plot: mode = detected.plot} = this.options;
		// Windows keep their layout behind the plea for a larger terminal.
		const [columns, rows] = [Math.max(size().columns, leastSize.columns), Math.max(size().rows, leastSize.rows)];
		const old = this.#look;
		if (old?.columns === columns && old.rows === rows && old.mode === mode && old.voice.language === language)
			return old;
		const voice = voiceOf(language, mode === 'ascii');
		this.#look = {columns, rows, voice, say: voice.say, paint: painter(detected.colour), mode, colour: detected.colour};
		return this.#look;
	}

	get cramped(): boolean {
		const {columns, rows} = this.host.size();
		return columns < leastSize.columns || rows < leastSize.rows;
	}

	setOptions(options: Partial<Options>): void {
		for (const name of Object.keys(options)) delete this.forced[name as keyof Options];
		this.host.store.setOptions(options);
	}

	open(element: ReactElement, full = false): void {
		this.panes = [...this.panes, {id: this.#count++, element, full}];
	}

	/** Closes the top window, or all but the lowest `keep`. */
	close(keep = this.panes.length - 1): void {
		for (const pane of this.panes.slice(keep)) pane.controls?.leave?.();
		this.panes = this.panes.slice(0, keep);
	}

	/** Takes keys one at a time with a render between, so that each meets the state that the last one left. */
	press(keys: readonly Key[]): void {
		if (this.#busy) {
			this.#queue.unshift(...keys);
			return;
		}
		if (keys.length === 0) return;
		this.#queue = [...keys];
		this.#busy = true;
		for (let key = this.#queue.shift(), taken = 1; key; key = this.#queue.shift(), taken++) {
			// Each edit leaves an update of ink-text-input waiting, and React takes fifty in a row for an endless loop.
			if (taken % 20 === 0) this.refresh(true);
			this.flash = undefined;
			this.#dispatch(key);
			this.refresh(this.#queue.length > 0);
		}
		this.#busy = false;
	}

	/** Renders now. Keys do so by themselves; whatever happens between keys must ask. */
	refresh(quiet = false): void {
		if (!quiet) this.beforeRender?.();
		this.host.render(quiet);
	}

	#dispatch(key: Key): void {
		const command = commandFor(key);
		const always: Commands = this.host.commands;
		const top = this.cramped ? undefined : this.panes.at(-1)?.controls;
		const shared = top && !top.modal ? this.shared : undefined;
		top?.beforeKey?.(key);
		const action = command && (always[command] ?? top?.commands[command] ?? shared?.commands[command]);
		if (action) action();
		else (key.name === 'alt' && shared ? shared : top)?.onKey?.(key);
	}
}
