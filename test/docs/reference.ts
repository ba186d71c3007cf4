import {conditionOf, defaultOf} from '../../source/formats/manual.js';
import {labelOf} from '../../source/locales/labels.js';
import {uiText} from '../../source/locales/ui.js';
import {run} from '../../source/tasks/run.js';
import {bindings} from '../../source/ui/bindings.js';
import {presets, tasks} from '../support/tasks.js';

const code = text => `\`${text}\``;
const table = (head, rows) =>
	[head, head.map(() => '---'), ...rows]
		.map(row => `| ${row.map(cell => cell.replaceAll('|', '\\|')).join(' | ')} |`)
		.join('\n');
const page = parts =>
	`${['<!-- Written by `npm run docs` from the declarations in source/. -->', ...parts].join('\n\n')}\n`;

export const keysPage = () =>
	page([
		'# Keys',
		table(
			['Keys', 'What they do'],
			bindings.map(({captions, help}) => [captions.map(caption => code(caption.en ?? caption)).join(' '), help.en]),
		),
		uiText.noFunctionKeys.en,
		'## In a dialog',
		table(
			['Keys', 'What they do'],
			[
				[
					'`Up` `Down`',
					'Move between fields; `PageUp` and `PageDown` go to the first and last. Entering a field selects its text, so typing replaces it',
				],
				[
					'`Left` `Right` `Home` `End` `Backspace` `Delete`',
					'Edit the text; `Ctrl-U` clears it. A blank field takes its default',
				],
				['`Left` `Right` `Space`, a first letter', 'Change a choice, list the choices, or jump to one'],
			],
		),
		'## In lists and tables',
		'`Up`, `Down`, `PageUp`, `PageDown`, `Home` and `End` move. `Left` and `Right` scroll a wide table. A highlighted letter takes its item at once.',
	]);

function outputs(task) {
	const results = presets.filter(preset => preset[1] === task).map(preset => run(task, preset[2]).result);
	const all = part => [...new Map(results.flatMap(part).map(item => [item.name, item])).values()];
	const values = all(({values}) => values);
	// Two values share a row if their names and their labels differ only in the number of the gear.
	const stem = ({label}) => label.en.replace(/ [12]\b/, '');
	const mate = (value, own, other) =>
		value.name.endsWith(own) &&
		values.find(twin => twin.name === value.name.slice(0, -1) + other && stem(twin) === stem(value));
	const rows = values
		.filter(value => !mate(value, '2', '1'))
		.map(value => {
			const twin = mate(value, '1', '2');
			const names = twin ? `${code(value.name)} ${code(twin.name)}` : code(value.name);
			return [names, twin ? stem(value) : value.label.en, value.unit ?? ''];
		});
	const names = (title, items) =>
		items.length > 0 ? [`${title}: ${items.map(({name}) => code(name)).join(', ')}.`] : [];
	const tables = all(({tables}) => tables).map(({name, columns}) => [
		code(name),
		columns.map(column => code(column.name)).join(' '),
	]);
	return [
		table(['Value', 'Meaning', 'Unit'], rows),
		...(tables.length > 0 ? [table(['Table', 'Columns'], tables)] : []),
		...names(
			'Checks',
			all(({checks}) => checks.map(({id}) => ({name: id}))),
		),
		...names(
			'Figures',
			all(({figures}) => figures),
		),
		...names(
			'Outlines',
			all(({outlines}) => Object.keys(outlines?.() ?? {}).map(name => ({name}))),
		),
	];
}

export const tasksPage = () =>
	page([
		'# Task reference',
		'Each task lists its inputs, then the names in its results. Some results appear only for the inputs that call for them.',
		...tasks.flatMap(task => [
			`## ${task.name}`,
			...task.help.map(({en}) => en),
			`\`\`\`sh\ntmm ${task.name} ${task.example}\n\`\`\``,
			table(
				['Input', 'Meaning', 'Range', 'Default', 'Only with'],
				Object.entries(task.fields).map(([name, field]) => [
					code(name),
					`${labelOf(field).en}. ${field.help.en}`,
					field.expects.en,
					defaultOf(field) ?? (field.optional ? '' : 'required'),
					conditionOf(field),
				]),
			),
			table(
				['Preset', 'What it is'],
				Object.entries(task.presets).map(([name, {title, note}]) => [
					code(name),
					[title.en, note?.en].filter(Boolean).join('. '),
				]),
			),
			...outputs(task),
		]),
	]);
