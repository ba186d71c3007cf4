import type {Mesh} from '../../engine/gears/pair.js';
import {mateSliding, pressure, sliding} from '../../engine/gears/quality.js';
import {chart, graph} from '../../figure/chart.js';
import {type Box, type Figure, type Layer, label, line, mark} from '../../figure/figure.js';
import {figureText as text} from '../../locales/gears/pair.js';

/** The stretch of the line of action to chart: all of it, unless the contact would be lost in it. */
function stretch({g, gears: [{rhoStart, rhoEnd}]}: Mesh): Pick<Box, 'left' | 'right'> {
	const margin = 1.5 * (rhoEnd - rhoStart);
	return {left: Math.max(0, rhoStart - margin), right: Math.min(g > 0 ? g : Infinity, rhoEnd + margin)};
}

function contactEnds({gears: [{rhoStart, rhoEnd}]}: Mesh, {bottom, top}: Box): Layer {
	const ends = Object.entries({B1: rhoStart, B2: rhoEnd});
	const shapes = ends.flatMap(([name, rho]) => [
		line([rho, bottom], [rho, top]),
		label([rho, bottom + (top - bottom) / 30], name),
	]);
	return {name: 'contact', pen: 'good', dashed: true, legend: text.contactEnds, shapes};
}

export function slidingChart(mesh: Mesh): Figure {
	const {g, gears} = mesh;
	const [one] = gears;
	const first = (rho: number): number => sliding(one, rho);
	const second = (rho: number): number => mateSliding(one, rho, g);
	const worst = Math.max(-20, Math.min(-0.5, first(one.rhoStart), second(one.rhoEnd)));
	const view = {...stretch(mesh), bottom: 1.5 * worst, top: 1.25};
	const layers = (): Layer[] => [
		contactEnds(mesh, view),
		{name: 'slide1', pen: 'first', legend: 'ϑ1', shapes: [graph(first, view.left, view.right)]},
		{name: 'slide2', pen: 'second', legend: 'ϑ2', shapes: [graph(second, view.left, view.right)]},
		{name: 'pole', pen: 'plain', shapes: [mark([mesh.gears[0].rhoPole, 0], 'P')]},
	];
	return chart('sliding', text.sliding, [text.fromN1, 'ϑ'], layers, () => view);
}

export function pressureChart(mesh: Mesh): Figure {
	const [{rhoStart, rhoEnd}] = mesh.gears;
	const gamma = (rho: number): number => pressure(mesh, rho);
	const worst = Math.min(10 * gamma(mesh.gears[0].rhoPole), Math.max(gamma(rhoStart), gamma(rhoEnd)));
	const view = {...stretch(mesh), bottom: 0, top: 1.8 * worst};
	const layers = (): Layer[] => [
		contactEnds(mesh, view),
		{name: 'pressure', pen: 'first', legend: 'γ', shapes: [graph(gamma, view.left, view.right)]},
		{name: 'pole', pen: 'plain', shapes: [mark([mesh.gears[0].rhoPole, gamma(mesh.gears[0].rhoPole)], 'P')]},
	];
	return chart('pressure', text.pressure, [text.fromN1, 'γ'], layers, () => view);
}
