import {execSync} from 'node:child_process';
import {chmodSync, readFileSync, rmSync} from 'node:fs';
import {build} from 'esbuild';
import {inkTableAsModule, inkTableFile} from './ink-table.mjs';

const packageFixes = {
	name: 'package-fixes',
	setup({onLoad}) {
		onLoad({filter: inkTableFile}, ({path}) => ({contents: inkTableAsModule(readFileSync(path, 'utf8'))}));
		onLoad({filter: /ink[\\/]build[\\/]devtools\.js$/}, () => ({contents: ''}));
	},
};

const inkText = './source/terminal/ink-text.ts';
const common = {bundle: true, format: 'esm', target: 'node20', outdir: 'dist', logLevel: 'warning'};

rmSync('dist', {recursive: true, force: true});
await build({
	...common,
	entryPoints: {cli: 'source/cli/main.ts'},
	platform: 'node',
	// A one-shot run then loads its own task and never Ink.
	splitting: true,
	minify: !process.argv.includes('--readable'),
	define: {'process.env.NODE_ENV': '"production"'},
	banner: {
		js: "import {createRequire as __createRequire} from 'node:module';const require=__createRequire(import.meta.url);",
	},
	plugins: [packageFixes],
	alias: {'string-width': inkText, '@alcalzone/ansi-tokenize': inkText},
});
await build({...common, entryPoints: {engine: 'source/engine/index.ts'}, platform: 'neutral', mainFields: ['module']});
chmodSync('dist/cli.js', 0o755);

if (process.argv.includes('--types')) {
	const flags = '--ignoreConfig --declaration --emitDeclarationOnly --strict --skipLibCheck --target es2023';
	execSync(`npx tsc source/engine/index.ts ${flags} --rootDir source/engine --outDir dist/types`, {stdio: 'inherit'});
}
