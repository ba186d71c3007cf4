import {usualRounding} from '../../engine/gears/rack.js';
import {goalNames, noGoal} from '../../locales/gears/goals.js';

import {meshNames, rackWord, sizeNames, gearInputText as text} from '../../locales/gears/inputs.js';
import {angle, choice, type Field, length, number, optional, orWord, type Typed, when, whole, yesNo} from '../field.js';
import type {Inputs} from '../task.js';

export const teeth = {min: 4, max: 1000};
export const mateTeeth = orWord(whole({...text.z2, ...text.mate, ...teeth}), 'rack', rackWord);

export const rackFields = {
	alpha: angle({...text.alpha, symbol: 'α', min: 10, max: 40, default: '20', more: true}),
	ha: number({...text.ha, symbol: 'ha*', min: 0.2, max: 2, default: '1', more: true}),
	c: number({...text.c, symbol: 'c*', min: 0, max: 1, default: '0.25', more: true}),
	rhof: number({...text.rhof, symbol: 'ρf*', min: 0, max: 1, default: String(usualRounding), more: true}),
};

/** The fields that the choice of shifts shares with the pair. */
export const sharedFields = {
	z1: whole({...text.z1, ...teeth}),
	m: length({...text.m, min: 0.01, max: 200}),
	x1: number({...text.x1, min: -50, max: 50}),
	x2: number({...text.x1, ...text.x2, min: -50, max: 50}),
	beta: angle({...text.beta, symbol: 'β', min: 0, max: 60, default: '0'}),
	aw: optional(length({...text.aw, min: 0.01, max: 500_000})),
	eps: number({...text.eps, symbol: 'εα', min: 1, max: 4, default: '1.2'}),
	samin: number({...text.samin, min: 0, max: 1, default: '0.25'}),
};

const typedShift = (field: Field<number>): Field<number | undefined> =>
	when('goal', ['typed'], optional({...field, default: ({aw}: Typed) => (aw ? undefined : '0')}));
const onWheel = <T>(field: Field<T>): Field<T | undefined> => when('mesh', ['external', 'internal'], field);
const spanTeeth = (symbol: string): Field<number | undefined> =>
	optional(whole({...text.spanTeeth, symbol, min: 1, max: 999, more: true}));
const pin = (symbol: string): Field<number | undefined> =>
	optional(length({...text.pin, symbol, min: 0.001, max: 1000, more: true}));

export const fields = {
	z1: sharedFields.z1,
	z2: {...mateTeeth, default: ({mesh}: Typed) => (mesh?.toLowerCase() === 'rack' ? 'rack' : undefined)},
	m: when('size', ['module'], sharedFields.m),
	dp: when('size', ['pitch'], number({...text.dp, unit: '1/in', min: 0.2, max: 1000})),
	x1: typedShift(sharedFields.x1),
	x2: onWheel(typedShift(sharedFields.x2)),
	beta: sharedFields.beta,
	b: length({...text.b, min: 0, max: 5000, default: '0'}),
	aw: onWheel(sharedFields.aw),
	mesh: choice(
		{...text.mesh, default: ({z2 = ''}) => (mateTeeth.read(z2) === 'rack' ? 'rack' : 'external')},
		meshNames,
	),
	goal: choice({...text.goal, default: 'typed'}, {typed: noGoal, ...goalNames}),
	eps: when('goal', Object.keys(goalNames), sharedFields.eps),
	relief: when('mesh', ['internal'], number({...text.relief, symbol: 'k2*', min: 0, max: 0.8, default: '0'})),
	...rackFields,
	samin: {...sharedFields.samin, more: true},
	shorten: yesNo({...text.shorten, default: 'yes', more: true}),
	backlash: length({...text.backlash, symbol: 'j', min: 0, max: 100, default: '0', more: true}),
	size: choice({...text.size, default: ({m, dp}) => (dp && !m ? 'pitch' : 'module'), more: true}, sizeNames),
	spanTeeth1: spanTeeth('k1'),
	spanTeeth2: onWheel(spanTeeth('k2')),
	pin1: pin('D1'),
	pin2: onWheel(pin('D2')),
};

export type PairInputs = Inputs<typeof fields>;
