import {boxOfLayers} from '../../figure/box.js';
import {once} from '../../figure/figure.js';
import {camPresets, camPrompts, camText} from '../../locales/cams/inputs.js';
import {round, roundDown} from '../../locales/numbers.js';
import {join} from '../../locales/text.js';
import type {Result, Stage} from '../result.js';
import type {Task} from '../task.js';
import {inputValues} from '../working.js';
import {motionCharts, regionFigure} from './charts.js';
import {camChecksOf, camNotes} from './checks.js';
import {type Design, designOf, outlinesOf} from './design.js';
import {type CamInputs, fields} from './fields.js';
import {camFigures} from './figures.js';
import {lawsTable} from './laws.js';
import {profileTable} from './table.js';
import {camValues, camWorking} from './values.js';

/** A little under a micrometre, which leaves room for trimming a loop on Clipper's grid. */
const tolerance = 0.0009;

/** What the dialog tells between its stages. */
function conversation({sizes: {numbers}, inputs, convex, rollerMax, roller, cutter}: Design): Stage[] {
	const {r0, l0, r0Least, l0Least} = numbers;
	const least = {r0: round(r0Least ?? r0), l0: round(l0Least ?? 0)};
	const rolling = inputs.follower === 'rocker' || inputs.follower === 'roller';
	const curvature = [
		camPrompts.curvature({rho: round(convex.rho)}),
		...(rolling ? [camPrompts.roller({roller: roundDown(rollerMax)})] : []),
	];
	return [
		{},
		{
			prompt:
				r0Least === undefined ? undefined : l0 === undefined ? camPrompts.sliding(least) : camPrompts.rocker(least),
			offers: {r0, l0},
		},
		{prompt: join(curvature, ' '), offers: {roller, cutter}},
	];
}

function solve(inputs: CamInputs): Result {
	const design = designOf(inputs);
	const values = camValues(design);
	const outlines = once(() => outlinesOf(design, tolerance));
	const face = Math.max(
		...values.filter(({name}) => name === 'dsMax' || name === 'dsMin').map(({value}) => Math.abs(value ?? 0)),
	);
	const [mechanism, parts] = camFigures(design, outlines, 1.1 * face);
	const flat = inputs.follower === 'flat';
	const stroke = {...fields.stroke, unit: design.sizes.rocker ? ('deg' as const) : fields.stroke.unit};
	return {
		values,
		headline: ['r0', 'l0', ...(flat ? ['rhoMin', 'faceWidth'] : ['pressureRise', 'pressureFall'])],
		checks: camChecksOf(design),
		notes: camNotes(design),
		tables: [profileTable(design), lawsTable],
		figures: [mechanism, parts, ...motionCharts(design), regionFigure(design)],
		preview: {...mechanism, view: () => boxOfLayers(mechanism.layers(0))},
		stages: conversation(design),
		working: () => camWorking(design, [...inputValues({...fields, stroke}, inputs), ...values]),
		outlines,
	};
}

export const task: Task<typeof fields> = {
	name: 'cam',
	menu: 'cams',
	...camText,
	example: 'follower=roller law=harmonic rise=120 dwell=30 fall=100 stroke=30',
	fields,
	presets: camPresets,
	solve,
};
