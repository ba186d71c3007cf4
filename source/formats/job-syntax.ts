import {parse, TomlError} from 'smol-toml';
import {fileText} from '../locales/files.js';
import {readText, unreadable} from './files.js';

/** More slips than any job has lines: such a file is something else. */
const mostMends = 200;

/** A line as TOML wants it, where a person's way of writing it has only one meaning. */
function mended(line: string, isTitle: boolean): string {
	const [, key, value = '', comment = ''] = /^\s*("?[\p{L}\d_-]+"?)\s*=\s*(.*?)(\s+#.*)?$/u.exec(line) ?? [];
	if (key === undefined) return isTitle && !line.includes('=') && !/^\s*\[/.test(line) ? '' : line;
	if (!key.startsWith('"') && /[^\w-]/.test(key)) return `"${key}" = ${value}${comment}`;
	const bare = /^[^"'[{“«]/.test(value) && !/[=#]/.test(value);
	return bare ? `${key} = ${JSON.stringify(value.trim())}` : line;
}

/** In [0,5, 1,5] the commas are of two kinds, and TOML would read four numbers. */
const hasMixedCommas = (list: string): boolean => /\d,\d/.test(list) && /,[ \t]+[-+\d]/.test(list);

/** Reads TOML, and forgives a title on top, a Cyrillic name, and a word or a decimal comma without quotes. */
export function parseJob(file: string): Record<string, unknown> {
	const text = readText(file);
	for (const {1: list = '', index} of text.matchAll(/^[^#="\n]+=[ \t]*\[([-+\d\s,.]*)\]/gm)) {
		const line = text.slice(0, index).split('\n').length;
		if (hasMixedCommas(list)) throw unreadable(file, fileText.commaDoubt({line}));
	}
	const written = text.split('\n');
	const lines = [...written];
	const start = lines.findIndex(line => /^[^#]*=/.test(line));
	for (let mends = 0; ; mends++) {
		try {
			return parse(lines.join('\n'));
		} catch (error) {
			if (!(error instanceof TomlError)) throw error;
			const place = error.line - 1;
			const better = mended(lines[place] ?? '', place < start);
			if (better === (lines[place] ?? '') || mends === mostMends)
				throw unreadable(file, fileText.notToml({line: error.line, text: (written[place] ?? '').trim().slice(0, 60)}));
			lines[place] = better;
		}
	}
}
