#!/usr/bin/env node
/** Loads the bundle's chunks, and keeps V8's compiled code beside them, which Node 20 cannot do by itself. */
import {closeSync, openSync, readSync, renameSync, rmSync, writeFileSync} from 'node:fs';
import {pathToFileURL} from 'node:url';
import {Script} from 'node:vm';

/** What scripts/chunks.mjs makes of a chunk. */
type Chunk = (loadChunk: typeof load, nodeRequire: NodeJS.Require, meta: {url: string}) => unknown;

const meta = {
	get url(): string {
		return pathToFileURL(__filename).href;
	},
};
const loaded = new Map<string, unknown>();
const uncached = new Map<string, Script>();

let space = Buffer.allocUnsafeSlow(2 ** 20);

/** Valid until the next call: memory that is touched anew costs more than the reading. */
function bytesOf(file: string): Buffer {
	const descriptor = openSync(file, 'r');
	try {
		for (let size = 0; ; ) {
			if (size === space.length) space = Buffer.concat([space], 2 * size);
			const count = readSync(descriptor, space, size, space.length - size, null);
			if (count === 0) return space.subarray(0, size);
			size += count;
		}
	} finally {
		closeSync(descriptor);
	}
}

function readCache(file: string): Buffer | undefined {
	try {
		return bytesOf(file);
	} catch {
		return undefined;
	}
}

function writeCache(script: Script, file: string): void {
	const draft = `${file}.${process.pid}`;
	let descriptor: number | undefined;
	try {
		descriptor = openSync(draft, 'wx');
		writeFileSync(descriptor, script.createCachedData());
		closeSync(descriptor);
		renameSync(draft, file);
	} catch {
		// Where the folder is not ours or the disk is full, the program only starts more slowly.
		if (descriptor !== undefined) rmSync(draft, {force: true});
	}
}

function chunksIn(name: string, use = ''): Record<string, Chunk> {
	const filename = `${__dirname}/${name.slice(2)}`;
	const cacheFile = `${filename}${use}.${process.version}-${process.arch}.cache`;
	const source = bytesOf(filename).toString('latin1');
	const cachedData = readCache(cacheFile);
	const script = new Script(source, {filename, cachedData});
	if (!cachedData || script.cachedDataRejected) uncached.set(cacheFile, script);
	return script.runInThisContext();
}

function load(name: string): unknown {
	if (!name.startsWith('./')) return require(name);
	if (!loaded.has(name)) loaded.set(name, (common[name] ?? chunksIn(name)[name])?.(load, require, meta));
	return loaded.get(name);
}

// A cache holds only what its first run called, so a first `tmm --version` must not make the one for gear pairs.
const [, , task, word] = process.argv;
const common = chunksIn('./main.js', task === 'gear-pair' && word?.includes('=') ? '.pair' : '');
// By the end, the functions that were called are compiled too.
process.on('exit', code => code === 0 && uncached.forEach(writeCache));
load('./main.js');
