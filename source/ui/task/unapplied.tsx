import type {ReactElement} from 'react';
import type {Text} from '../../locales/text.js';
import {uiText} from '../../locales/ui.js';
import {useWorkbench} from '../context.js';
import {Message} from '../windows/message.js';

type Props = {title: Text; label: Text; apply: () => void};

/** Asked on leaving a part of a project, whose changes would otherwise be lost. */
export function Unapplied({title, label, apply}: Props): ReactElement {
	const workbench = useWorkbench();
	const discard = {label: uiText.discard, press: () => workbench.close()};
	return <Message title={title} text={uiText.unapplied} confirm={discard} safe={{label, press: apply}} />;
}
