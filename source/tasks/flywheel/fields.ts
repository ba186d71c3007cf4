import {machineNames, shapeNames, sourceNames, flywheelInputs as text} from '../../locales/linkages/flywheel.js';
import {allWhen, choice, type Field, number, optional, type Typed, when, whole} from '../field.js';
import {loadFields, shapeFields, speedFields, start} from '../linkage/fields.js';
import {numbers, rows} from '../lists.js';
import {readNumber} from '../read-number.js';
import type {Inputs} from '../task.js';

const from = <T>(sources: readonly (keyof typeof sourceNames)[], field: Field<T>): Field<T | undefined> =>
	when('source', sources, field);
const tabled = <T>(field: Field<T>): Field<T | undefined> => from(['tables', 'measured'], field);

/** A density from this up is taken for steel. */
export const steelDensity = 7600;

function implied({jf, kind, masses, inertias}: Typed): string {
	if (jf) return 'known';
	if (kind) return 'linkage';
	return masses || inertias ? 'measured' : 'tables';
}

export const fields = {
	source: choice({...text.source, default: implied}, sourceNames),
	...speedFields,
	delta: optional(number({...text.delta, symbol: 'δ', min: 0.0001, max: 1})),
	jf: from(['known'], number({...text.jf, symbol: 'Jf', unit: 'kg·m²', min: 1e-9, max: 1e9})),
	moment: tabled(numbers({...text.moment, symbol: 'M', min: -1e9, max: 1e9})),
	inertia: from(['tables'], numbers({...text.inertia, symbol: 'J', least: 1, min: 0, max: 1e9})),
	j0: from(['measured'], number({...text.j0, symbol: 'J0', unit: 'kg·m²', min: 0, max: 1e9, default: '0'})),
	masses: from(['measured'], optional(rows({...text.masses, symbol: ''}))),
	inertias: from(['measured'], optional(rows({...text.inertias, symbol: ''}))),
	machine: tabled(choice({...text.machine, default: 'working'}, machineNames)),
	turns: tabled(whole({...text.turns, symbol: '', min: 1, max: 10, default: '1'})),
	shape: choice({...text.shape, default: ({hole}) => (hole ? 'rim' : 'disc')}, shapeNames),
	hole: when('shape', ['rim'], number({...text.hole, symbol: 'k', min: 0.1, max: 0.98, default: '0.7'})),
	psi: number({...text.psi, symbol: 'ψ', min: 0.01, max: 2, default: '0.2'}),
	density: number({...text.density, symbol: 'ρ', unit: 'kg/m³', min: 100, max: 25_000, default: '7100'}),
	u: number({...text.u, min: 0.01, max: 1000, default: '1'}),
	vmax: number({
		...text.vmax,
		symbol: '',
		unit: 'm/s',
		min: 1,
		max: 2000,
		more: true,
		default: ({density = ''}) => ((readNumber(density) ?? 0) >= steelDensity ? '100' : '40'),
	}),
	...allWhen('source', ['linkage'], {...shapeFields, start, ...loadFields}),
};

export type FlywheelInputs = Inputs<typeof fields>;
