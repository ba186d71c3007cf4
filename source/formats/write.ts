import {randomBytes} from 'node:crypto';
import {accessSync, constants, realpathSync, renameSync, rmSync, statSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {unwritable} from './files.js';

function replace(file: string, content: string, mode?: number): void {
	const draft = join(dirname(file), `.tmm-${randomBytes(6).toString('hex')}`);
	try {
		writeFileSync(draft, content, {flag: 'wx', mode, flush: true});
		renameSync(draft, file);
	} catch (error) {
		rmSync(draft, {force: true});
		throw error;
	}
}

/** Writes a whole file or leaves the old one as it was. */
export function writeText(file: string, content: string): void {
	try {
		const old = statSync(file, {throwIfNoEntry: false});
		if (!old) replace(file, content);
		// Renaming over a device such as /dev/stdout would destroy it.
		else if (!old.isFile()) writeFileSync(file, content);
		else {
			accessSync(file, constants.W_OK);
			replace(realpathSync(file), content, old.mode);
		}
	} catch (error) {
		throw unwritable(file, error);
	}
}
