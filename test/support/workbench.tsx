import {stripVTControlCharacters} from 'node:util';
import {cleanup, render} from 'ink-testing-library';
import {afterEach} from 'vitest';
import {Store} from '../../source/store/store.js';
import {KeyDecoder} from '../../source/terminal/keys.js';
import {begin} from '../../source/ui/desktop/begin.js';
import {Desktop} from '../../source/ui/desktop/desktop.js';
import {Workbench} from '../../source/ui/workbench.js';
import {tasks} from './tasks.js';
import {scratch} from './terminal.js';

afterEach(cleanup);

const named = {
	Enter: '\r',
	Tab: '\t',
	BackTab: '\x1b[Z',
	Up: '\x1b[A',
	Down: '\x1b[B',
	Right: '\x1b[C',
	Left: '\x1b[D',
	Home: '\x1b[H',
	End: '\x1b[F',
	Delete: '\x1b[3~',
	Backspace: '\x7f',
	PageUp: '\x1b[5~',
	PageDown: '\x1b[6~',
	Esc: '\x1b',
};

/** The workbench at 80x24, driven by keys written as `13<Tab>18<Enter>`. */
export function open({
	task,
	inputs,
	folder = scratch(),
	language = 'en',
	plot = 'braille',
	colour = true,
	extra = [],
} = {}) {
	let ink: ReturnType<typeof render>;
	const copied: string[] = [];
	const workbench = new Workbench({
		tasks: [...tasks, ...extra],
		store: new Store(folder),
		detected: {language, plot, colour, legacyEncoding: false},
		size: () => ({columns: 80, rows: 24}),
		edit: bytes => ink.stdin.write(bytes),
		copy: text => copied.push(text),
		commands: {},
		render(quiet) {
			const desktop = <Desktop workbench={workbench} quiet={quiet} />;
			if (ink) ink.rerender(desktop);
			else ink = render(desktop);
		},
	});
	begin(workbench, task && {task, title: '', inputs: inputs ?? {}});
	workbench.refresh();
	const screen = () => stripVTControlCharacters(ink.lastFrame());
	const keysOf = part => {
		const decoder = new KeyDecoder();
		const [, name = ''] = /^<(.+)>$/.exec(part) ?? [];
		const bytes = named[name] ?? (/^F\d+$/.test(name) ? `\x1b${name.at(-1)}` : part);
		return [...decoder.push(bytes), ...decoder.flush()];
	};
	return {
		folder,
		copied,
		screen,
		coloured: () => ink.lastFrame(),
		press(keys) {
			workbench.press(keys.split(/(<\w+>)/).flatMap(keysOf));
			return screen();
		},
		/** Goes to the result's tab with this title. */
		tab(title) {
			const rows = this.press('<F5><Home>').split('\n');
			const top = rows.findIndex((row, index) => index > 1 && row.includes('╔'));
			const left = rows[top].indexOf('╔') + 2;
			const place = rows.slice(top + 1).findIndex(row => row.slice(left).startsWith(`${title} `));
			if (place < 0) throw new Error(`No tab ${title} in\n${rows.join('\n')}`);
			return this.press(`${'<Down>'.repeat(place)}<Enter>`);
		},
	};
}
