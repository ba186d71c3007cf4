import {toAscii} from './ascii.js';
import {type Language, type Part, say} from './text.js';

/** How texts reach one reader. */
export type Voice = {language: Language; ascii: boolean; say: (part: Part) => string};

/** Control codes in a user's text would drive the terminal, and direction marks would reorder the line. */
const printable = (text: string): string =>
	text.replace(/[^\n -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]/g, char => (char === '\t' ? ' ' : '?'));

export const oneLine = (text: string): string => printable(text).replaceAll('\n', ' ');

export function voiceOf(language: Language, ascii: boolean): Voice {
	const spell = ascii ? toAscii : String;
	return {language, ascii, say: part => spell(printable(say(part, language)))};
}
