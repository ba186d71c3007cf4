/** Text in which every UTF-16 unit takes one cell: Latin, Greek, Cyrillic, signs, frames and Braille. */
export const narrow =
	/^[ -~\u00a0-\u00ac\u00ae-\u02ff\u0370-\u0482\u048a-\u052f\u2010-\u2027\u2030-\u205e\u2070-\u20bf\u2100-\u22ff\u2500-\u25fc\u2800-\u28ff]*$/;

const wide =
	/[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{20000}-\u{3fffd}]/u;

function cellsOf(char: string): number {
	if (/[\p{Mn}\p{Me}\p{Cf}]/u.test(char)) return 0;
	return wide.test(char) ? 2 : 1;
}

/** Cells on a terminal. string-width is exact for every script, but loading it would double a one-shot run's time. */
export const widthOf = (text: string): number =>
	narrow.test(text) ? text.length : [...text].reduce((sum, char) => sum + cellsOf(char), 0);

function head(text: string, width: number): string {
	if (narrow.test(text)) return text.slice(0, Math.max(0, width));
	let kept = '';
	for (const char of text) {
		if (widthOf(kept + char) > width) break;
		kept += char;
	}
	return kept;
}

/** Cuts a text that is too long, and shows that it did. */
export const clip = (text: string, width: number): string =>
	widthOf(text) <= width ? text : head(`${head(text, width - 1)}…`, width);

export const spaces = (count: number): string => ' '.repeat(Math.max(0, count));

export function fit(text: string, width: number): string {
	const kept = clip(text, width);
	return kept + spaces(width - widthOf(kept));
}

export const centred = (text: string, width: number): string => fit(spaces((width - widthOf(text)) >> 1) + text, width);

export const widest = (texts: readonly string[]): number =>
	texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);

/** A line should not end in a symbol's colon or a sign of comparison, nor begin with such a sign or a unit. */
const [badEnd, badStart] = [/(^|\. |, )\S+:$| [≥≤=]$/, /^ ([≥≤=] |(mm|мм|deg|%)([ .,:;)/]|$))/];

function breakIn(text: string, width: number): number {
	const last = head(text, width + 1).lastIndexOf(' ');
	for (let space = last; space > Math.max(0, last - 16); space = text.lastIndexOf(' ', space - 1)) {
		if (!badEnd.test(text.slice(0, space)) && !badStart.test(text.slice(space))) return space;
	}
	return last;
}

/** Breaks a text into lines at spaces. */
export function wrap(text: string, width: number): string[] {
	const lines: string[] = [];
	for (const paragraph of text.split('\n')) {
		let rest = paragraph;
		while (widthOf(rest) > width) {
			const space = breakIn(rest, width);
			const end = space > 0 ? space : Math.max(1, head(rest, width).length);
			lines.push(rest.slice(0, end).trimEnd());
			rest = rest.slice(end).trimStart();
		}
		lines.push(rest);
	}
	return lines;
}

/** Wraps a text beside a heading that stands before its first line only. */
export const hanging = (heading: string, text: string, width: number): string[] =>
	wrap(text, width - widthOf(heading)).map((line, index) => (index === 0 ? heading : spaces(widthOf(heading))) + line);
