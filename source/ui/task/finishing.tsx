import type {Workbench} from '../workbench.js';
import {ProgressWindow} from './progress.js';
import type {Solving} from './solving.js';

/** Sees a calculation to its end, behind a progress window if it is long. */
export function seeThrough(workbench: Workbench, work: Solving, conclude: () => void): void {
	work.wanted = true;
	// A short calculation is waited out, so that the keys typed after Enter meet its result.
	work.advance(150);
	const onEnd = (): void => {
		workbench.close();
		conclude();
		workbench.refresh();
	};
	if (work.ended) conclude();
	else workbench.open(<ProgressWindow solving={work} onEnd={onEnd} />);
}
