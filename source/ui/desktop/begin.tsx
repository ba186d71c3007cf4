import type {PlotMode} from '../../figure/canvas.js';
import {join} from '../../locales/text.js';
import {optionsText, uiText} from '../../locales/ui.js';
import type {RecentJob} from '../../store/settings.js';
import {OpenDialog} from '../files/open-dialog.js';
import {openFile, openTask} from '../task/open-task.js';
import {hotItem} from '../widgets/hot-letters.js';
import {Help} from '../windows/help.js';
import {attempt, Message} from '../windows/message.js';
import {OptionsDialog, plotNames} from '../windows/options.js';
import type {Workbench} from '../workbench.js';
import {MenuWindow} from './menu.js';
import {menusOf} from './menus.js';
import {StartScreen} from './start.js';

const nextMode: Record<PlotMode, PlotMode> = {braille: 'blocks', blocks: 'ascii', ascii: 'braille'};

/** Gives a new workbench its commands and its first windows. */
export function begin(workbench: Workbench, job?: RecentJob): void {
	const pullDown = (start: number): void => workbench.open(<MenuWindow menus={menusOf(workbench)} start={start} />);
	workbench.shared = {
		commands: {
			help: () => workbench.open(<Help />),
			keys: () => workbench.open(<Help keysFirst />),
			menu: () => pullDown(0),
			open: () => workbench.open(<OpenDialog onOpen={file => openFile(workbench, file)} />),
			options: () => workbench.open(<OptionsDialog />),
			plot(): void {
				const plot = nextMode[workbench.look.mode];
				workbench.setOptions({plot});
				workbench.flash = join([optionsText.plot, plotNames[plot]], ': ');
			},
		},
		onKey(key): void {
			const menu = hotItem(
				menusOf(workbench).map(({title}) => workbench.look.say(title)),
				key,
			);
			if (menu >= 0) pullDown(menu);
		},
	};
	// The next task opens over this one, so Esc leads back.
	workbench.carry = ({task, inputs}): void =>
		attempt(workbench, () => openTask(workbench, {task, inputs}, workbench.panes.length));
	workbench.beforeRender = (): void => {
		const notice = workbench.host.store.takeNotice();
		if (notice) workbench.open(<Message title={uiText.notice} text={notice} />);
	};
	workbench.open(<StartScreen />, true);
	if (job) attempt(workbench, () => openTask(workbench, job));
}
