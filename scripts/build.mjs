import {execFileSync} from 'node:child_process';
import {chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {basename} from 'node:path';
import {build, transform} from 'esbuild';
import {asAscii, asFunction, neededBy} from './chunks.mjs';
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

const main = 'source/cli/main.ts';
const inkText = './source/terminal/ink-text.ts';
const common = {bundle: true, format: 'esm', target: 'node20', outdir: 'dist', logLevel: 'warning'};

rmSync('dist', {recursive: true, force: true});
mkdirSync('dist');
const minify = !process.argv.includes('--readable');
const {outputFiles, metafile} = await build({
	...common,
	entryPoints: {main},
	platform: 'node',
	// A one-shot run then loads its own task and never Ink.
	splitting: true,
	minifyIdentifiers: minify,
	minifySyntax: minify,
	write: false,
	metafile: true,
	define: {'process.env.NODE_ENV': '"production"', 'import.meta': 'chunkMeta'},
	plugins: [packageFixes],
	alias: {'string-width': inkText, '@alcalzone/ansi-tokenize': inkText, 'slice-ansi': './source/terminal/slice.ts'},
});
// Each file has its price, so the chunks that nearly every run needs go into one.
const usual = neededBy(metafile, [main, 'source/tasks/gear-pair/task.ts']);
const files = new Map();
for (const {path, text} of outputFiles) {
	const name = basename(path);
	const file = usual.has(`dist/${name}`) ? 'main.js' : name;
	files.set(file, `${files.get(file) ?? ''}"./${name}": ${asFunction(text, !name.startsWith('chunk-'))},\n`);
}
for (const [file, chunks] of files) {
	const {code} = await transform(`({${chunks}})`, {minifyWhitespace: minify, target: common.target});
	writeFileSync(`dist/${file}`, asAscii(code));
}
await build({...common, entryPoints: {cli: 'source/cli/start.ts'}, platform: 'node', format: 'cjs'});
chmodSync('dist/cli.js', 0o755);
// Node starts CommonJS sooner than a module.
writeFileSync('dist/package.json', '{"type": "commonjs"}\n');
// The first run leaves the compiled code for all later ones.
execFileSync(process.execPath, ['dist/cli.js', 'gear-pair', 'z1=13', 'z2=18', 'm=6', 'x1=0.1']);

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
