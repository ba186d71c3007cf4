import {
	branchNames,
	driveNames,
	extremeWord,
	kindNames,
	loadNames,
	massText,
	strokeNames,
	linkageInputs as text,
} from '../../locales/linkages/inputs.js';
import {
	angle,
	choice,
	type Field,
	length,
	number,
	optional,
	orWord,
	type Typed,
	when,
	whole,
	withFigures,
} from '../field.js';
import {numbers, rows} from '../lists.js';
import type {Inputs} from '../task.js';
import {kindSketch} from './sketches.js';

export const linkLength = {min: 0.01, max: 100_000};

const slotted = ['slotted-link', 'shaper', 'shaper-yoke', 'whitworth'];
const sixBars = ['shaper', 'shaper-yoke', 'whitworth'];
const named = ['four-bar', 'slider-crank', ...slotted];
const sliding = ['slider-crank', ...sixBars, 'custom'];

const of = <T>(kinds: readonly string[], field: Field<T>): Field<T | undefined> => when('kind', kinds, field);
const custom = <T>(field: Field<T>): Field<T | undefined> => of(['custom'], field);
const indicator = <T>(field: Field<T>): Field<T | undefined> => when('load', ['indicator'], field);
const gearDriven = <T>(field: Field<T>): Field<T | undefined> => when('drive', ['gear'], field);

const mass = (n: number, kinds: readonly string[], more = false): Field<number | undefined> =>
	of(kinds, number({label: massText.m({n}), help: massText.mHelp, unit: 'kg', min: 0, max: 1e6, default: '0', more}));
const inertia = (n: number, kinds: readonly string[]): Field<number | undefined> =>
	of(
		kinds,
		number({
			label: massText.js({n}),
			brief: massText.jsBrief({n}),
			help: massText.jsHelp,
			symbol: `Js${n}`,
			unit: 'kg·m²',
			min: 0,
			max: 1e6,
			default: '0',
		}),
	);
const centre = (n: number, kinds: readonly string[]): Field<number | undefined> =>
	of(
		kinds,
		number({
			label: massText.centre({n}),
			help: massText.centreHelp,
			min: -10,
			max: 10,
			default: n === 1 ? '0' : '0.5',
			more: true,
		}),
	);
const diagram = (about: typeof text.intake): Field<number[] | undefined> =>
	indicator(numbers({...about, symbol: '', min: -1, max: 2}));
const forces = {symbol: '', unit: 'N', min: -1e9, max: 1e9} as const;

export const speedFields = {
	omega: optional(number({...text.omega, symbol: 'ω', unit: 'rad/s', replaces: 'n', min: -1e5, max: 1e5})),
	n: optional(number({...text.n, unit: 'rpm', replaces: 'omega', min: -1e6, max: 1e6})),
};

function usualLoad({forward, back, bore, pmax, expansion}: Typed): string {
	if (bore || pmax || expansion) return 'indicator';
	return forward || back ? 'table' : 'force';
}

export const shapeFields = {
	kind: withFigures(choice(text.kind, kindNames), kind => (kind === 'custom' ? undefined : kindSketch(kind))),
	l0: of(['four-bar', ...slotted], length({...text.l0, ...linkLength})),
	l1: of(named, length({...text.l1, ...linkLength})),
	l2: of(['four-bar', 'slider-crank'], length({...text.l2, ...linkLength})),
	l3: of(['four-bar', ...slotted], optional(length({...text.l3, ...linkLength}))),
	l4: of(['shaper', 'whitworth'], length({...text.l4, ...linkLength})),
	offset: of(['slider-crank'], length({...text.offset, symbol: 'e', min: -1e5, max: 1e5, default: '0'})),
	guide: of(sixBars, optional(length({...text.guide, symbol: 'y', min: -1e5, max: 1e5}))),
	branch: of(['four-bar'], choice({...text.branch, default: 'open'}, branchNames)),
	joints: custom(rows({...text.joints, symbol: ''})),
	links: custom(rows({...text.links, symbol: ''})),
	guides: custom(optional(rows({...text.guides, symbol: ''}))),
	higher: custom(whole({...text.higher, symbol: 'p4', min: 0, max: 20, default: '0', more: true})),
};

export const loadFields = {
	load: of(sliding, choice({...text.load, default: usualLoad}, loadNames)),
	force: when('load', ['force'], number({...text.force, ...forces, symbol: 'F', default: '0'})),
	torque: of(
		['four-bar', 'slotted-link', 'custom'],
		number({...text.torque, symbol: 'M', unit: 'N·m', min: -1e9, max: 1e9, default: '0'}),
	),
	strokes: indicator(
		choice(
			{...text.strokes, default: ({intake, exhaust, expansion}) => (expansion && !intake && !exhaust ? '2' : '4')},
			strokeNames,
		),
	),
	bore: indicator(length({...text.bore, symbol: 'D', min: 1, max: 5000})),
	pmax: indicator(number({...text.pmax, unit: 'MPa', min: 0.001, max: 1000})),
	places: when('load', ['table', 'indicator'], optional(numbers({...text.places, symbol: '', min: 0, max: 1}))),
	forward: when('load', ['table'], numbers({...text.forward, ...forces})),
	back: when('load', ['table'], optional(numbers({...text.back, ...forces}))),
	intake: when('strokes', ['4'], diagram(text.intake)),
	compression: diagram(text.compression),
	expansion: diagram(text.expansion),
	exhaust: when('strokes', ['4'], diagram(text.exhaust)),
	bodies: custom(optional(rows({...text.bodies, symbol: ''}))),
	m2: mass(2, named),
	m3: mass(3, named),
	m4: mass(4, sixBars),
	m5: mass(5, sixBars),
	js1: inertia(1, named),
	js2: inertia(2, named),
	js3: inertia(3, named),
	js4: inertia(4, sixBars),
	m1: mass(1, named, true),
	c1: centre(1, named),
	c2: centre(2, ['four-bar', 'slider-crank']),
	c3: centre(3, ['four-bar', ...slotted]),
	c4: centre(4, ['shaper', 'whitworth']),
	moments: optional(rows({...text.moments, symbol: '', more: true})),
	gravity: number({...text.gravity, symbol: 'g', unit: 'm/s²', min: 0, max: 1000, default: '9.81', more: true}),
};

export const start = orWord(
	angle({...text.start, symbol: 'φ', min: -720, max: 720, default: '0'}),
	'extreme',
	extremeWord,
);

export const fields = {
	...shapeFields,
	...speedFields,
	start,
	steps: whole({...text.steps, symbol: '', min: 1, max: 100_000, default: '12'}),
	position: whole({...text.position, symbol: '', min: 0, max: 200_000, default: '0'}),
	...loadFields,
	drive: choice({...text.drive, default: ({rw}) => (rw ? 'gear' : 'coupling'), more: true}, driveNames),
	rw: gearDriven(length({...text.rw, ...linkLength})),
	alphaw: gearDriven(angle({...text.alphaw, symbol: '', min: 0, max: 60, default: '20'})),
	pinionAt: gearDriven(angle({...text.pinionAt, symbol: '', min: -360, max: 360, default: '180'})),
};

export type LinkageInputs = Inputs<typeof fields>;

/** What describes the machine itself, apart from how it is tabulated. */
export type MachineInputs = Inputs<typeof shapeFields & typeof speedFields & typeof loadFields> &
	Pick<LinkageInputs, 'start'>;
