import {execFileSync} from 'node:child_process';
import {existsSync, readFileSync, rmSync} from 'node:fs';
import {setTimeout as sleep} from 'node:timers/promises';
import {onTerminal} from '../support/terminal.js';

/** Times the built program on a pseudo-terminal. */
export class Probe {
	#wake = () => {};

	constructor(args) {
		const start = performance.now();
		this.terminal = onTerminal(args);
		this.firstFrame = new Promise(done => {
			this.terminal.child.onData(() => {
				this.#wake();
				// The status line is the last row of a frame.
				if (this.terminal.output.includes('Quit', this.terminal.output.length - 200)) done(performance.now() - start);
			});
		});
	}

	/** Waits until nothing has come for `quiet` ms, and returns the time of the last output. */
	async settle(quiet) {
		let last: number | undefined;
		let seen: number | undefined;
		this.#wake = () => {
			last = performance.now();
		};
		do {
			seen = last;
			await sleep(quiet);
		} while (last !== seen);
		return last;
	}

	/** The time from a key to the repaint that answers it, and the bytes sent until all is still. */
	async press(key, quiet = 40) {
		const [start, before] = [performance.now(), this.terminal.output.length];
		const time = await new Promise((done, fail) => {
			const silence = () => fail(new Error(`${JSON.stringify(key)} changed nothing in\n${this.terminal.screen()}`));
			const timer = setTimeout(silence, 30_000);
			this.#wake = () => {
				clearTimeout(timer);
				done(performance.now() - start);
			};
			this.terminal.type(key);
		});
		await this.settle(quiet);
		return {time, bytes: Buffer.byteLength(this.terminal.output.slice(before))};
	}

	/** Goes on at the first output. Two keys that fall into one frame may undo each other, so silence is no fault. */
	tap(key) {
		this.terminal.type(key);
		return new Promise(done => {
			this.#wake = done;
			setTimeout(done, 200);
		});
	}

	get megabytes() {
		return this.#memory('VmRSS');
	}

	get peakMegabytes() {
		return this.#memory('VmHWM');
	}

	/** Without /proc, the present size stands in for the peak. */
	#memory(field) {
		const {pid} = this.terminal.child;
		const status = `/proc/${pid}/status`;
		const kibibytes = existsSync(status)
			? new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(status, 'utf8'))[1]
			: execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], {encoding: 'utf8'});
		return (Number(kibibytes) * 1024) / 1e6;
	}

	/** Processor time so far, in ms, to the kernel's tick of 10. Linux only. */
	get processorTime() {
		const file = `/proc/${this.terminal.child.pid}/stat`;
		if (!existsSync(file)) return Number.NaN;
		const [user, system] = readFileSync(file, 'utf8').split(') ').at(-1).split(' ').slice(11).map(Number);
		return 10 * (user + system);
	}

	async quit() {
		await this.terminal.quit();
		rmSync(this.terminal.home, {recursive: true});
	}
}
