import {pairOutlines} from '../../engine/gears/outline.js';
import {meshPair} from '../../engine/gears/pair.js';
import {once} from '../../figure/figure.js';
import {pairPresets, pairText, tableText} from '../../locales/gears/pair.js';
import type {Result} from '../result.js';
import {valueTable} from '../tables.js';
import type {Task} from '../task.js';
import {pressureChart, slidingChart} from './charts.js';
import {pairChecks, pairNotes} from './checks.js';
import {designOf, rackNotes} from './design.js';
import {explaining} from './faults.js';
import {fields, type PairInputs} from './fields.js';
import {generationFigure} from './generation-figure.js';
import {meshFigures} from './mesh-figures.js';
import {gearsTable, profileTables} from './tables.js';
import {circularDiagram, toothFigure} from './tooth-figures.js';
import {gearValues, meshValues, numbered} from './values.js';
import {pairWorking} from './working.js';

function solve(inputs: PairInputs): Result {
	const design = designOf(inputs);
	const pair = explaining(inputs, () => meshPair(design));
	const [one, two] = pair.gears;
	const [first, second, shared] = [gearValues(pair, one, two), gearValues(pair, two, one), meshValues(pair)];
	const values = [...shared, ...numbered(first, 1), ...numbered(second, 2)];
	const outlines = once(() => pairOutlines(pair));
	const {mesh, gears, preview} = meshFigures(pair, outlines);
	const overlap = pair.epsBeta > 0 ? ['epsBeta', 'epsGamma'] : [];
	const found = inputs.aw === undefined ? ['aw'] : pair.mounted ? ['backlash'] : ['x1', 'x2'];
	return {
		values,
		summary: [...found, 'alphaw', 'epsAlpha', ...overlap, 'ra1', 'ra2', 'h'],
		headline: [...found, 'alphaw', overlap[1] ?? 'epsAlpha'],
		checks: pairChecks(design, pair, inputs.samin),
		notes: [...rackNotes(inputs, design), ...pairNotes(design, pair)],
		tables: [gearsTable(first, second), valueTable('mesh', tableText.mesh, shared), ...profileTables(pair)],
		figures: [
			mesh,
			toothFigure(pair),
			gears,
			generationFigure(one, 1),
			generationFigure(two, 2),
			slidingChart(pair),
			circularDiagram(pair),
			pressureChart(pair),
		],
		preview,
		working: () => pairWorking(inputs, design, pair, values),
		outlines: () => ({gear1: outlines()[0], gear2: outlines()[1]}),
	};
}

export const task: Task<typeof fields> = {
	name: 'gear-pair',
	menu: 'gears',
	...pairText,
	example: 'z1=13 z2=18 m=6 x1=0.636 x2=0.405',
	fields,
	presets: pairPresets,
	solve,
};
