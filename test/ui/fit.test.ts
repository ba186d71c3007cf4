import {expect, test} from 'vitest';
import {languages} from '../../source/locales/text.js';
import {voiceOf} from '../../source/locales/voice.js';
import {wrap} from '../../source/locales/width.js';
import {tasks} from '../support/tasks.js';
import {open} from '../support/workbench.js';

test("the title of every preset fits the dialog's lower edge", () => {
	const titles = tasks.flatMap(({presets}) => Object.values(presets).map(({title}) => title));
	const said = languages.flatMap(language => [false, true].flatMap(ascii => titles.map(voiceOf(language, ascii).say)));
	expect(said.filter(title => title.length > 32)).toEqual([]);
});

test.each(tasks.map(({name}) => name))('the verdicts of %s stay inside their frame', task => {
	for (const language of ['uk', 'ru']) {
		const rows = open({task, language}).screen().split('\n').slice(2, 22);
		expect(rows.filter(row => !/[│┤]$/.test(row))).toEqual([]);
	}
});

test('the read-out of the contour is whole in ASCII', () => {
	const ui = open({task: 'shift', plot: 'ascii'});
	expect(ui.press('<Enter>')).toMatch(/sa2\* 0\.66/);
});

test.each([
	['Take a longer crank, or z1 ≥ 18.', 29, ['Take a longer crank, or', 'z1 ≥ 18.']],
	['The least radius is 92.5 mm.', 25, ['The least radius is', '92.5 mm.']],
	['R: Radius. s: Thickness.', 15, ['R: Radius.', 's: Thickness.']],
])('a line of "%s" breaks where it parts no symbol from its value', (text, width, lines) => {
	expect(wrap(text, width)).toEqual(lines);
});
