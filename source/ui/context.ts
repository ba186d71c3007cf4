import {type Context, createContext, useContext} from 'react';
import type {Look, Pane, Workbench} from './workbench.js';

export const WorkbenchContext = createContext<Workbench | undefined>(undefined);
export const LookContext = createContext<Look | undefined>(undefined);
export const PaneContext = createContext<Pane | undefined>(undefined);

/** Whether this window is the top one. */
export const ActiveContext = createContext(false);

/** True while more keys wait, so that nothing is worth calculating for the screen yet. */
export const QuietContext = createContext(false);

export const FlashContext = createContext<string | undefined>(undefined);

export function useGiven<T>(context: Context<T | undefined>): T {
	const value = useContext(context);
	if (value === undefined) throw new TypeError('A window is rendered outside the desktop');
	return value;
}

export const useWorkbench = (): Workbench => useGiven(WorkbenchContext);
export const useLook = (): Look => useGiven(LookContext);

/** Whether a full window lies over this one. */
export const CoveredContext = createContext(false);
