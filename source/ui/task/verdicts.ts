import {checkLabel, valueText} from '../../formats/sheet.js';
import {widthOf, wrap} from '../../locales/width.js';
import {pick, type Result, symbolOf} from '../../tasks/result.js';
import type {Task} from '../../tasks/task.js';
import type {Role} from '../theme.js';
import {atMost} from '../widgets/paragraph.js';
import type {Look} from '../workbench.js';
import {inFormTerms} from './form-terms.js';

export type Chip = {text: string; painted: string};

/** Sets short pieces side by side, on as many lines as they need. */
export function flow(chips: readonly Chip[], width: number, gap: string): string[] {
	const lines: {size: number; painted: string}[] = [];
	for (const {text, painted} of chips) {
		const last = lines.at(-1);
		if (last && last.size + 2 + widthOf(text) <= width) {
			last.size += 2 + widthOf(text);
			last.painted += gap + painted;
		} else lines.push({size: widthOf(text), painted});
	}
	return lines.map(({painted}) => painted);
}

/** The headline values, then the checks: all of them while they pass, else those that fail and the first remedy. */
export function verdictRows(
	result: Result,
	{say, paint, voice}: Look,
	width: number,
	most: number,
	task?: Task,
): string[] {
	const chips = (role: Role, texts: Iterable<string>): string[] =>
		flow(
			[...texts].map(text => ({text, painted: paint(role, text)})),
			width,
			paint('sheet', '  '),
		);
	const failed = result.checks.filter(({passed}) => !passed);
	const rows = [
		...chips(
			'sheet',
			pick(result, result.headline).map(value => `${say(symbolOf(value))} ${valueText(value, voice)}`),
		),
		...(failed.length > 0
			? chips(
					'fail',
					failed.map(check => `× ${say(checkLabel(check))}`),
				)
			: chips('pass', new Set(result.checks.map(({label}) => `√ ${say(label)}`)))),
	].slice(0, most);
	const remark = failed[0]?.advice() ?? result.notes[0];
	// A remedy must be read whole; a note can wait for the sheet.
	const room = (failed.length > 0 ? most : 5) - rows.length;
	const lines =
		remark && room > 1 ? atMost(wrap(say(task ? inFormTerms(remark, task) : remark), width), room, width) : [];
	return [...rows, ...lines.map(line => paint('heading', line))];
}
