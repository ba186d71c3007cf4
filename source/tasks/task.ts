import type {Text} from '../locales/text.js';
import type {Field} from './field.js';
import type {Result} from './result.js';

export type Fields = Readonly<Record<string, Field>>;

export type Inputs<F extends Fields = Fields> = {[Name in keyof F]: F[Name] extends Field<infer T> ? T : never};

/**
 * A long calculation yields the share that is done, so that it can be watched and cancelled. It may first yield a
 * draft result; the live preview shows that, and goes no further.
 */
export type Progress<T> = Generator<number | Result, T, void>;

/** Runs one part of a longer calculation, whose progress it takes from one share to another. */
export function* within<T>(part: Progress<T>, from: number, to: number): Progress<T> {
	for (let step = part.next(); ; step = part.next()) {
		if (step.done) return step.value;
		if (typeof step.value === 'number') yield from + (to - from) * step.value;
	}
}

export type Menu = 'file' | 'gears' | 'planetary' | 'cams' | 'linkages' | 'dynamics';

export type Preset = {title: Text; note?: Text};

/** All that the dialog, the command line, the help and the reference page know of a task. */
export type Task<F extends Fields = Fields> = {
	name: string;
	menu: Menu;
	title: Text;
	/** One line for lists. */
	purpose: Text;
	/** Paragraphs. */
	help: readonly Text[];
	/** Arguments of a run that works. */
	example: string;
	/** The steps of a dialog that asks for its fields in turn. */
	stages?: readonly Text[];
	/** In the order of the dialog. */
	fields: F;
	/** The inputs are in presets/TASK-NAME.toml. The first preset fills a dialog that was never used. */
	presets: Readonly<Record<string, Preset>>;
	/** Throws a Problem where there is no result. */
	solve(inputs: Inputs<F>): Result | Progress<Result>;
};
