import fc from 'fast-check';
import {cleanup} from 'ink-testing-library';
import {expect, test, vi} from 'vitest';
import {widest} from '../../source/locales/width.js';
import {asProblem} from '../../source/tasks/problem.js';
import {tasks} from '../support/tasks.js';
import {open} from '../support/workbench.js';

// Random keys can walk to any folder and save there.
vi.mock('../../source/formats/write.js', () => ({writeText() {}}));

const names =
	'Enter Enter Enter Tab Tab Tab BackTab Up Down Down Left Right Home End Delete Backspace PageUp PageDown Esc';
const key = fc.oneof(
	{weight: 6, arbitrary: fc.constantFrom(...names.split(' ').map(name => `<${name}>`))},
	{weight: 2, arbitrary: fc.integer({min: 1, max: 10}).map(number => `<F${number}>`)},
	{weight: 3, arbitrary: fc.constantFrom(...'0159,-+ []fil;@ф漢\x0b\x14\x15', '\x1bg', '\x1b[200~1\t2\n\x1b[201~')},
	{weight: 1, arbitrary: fc.string({unit: 'binary', minLength: 1, maxLength: 3})},
);

const look = fc.record({
	language: fc.constantFrom('en', 'uk', 'ru'),
	plot: fc.constantFrom('braille', 'blocks', 'ascii'),
});

// How a fault in the program itself begins, in each language.
const faults = Object.values(asProblem(new Error('')).text).map(text => text.slice(0, 16));

test.each(tasks)('random keys in $name always leave a whole screen', ({name}) => {
	const chunks = fc.array(fc.array(key, {minLength: 1, maxLength: 3}), {minLength: 10, maxLength: 25, size: 'max'});
	fc.assert(
		fc
			.property(look, fc.boolean(), chunks, (options, computed, typed) => {
				const ui = open({task: name, ...options});
				if (computed) ui.press('<Enter>');
				for (const chunk of typed) {
					const screen = ui.press(chunk.join(''));
					const rows = screen.split('\n');
					expect([rows.length, widest(rows)], screen).toEqual([24, 80]);
					expect(screen).not.toMatch(/NaN|Infinity|undefined|\[object/);
					for (const fault of faults) expect(screen).not.toContain(fault);
				}
			})
			.afterEach(cleanup),
		{numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 30)},
	);
});
