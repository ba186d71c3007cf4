import {commandText} from '../../locales/commands.js';
import type {Text} from '../../locales/text.js';
import {menuText, uiText} from '../../locales/ui.js';
import type {Task} from '../../tasks/task.js';
import {type Command, captionOf} from '../bindings.js';
import {openTask} from '../task/open-task.js';
import {attempt} from '../windows/message.js';
import type {Workbench} from '../workbench.js';

/** An item that cannot be used now has no `run`, and says why. */
export type MenuItem = {label: Text; key?: string; hint: Text; run?: () => void};

export type Menu = {title: Text; items: MenuItem[]};

/** The menus, as they stand for the top window. */
export function menusOf(workbench: Workbench): Menu[] {
	const {tasks, commands} = workbench.host;
	const own = workbench.panes.at(-1)?.controls?.commands;
	const available = {...workbench.shared.commands, ...own, ...commands};
	const item = (command: Command): MenuItem => {
		const {label, help} = commandText[command];
		const run = available[command];
		const missing = command === 'carry' ? uiText.nothingToCarry : uiText.needsDialog;
		return {
			label,
			key: workbench.look.say(captionOf(command)),
			run,
			hint: run ? help : workbench.panes.length > 1 ? missing : uiText.needsTask,
		};
	};
	const tasksIn = (menu: Task['menu']): MenuItem[] =>
		tasks
			.filter(task => task.menu === menu)
			.map(({name, title, purpose}) => ({
				label: title,
				hint: purpose,
				run: () => attempt(workbench, () => openTask(workbench, {task: name})),
			}));
	const subjects = [...new Set(tasks.map(({menu}) => menu))]
		.filter(menu => menu !== 'file')
		.map(menu => ({title: menuText[menu], items: tasksIn(menu)}));
	return [
		{
			title: menuText.file,
			items: [
				...(['open', 'save', 'presets', 'carry', 'export'] as const).map(item),
				...tasksIn('file'),
				item('suspend'),
				item('quit'),
			],
		},
		...subjects,
		{title: menuText.options, items: (['options', 'plot', 'redraw'] as const).map(item)},
		{title: menuText.help, items: (['help', 'keys'] as const).map(item)},
	];
}
