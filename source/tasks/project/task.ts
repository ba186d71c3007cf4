import type {Figure} from '../../figure/figure.js';
import {formatNumber, round} from '../../locales/numbers.js';
import {partNames, projectPresets, projectText, projectResults as text} from '../../locales/project.js';
import {inEach, join, listMark, type Text} from '../../locales/text.js';
import {units} from '../../locales/units.js';
import {inputsOf} from '../inputs.js';
import {driveNotes} from '../planetary/drive.js';
import {badInput} from '../problem.js';
import {type Check, numberIn, pick, previewOf, type Result, symbolOf, type Table, type Value} from '../result.js';
import type {ProjectPart} from '../run.js';
import {term, wordColumn} from '../tables.js';
import type {Progress, Task} from '../task.js';
import {partsOf} from './chain.js';
import {fields, type Sheet} from './fields.js';

const names: Readonly<Record<string, Text>> = partNames;

/** What a teacher looks at first. */
const mainValues: Readonly<Record<string, readonly string[]>> = {
	gears: ['x1', 'x2', 'aw'],
	reducer: ['stages', 'z1', 'z2', 'z3', 'z4'],
	synthesis: ['l0', 'l1', 'l2', 'l3', 'l4'],
	linkage: ['mredMean', 'mbalMax'],
	flywheel: ['jf', 'diameter'],
	cam: ['r0', 'l0', 'roller'],
};

const labelOf = ({name, task}: ProjectPart): Text => names[name] ?? task.title;

function mainOf({name, run}: ProjectPart): readonly Value[] {
	if (!run) return [];
	const values = pick(run.result, mainValues[name] ?? []);
	// Scheme 1 has no second planet.
	return numberIn(run.result.values, 'scheme') === 1 ? values.filter(value => value.name !== 'z3') : values;
}

function checkOf(part: ProjectPart): Check {
	const failed = part.run?.result.checks.filter(({passed}) => !passed) ?? [];
	const faults = part.problem ? 1 : failed.length;
	return {
		id: part.name,
		label: labelOf(part),
		passed: faults === 0,
		symbol: 'N',
		value: faults,
		relation: '=',
		limit: 0,
		advice: () =>
			part.problem?.text ??
			join(
				failed.map(({advice}) => advice()),
				' ',
			),
	};
}

function partsTable(parts: readonly ProjectPart[]): Table {
	const shown = (quantity: Value): Text =>
		inEach(language => {
			const {value, digits = 3, unit} = quantity;
			const number = value === null ? '—' : formatNumber(round(value, digits), language);
			return `${symbolOf(quantity)} ${number}${unit && unit !== 'mm' ? ` ${units[unit][language]}` : ''}`;
		});
	return {
		name: 'parts',
		title: text.parts,
		columns: [wordColumn('part', text.part), wordColumn('state', text.state), wordColumn('outcome', text.outcome)],
		rows: () =>
			parts.map(part => {
				const state = part.problem ? 'failed' : checkOf(part).passed ? 'passed' : 'faulty';
				const outcome = join(mainOf(part).map(shown), listMark);
				return [term(part.name, labelOf(part)), term(state, text.states[state]), term(outcome.en, outcome)];
			}),
	};
}

function reducerNotes(reducer?: ProjectPart): Text[] {
	if (!reducer?.run) return [];
	const {entries, result} = reducer.run;
	return driveNotes(result.values, Number(inputsOf(entries).tol)).map(note => join([labelOf(reducer), note], ': '));
}

function* solve(sheet: Sheet): Progress<Result> {
	if (sheet.nMotor !== undefined && sheet.nOut !== undefined) throw badInput(text.bothSpeeds, 'nMotor', 'nOut');
	const parts = yield* partsOf(sheet);
	const part = (name: string): ProjectPart | undefined => parts.find(other => other.name === name);
	const gathered = <T extends {name: string}>(
		of: (result: Result) => readonly T[],
		rename: (item: T, part: Text) => T,
	): T[] =>
		parts.flatMap(one =>
			(one.run ? of(one.run.result) : []).map(item => ({
				...rename(item, labelOf(one)),
				name: `${one.name}.${item.name}`,
			})),
		);
	const titled = <T extends {title: Text}>(item: T, owner: Text): T => ({
		...item,
		title: join([owner, item.title], ': '),
	});
	const pictureOf = (name: string): Figure | undefined => previewOf(part(name)?.run?.result);
	const absent = Object.entries(names).flatMap(([name, label]) => (part(name) ? [] : [label]));
	const coupled = sheet.nMotor !== undefined && part('gears')?.problem && part('linkage')?.run;
	return {
		parts,
		values: gathered(
			({values}) => values,
			(value, owner) => ({...value, symbol: symbolOf(value), label: join([owner, value.label], ': ')}),
		),
		summary: parts.flatMap(one => mainOf(one).map(({name}) => `${one.name}.${name}`)),
		headline: ['synthesis.l1', 'gears.aw', 'flywheel.jf', 'cam.r0'],
		checks: parts.map(checkOf),
		notes: [
			...(absent.length > 0 ? [text.leftOut({parts: join(absent, ', ')})] : []),
			...(coupled ? [text.coupled] : []),
			...reducerNotes(part('reducer')),
		],
		tables: [partsTable(parts), ...gathered(({tables}) => tables, titled)],
		figures: gathered(({figures}) => figures, titled),
		preview: pictureOf('synthesis'),
		stages: [{}, {}, {preview: pictureOf('gears')}, {preview: pictureOf('cam')}],
		opensAt: 'parts',
		working: () => [],
	};
}

export const task: Task<typeof fields> = {
	name: 'project',
	menu: 'file',
	...projectText,
	example: 'kind=shaper n=134 l0=250 kv=2.2 stroke=200 force=2150 m5=38 delta=1/33 nMotor=1902 z1=13 z2=18 m=6',
	fields,
	presets: projectPresets,
	solve,
};
