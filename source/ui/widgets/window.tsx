import {Box} from 'ink';
import {type ReactElement, type ReactNode, useContext, useLayoutEffect} from 'react';
import {commandText} from '../../locales/commands.js';
import type {Part} from '../../locales/text.js';
import {fit, spaces} from '../../locales/width.js';
import {type Command, captionOf} from '../bindings.js';
import {ActiveContext, FlashContext, PaneContext, useGiven, useLook, useWorkbench} from '../context.js';
import type {Controls} from '../workbench.js';
import {Rows} from './rows.js';

type Status = {
	/** For the status line. Where they do not all fit, the ones just before the last two give way. */
	hints: readonly Command[];
	/** Names that say more than the commands' own. */
	labels?: Partial<Record<Command, Part>>;
	/** Shown in place of the hints. */
	status?: string;
};

function StatusLine({hints, labels, status}: Status): ReactElement {
	const {columns, say, paint} = useLook();
	const message = useContext(FlashContext) ?? status;
	const items = hints.map(
		command =>
			[
				` ${command === 'zoomIn' ? '+/-' : say(captionOf(command))}`,
				` ${say(labels?.[command] ?? commandText[command].label)}`,
			] as const,
	);
	const size = (): number => items.flat().join('').length;
	while (size() > columns) items.splice(-3, 1);
	const gap = size() + items.length <= columns ? ' ' : '';
	const keys = items.map(([key, label]) => paint('barHot', key) + paint('bar', label + gap)).join('');
	const rest = spaces(columns - size() - gap.length * items.length);
	const row = message ? paint('bar', fit(` ${message}`, columns)) : keys + paint('bar', rest);
	return <Rows rows={[row]} width={columns} />;
}

type Props = Controls & Status & {corner?: boolean; children: ReactNode};

/** The root of every window: takes its keys, centres it on the desktop, and writes the status line. */
export function Window({hints, labels, status, corner, children, ...controls}: Props): ReactElement {
	const workbench = useWorkbench();
	const pane = useGiven(PaneContext);
	const active = useContext(ActiveContext);
	const {columns, rows} = useLook();
	useLayoutEffect(() => {
		pane.controls = {...controls, commands: {back: () => workbench.close(), ...controls.commands}};
	});
	const place = corner ? 'flex-start' : 'center';
	return (
		<Box position="absolute" flexDirection="column" width={columns} height={rows} paddingTop={1}>
			<Box height={rows - 2} justifyContent={place} alignItems={place} flexShrink={0}>
				{children}
			</Box>
			{active && <StatusLine hints={hints} labels={labels} status={status} />}
		</Box>
	);
}
