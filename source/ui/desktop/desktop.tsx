import {Box} from 'ink';
import type {ReactElement} from 'react';
import {times} from '../../engine/numeric/range.js';
import {uiText} from '../../locales/ui.js';
import {wrap} from '../../locales/width.js';
import {
	ActiveContext,
	CoveredContext,
	FlashContext,
	LookContext,
	PaneContext,
	QuietContext,
	WorkbenchContext,
} from '../context.js';
import {Rows} from '../widgets/rows.js';
import {leastSize, type Workbench} from '../workbench.js';
import {MenuBar} from './menu.js';
import {menusOf} from './menus.js';

type Props = {workbench: Workbench; quiet: boolean};

/** The whole screen. Hidden windows stay mounted, and so keep what was typed into them. */
export function Desktop({workbench, quiet}: Props): ReactElement {
	const {look, panes, cramped, flash} = workbench;
	const {columns, rows, say, paint, colour} = look;
	const lowest = panes.findLastIndex(({full}) => full);
	const ground = paint('desktop', (colour ? '░' : ' ').repeat(columns));
	const real = workbench.host.size();
	const plea = uiText.tooSmall({
		needed: `${leastSize.columns}x${leastSize.rows}`,
		actual: `${real.columns}x${real.rows}`,
	});
	return (
		<WorkbenchContext value={workbench}>
			<LookContext value={look}>
				<QuietContext value={quiet}>
					<FlashContext value={flash === undefined ? undefined : say(flash).replaceAll('\n', ' ')}>
						{cramped && <Rows width={real.columns} rows={wrap(say(plea), real.columns)} />}
						<Box display={quiet || cramped ? 'none' : 'flex'} flexDirection="column" width={columns} height={rows}>
							<MenuBar titles={menusOf(workbench).map(({title}) => say(title))} />
							<Rows width={columns} rows={times(rows - 2, () => ground)} />
							{panes.map((pane, index) => (
								<Box key={pane.id} position="absolute" display={index < lowest ? 'none' : 'flex'}>
									<PaneContext value={pane}>
										<ActiveContext value={index === panes.length - 1}>
											<CoveredContext value={index < lowest}>{pane.element}</CoveredContext>
										</ActiveContext>
									</PaneContext>
								</Box>
							))}
						</Box>
					</FlashContext>
				</QuietContext>
			</LookContext>
		</WorkbenchContext>
	);
}
