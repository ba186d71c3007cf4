import fc from 'fast-check';
import {expect, test} from 'vitest';
import {detect} from '../../source/terminal/detect.js';
import {KeyDecoder, keyPosition} from '../../source/terminal/keys.js';

function decode(...chunks) {
	const decoder = new KeyDecoder();
	const keys = [...chunks.flatMap(chunk => decoder.push(chunk)), ...decoder.flush()];
	return keys.map(({name, text}) => (name === 'char' ? text : text ? `${name}:${text}` : name)).join(' ');
}

const table = [
	['a chunk', '13\t18\t6\r', '1 3 tab 1 8 tab 6 enter'],
	['CR LF', '\r\n\n', 'enter enter'],
	['xterm', '\x1bOP\x1b[15~\x1b[21~\x1b[H\x1b[F\x1b[Z\x1bOA\x1b[1;5B', 'f1 f5 f10 home end shift-tab up ctrl-down'],
	['PuTTY', '\x1b[11~\x1b[14~\x1b[1~\x1b[4~\x1bOq\x1bOM', 'f1 f4 home end 1 enter'],
	['tmux', '\x1bOP\x1b[1~\x1b[4~\x1b[Z\x1b[21~\x1b[1;5B', 'f1 home end shift-tab f10 ctrl-down'],
	['the Linux console', '\x1b[[A\x1b[[E\x1b\t', 'f1 f5 shift-tab'],
	['Backspace and Delete', '\x7f\b\x1b[3~', 'backspace backspace delete'],
	['Esc and a digit', '\x1b1\x1b0', 'f1 f10'],
	['Esc alone, twice, and before a key', '\x1b\x1b[A\x1b\r\x1b\x1b', 'escape up escape enter escape escape'],
	['Alt and Ctrl', '\x1bf\x1bф\x11', 'alt:f alt:ф ctrl-q'],
	['a paste', '\x1b[200~1\t2\r\x1b[201~3', 'paste:1\t2\r 3'],
	['unknown sequences', '\x1b[25;5~\x1b[?1;2c\x1b[<0;1;1M\x1b[M !!\x1b]11;rgb:0/0/0\x07\x1bOz\x1b[2$7', '7'],
];

test.each(table)('%s', (_, bytes, keys) => {
	expect(decode(bytes)).toBe(keys);
	expect(decode(...bytes)).toBe(keys);
});

test('any bytes give the same keys however they are cut', () => {
	const bytes = fc.string({unit: fc.constantFrom(...'\x1b\x1b[[O]01259;~AMя\r\n\t\x07\\'), maxLength: 30});
	fc.assert(
		fc.property(bytes, fc.nat(30), (text, cut) => {
			expect(decode(text.slice(0, cut), text.slice(cut))).toBe(decode(text));
		}),
		{numRuns: 2000},
	);
});

test('a Cyrillic letter stands for the key in its place', () => {
	expect([...'ФаШіыъA'].map(keyPosition).join('')).toBe('afiss]a');
});

test.each([
	[
		{LANG: 'uk_UA.UTF-8', TERM: 'xterm'},
		{language: 'uk', plot: 'braille', colour: true},
	],
	[
		{LANG: 'en_US.UTF-8', LC_ALL: 'ru_RU.utf8', TERM: 'linux'},
		{language: 'ru', plot: 'blocks'},
	],
	[{LANG: 'ru_RU.KOI8-R'}, {language: 'en', plot: 'ascii'}],
	[
		{LANG: 'C', NO_COLOR: '1'},
		{plot: 'ascii', colour: false},
	],
])('%o is detected', (env, found) => expect(detect(env)).toMatchObject(found));
