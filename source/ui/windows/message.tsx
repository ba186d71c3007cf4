import {type ReactElement, useState} from 'react';
import {modulo} from '../../engine/numeric/range.js';
import type {Part} from '../../locales/text.js';
import {uiText} from '../../locales/ui.js';
import {wrap} from '../../locales/width.js';
import {asProblem} from '../../tasks/problem.js';
import {useLook, useWorkbench} from '../context.js';
import {buttonRows} from '../widgets/buttons.js';
import {Frame} from '../widgets/frame.js';
import {Paragraph} from '../widgets/paragraph.js';
import {Rows} from '../widgets/rows.js';
import {Window} from '../widgets/window.js';
import type {Workbench} from '../workbench.js';

type Answer = {label: Part; press: () => void};

type Props = {title: Part; text: Part; confirm?: Answer; safe?: Answer};

const width = 62;

/** A notice, or a question whose safe answer has the focus. */
export function Message({title, text, confirm, safe}: Props): ReactElement {
	const workbench = useWorkbench();
	const look = useLook();
	const {say, rows} = look;
	const answers = confirm ? [confirm, safe ?? {label: uiText.cancel}] : [{label: uiText.ok}];
	const buttons = answers.map(answer => ({
		label: say(answer.label),
		press(): void {
			workbench.close();
			if ('press' in answer) answer.press();
		},
	}));
	const [focus, setFocus] = useState(buttons.length - 1);
	const move = (): void => setFocus(modulo(focus + 1, buttons.length));
	const height = Math.min(wrap(say(text), width - 2).length, rows - 10);
	return (
		<Window
			modal
			commands={{accept: buttons[focus]?.press, next: move, previous: move}}
			onKey={({name}) => (name === 'left' || name === 'right') && move()}
			hints={['accept', 'back']}
		>
			<Frame tone="dialogFrame" shadow title={say(title)} width={width + 2} height={height + 6}>
				<Rows width={width} rows={['']} />
				<Paragraph tone="dialog" text={say(text)} width={width} height={height} />
				<Rows width={width} rows={['', ...buttonRows(buttons, focus, width, look)]} />
			</Frame>
		</Window>
	);
}

export function showError(workbench: Workbench, error: unknown): void {
	workbench.open(<Message title={uiText.error} text={asProblem(error).text} />);
}

/** Does something that may fail, and shows the cause if it does. */
export function attempt(workbench: Workbench, action: () => void): void {
	try {
		action();
	} catch (error) {
		showError(workbench, error);
	}
}
