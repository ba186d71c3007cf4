import {spaces, widthOf} from '../../locales/width.js';
import type {Look} from '../workbench.js';

export type Button = {label: string; press: () => void};

/** A centred row of buttons and the row of their shadows. The first is the one that Enter presses. */
export function buttonRows(buttons: readonly Button[], focus: number, width: number, {paint, colour}: Look): string[] {
	const faces = buttons.map(({label}) => (colour ? ` ${label} ` : `[${label}]`));
	const used = widthOf(faces.join('')) + faces.length;
	const gap = spaces(Math.min(2, Math.floor((width - used) / (faces.length + 1))));
	const margin = spaces((width - used - gap.length * (faces.length - 1)) >> 1);
	const row = (draw: (face: string, index: number) => string): string =>
		paint('dialog', margin) + faces.map(draw).join(paint('dialog', gap));
	const role = (index: number): 'buttonFocus' | 'buttonDefault' | 'button' => {
		if (index === focus) return 'buttonFocus';
		return index === 0 && focus < 0 ? 'buttonDefault' : 'button';
	};
	return [
		row((face, index) => paint(role(index), face) + paint('dialog', colour ? '▄' : ' ')),
		row(face => paint('dialog', ` ${(colour ? '▀' : ' ').repeat(widthOf(face))}`)),
	];
}
