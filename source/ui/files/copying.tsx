import {clipboardText as text} from '../../locales/clipboard.js';
import {badInput} from '../../tasks/problem.js';
import type {Table} from '../../tasks/result.js';
import {mostClipboardBytes} from '../../terminal/clipboard.js';
import {Message} from '../windows/message.js';
import type {Workbench} from '../workbench.js';

/** Copies from a dialog, which closes once the table is sent. Tabs part the cells, as a spreadsheet's paste expects. */
export async function copyFromDialog(workbench: Workbench, table: Table): Promise<void> {
	const {delimitedText} = await import('../../formats/csv.js');
	const content = delimitedText(table, workbench.look.voice, '\t');
	const bytes = Buffer.byteLength(content);
	if (bytes > mostClipboardBytes)
		throw badInput(text.tooLarge({size: Math.ceil(bytes / 1000), limit: mostClipboardBytes / 1000}));
	workbench.host.copy(content);
	workbench.close();
	workbench.open(<Message title={text.title} text={text.sent} />);
}
