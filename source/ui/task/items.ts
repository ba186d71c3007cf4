import {capitalised} from '../../formats/manual.js';
import {labelOf} from '../../locales/labels.js';
import {round, withDecimalMark} from '../../locales/numbers.js';
import {join, type Text} from '../../locales/text.js';
import {uiText} from '../../locales/ui.js';
import type {Voice} from '../../locales/voice.js';
import type {Entry} from '../../tasks/inputs.js';
import type {Task} from '../../tasks/task.js';
import type {FormItem} from '../widgets/form.js';
import {inFormTerms} from './form-terms.js';

/** Whether a field holds something other than its default. */
export const unusual = ({field, text, value, fallback}: Entry): boolean =>
	text !== '' && (fallback === undefined || value === undefined || field.read(fallback) !== value);

type Extras = {typed: string; history: readonly string[]; blamed: boolean; offer?: number};

/** An input as the form shows it. `offer` is the computed value that a blank stands for. */
export function itemOf(
	{name, field, fallback, value, problem}: Entry,
	{typed, history, blamed, offer}: Extras,
	{say, language}: Voice,
): FormItem {
	return {
		name,
		label: say(labelOf({...field, label: field.brief ?? field.label})),
		symbol: field.choices ? undefined : say(field.symbol ?? name),
		value: field.choices && value !== undefined ? String(value) : typed,
		placeholder: offer === undefined ? fallback && withDecimalMark(fallback, language) : say(round(offer)),
		choices: field.choices?.map(({value, label, figure}) => ({value, label: say(label), figure})),
		history,
		invalid: Boolean(problem) || blamed,
	};
}

/** What the dialog says of the input in focus: its fault, or else its meaning and range. */
export function hintOf(task: Task, entry?: Entry): Text {
	if (!entry) return task.purpose;
	const {field, problem} = entry;
	if (problem) return inFormTerms(problem.text, task);
	if (field.choices) return field.help;
	return join([field.help, ' ', ...(field.list ? [uiText.editList] : [capitalised(field.expects), '.'])]);
}
