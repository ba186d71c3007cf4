// First, so that the heap has not grown yet.
import './small-heap.js';

import {EventEmitter} from 'node:events';
import {type Instance, render} from 'ink';
import {type Options, type RecentJob, settingsFolder} from '../store/settings.js';
import {Store} from '../store/store.js';
import {asProblem} from '../tasks/problem.js';
import type {Task} from '../tasks/task.js';
import {copyToClipboard} from '../terminal/clipboard.js';
import {detect} from '../terminal/detect.js';
import {Session} from '../terminal/session.js';
import {begin} from './desktop/begin.js';
import {Desktop} from './desktop/desktop.js';
import {Workbench} from './workbench.js';

/** Ink's stdin. It gets one editing key at a time, since its own reader mistakes chunks and F-keys. */
class EditingKeys extends EventEmitter {
	readonly isTTY = true;
	#waiting: string | null = null;

	send(bytes: string): void {
		this.#waiting = bytes;
		this.emit('readable');
	}

	read(): string | null {
		const bytes = this.#waiting;
		this.#waiting = null;
		return bytes;
	}

	setEncoding(): void {}
	setRawMode(): void {}
	ref(): void {}
	unref(): void {}
}

/** Runs the workbench on the real terminal. */
export function launch(tasks: readonly Task[], {job, ...forced}: Partial<Options> & {job?: RecentJob}): void {
	const session = new Session();
	const stdin = new EditingKeys();
	let ink: Instance | undefined;
	let hushed = false;

	function crash(error: unknown): never {
		session.restore();
		process.stderr.write(`tmm: ${workbench.look.say(asProblem(error).text)}\n`);
		process.exit(70);
	}

	// Ink writes whole frames here, and the session sends what changed.
	const stdout = Object.assign(new EventEmitter(), {
		columns: 0,
		write: (frame: string) => hushed || session.show(frame, workbench.look.voice.ascii),
	});
	const workbench: Workbench = new Workbench(
		{
			tasks,
			store: new Store(settingsFolder()),
			detected: detect(process.env),
			size: () => session.size,
			edit: bytes => stdin.send(bytes),
			copy: text => copyToClipboard(text, codes => session.send(codes)),
			commands: {quit: () => session.quit(), suspend: () => session.suspend(), redraw: () => session.redraw()},
			render(quiet): void {
				hushed = quiet;
				stdout.columns = session.size.columns;
				const desktop = <Desktop workbench={workbench} quiet={quiet} />;
				if (ink) ink.rerender(desktop);
				else {
					const streams = {stdin, stdout} as unknown as {stdin: NodeJS.ReadStream; stdout: NodeJS.WriteStream};
					ink = render(desktop, {...streams, debug: true, exitOnCtrlC: false, patchConsole: false});
					ink.waitUntilExit().catch(crash);
				}
			},
		},
		forced,
	);

	process.on('uncaughtException', crash);
	session.start({
		keys: keys => workbench.press(keys),
		resize: () => workbench.refresh(),
		leave: () => workbench.close(0),
	});
	begin(workbench, job);
	workbench.refresh();
}
