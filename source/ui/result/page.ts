import type {ReactElement, ReactNode} from 'react';
import type {Carry} from '../../figure/figure.js';
import type {Part} from '../../locales/text.js';
import type {Command} from '../bindings.js';
import type {Scroll} from '../widgets/frame.js';
import type {Controls} from '../workbench.js';

/** What a tab adds to the result window. */
export type PageParts = Partial<Controls> & {
	hints?: readonly Command[];
	labels?: Partial<Record<Command, Part>>;
	carry?: Carry;
	footer?: string;
	scroll?: Scroll;
	body: ReactNode;
};

/** A tab fills `width` by `height`, and hands its parts to `frame`. */
export type PageProps = {width: number; height: number; frame: (parts: PageParts) => ReactElement};
