import type {ReactElement} from 'react';
import type {Box, Figure, Layer} from '../../figure/figure.js';
import {figureFor, firstView, plot, type Surface} from '../../figure/plot.js';
import {useLook} from '../context.js';
import {paintCells} from '../theme.js';
import type {Look} from '../workbench.js';
import {Rows} from './rows.js';

export const surfaceOf = ({mode, voice, colour}: Look, columns: number, rows: number): Surface => ({
	columns,
	rows,
	mode,
	voice,
	colour,
});

type Props = {figure: Figure; width: number; height: number; layers?: readonly Layer[]; view?: Box; inverted?: boolean};

/** Left to itself, it shows the figure's first view without construction lines. */
export function Picture({figure: given, width, height, layers, view, inverted = false}: Props): ReactElement {
	const look = useLook();
	const figure = figureFor(given, look.mode);
	const surface = surfaceOf(look, width, height);
	const cells = plot(
		figure,
		layers ?? figure.layers(0).filter(({guide}) => !guide),
		view ?? firstView(figure, surface),
		surface,
	);
	return <Rows width={width} rows={cells.map(row => paintCells(row, look.colour, inverted))} />;
}
