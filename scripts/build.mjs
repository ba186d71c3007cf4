import {execFileSync} from 'node:child_process';
import {chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {build, transform} from 'esbuild';
import {asAscii, asFunction} from './as-function.mjs';
import {inkTableAsModule, inkTableFile} from './ink-table.mjs';

const packageFixes = {
	name: 'package-fixes',
	setup({onLoad, onResolve}) {
		onLoad({filter: inkTableFile}, ({path}) => ({contents: inkTableAsModule(readFileSync(path, 'utf8'))}));
		onLoad({filter: /ink[\\/]build[\\/]devtools\.js$/}, () => ({contents: ''}));
		// conf needs these only for schemas and migrations, and the store uses neither.
		onResolve({filter: /^(ajv|semver)/}, ({path, importer}) =>
			/[\\/]conf[\\/]dist[\\/]/.test(importer) ? {path, namespace: 'unused'} : undefined,
		);
		onLoad({filter: /./, namespace: 'unused'}, () => ({contents: 'module.exports = {};'}));
	},
};

const inkText = './source/terminal/ink-text.ts';
const common = {bundle: true, format: 'esm', target: 'node20', outdir: 'dist', logLevel: 'warning'};

rmSync('dist', {recursive: true, force: true});
mkdirSync('dist');
const minify = !process.argv.includes('--readable');
const {outputFiles} = await build({
	...common,
	entryPoints: {main: 'source/cli/main.ts'},
	platform: 'node',
	// A one-shot run then loads its own task and never Ink.
	splitting: true,
	minifyIdentifiers: minify,
	minifySyntax: minify,
	write: false,
	define: {'process.env.NODE_ENV': '"production"', 'import.meta.url': 'chunkUrl'},
	plugins: [packageFixes],
	alias: {'string-width': inkText, '@alcalzone/ansi-tokenize': inkText},
});
for (const {path, text} of outputFiles) {
	const {code} = await transform(asFunction(text), {minifyWhitespace: minify, target: common.target});
	writeFileSync(path, asAscii(code));
}
await build({...common, entryPoints: {cli: 'source/cli/start.ts'}, platform: 'node', format: 'cjs'});
chmodSync('dist/cli.js', 0o755);
// Node starts CommonJS sooner than a module.
writeFileSync('dist/package.json', '{"type": "commonjs"}\n');
// The first run leaves the compiled code for all later ones.
execFileSync(process.execPath, ['dist/cli.js', 'gear-pair', 'z1=13', 'z2=18', 'm=6']);

await build({
	...common,
	entryPoints: {'library/index': 'source/engine/index.ts'},
	platform: 'neutral',
	mainFields: ['module'],
});
writeFileSync('dist/library/package.json', '{"type": "module"}\n');
if (process.argv.includes('--types')) {
	const flags = '--ignoreConfig --declaration --emitDeclarationOnly --strict --skipLibCheck --target es2023';
	const args = `source/engine/index.ts ${flags} --rootDir source/engine --outDir dist/library`.split(' ');
	// Not through npx, which looks for a global tsc during `npm install -g`.
	execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...args], {stdio: 'inherit'});
}
