import {accessSync, constants, existsSync, mkdirSync, renameSync} from 'node:fs';
import {dirname} from 'node:path';
import Conf from 'conf';
import {causeOf} from '../formats/files.js';
import {storeText} from '../locales/files.js';
import type {Text} from '../locales/text.js';
import type {Typed} from '../tasks/field.js';
import {withLock} from './lock.js';
import {
	deserialize,
	type Options,
	type RecentJob,
	type Settings,
	settingsFile,
	settingsFormat,
	settingsFrom,
} from './settings.js';

const kept = {history: 12, recent: 20};

const newestFirst = <T>(item: T, items: readonly T[], same: (other: T) => boolean, limit: number): T[] =>
	[item, ...items.filter(other => !same(other))].slice(0, limit);

function makeFolder(folder: string): void {
	try {
		mkdirSync(folder, {recursive: true});
	} catch (error) {
		// Node reports a read-only disk as a missing folder. The nearest one that exists gives the true cause.
		let nearest = folder;
		while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
		accessSync(nearest, constants.W_OK);
		throw error;
	}
}

/** Options and recent inputs. When the disk fails it carries on in memory, and says so once. */
export class Store {
	settings: Settings = settingsFrom({});
	#conf?: Conf;
	#notice?: Text;
	readonly #file: string;

	constructor(folder: string) {
		this.#file = settingsFile(folder);
		this.#guarded(() => {
			makeFolder(folder);
			const open = (): Conf => new Conf({cwd: folder, configName: 'settings', deserialize, clearInvalidConfig: false});
			this.#conf = this.#mending(open);
			this.#load(this.#conf);
		});
	}

	/** What the user has not yet been told. */
	takeNotice(): Text | undefined {
		const notice = this.#notice;
		this.#notice = undefined;
		return notice;
	}

	setOptions(options: Partial<Options>): void {
		this.#change(settings => Object.assign(settings.options, options));
	}

	/** Keeps what stands in a task's dialog, finished or not. */
	keepInputs(task: string, typed: Typed): void {
		this.#change(({last}) => {
			last[task] = typed;
		});
	}

	/** Adds a job to the recent ones, and its inputs to their fields' histories. */
	remember(job: RecentJob): void {
		this.#change(settings => {
			const fields = {...settings.history[job.task]};
			for (const [name, text] of Object.entries(job.inputs)) {
				fields[name] = newestFirst(text, fields[name] ?? [], other => other === text, kept.history);
			}
			settings.history[job.task] = fields;
			const alike = (other: RecentJob): boolean =>
				other.task === job.task && JSON.stringify(other.inputs) === JSON.stringify(job.inputs);
			const same = (other: RecentJob): boolean => (other.file ? other.file === job.file : alike(other));
			settings.recent = newestFirst(job, settings.recent, same, kept.recent);
		});
	}

	/** Applies a change to what is on disk now, so that two copies keep each other's work. */
	#change(apply: (settings: Settings) => void): void {
		const conf = this.#conf;
		const saved =
			conf &&
			this.#guarded(() =>
				withLock(`${this.#file}.lock`, () => {
					const stored = this.#load(conf);
					apply(this.settings);
					if (this.#conf) conf.store = {...stored, format: settingsFormat, ...this.settings};
				}),
			);
		if (!saved) apply(this.settings);
	}

	#load(conf: Conf): Record<string, unknown> {
		const stored = this.#mending(() => conf.store);
		if (Number(stored.format) > settingsFormat)
			this.#giveUp(storeText.newer({file: this.#file, format: Number(stored.format)}));
		else if (Object.keys(stored).length > 0) this.settings = settingsFrom(stored);
		return stored;
	}

	/** Sets a torn file aside, and tries again. */
	#mending<T>(read: () => T): T {
		try {
			return read();
		} catch (error) {
			if (!(error instanceof SyntaxError)) throw error;
			const aside = `${this.#file}.broken-${Date.now()}`;
			renameSync(this.#file, aside);
			this.#notice = storeText.torn({file: aside});
			return read();
		}
	}

	#guarded(work: () => void): boolean {
		try {
			work();
			return true;
		} catch (error) {
			this.#giveUp(storeText.unsaved({file: this.#file, cause: causeOf(error)}));
			return false;
		}
	}

	#giveUp(notice: Text): void {
		this.#conf = undefined;
		this.#notice = notice;
	}
}
