import {mkdirSync, rmSync} from 'node:fs';

const patience = 1000;

/** Runs `work` while no other copy of the program does. A lock held for a second belongs to a dead one. */
export function withLock<T>(lock: string, work: () => T): T {
	const deadline = Date.now() + patience;
	while (Date.now() < deadline) {
		try {
			mkdirSync(lock);
			break;
		} catch (error) {
			if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
		}
	}
	try {
		return work();
	} finally {
		rmSync(lock, {recursive: true, force: true});
	}
}
