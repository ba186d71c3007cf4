import {fieldManual} from '../formats/manual.js';
import {type Line, section} from '../formats/sheet.js';
import {asText} from '../formats/text.js';
import {cliText} from '../locales/cli.js';
import {optionText, usageText} from '../locales/help.js';
import {labelOf} from '../locales/labels.js';
import {join, type Part} from '../locales/text.js';
import type {Voice} from '../locales/voice.js';
import {fit, hanging, widest, wrap} from '../locales/width.js';
import type {Task} from '../tasks/task.js';

const width = 80;

export const paragraph = (text: Part, {say}: Voice): Line[] =>
	[...wrap(say(text), width), ''].map(line => ({text: line}));

function list(title: Part, entries: readonly (readonly [string, Part])[], {say}: Voice): Line[] {
	const names = widest(entries.map(([name]) => name));
	const lines = entries.flatMap(([name, text]) => hanging(`  ${fit(name, names)}  `, say(text), width));
	return section(
		say(title),
		lines.map(text => ({text})),
	);
}

const example = ({name, example}: Task, {say}: Voice): Line[] =>
	section(say(cliText.example), [{text: `  tmm ${name} ${example}`}]);

export const programHelp = (tasks: readonly Task[], voice: Voice): string =>
	asText([
		...paragraph(cliText.about, voice),
		...list(cliText.usage, Object.entries(usageText), voice),
		...tasks.slice(0, 1).flatMap(task => example(task, voice)),
		...list(
			cliText.tasks,
			tasks.map(({name, purpose}) => [name, purpose]),
			voice,
		),
		...list(cliText.options, Object.entries(optionText), voice),
		...paragraph(join([cliText.numbers, cliText.exits], '\n'), voice),
	]);

export const taskHelp = (task: Task, voice: Voice): string =>
	asText([
		...paragraph(join([task.title, task.purpose], '. '), voice),
		...example(task, voice),
		...task.help.flatMap(text => paragraph(text, voice)),
		...list(
			cliText.inputs,
			Object.entries(task.fields).map(([name, field]) => [name, join([labelOf(field), fieldManual(field)], '. ')]),
			voice,
		),
		...list(
			cliText.presets,
			Object.entries(task.presets).map(([name, {title, note}]) => [
				`--preset ${name}`,
				note ? join([title, note], '. ') : title,
			]),
			voice,
		),
		...paragraph(cliText.numbers, voice),
	]);
