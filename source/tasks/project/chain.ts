import {significant} from '../../locales/numbers.js';
import {partNames, projectResults as text} from '../../locales/project.js';
import {task as cam} from '../cam/task.js';
import type {Typed} from '../field.js';
import {task as flywheel} from '../flywheel/task.js';
import {task as gears} from '../gear-pair/task.js';
import {asTyped, typedFrom, typedOf} from '../inputs.js';
import {task as linkage} from '../linkage/task.js';
import {task as synthesis} from '../linkage-synthesis/task.js';
import {task as reducer} from '../planetary/task.js';
import {asProblem, unsolvable} from '../problem.js';
import {numberIn} from '../result.js';
import {type ProjectPart, type Run, running} from '../run.js';
import {type Progress, type Task, within} from '../task.js';
import {camFields, machineFields, type Sheet, sizeFields} from './fields.js';
import {overridden} from './overrides.js';

type Name = keyof typeof partNames;

type Link = {
	task: Task;
	onSheet: (sheet: Sheet) => boolean;
	needs?: Name;
	feed: (sheet: Sheet, runs: Partial<Record<Name, Run>>) => Typed;
};

/** Undefined for a machine that is no engine. */
const strokesOf = (sheet: Readonly<Record<string, unknown>>): unknown => sheet.strokes;

const inputOf = (run: Run | undefined, name: string): unknown => run?.entries.find(entry => entry.name === name)?.value;

function resultOf(run: Run | undefined, name: string): number | undefined {
	const value = run && numberIn(run.result.values, name);
	return typeof value === 'number' ? significant(value) : undefined;
}

const links: Record<Name, Link> = {
	gears: {
		task: gears,
		onSheet: ({z1, z2, m}) => (z1 ?? z2 ?? m) !== undefined,
		feed: ({z1, z2, m, goal, x1, x2}) => typedFrom({z1, z2, m, goal, x1, x2}),
	},
	reducer: {
		task: reducer,
		onSheet: ({nMotor, nOut, k}) => (nMotor ?? nOut ?? k) !== undefined,
		feed: ({n, nMotor, nOut, z1, z2, scheme, mPlanet, k}, runs) =>
			typedFrom({
				find: 'drive',
				...(nOut === undefined ? {nMotor, nOut: n} : {nMotor: n, nOut}),
				za: inputOf(runs.gears, 'z1') ?? z1,
				zb: inputOf(runs.gears, 'z2') ?? z2,
				scheme,
				m1: mPlanet,
				m2: mPlanet,
				k,
			}),
	},
	synthesis: {
		task: synthesis,
		onSheet: () => true,
		feed: sheet => ({
			kind: sheet.kind,
			...(sheet.kind === 'slider-crank' && typedFrom({n: sheet.n, engine: strokesOf(sheet) && 'yes'})),
			...asTyped(sizeFields, sheet),
		}),
	},
	linkage: {
		task: linkage,
		onSheet: () => true,
		needs: 'synthesis',
		feed(sheet, runs): Typed {
			const {omega, n = Math.sign(Number(omega)) * sheet.n, ...shape} = runs.synthesis?.result.carry?.inputs ?? {};
			// The motor's pinion drives the wheel on the crank's shaft; an engine's crank is coupled to the reducer.
			const mesh =
				sheet.nMotor === undefined ? {} : {rw: resultOf(runs.gears, 'rw2'), alphaw: resultOf(runs.gears, 'alphaw')};
			// The plans are drawn two steps into the working stroke, which a four-stroke engine makes in its second turn.
			const position = strokesOf(sheet) === '4' ? 14 : 2;
			return {...typedFrom({...shape, n, ...mesh, position}), ...asTyped(machineFields, sheet)};
		},
	},
	flywheel: {
		task: flywheel,
		onSheet: ({delta}) => delta !== undefined,
		needs: 'linkage',
		feed: ({delta}, runs) => ({
			...Object.fromEntries(
				Object.entries(typedOf(runs.linkage?.entries ?? [])).filter(([name]) => name in flywheel.fields),
			),
			...typedFrom({delta}),
		}),
	},
	cam: {
		task: cam,
		onSheet: ({rise, fall, lift}) => (rise ?? fall ?? lift) !== undefined,
		feed(sheet): Typed {
			const {lift, ...rest} = asTyped(camFields, sheet);
			// The camshaft of a four-stroke engine turns once in two turns of the crank.
			return typedFrom({...rest, stroke: lift, n: strokesOf(sheet) === '4' ? sheet.n / 2 : sheet.n});
		},
	},
};

/** The last run of each part, so that a change of the sheet costs only the parts that it reaches. */
const latest = new Map<Name, {key: string; run: Run}>();

function* runOf(name: Name, inputs: Typed): Progress<Run> {
	const key = JSON.stringify(inputs);
	const known = latest.get(name);
	const run = known?.key === key ? known.run : yield* running(links[name].task, inputs);
	latest.set(name, {key, run});
	return run;
}

export function* partsOf(sheet: Sheet): Progress<ProjectPart[]> {
	const names = (Object.keys(links) as Name[]).filter(name => sheet[name] !== undefined || links[name].onSheet(sheet));
	const runs: Partial<Record<Name, Run>> = {};
	const parts: ProjectPart[] = [];
	for (const [index, name] of names.entries()) {
		yield index / names.length;
		const {task, needs, feed} = links[name];
		const part: ProjectPart = {name, task};
		parts.push(part);
		try {
			if (needs && !runs[needs]) throw unsolvable(text.waits({part: partNames[needs]}));
			part.fed = feed(sheet, runs);
			part.inputs = overridden(task, part.fed, sheet[name] ?? []);
			part.run = runs[name] = yield* within(runOf(name, part.inputs), index / names.length, (index + 1) / names.length);
		} catch (error) {
			part.problem = asProblem(error);
		}
	}
	return parts;
}
