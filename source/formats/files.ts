import {readFileSync, statSync} from 'node:fs';
import {causeText, fileText} from '../locales/files.js';
import type {Part} from '../locales/text.js';
import {badInput, type Problem} from '../tasks/problem.js';
import {damagedLine, decode} from './encodings.js';

export const mostMegabytes = 20;

export function causeOf(error: unknown): Part {
	const {code = '', message} = error as NodeJS.ErrnoException;
	return causeText[code as keyof typeof causeText] ?? message;
}

export const unreadable = (file: string, cause: Part): Problem => badInput(fileText.cannotRead({file, cause}));

export const unwritable = (file: string, error: unknown): Problem =>
	badInput(fileText.cannotWrite({file, cause: causeOf(error)}));

function readBytes(file: string): Buffer {
	let cause: Part;
	try {
		const about = statSync(file);
		// A device could be read for ever. A pipe ends, and is how a shell passes a file made on the spot.
		if (!about.isFile() && !about.isFIFO()) cause = causeText.EISDIR;
		else if (about.size > mostMegabytes * 2 ** 20) cause = fileText.tooLarge({limit: mostMegabytes});
		else return readFileSync(file);
	} catch (error) {
		cause = causeOf(error);
	}
	throw unreadable(file, cause);
}

/** The one place where a user's file becomes text. */
export function readText(file: string): string {
	const bytes = readBytes(file);
	const line = damagedLine(bytes);
	if (line) throw unreadable(file, fileText.damaged({line}));
	const text = decode(bytes);
	if (text === undefined) throw unreadable(file, fileText.notText);
	return text.replace(/\r\n?/g, '\n');
}
