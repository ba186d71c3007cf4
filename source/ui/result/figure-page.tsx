import {type ReactElement, useContext, useState} from 'react';
import {clamp, times} from '../../engine/numeric/range.js';
import {boxAround, centreOf, heightOf, toProportion, widthOf} from '../../figure/box.js';
import type {Box, Figure, Layer, Probe} from '../../figure/figure.js';
import {figureFor, firstView} from '../../figure/plot.js';
import {commandText} from '../../locales/commands.js';
import {join} from '../../locales/text.js';
import {uiText} from '../../locales/ui.js';
import {units} from '../../locales/units.js';
import {clip} from '../../locales/width.js';
import type {Key} from '../../terminal/keys.js';
import type {Command} from '../bindings.js';
import {QuietContext, useLook, useWorkbench} from '../context.js';
import {flow} from '../task/verdicts.js';
import {paintCells} from '../theme.js';
import {Picture, surfaceOf} from '../widgets/picture.js';
import {Rows} from '../widgets/rows.js';
import type {Look} from '../workbench.js';
import {useCursor} from './cursor.js';
import {type SharedPhase, useMotion} from './motion.js';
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

/** Greek letters are spelt out in ASCII, which takes a second row. */
const valueRows = ({voice}: Look): number => (voice.ascii ? 2 : 1);

function readingRows({values, verdict, passed}: ReturnType<Probe['read']>, look: Look, width: number): string[] {
	const {say, paint} = look;
	const chips = say(values)
		.split('  ')
		.map(text => ({text, painted: paint('sheet', text)}));
	const lines = flow(chips, width, paint('sheet', '  '));
	return [
		...times(valueRows(look), row => lines[row] ?? ''),
		paint(passed ? 'pass' : 'fail', clip(`${passed ? '√' : '×'} ${say(verdict)}`, width)),
	];
}

const arrows: Record<string, readonly [number, number]> = {
	left: [-1, 0],
	right: [1, 0],
	up: [0, 1],
	down: [0, -1],
};

export function FigurePage({
	figure: given,
	crank,
	width,
	height,
	frame,
}: PageProps & {figure: Figure; crank: SharedPhase}): ReactElement {
	const look = useLook();
	const figure = figureFor(given, look.mode);
	const workbench = useWorkbench();
	const motion = useMotion(figure, crank);
	const [chosen, setView] = useState<Box>();
	const [inverted, setInverted] = useState(false);
	const [guidesAsked, setGuides] = useState<boolean>();
	const guides = guidesAsked ?? (look.mode === 'braille' && height >= 30);
	// Without Braille, dashed lines are so coarse that they would bury the cursor and the marks that it moves among.
	const crowded = look.mode !== 'braille' && figure.probe !== undefined;
	const all = figure.layers(motion.phase).map(layer => (crowded && layer.dashed ? {...layer, guide: true} : layer));
	const layers = all.filter(({guide}) => guides || !guide);
	const key = figure
		.key?.(motion.phase)
		.map(look.say)
		.map(text => ({text, painted: look.paint('quiet', text)}));
	const legend = key ? flow(key, width, look.paint('quiet', '  ')) : legendRows(layers, look, width, inverted);
	const rows = height - legend.length - (figure.probe ? valueRows(look) + 1 : 0);
	const view = chosen ?? firstView(figure, surfaceOf(look, width, rows));
	const shown = figure.axes ? view : toProportion(view, width, 2 * rows);

	const cursor = useCursor(figure.probe, view, setView);
	const reading = cursor && figure.probe?.read(cursor.point);
	const carry = cursor && figure.probe?.carry(cursor.point);

	function zoom(factor: number): void {
		const size = widthOf(view) / widthOf(figure.view());
		const by = clamp(size * factor, 1e-4, 20) / size;
		setView(boxAround(cursor?.point ?? centreOf(view), widthOf(view) * by, heightOf(view) * by));
	}
	function onKey({name}: Key): void {
		const [x, y] = centreOf(view);
		const [right, up] = arrows[name.replace('shift-', '')] ?? [];
		if (right === undefined || up === undefined) return;
		const fine = name.startsWith('shift-');
		const share = fine ? 40 : 8;
		if (figure.motion?.arrows && right !== 0 && !fine) motion.step(right);
		else if (cursor) cursor.move([right, up], fine);
		else
			setView(
				boxAround(
					[x + (right * widthOf(shown)) / share, y + (up * heightOf(shown)) / share],
					widthOf(view),
					heightOf(view),
				),
			);
	}
	const fitted = JSON.stringify(view) === JSON.stringify(figure.view());
	const moving: Command[] = figure.motion ? ['animate', ...(figure.motion.arrows ? [] : (['stepOn'] as const))] : [];
	const guided: Command[] = all.some(({guide}) => guide) ? ['guides'] : [];
	const quiet = useContext(QuietContext);
	return frame({
		commands: {
			...motion.commands,
			...(cursor &&
				carry && {
					stepOn: () => cursor.jump(1),
					stepBack: () => cursor.jump(-1),
					accept: () => workbench.carry?.(carry),
				}),
			zoomIn: () => zoom(1 / Math.SQRT2),
			zoomOut: () => zoom(Math.SQRT2),
			fit: () => setView(fitted ? undefined : figure.view()),
			invert: () => setInverted(!inverted),
			guides: () => setGuides(!guides),
		},
		beforeKey: motion.beforeKey,
		onKey,
		carry,
		labels: cursor
			? {pan: uiText.cursor, stepOn: uiText.nextGoal}
			: figure.motion?.arrows
				? {pan: commandText.stepOn.label}
				: {},
		hints: [
			...(figure.motion?.arrows ? (['pan'] as const) : []),
			...(cursor ? (['pan', 'stepOn'] as const) : []),
			...moving,
			'zoomIn',
			'fit',
			'invert',
			...guided,
			...(cursor || figure.motion?.arrows ? [] : (['pan'] as const)),
		],
		footer: figure.axes
			? ''
			: look.say(
					join([Number(widthOf(shown).toPrecision(3)), '×', Number(heightOf(shown).toPrecision(3)), units.mm], ' '),
				),
		body: !quiet && (
			<>
				<Picture
					figure={figure}
					layers={cursor ? [...layers, cursor.layer] : layers}
					view={view}
					width={width}
					height={rows}
					inverted={inverted}
				/>
				<Rows width={width} rows={[...legend, ...(reading ? readingRows(reading, look, width) : [])]} />
			</>
		),
	});
}
