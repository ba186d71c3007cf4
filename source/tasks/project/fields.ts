import {gearInputText} from '../../locales/gears/inputs.js';
import {projectInputs as text} from '../../locales/project.js';
import {fields as cam} from '../cam/fields.js';
import {type Field, length, number, optional, type Typed, when} from '../field.js';
import {fields as flywheel} from '../flywheel/fields.js';
import {fields as gears} from '../gear-pair/fields.js';
import {loadFields} from '../linkage/fields.js';
import {fields as synthesis} from '../linkage-synthesis/problems.js';
import {fields as reducer} from '../planetary/fields.js';
import type {Inputs} from '../task.js';
import {overridesField} from './overrides.js';

type Group = Record<string, Field>;

/** Optional, since the parts say for themselves what they lack, so that the others can run. */
const staged = (stage: number, field: Field): Field => ({
	...optional(field),
	stage,
	instead(given): Field | undefined {
		const other = field.instead?.(given);
		return other && staged(stage, other);
	},
});

const onStage = <F extends Group>(stage: number, group: F): Record<keyof F, Field> =>
	Object.fromEntries(Object.entries(group).map(([name, field]) => [name, staged(stage, field)])) as Record<
		keyof F,
		Field
	>;

const always = (field: Field): Field => ({...field, when: undefined});

/** The synthesis problems that give a kind of linkage. */
const problemsFor = (kind: string): string[] =>
	kind === 'four-bar'
		? ['rocker-limits', 'rocker-ratio']
		: [kind].filter(name => synthesis.kind.choices?.some(({value}) => value === name));

const forProblems = (field: Field): Field => ({
	...field,
	when: field.when?.map(condition =>
		condition.field === 'kind' ? {...condition, is: condition.is.flatMap(problemsFor)} : condition,
	),
});

const speed = {unit: 'rpm', symbol: 'n', min: 0.1, max: 1e5} as const;

const {kind, n: _speed, engine: _engine, ...sizes} = synthesis;
const {bodies: _bodies, ...loads} = loadFields;
const {follower, law, rise, dwell, fall, stroke: lift, riseLimit, fallLimit, arm, offset, rhomin} = cam;

export const sizeFields = onStage(0, sizes);
export const machineFields = onStage(
	1,
	Object.fromEntries(Object.entries(loads).map(([name, field]) => [name, forProblems(field)])),
);
export const camFields = onStage(3, {
	follower,
	law,
	rise,
	dwell,
	fall,
	lift,
	riseLimit,
	fallLimit,
	arm,
	offset,
	rhomin,
});

export const fields = {
	kind,
	n: number({...text.n, ...speed}),
	...sizeFields,
	synthesis: overridesField('synthesis', 0),
	...machineFields,
	linkage: overridesField('linkage', 1),
	...onStage(2, {
		nMotor: number({...text.nMotor, ...speed}),
		nOut: number({...text.nOut, ...speed}),
		z1: gears.z1,
		z2: {...gears.z1, ...gearInputText.z2},
		m: always(gears.m),
		goal: {...gears.goal, default: ({x1, x2}: Typed) => (x1 || x2 ? 'typed' : 'wear')},
		x1: gears.x1,
		x2: when('goal', ['typed'], always(gears.x2)),
		scheme: reducer.scheme,
		mPlanet: length({...text.mPlanet, symbol: 'm', min: 0.01, max: 200, default: '1'}),
		k: reducer.k,
		delta: flywheel.delta,
	}),
	gears: overridesField('gears', 2),
	reducer: overridesField('reducer', 2),
	flywheel: overridesField('flywheel', 2),
	...camFields,
	cam: overridesField('cam', 3),
};

export type Sheet = Inputs<typeof fields>;
