import {writeSync} from 'node:fs';
import {constants} from 'node:os';
import {type Key, KeyDecoder} from './keys.js';
import {Pace} from './pace.js';
import {Screen} from './screen.js';

export type Size = {columns: number; rows: number};

// The alternate screen, no cursor, no wrapping at the margin, and bracketed paste.
const enterCodes = '\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h';
const leaveCodes = '\x1b[0m\x1b[2J\x1b[H\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l';

type Listener = {keys: (keys: Key[]) => void; resize: () => void; leave: () => void};

/** Owns the real terminal, and gives it back as it was however the program ends. */
export class Session {
	readonly #screen = new Screen();
	readonly #pace = new Pace(() => this.#catchUp());
	/** What is to be done once no answer is on its way. */
	#parting?: () => void;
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
		// Past a limit on file size the write fails and is reported; conf's exit hook would make it fatal.
		process.on('SIGXFSZ', () => {});
		process.on('SIGTSTP', () => this.suspend());
		process.on('SIGCONT', () => this.#enter());
		process.stdout.on('resize', () => {
			this.#screen.forget();
			resize();
		});
		process.stdout.on('error', hangUp);
		process.stdin.on('end', hangUp).on('error', hangUp);
		process.stdin.setEncoding('utf8').on('data', (chunk: string) => {
			clearTimeout(timer);
			const read = decoder.push(chunk);
			if (!this.#parting) keys(read.filter(({name}) => name !== 'ready'));
			for (const {name} of read) if (name === 'ready') this.#pace.answered();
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
		if (!this.#entered || this.#parting || this.#pace.behind) return;
		this.send(this.#pace.marked(this.#screen.update(frame, columns, rows, ascii)));
	}

	send(codes: string): void {
		if (codes) process.stdout.write(codes);
	}

	redraw(): void {
		this.#screen.forget();
		this.show(this.#frame, this.#ascii);
	}

	quit(): void {
		this.#part(() => process.exit(0));
	}

	/** Hands the terminal to the shell until `fg`. */
	suspend(): void {
		if (process.platform !== 'win32') this.#part(() => this.#stop());
	}

	#part(action: () => void): void {
		if (this.#pace.expecting) this.#parting ??= action;
		else action();
	}

	/** Sends the newest frame in place of all that were dropped. */
	#catchUp(): void {
		const parting = this.#parting;
		this.#parting = undefined;
		if (parting) this.#part(parting);
		else if (this.#frame) this.show(this.#frame, this.#ascii);
	}

	#stop(): void {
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
		if (!this.#entered) this.send(enterCodes + this.#pace.greeting());
		this.#entered = true;
		if (this.#frame) this.redraw();
	}
}
