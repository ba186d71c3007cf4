import {existsSync, readFileSync} from 'node:fs';
import {join, resolve} from 'node:path';
import envPaths from 'env-paths';
import type {PlotMode} from '../figure/canvas.js';
import {type Language, languages} from '../locales/text.js';
import type {Typed} from '../tasks/field.js';
import type {Job} from '../tasks/run.js';

export const settingsFormat = 1;

/** A language or plot mode that is left out is detected. */
export type Options = {language?: Language; plot?: PlotMode; name: string; group: string};

/** `file` is where the job was saved or read. */
export type RecentJob = Job & {file?: string};

export type Settings = {
	options: Options;
	/** By task. */
	last: Record<string, Typed>;
	/** By task and field, newest first. */
	history: Record<string, Record<string, string[]>>;
	recent: RecentJob[];
};

export const settingsFolder = (): string => resolve(process.env.TMM_CONFIG_DIR || envPaths('tmm', {suffix: ''}).config);

export const settingsFile = (folder: string): string => join(folder, 'settings.json');

const isRecord = (value: unknown): value is Record<string, unknown> =>
	typeof value === 'object' && value !== null && !Array.isArray(value);

export function deserialize(text: string): Record<string, unknown> {
	const stored: unknown = JSON.parse(text.replace(/^\ufeff/, ''));
	if (!isRecord(stored)) throw new SyntaxError('The settings are not an object');
	return stored;
}

const record = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const text = (value: unknown): string => (typeof value === 'string' ? value : '');

const each = <T>(value: unknown, read: (item: unknown) => T): Record<string, T> =>
	Object.fromEntries(Object.entries(record(value)).map(([key, item]) => [key, read(item)]));

/** Takes what is usable from stored data, whatever its shape. */
export function settingsFrom(stored: unknown): Settings {
	const {options, last, history, recent} = record(stored);
	const {language, plot, name, group} = record(options);
	return {
		options: {
			language: languages.find(known => known === language),
			plot: (['braille', 'blocks', 'ascii'] as const).find(known => known === plot),
			name: text(name),
			group: text(group),
		},
		last: each(last, inputs => each(inputs, text)),
		history: each(history, fields => each(fields, entries => list(entries).map(text).filter(Boolean))),
		recent: list(recent)
			.map(record)
			.map(job => ({
				task: text(job.task),
				title: text(job.title),
				inputs: each(job.inputs, text),
				file: text(job.file) || undefined,
			})),
	};
}

/** For one-shot runs, which write nothing and need not wait for conf to load. */
export function savedOptions(): Options {
	const file = settingsFile(settingsFolder());
	try {
		return settingsFrom(existsSync(file) ? deserialize(readFileSync(file, 'utf8')) : {}).options;
	} catch {
		return settingsFrom({}).options;
	}
}
