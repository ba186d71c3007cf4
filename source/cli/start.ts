#!/usr/bin/env node
/** Loads the bundle's chunks, and keeps V8's compiled code beside them, which Node 20 cannot do by itself. */
import {closeSync, openSync, readFileSync, renameSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {Script} from 'node:vm';

/** What scripts/as-function.mjs makes of a chunk. */
type Chunk = (loadChunk: typeof load, nodeRequire: NodeJS.Require, url: string) => Promise<unknown>;

const url = pathToFileURL(__filename).href;
const loaded = new Map<string, Promise<unknown>>();
const uncached = new Map<string, Script>();

function readCache(file: string): Buffer | undefined {
	try {
		return readFileSync(file);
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

function run(name: string): Promise<unknown> {
	const filename = join(__dirname, name);
	const cacheFile = `${filename}.${process.version}-${process.arch}.cache`;
	const cachedData = readCache(cacheFile);
	const script = new Script(readFileSync(filename, 'latin1'), {filename, cachedData});
	if (!cachedData || script.cachedDataRejected) uncached.set(cacheFile, script);
	return (script.runInThisContext() as Chunk)(load, require, url);
}

async function load(name: string): Promise<unknown> {
	if (!name.startsWith('./')) return require(name);
	if (!loaded.has(name)) loaded.set(name, run(name));
	return loaded.get(name);
}

// By the end, the functions that were called are compiled too.
process.on('exit', () => uncached.forEach(writeCache));
void load('./main.js');
