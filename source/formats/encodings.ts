import {isUtf8} from 'node:buffer';

/** How much a text looks like Russian or Ukrainian: common letters count for it, and frames and odd capitals against. */
function likeness(text: string): number {
	const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
	const foreign =
		count(/[^\0-\x7fа-яёіїєґА-ЯЁІЇЄҐ°№«»–—’\u00a0]/g) + count(/[а-яіїє][А-ЯЁІЇЄҐ]|[a-z][А-я]|[а-я][a-z]/g);
	return count(/[оеаинтсрвліОЕАИНТСРВЛІ]/g) + count(/[а-яА-Я]/g) - 4 * foreign;
}

function markedEncoding(bytes: Buffer): string | undefined {
	const marked = {fffe: 'utf-16le', feff: 'utf-16be'}[bytes.toString('hex', 0, 2)];
	// Without a mark, UTF-16 shows in the zero beside each digit and separator.
	const zeros = (parity: number): number =>
		bytes.subarray(0, 2000).filter((byte, index) => byte === 0 && index % 2 === parity).length;
	if (marked || zeros(0) + zeros(1) < 2) return marked;
	return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

/** The line of a stray byte in a text that is otherwise UTF-8. Read in a code page, all of its letters would be garbled. */
export function damagedLine(bytes: Buffer): number | undefined {
	if (isUtf8(bytes) || markedEncoding(bytes)) return undefined;
	const text = bytes.toString();
	const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
	if (!text.startsWith('\ufeff') && count(/[а-яіїє]/gi) <= 3 * count(/\ufffd/g)) return undefined;
	return text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
}

/** UTF-8 or UTF-16, else whichever of cp1251 and cp866 reads better. Undefined for bytes that are no text. */
export function decode(bytes: Buffer): string | undefined {
	const marked = markedEncoding(bytes);
	const strictly = (encoding: string): string | undefined => {
		try {
			return new TextDecoder(encoding, {fatal: true}).decode(bytes);
		} catch {
			return undefined;
		}
	};
	const legacy = (): string | undefined =>
		['windows-1251', 'ibm866']
			.map(encoding => new TextDecoder(encoding).decode(bytes))
			.sort((a, b) => likeness(b) - likeness(a))[0];
	// DOS ends a file with Ctrl-Z.
	const text = (marked ? strictly(marked) : (strictly('utf-8') ?? legacy()))?.replace(/\p{Cc}$/u, end =>
		end === '\x1a' ? '' : end,
	);
	return text === undefined || /[^\P{Cc}\t\n\r\f]/u.test(text) ? undefined : text;
}
