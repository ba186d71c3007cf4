import type {ReactElement} from 'react';
import {uiText} from '../../locales/ui.js';
import {useLook, useWorkbench} from '../context.js';
import {Frame} from '../widgets/frame.js';
import {Rows} from '../widgets/rows.js';
import {Window} from '../widgets/window.js';
import {type Solving, useSolving} from './solving.js';

export function progressBar(share: number, width: number): string {
	const done = Math.round(share * (width - 7));
	return ` ${'█'.repeat(done)}${'▒'.repeat(width - 7 - done)} ${String(Math.floor(100 * share)).padStart(3)}%`;
}

/** Watches a long calculation. Esc cancels it. */
export function ProgressWindow({solving, onEnd}: {solving: Solving; onEnd: () => void}): ReactElement {
	const {say, paint} = useLook();
	const workbench = useWorkbench();
	useSolving(solving, onEnd);
	return (
		<Window
			modal
			commands={{
				back: () => {
					solving.cancel();
					workbench.close();
				},
			}}
			hints={['back']}
		>
			<Frame tone="dialogFrame" shadow title={say(uiText.working)} width={52} height={5}>
				<Rows width={50} rows={['', paint('dialogNote', progressBar(solving.share, 50))]} />
			</Frame>
		</Window>
	);
}
