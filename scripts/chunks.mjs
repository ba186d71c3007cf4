const bound = clause => clause.replace(/^\* as /, '').replaceAll(' as ', ': ');
const returned = names => names.replace(/(\S+) as ([^\s,]+)/g, '$2: $1');

/**
 * Rewrites a chunk, as esbuild prints it, into the function that source/cli/start.ts calls. V8 keeps compiled code for a
 * script but Node 20 offers that for no module, and esbuild's CommonJS has neither chunks nor the await that Ink needs.
 */
export function asFunction(chunk, isEntry) {
	const body = chunk
		.replace(/^import "(.+)";$/gm, 'loadChunk("$1");')
		.replace(/^import (\w+), (\{[^}]*\}) from (".+");$/gm, 'import $1 from $3;\nimport $2 from $3;')
		.replace(
			/^import (\{[^}]*\}|[^\n"]+) from (".+");$/gm,
			(_, clause, name) => `const ${bound(clause)} = loadChunk(${name});`,
		)
		.replace(/\bimport\(("[^"]+")\)/g, '(async () => loadChunk($1))()')
		.replace(/^export (\{[^}]*\});$/m, (_, names) => `return ${returned(names)};`);
	return `(${isEntry ? 'async ' : ''}function (loadChunk, require, chunkMeta) {"use strict";\n${body}\n})`;
}

/** esbuild leaves regular expressions as written, and only pure ASCII can be read without decoding. */
export const asAscii = code =>
	code.replace(/[\u0080-\uffff]/g, char => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The chunks that load as soon as one of these source files does. */
export function neededBy({outputs}, sources) {
	const needed = new Set(Object.keys(outputs).filter(path => sources.includes(outputs[path].entryPoint)));
	for (const path of needed) {
		for (const other of outputs[path].imports) {
			if (other.kind === 'import-statement' && !other.external) needed.add(other.path);
		}
	}
	return needed;
}
