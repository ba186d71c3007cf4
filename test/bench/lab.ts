import {rmSync} from 'node:fs';
import {scratch} from '../support/terminal.js';
import {footprint} from './footprint.js';
import {keys} from './keys.js';
import {startUp} from './start-up.js';

/** The built program as a user meets it. */
export async function lab(tasks) {
	const root = scratch();
	process.env.TMM_TEST_ROOT = root;
	await startUp();
	await keys(tasks);
	await footprint(tasks);
	rmSync(root, {recursive: true});
}
