const bound = clause => clause.replace(/^\* as /, '').replaceAll(' as ', ': ');
const returned = names => names.replace(/(\S+) as ([^\s,]+)/g, '$2: $1');

/**
 * Rewrites a chunk, as esbuild prints it, into the function that source/cli/start.ts calls. V8 keeps compiled code for a
 * script but Node 20 offers that for no module, and esbuild's CommonJS has neither chunks nor the await that Ink needs.
 */
export function asFunction(chunk) {
	const body = chunk
		.replace(/^import "(.+)";$/gm, 'await loadChunk("$1");')
		.replace(/^import (\w+), (\{[^}]*\}) from (".+");$/gm, 'import $1 from $3;\nimport $2 from $3;')
		.replace(
			/^import (\{[^}]*\}|[^\n"]+) from (".+");$/gm,
			(_, clause, name) => `const ${bound(clause)} = await loadChunk(${name});`,
		)
		.replace(/\bimport\((?="[^"]+"\))/g, 'loadChunk(')
		.replace(/^export (\{[^}]*\});$/m, (_, names) => `return ${returned(names)};`);
	return `(async function (loadChunk, require, chunkUrl) {"use strict";\n${body}\n})`;
}

/** esbuild leaves regular expressions as written, and only pure ASCII can be read without decoding. */
export const asAscii = code =>
	code.replace(/[\u0080-\uffff]/g, char => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
