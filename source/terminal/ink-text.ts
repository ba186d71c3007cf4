/**
 * The bundle gives Ink these in place of string-width and @alcalzone/ansi-tokenize. Those handle every style and
 * script, and take most of a repaint to do so; the workbench needs 16 colours and one cell a character.
 */
import {widthOf} from '../locales/width.js';
import {type Run, runsOf, styleCode} from './styles.js';

/** Ink fills the cells that nothing covers with an empty array of styles. */
type StyledChar = {value: string; styles: string | never[]};

export default function stringWidth(text: string): number {
	return widthOf(text.includes('\x1b') ? runsOf(text).reduce((plain, run) => plain + run.text, '') : text);
}

export const tokenize = runsOf;

export function styledCharsFromTokens(runs: readonly Run[]): StyledChar[] {
	const chars: StyledChar[] = [];
	for (const {text, style} of runs) {
		for (const value of text) if (value < '\u00ad' || widthOf(value) > 0) chars.push({value, styles: style});
	}
	return chars;
}

export function styledCharsToString(chars: readonly StyledChar[]): string {
	let [line, current] = ['', ''];
	for (const {value, styles} of chars) {
		const style = typeof styles === 'string' ? styles : '';
		line += style === current ? value : styleCode(style) + value;
		current = style;
	}
	return current ? line + styleCode('') : line;
}
