import {gearInputText as text} from '../../locales/gears/inputs.js';
import {angle, length, number, optional, type Typed, whole, yesNo} from '../field.js';
import type {Inputs} from '../task.js';

export const usualRounding = 0.38;

const teeth = {min: 4, max: 1000};
const shift = {min: -10, max: 10, default: ({aw}: Typed) => (aw ? undefined : '0')};

export const fields = {
	z1: whole({...text.z1, ...teeth}),
	z2: whole({...text.z2, ...teeth}),
	m: length({...text.m, min: 0.01, max: 200}),
	x1: optional(number({...text.x1, ...shift})),
	x2: optional(number({...text.x1, ...text.x2, ...shift})),
	beta: angle({...text.beta, symbol: 'β', min: 0, max: 60, default: '0'}),
	b: length({...text.b, min: 0, max: 5000, default: '0'}),
	aw: optional(length({...text.aw, min: 0.01, max: 500_000})),
	alpha: angle({...text.alpha, symbol: 'α', min: 10, max: 40, default: '20', more: true}),
	ha: number({...text.ha, symbol: 'ha*', min: 0.2, max: 2, default: '1', more: true}),
	c: number({...text.c, symbol: 'c*', min: 0, max: 1, default: '0.25', more: true}),
	rhof: number({...text.rhof, symbol: 'ρf*', min: 0, max: 1, default: String(usualRounding), more: true}),
	samin: number({...text.samin, min: 0, max: 1, default: '0.25', more: true}),
	shorten: yesNo({...text.shorten, default: 'yes', more: true}),
};

export type PairInputs = Inputs<typeof fields>;
