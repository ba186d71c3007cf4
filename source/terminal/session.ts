import {writeSync} from 'node:fs';
import {constants} from 'node:os';
import {type Key, KeyDecoder} from './keys.js';
import {Screen} from './screen.js';

export type Size = {columns: number; rows: number};

// The alternate screen, no cursor, no wrapping at the margin, and bracketed paste.
const enterCodes = '\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h';
const leaveCodes = '\x1b[0m\x1b[2J\x1b[H\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l';

type Listener = {keys: (keys: Key[]) => void; resize: () => void; leave: () => void};

/** Owns the real terminal, and gives it back as it was however the program ends. */
export class Session {
	readonly #screen = new Screen();
	#entered = false;
	#frame = '';
	#ascii = false;

	get size(): Size {
		return {columns: process.stdout.columns || 80, rows: process.stdout.rows || 24};
	}

	start({keys, resize, leave}: Listener): void {
		const decoder = new KeyDecoder();
		let timer: NodeJS.Timeout | undefined;
		const hangUp = (): never => process.exit(128 + constants.signals.SIGHUP);
		process.on('exit', () => {
			this.restore();
			leave();
		});
		for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM', 'SIGQUIT'] as const) {
			process.on(signal, () => process.exit(128 + constants.signals[signal]));
		}
		process.on('SIGTSTP', () => this.suspend());
		process.on('SIGCONT', () => this.#enter());
		process.stdout.on('resize', () => {
			this.#screen.forget();
			resize();
		});
		process.stdin.on('end', hangUp).on('error', hangUp);
		process.stdin.setEncoding('utf8').on('data', (chunk: string) => {
			clearTimeout(timer);
			keys(decoder.push(chunk));
			// Input that came in while a slow key was handled gets its turn first.
			const expire = (): void => {
				const waiting = timer;
				setImmediate(() => waiting === timer && keys(decoder.flush()));
			};
			timer = decoder.patience === undefined ? undefined : setTimeout(expire, decoder.patience);
		});
		this.#enter();
	}

	show(frame: string, ascii: boolean): void {
		[this.#frame, this.#ascii] = [frame, ascii];
		const {columns, rows} = this.size;
		if (this.#entered) this.send(this.#screen.update(frame, columns, rows, ascii));
	}

	send(codes: string): void {
		if (codes) process.stdout.write(codes);
	}

	redraw(): void {
		this.#screen.forget();
		this.show(this.#frame, this.#ascii);
	}

	/** Hands the terminal to the shell until `fg`. */
	suspend(): void {
		if (process.platform === 'win32') return;
		this.restore();
		const handlers = process.listeners('SIGTSTP');
		process.removeAllListeners('SIGTSTP');
		// The whole group stops, as for a typed Ctrl-Z, or a parent such as npm would keep the shell waiting.
		process.kill(0, 'SIGTSTP');
		for (const handler of handlers) process.on('SIGTSTP', handler);
		this.#enter();
	}

	restore(): void {
		if (!this.#entered) return;
		this.#entered = false;
		try {
			writeSync(process.stdout.fd, leaveCodes);
			process.stdin.setRawMode(false);
		} catch {
			// The connection is gone, and the terminal with it.
		}
	}

	#enter(): void {
		// After a stop from outside, the shell has reset the modes behind our back.
		process.stdin.setRawMode(false).setRawMode(true);
		if (!this.#entered) this.send(enterCodes);
		this.#entered = true;
		if (this.#frame) this.redraw();
	}
}
