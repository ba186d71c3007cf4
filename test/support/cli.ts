import {spawnSync} from 'node:child_process';
import {join} from 'node:path';
import {program, scratch} from './terminal.js';

/** One run of the built program, without a terminal. */
export function tmm(args, {home = scratch(), env = {}} = {}) {
	const {status, stdout, stderr} = spawnSync(
		process.execPath,
		[program, ...(args.split?.(' ').filter(Boolean) ?? args)],
		{
			cwd: home,
			encoding: 'utf8',
			maxBuffer: 1 << 28,
			env: {LANG: 'C.UTF-8', TMM_CONFIG_DIR: join(home, 'settings'), ...env},
		},
	);
	return {status, stdout, stderr, home};
}

export const json = (args, options) => JSON.parse(tmm(`${args} --format json`, options).stdout);
