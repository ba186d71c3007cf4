import {gearInputText} from '../../locales/gears/inputs.js';
import {ratioLaws, noncircularInputs as text, toothKinds} from '../../locales/noncircular.js';
import {choice, type Field, length, number, optional, type Typed, when, whole} from '../field.js';
import {numbers} from '../lists.js';
import type {Inputs} from '../task.js';

const walker = (about: typeof text.a): Field<number | undefined> =>
	when('law', ['walker'], length({...about, min: 0, max: 10_000}));
const lobes = (about: typeof text.lobes1, symbol: string): Field<number | undefined> =>
	when('law', ['ellipse', 'table'], whole({...about, symbol, min: 1, max: 12, default: '1'}));

function implied({e, u, theta}: Typed): string {
	if (e) return 'ellipse';
	return u || theta ? 'table' : 'walker';
}

export const fields = {
	law: choice({...text.law, default: implied}, ratioLaws),
	a: walker(text.a),
	b: walker(text.b),
	c: walker(text.c),
	e: when('law', ['ellipse'], number({...text.e, min: 0, max: 0.9})),
	u: when('law', ['table'], optional(numbers({...text.u, least: 1, min: -1e4, max: 1e4}))),
	theta: when('law', ['table'], optional(numbers({...text.theta, symbol: 'θ', min: -1e5, max: 1e5}))),
	lobes1: lobes(text.lobes1, 'n1'),
	lobes2: lobes(text.lobes2, 'n2'),
	aw: length({...gearInputText.aw, ...text.aw, min: 5, max: 2000}),
	z1: whole({...gearInputText.z1, min: 6, max: 300}),
	backlash: length({...gearInputText.backlash, ...text.backlash, symbol: 'j', min: 0, max: 20, default: '0'}),
	teeth: choice({...text.teeth, default: 'generated'}, toothKinds),
	m: when('teeth', ['sectors'], optional(length({...gearInputText.m, ...text.m, min: 0.05, max: 100}))),
};

export type NoncircularInputs = Inputs<typeof fields>;
