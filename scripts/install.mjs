// Installs the locked packages, unless they are already there.
import {spawnSync} from 'node:child_process';
import {existsSync, readFileSync} from 'node:fs';

const packagesOf = file => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {});
const installed = packagesOf('node_modules/.package-lock.json');
const stale = Object.entries(packagesOf('package-lock.json')).some(
	([place, {version, optional}]) => place !== '' && !optional && installed[place]?.version !== version,
);

if (stale) {
	// `npm install -g` of a git URL passes its own mode down to this script.
	const flags = '--include=dev --ignore-scripts --global=false --dry-run=false --no-audit --no-fund';
	process.exit(spawnSync(`npm ci ${flags}`, {shell: true, stdio: ['ignore', 2, 2]}).status ?? 1);
}
