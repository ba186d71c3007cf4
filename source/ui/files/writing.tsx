import {existsSync} from 'node:fs';
import {homedir} from 'node:os';
import {extname, resolve} from 'node:path';
import {writeText} from '../../formats/write.js';
import {fileDialogText as text, uiText} from '../../locales/ui.js';
import {attempt, Message} from '../windows/message.js';
import type {Workbench} from '../workbench.js';

/** The path that a typed name means. No shell stands between, so ~ is expanded here. */
export const pathOf = (typed: string, folder = process.cwd()): string =>
	resolve(folder, typed.trim().replace(/^~(?=$|\/)/, homedir()));

type Request = {
	typed: string;
	/** Added to a name that lacks it. */
	ending: string;
	content: string;
	/** The file that may be replaced without a question. */
	own?: string;
	onWritten?: (file: string) => void;
};

/** Writes from a dialog, which closes on success and stays as it was typed on failure. */
export function writeFromDialog(workbench: Workbench, {typed, ending, content, own, onWritten}: Request): void {
	if (!typed.trim()) {
		workbench.flash = text.needsName;
		return;
	}
	const file = pathOf(typed) + (/^\.[a-z]{2,4}$/i.test(extname(typed.trim())) ? '' : ending);
	const press = (): void =>
		attempt(workbench, () => {
			writeText(file, content);
			workbench.close();
			workbench.flash = text.written({file});
			onWritten?.(file);
		});
	if (file === own || !existsSync(file)) press();
	else
		workbench.open(
			<Message title={uiText.replace} text={text.exists({file})} confirm={{label: uiText.replace, press}} />,
		);
}
