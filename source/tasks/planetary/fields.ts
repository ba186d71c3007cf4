import {
	driverNames,
	findNames,
	rankNames,
	schemeNames,
	planetaryInputs as text,
} from '../../locales/planetary/inputs.js';
import {choice, type Field, length, number, optional, type Typed, when, whole, withFigures, yesNo} from '../field.js';
import {readNumber} from '../read-number.js';
import type {Inputs} from '../task.js';
import {schemeSketch} from './scheme-figure.js';

export const mostPlanets = 12;

const teeth = {min: 4, max: 1000};
const speed = {unit: 'rpm', min: 0.001, max: 1e6} as const;

const searching = <T>(field: Field<T>): Field<T | undefined> => when('find', ['search', 'drive'], field);
const checking = <T>(field: Field<T>): Field<T | undefined> => when('find', ['check'], field);
const driving = <T>(field: Field<T>): Field<T | undefined> => when('find', ['drive'], field);

function implied({z1, z2, z3, z4, nMotor, nOut}: Typed): string {
	if (z1 || z2 || z3 || z4) return 'check';
	return nMotor || nOut ? 'drive' : 'search';
}

/** With gear 1 driving, schemes 3 and 4 cannot reach a ratio of 1, and past 15 no scheme does well. */
function usualDriver({scheme = 'any', u = '', nMotor}: Typed): string {
	const ratio = readNumber(u) ?? 0;
	if (/^[34]/.test(scheme)) return nMotor || ratio > 1 ? 'carrier' : 'gear';
	return !/^[12]/.test(scheme) && ratio > 15 ? 'either' : 'gear';
}

const bound = (about: typeof text.z1min, fallback: 'zmin' | 'zmax', usual: string): Field<number | undefined> =>
	searching(whole({...about, ...teeth, more: true, default: given => given[fallback] ?? usual}));

const {any, ...numbered} = schemeNames;

export const fields = {
	find: choice({...text.find, default: implied}, findNames),
	scheme: withFigures(choice({...text.scheme, default: 'any'}, {...numbered, any}), value =>
		value === 'any' ? undefined : schemeSketch(value),
	),
	nMotor: driving(number({...text.nMotor, ...speed, symbol: 'nm'})),
	nOut: driving(number({...text.nOut, ...speed, symbol: 'n0'})),
	za: driving(optional(whole({...text.za, ...teeth}))),
	zb: driving(optional(whole({...text.zb, ...teeth}))),
	stages: driving(optional(whole({...text.stages, symbol: 'i', min: 1, max: 6}))),
	z1: checking(whole({...text.z1, ...teeth})),
	z2: checking(whole({...text.z2, ...teeth})),
	z3: checking(optional(whole({...text.z3, ...teeth}))),
	z4: checking(whole({...text.z4, ...teeth})),
	u: when('find', ['search', 'check'], optional(number({...text.u, min: -1e6, max: 1e6}))),
	k: optional(whole({...text.k, min: 1, max: mostPlanets})),
	tol: number({...text.tol, unit: '%', min: 0, max: 50, default: '1'}),
	m1: length({...text.m1, min: 0.01, max: 200, default: '1'}),
	m2: length({...text.m2, min: 0.01, max: 200, default: ({m1 = '1', scheme}) => (scheme === '1' ? m1 : '1')}),
	turns: whole({...text.turns, symbol: 'p', min: 0, max: 1000, default: '0'}),
	ymax: number({...text.ymax, min: 0, max: 3, default: '0'}),
	driver: choice({...text.driver, default: usualDriver}, driverNames),
	rank: searching(choice({...text.rank, default: 'size'}, rankNames)),
	zmin: searching(whole({...text.zmin, ...teeth, default: '18', more: true})),
	zmax: searching(whole({...text.zmax, ...teeth, default: '200', more: true})),
	z1min: bound(text.z1min, 'zmin', '18'),
	z1max: bound(text.z1max, 'zmax', '200'),
	z2min: bound(text.z1min, 'zmin', '18'),
	z2max: bound(text.z1max, 'zmax', '200'),
	strict: yesNo({...text.strict, default: 'no', more: true}),
	psi: number({...text.psi, symbol: 'ψ', min: 0, max: 0.5, default: '0.05', more: true}),
	n: when('find', ['search', 'check'], number({...text.n, ...speed, default: '1000', more: true})),
	show: searching(whole({...text.show, symbol: '', min: 1, max: 100_000, default: '20', more: true})),
	variant: searching(
		whole({...text.variant, symbol: '', min: 1, max: 100_000, default: '1', more: true, fleeting: true}),
	),
};

export type PlanetaryInputs = Inputs<typeof fields>;
