import type {Pair} from '../../engine/gears/pair.js';
import {pressure, sliding} from '../../engine/gears/quality.js';
import {chart, graph} from '../../figure/chart.js';
import {type Box, type Figure, type Layer, label, line, mark} from '../../figure/figure.js';
import {figureText as text} from '../../locales/gears/pair.js';

/** The stretch of the line of action to chart: all of it, unless the contact would be lost in it. */
function stretch({g, gears: [{rhoStart, rhoEnd}]}: Pair): Pick<Box, 'left' | 'right'> {
	const margin = 1.5 * (rhoEnd - rhoStart);
	return {left: Math.max(0, rhoStart - margin), right: Math.min(g, rhoEnd + margin)};
}

function contactEnds({gears: [{rhoStart, rhoEnd}]}: Pair, {bottom, top}: Box): Layer {
	const ends = Object.entries({B1: rhoStart, B2: rhoEnd});
	const shapes = ends.flatMap(([name, rho]) => [
		line([rho, bottom], [rho, top]),
		label([rho, bottom + (top - bottom) / 30], name),
	]);
	return {name: 'contact', pen: 'good', dashed: true, legend: text.contactEnds, shapes};
}

const pole = ({gears: [{rw}], alphaw}: Pair): number => rw * Math.sin(alphaw);

export function slidingChart(pair: Pair): Figure {
	const {g, gears} = pair;
	const [one, two] = gears;
	const first = (rho: number): number => sliding(one.z, two.z, g, rho);
	const second = (rho: number): number => sliding(two.z, one.z, g, g - rho);
	const worst = Math.max(-20, Math.min(-0.5, first(one.rhoStart), second(one.rhoEnd)));
	const view = {...stretch(pair), bottom: 1.5 * worst, top: 1.25};
	const layers = (): Layer[] => [
		contactEnds(pair, view),
		{name: 'slide1', pen: 'first', legend: 'ϑ1', shapes: [graph(first, view.left, view.right)]},
		{name: 'slide2', pen: 'second', legend: 'ϑ2', shapes: [graph(second, view.left, view.right)]},
		{name: 'pole', pen: 'plain', shapes: [mark([pole(pair), 0], 'P')]},
	];
	return chart('sliding', text.sliding, [text.fromN1, 'ϑ'], layers, () => view);
}

export function pressureChart(pair: Pair): Figure {
	const [{rhoStart, rhoEnd}] = pair.gears;
	const gamma = (rho: number): number => pressure(pair, rho);
	const worst = Math.min(10 * gamma(pole(pair)), Math.max(gamma(rhoStart), gamma(rhoEnd)));
	const view = {...stretch(pair), bottom: 0, top: 1.8 * worst};
	const layers = (): Layer[] => [
		contactEnds(pair, view),
		{name: 'pressure', pen: 'first', legend: 'γ', shapes: [graph(gamma, view.left, view.right)]},
		{name: 'pole', pen: 'plain', shapes: [mark([pole(pair), gamma(pole(pair))], 'P')]},
	];
	return chart('pressure', text.pressure, [text.fromN1, 'γ'], layers, () => view);
}
