import {at, divide} from '../../engine/numeric/range.js';
import {type Query, search} from '../../engine/planetary/search.js';
import {type Driver, ratioOf, type Scheme, schemes} from '../../engine/planetary/train.js';
import {shiftText} from '../../locales/gears/shift.js';
import {inputText} from '../../locales/input.js';
import {round} from '../../locales/numbers.js';
import {planetaryPresets, planetaryText, refusalText} from '../../locales/planetary/inputs.js';
import {trainText as text} from '../../locales/planetary/results.js';
import {missing, refuseBackwards} from '../inputs.js';
import {badInput} from '../problem.js';
import {type Result, type Value, valuesOf} from '../result.js';
import {valueTable} from '../tables.js';
import type {Progress, Task} from '../task.js';
import {inputValues, workingOf} from '../working.js';
import {type Analysis, analyse, type Terms, trainFormulas} from './analysis.js';
import {trainChecks, trainNotes} from './checks.js';
import {driveFormulas, driveNotes, driveValues, type Split, splitDrive, stagesTable} from './drive.js';
import {explainEmpty} from './empty.js';
import {endView} from './end-view.js';
import {fields, mostPlanets, type PlanetaryInputs} from './fields.js';
import {schemeFigure} from './scheme-figure.js';
import {typedTrain} from './typed-train.js';
import {variantsTable} from './variants.js';
import {velocityFigure} from './velocity-figure.js';

function describe(inputs: PlanetaryInputs, analysis: Analysis, found: Value[] = [], split?: Split): Result {
	const {train, numbers} = analysis;
	const drive = split ? driveValues(split, analysis) : [];
	const values = [...found, ...drive, ...analysis.values];
	const teeth = train.scheme === 1 ? ['z1', 'z2', 'z4'] : ['z1', 'z2', 'z3', 'z4'];
	const {before, after} = split ? driveFormulas(inputs.za !== undefined) : {before: [], after: []};
	const pair = {z1: train.z1, z2: train.z2, m: train.m1, aw: numbers.a, x1: numbers.x1};
	const typed = Object.entries(pair).map(([name, value]) => [name, String(round(value ?? 0, 6))]);
	return {
		values,
		summary: [
			...[...found, ...drive].map(({name}) => name),
			'scheme',
			...teeth,
			'k',
			'u',
			'error',
			'x1',
			'x2',
			'efficiency',
		],
		headline: [...(split ? ['uPlanetary', 'stages'] : []), ...teeth, 'k', 'u', 'count'],
		checks: trainChecks(analysis),
		notes: [...driveNotes(drive, inputs.tol), ...trainNotes(analysis)],
		tables: [...(split ? [stagesTable(split)] : []), valueTable('sizes', text.sizes, analysis.values)],
		figures: [schemeFigure(train), endView(analysis), velocityFigure(analysis)],
		carry: analysis.shifted && {task: 'gear-pair', label: shiftText.carry, inputs: Object.fromEntries(typed)},
		working: () =>
			workingOf([...inputValues(fields, inputs), ...values], [...before, ...trainFormulas(analysis), ...after]),
	};
}

function queryOf(inputs: PlanetaryInputs, open: readonly Scheme[], u: number): Query {
	const {zmin = 0, zmax = 0, z1min = 0, z1max = 0, z2min = 0, z2max = 0, k, rank = 'size', show = 1} = inputs;
	const ranges = {zmin, zmax, z1min, z1max, z2min, z2max};
	for (const gear of ['z', 'z1', 'z2']) refuseBackwards(ranges, `${gear}min`, `${gear}max`);
	return {
		...inputs,
		...ranges,
		u,
		rank,
		show,
		schemes: open,
		drivers: inputs.driver === 'either' ? ['gear', 'carrier'] : [inputs.driver],
		planets: k ? [k] : divide(2, mostPlanets, mostPlanets - 2),
		strict: inputs.strict === 'yes',
	};
}

function* solve(inputs: PlanetaryInputs): Progress<Result> {
	const {find, scheme, m1, m2, variant = 1} = inputs;
	if (inputs.u === 0) throw badInput(refusalText.zeroRatio, 'u');
	// Scheme 1 has one module; a second one that is neither that nor the default is a mistake.
	if (scheme === '1' && m2 !== m1 && m2 !== 1)
		throw badInput(inputText.notApplicable({name: 'm2', value: m2, rival: 'scheme = 1'}), 'm2');
	const open = scheme === 'any' ? schemes : [Number(scheme) as Scheme];
	const split = find === 'drive' ? splitDrive(inputs, open) : undefined;
	const wanted = split?.uStage ?? inputs.u;
	const terms = (driver: Driver): Terms => ({
		...inputs,
		driver,
		strict: inputs.strict === 'yes',
		wanted,
		n: split?.nMotor ?? inputs.n ?? 0,
	});
	if (find === 'check') {
		const train = typedTrain(inputs);
		const reducing = Math.abs(ratioOf(train)) < 1 ? 'carrier' : 'gear';
		return describe(inputs, analyse(train, terms(inputs.driver === 'either' ? reducing : inputs.driver)));
	}
	if (wanted === undefined) throw missing('u', fields.u);

	const query = queryOf(inputs, open, wanted);
	const found = yield* search(query);
	const {count, variants} = found;
	if (count === 0) {
		const problem = yield* explainEmpty(query, found);
		if (!split || inputs.stages !== undefined) throw problem;
		// The planets may collide at a ratio that is usual for the scheme, where one more stage finds room.
		try {
			return yield* solve({...inputs, stages: split.stages + 1});
		} catch {
			throw problem;
		}
	}
	if (variant > variants.length) throw badInput(refusalText.noVariant({variant, count: variants.length}), 'variant');
	const table = variantsTable(variants, inputs.ymax > 0, inputs.driver === 'either');
	const counted = valuesOf({count: {label: text.count, symbol: 'N', digits: 0}}, {count});
	function choose(row: number): Result {
		const result = describe(inputs, analyse(at(variants, row), terms(at(variants, row).driver)), counted, split);
		const choice = {
			table: table.name,
			field: 'variant',
			row,
			choose,
			figure: at(result.figures, 1),
			headline: ['u', 'error', 'size', 'efficiency', 'x1', 'x2', 'count'],
		};
		return {...result, tables: [table, ...result.tables], choice, opensAt: split ? undefined : table.name};
	}
	return choose(variant - 1);
}

export const task: Task<typeof fields> = {
	name: 'planetary',
	menu: 'planetary',
	...planetaryText,
	example: 'u=5 k=3',
	fields,
	presets: planetaryPresets,
	solve,
};
