import {expect, test} from 'vitest';
import sliceCells from '../../source/terminal/slice.js';

test.each([
	['plain text', 'abcdef', 1, 4, 'bcd'],
	['styles that begin or end outside', '\x1b[7mab\x1b[27mcd\x1b[1me', 1, 3, '\x1b[7mb\x1b[27mc\x1b[1m'],
	['wide characters that are cut in two', '漢字漢', 1, 5, ' 字 '],
	['an accent on the last letter', 'аи\u0306б', 0, 2, 'аи\u0306'],
])('slicing %s', (_, line, from, to, expected) => {
	expect(sliceCells(line, from, to)).toBe(expected);
});
