import xterm from '@xterm/headless';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {Screen} from '../../source/terminal/screen.js';

async function shown(codes) {
	const terminal = new xterm.Terminal({cols: 12, rows: 3, allowProposedApi: true});
	await new Promise(done => terminal.write(`\x1b[?7l${codes}`, done));
	const cell = (x, y) => terminal.buffer.active.getLine(y).getCell(x);
	const describe = found =>
		[found.getChars() || ' ', found.getFgColor(), found.getBgColor(), Boolean(found.isInverse())].join();
	return Array.from({length: 36}, (_, index) => describe(cell(index % 12, Math.floor(index / 12))));
}

const run = fc.tuple(
	fc.constantFrom('', '\x1b[0m', '\x1b[93m', '\x1b[44m', '\x1b[7m', '\x1b[27m', '\x1b[39m'),
	fc.constantFrom('a', 'я', ' ', '⣿', '字'),
);
const line = fc.array(run, {maxLength: 6}).map(runs => runs.flat().join(''));

test('a terminal given only the changes shows the last frame', async () => {
	await fc.assert(
		fc.asyncProperty(fc.array(fc.tuple(line, line, line), {minLength: 1, maxLength: 4}), async frames => {
			const screen = new Screen();
			const changes = frames.map(lines => screen.update(lines.join('\n'), 12, 3, false)).join('');
			expect(await shown(changes)).toEqual(await shown(frames.at(-1).join('\x1b[0m\r\n')));
		}),
	);
});

test('an unchanged frame sends nothing, and one changed cell sends that cell', () => {
	const screen = new Screen();
	screen.update('hello\nworld', 12, 3, false);
	expect(screen.update('hello\nworld', 12, 3, false)).toBe('');
	expect(screen.update('hello\nwoRld', 12, 3, false)).toBe('\x1b[2;3H\x1b[0mR');
});
