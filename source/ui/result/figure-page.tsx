import {type ReactElement, useContext, useState} from 'react';
import {clamp} from '../../engine/numeric/range.js';
import {boxAround, centreOf, heightOf, toProportion, widthOf} from '../../figure/box.js';
import type {Box, Figure, Layer} from '../../figure/figure.js';
import {firstView} from '../../figure/plot.js';
import {join} from '../../locales/text.js';
import {units} from '../../locales/units.js';
import type {Key} from '../../terminal/keys.js';
import type {Command} from '../bindings.js';
import {QuietContext, useLook} from '../context.js';
import {flow} from '../task/verdicts.js';
import {paintCells} from '../theme.js';
import {Picture, surfaceOf} from '../widgets/picture.js';
import {Rows} from '../widgets/rows.js';
import type {Look} from '../workbench.js';
import {useMotion} from './motion.js';
import type {PageProps} from './page.js';

export function legendRows(
	layers: readonly Layer[],
	{say, paint, colour}: Look,
	width: number,
	inverted: boolean,
): string[] {
	// Without colour the swatches would all look alike.
	const chips = layers.flatMap(({legend, pen, shapes}) => {
		if (!colour || !legend || shapes.length === 0) return [];
		const swatch = paintCells([{char: '■', pen}], colour, inverted);
		return [{text: `  ${say(legend)}`, painted: swatch + paint('quiet', ` ${say(legend)}`)}];
	});
	return flow(chips, width, paint('quiet', '  ')).slice(0, 3);
}

export const arrows: Record<string, readonly [number, number]> = {
	left: [-1, 0],
	right: [1, 0],
	up: [0, 1],
	down: [0, -1],
};

export function FigurePage({figure, width, height, frame}: PageProps & {figure: Figure}): ReactElement {
	const look = useLook();
	const motion = useMotion(figure);
	const [chosen, setView] = useState<Box>();
	const [inverted, setInverted] = useState(false);
	const [guidesAsked, setGuides] = useState<boolean>();
	const guides = guidesAsked ?? (look.mode === 'braille' && height >= 30);
	const all = figure.layers(motion.phase);
	const layers = all.filter(({guide}) => guides || !guide);
	const legend = legendRows(layers, look, width, inverted);
	const rows = height - legend.length;
	const view = chosen ?? firstView(figure, surfaceOf(look, width, rows));
	const shown = figure.axes ? view : toProportion(view, width, 2 * rows);

	function zoom(factor: number): void {
		const size = widthOf(view) / widthOf(figure.view());
		const by = clamp(size * factor, 1e-4, 20) / size;
		setView(boxAround(centreOf(view), widthOf(view) * by, heightOf(view) * by));
	}
	function onKey({name}: Key): void {
		const [x, y] = centreOf(view);
		const [right, up] = arrows[name] ?? [];
		if (right === undefined || up === undefined) return;
		setView(
			boxAround([x + (right * widthOf(shown)) / 8, y + (up * heightOf(shown)) / 8], widthOf(view), heightOf(view)),
		);
	}
	const fitted = JSON.stringify(view) === JSON.stringify(figure.view());
	const moving: Command[] = figure.motion ? ['animate'] : [];
	const guided: Command[] = all.some(({guide}) => guide) ? ['guides'] : [];
	const quiet = useContext(QuietContext);
	return frame({
		commands: {
			...motion.commands,
			zoomIn: () => zoom(1 / Math.SQRT2),
			zoomOut: () => zoom(Math.SQRT2),
			fit: () => setView(fitted ? undefined : figure.view()),
			invert: () => setInverted(!inverted),
			guides: () => setGuides(!guides),
		},
		beforeKey: motion.beforeKey,
		onKey,
		hints: ['zoomIn', ...moving, 'fit', 'invert', ...guided, 'pan'],
		footer: figure.axes
			? ''
			: look.say(
					join([Number(widthOf(shown).toPrecision(3)), '×', Number(heightOf(shown).toPrecision(3)), units.mm], ' '),
				),
		body: !quiet && (
			<>
				<Picture figure={figure} layers={layers} view={view} width={width} height={rows} inverted={inverted} />
				<Rows width={width} rows={legend} />
			</>
		),
	});
}
