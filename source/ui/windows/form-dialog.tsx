import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {Part} from '../../locales/text.js';
import {uiText} from '../../locales/ui.js';
import {useLook, useWorkbench} from '../context.js';
import {type FormItem, useForm} from '../widgets/form.js';
import {Frame} from '../widgets/frame.js';
import {Paragraph} from '../widgets/paragraph.js';
import {Window} from '../widgets/window.js';

type Props = {
	title: Part;
	items: readonly (FormItem & {help: Part})[];
	onChange: (name: string, value: string) => void;
	onAccept: () => void;
};

const width = 60;

/** A small modal dialog: fields, a line on the focused one, OK and Cancel. */
export function FormDialog({title, items, onChange, onAccept}: Props): ReactElement {
	const workbench = useWorkbench();
	const {say, rows} = useLook();
	const height = Math.min(items.length, rows - 13);
	const buttons = [
		{label: say(uiText.ok), press: onAccept},
		{label: say(uiText.cancel), press: () => workbench.close()},
	];
	const form = useForm({items, buttons, onChange, width: width - 1, height});
	const help = items.find(({name}) => name === form.focused?.name)?.help ?? '';
	return (
		<Window modal commands={form.commands} onKey={form.onKey} hints={['accept', 'next', 'back']}>
			<Frame tone="dialogFrame" shadow title={say(title)} width={width + 2} height={height + 9} scroll={form.scroll}>
				<Box marginY={1}>{form.fields}</Box>
				<Paragraph tone="dialogNote" text={say(help)} width={width} height={3} />
				{form.buttons}
			</Frame>
		</Window>
	);
}
