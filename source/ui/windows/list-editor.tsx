import {type ReactElement, useState} from 'react';
import {uiText} from '../../locales/ui.js';
import {itemsOf} from '../../tasks/lists.js';
import {readNumber} from '../../tasks/read-number.js';
import {useWorkbench} from '../context.js';
import {FormDialog} from './form-dialog.js';

type Props = {title: string; help: string; text: string; kind: 'numbers' | 'rows'; onAccept: (text: string) => void};

/** A list input, an item a row. There is always a blank row at the end to go on in. */
export function ListEditor({title, help, text, kind, onAccept}: Props): ReactElement {
	const workbench = useWorkbench();
	const [items, setItems] = useState(() => itemsOf(text, kind));
	const rows = items.at(-1) === '' ? items : [...items, ''];
	const bad = (item: string): boolean =>
		kind === 'numbers' && !item.startsWith('@') && itemsOf(item, kind).some(word => readNumber(word) === undefined);
	return (
		<FormDialog
			title={title}
			items={rows.map((value, index) => ({
				name: String(index),
				label: String(index).padStart(3),
				value,
				invalid: bad(value),
				help: `${help} ${workbench.look.say(uiText.listHelp)}`,
			}))}
			onChange={(name, value) => setItems(rows.with(Number(name), value))}
			onAccept={() => {
				workbench.close();
				onAccept(itemsOf(rows.join(';'), kind).join('; '));
			}}
		/>
	);
}
