import {noncircularPresets, noncircularText, noncircularResults as text} from '../../locales/noncircular.js';
import type {Result} from '../result.js';
import type {Progress, Task} from '../task.js';
import {type Formula, inputValues, workingOf} from '../working.js';
import {fields, type NoncircularInputs} from './fields.js';
import {lawCharts, pairFigures, pitchFigure} from './figures.js';
import {layoutOf} from './layout.js';
import {motionTable, sectorTables} from './tables.js';
import {generatedTeeth, sectorTeeth} from './teeth.js';

function formulas({law, m}: NoncircularInputs): Formula[] {
	const K = '(({a} − {b} + {c})·π + 6·{b})';
	const walker: Formula[] = [
		['uMin', `4·π·({a} − {b} + {c})/${K}`],
		['uMax', `4·π·({a} + 2·{b} + {c})/${K}`],
		['rippleBefore', '100·({uMax} − {uMin})/4'],
	];
	return [
		...(law === 'walker' ? walker : []),
		['rMin1', '{aw}/(1 + {uMax})'],
		['rMax1', '{aw}/(1 + {uMin})'],
		['rMin2', '{aw} − {rMax1}'],
		['rMax2', '{aw} − {rMin1}'],
		['z2', law === 'walker' ? '4·{z1}' : '{z1}·{lobes2}/{lobes1}'],
		...(m === undefined ? [['m', '{perimeter}/(π·{z1})'] as const] : []),
	];
}

function* solve(inputs: NoncircularInputs): Progress<Result> {
	const layout = layoutOf(inputs);

	const draft: Result = {
		values: layout.values,
		headline: ['uMin', 'uMax', 'z2', 'm'],
		checks: [],
		notes: [text.later],
		tables: [],
		figures: [pitchFigure(layout)],
		working: () => workingOf([...inputValues(fields, inputs), ...layout.values], formulas(inputs)),
	};
	yield draft;

	const teeth = yield* (inputs.teeth === 'sectors' ? sectorTeeth : generatedTeeth)(layout);
	const [gear1, gear2] = teeth.outlines;
	return {
		...draft,
		values: [...layout.values, ...teeth.values],
		checks: teeth.checks,
		notes: [],
		tables: [...(teeth.sectors ? sectorTables(teeth.sectors) : []), motionTable(layout.pitch)],
		figures: [...pairFigures(layout, teeth), ...draft.figures, ...lawCharts(layout, teeth)],
		outlines: () => ({gear1, gear2}),
	};
}

export const task: Task<typeof fields> = {
	name: 'noncircular',
	menu: 'gears',
	...noncircularText,
	example: 'a=100 b=50 c=236.5 aw=125 z1=20 backlash=0.16',
	fields,
	presets: noncircularPresets,
	solve,
};
