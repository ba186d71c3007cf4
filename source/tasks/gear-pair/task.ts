import {pairOutlines} from '../../engine/gears/outline.js';
import {isPair, type Mesh, type PairDesign} from '../../engine/gears/pair.js';
import {once} from '../../figure/figure.js';
import {pairPresets, pairText, tableText} from '../../locales/gears/pair.js';
import type {Result} from '../result.js';
import {designForGoal} from '../shift/choose.js';
import {valueTable} from '../tables.js';
import type {Task} from '../task.js';
import {inputValues} from '../working.js';
import {pressureChart, slidingChart} from './charts.js';
import {meshChecks, meshNotes} from './checks.js';
import {designOf, meshOf, rackNotes} from './design.js';
import {explaining} from './faults.js';
import {fields, type PairInputs} from './fields.js';
import {gaugesOf} from './gauges.js';
import {generationFigure} from './generation-figure.js';
import {meshFigures} from './mesh-figures.js';
import {gearsTable, profileTables} from './tables.js';
import {circularDiagram, toothFigure} from './tooth-figures.js';
import {gearValues, meshValues, numbered} from './values.js';
import {meshWorking} from './working.js';

/** The values that answer what the user left open. */
function found({goal, aw}: PairInputs, mesh: Mesh): string[] {
	if (!isPair(mesh)) return ['toRack'];
	if (mesh.mounted) return ['backlash'];
	return [...(goal !== 'typed' || aw !== undefined ? ['x1', 'x2'] : []), ...(aw === undefined ? ['aw'] : [])];
}

function resultOf(inputs: PairInputs, design: PairDesign): Result {
	const mesh = meshOf(design);
	const gears = mesh.gears.map((gear, index) => {
		const gauges = gaugesOf(mesh, gear, index ? 2 : 1, inputs);
		return {values: gearValues(mesh, gear, gauges), ...gauges};
	});
	const shared = meshValues(mesh);
	const values = shared.concat(...gears.map((gear, index) => numbered(gear.values, index + 1)));
	const outlines = once(() => pairOutlines(mesh));
	const figures = meshFigures(mesh, outlines);
	const overlap = mesh.epsBeta > 0 ? ['epsBeta', 'epsGamma'] : [];
	return {
		values,
		summary: [...found(inputs, mesh), 'alphaw', 'epsAlpha', ...overlap, 'ra1', 'ra2', 'h'],
		headline: [...found(inputs, mesh), 'alphaw', overlap[1] ?? 'epsAlpha'],
		checks: [...meshChecks(design, mesh, inputs.samin), ...gears.flatMap(({checks}) => checks)],
		notes: [...rackNotes(inputs, design), ...meshNotes(design, mesh), ...gears.flatMap(({notes}) => notes)],
		tables: [
			gearsTable(
				mesh,
				gears.map(gear => gear.values),
			),
			valueTable('mesh', tableText.mesh, shared),
			...profileTables(mesh),
		],
		figures: [
			figures.mesh,
			toothFigure(mesh),
			figures.gears,
			...mesh.gears.flatMap((gear, index) => (gear.z > 0 ? [generationFigure(gear, index ? 2 : 1)] : [])),
			slidingChart(mesh),
			circularDiagram(mesh),
			pressureChart(mesh),
		],
		preview: figures.preview,
		working: () => meshWorking([...inputValues(fields, inputs), ...values], design, mesh),
		outlines: () => ({gear1: outlines()[0], gear2: outlines()[1]}),
	};
}

function solve(inputs: PairInputs): Result {
	const {goal, eps = 1, samin} = inputs;
	const design = designOf(inputs);
	return explaining(inputs, design, () =>
		resultOf(inputs, goal === 'typed' ? design : designForGoal({...design, samin}, goal, eps)),
	);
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
