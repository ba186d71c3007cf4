import {type Dimensions, type Kind, mechanismOf} from '../../engine/linkages/kinds.js';
import {Solver} from '../../engine/linkages/kinematics.js';
import {boxOfLayers} from '../../figure/box.js';
import type {Figure} from '../../figure/figure.js';
import {kindNames} from '../../locales/linkages/inputs.js';
import {drawMechanism, extentsOf} from './draw.js';

export const noSizes: Dimensions = {l0: 0, l1: 0, l2: 0, l3: 0, l4: 0, offset: 0, guide: 0, branch: 1};

const shaper = {l0: 100, l1: 45, l3: 180, l4: 70, guide: 172};

const samples: Record<Kind, Partial<Dimensions>> = {
	'four-bar': {l0: 150, l1: 50, l2: 140, l3: 100},
	'slider-crank': {l1: 50, l2: 150},
	'slotted-link': shaper,
	shaper,
	'shaper-yoke': {...shaper, guide: 205},
	whitworth: {l0: 40, l1: 90, l3: 55, l4: 170},
};

/** A kind as the dialog shows it before any sizes are known. */
export function kindSketch(kind: Kind): Figure {
	const solver = new Solver(mechanismOf(kind, {...noSizes, ...samples[kind]}));
	const layers = drawMechanism(solver.mechanism, solver.at(0.7), extentsOf(solver, 0, 2 * Math.PI));
	return {name: 'kind', title: kindNames[kind], layers: () => layers, view: () => boxOfLayers(layers, 0.08)};
}
