import type {Reaction} from '../../engine/dynamics/forces.js';
import type {Mechanism} from '../../engine/linkages/chain.js';
import {outputState} from '../../engine/linkages/cycle.js';
import {degrees, size} from '../../engine/numeric/point.js';
import {at, modulo, times} from '../../engine/numeric/range.js';
import {pairLetters, linkageResults as text} from '../../locales/linkages/results.js';
import {join, type Text} from '../../locales/text.js';
import {finite, type Quantity, quantities, type Table} from '../result.js';
import {term, wordColumn} from '../tables.js';
import {type Instant, rowsOf, type Study} from './instant.js';
import {pointsAt} from './points.js';

/** In degrees, within (−180°, 180°]. */
export const shownAngle = (angle: number): number => 180 - modulo(180 - Number(degrees(angle).toFixed(11)), 360);

export const reactionName = ({from, on}: Reaction): string => `${Math.min(from, on)}${Math.max(from, on)}`;

const force = {unit: 'N', digits: 1} as const;
const moment = {unit: 'N·m', digits: 2} as const;

/** Columns with the way to fill them, a group at a time. */
type Part = {columns: Quantity[]; cells: (instant: Instant) => number[]};

function overCycle(study: Study, steps: number, name: string, title: Text, parts: readonly Part[]): Table {
	const {count, step} = rowsOf(study, steps);
	return {
		name,
		title,
		columns: [
			wordColumn('position', text.position, 0),
			{name: 'phi1', label: text.angle, symbol: 'φ1', unit: 'deg', digits: 2},
			...parts.flatMap(({columns}) => columns),
		],
		rows: () =>
			times(count, row => {
				const instant = study.at(row * step);
				return [row, shownAngle(instant.angle), ...parts.flatMap(({cells}) => cells(instant)).map(finite)];
			}),
	};
}

function positionParts(study: Study, sample: Instant): Part[] {
	const {solver, omega, output} = study;
	const {links, guides} = solver.mechanism;
	const turning = [...links.keys()].filter(
		link => link > 1 && !guides.some(({slider, on}) => slider === link && on === 0),
	);
	const slider: Part = {
		columns: quantities({
			s: {label: text.s, unit: 'mm'},
			v: {label: text.v, unit: 'm/s'},
			a: {label: text.a, unit: 'm/s²'},
		}),
		cells({bodies}): number[] {
			const {s, ds, dds} = outputState(output, bodies);
			return [s, (ds * omega) / 1000, (dds * omega ** 2) / 1000];
		},
	};
	const angles = turning.map(
		(link): Part => ({
			columns: quantities({
				[`phi${link}`]: {label: text.angle, symbol: `φ${link}`, unit: 'deg', digits: 2},
				[`omega${link}`]: {label: text.omega, symbol: `ω${link}`, unit: 'rad/s'},
				[`eps${link}`]: {label: text.eps, symbol: `ε${link}`, unit: 'rad/s²', digits: 2},
			}),
			cells: ({bodies}) => [
				shownAngle(at(bodies, link).angle),
				at(bodies, link).w * omega,
				at(bodies, link).e * omega ** 2,
			],
		}),
	);
	const forces: Part = {
		columns: [
			{name: 'load', label: text.load, symbol: output.slide ? 'F' : 'M', ...(output.slide ? force : moment)},
			...sample.reactions.map(reaction => ({
				name: `r${reactionName(reaction)}`,
				label: text.reaction,
				symbol: `R${reactionName(reaction)}`,
				...force,
			})),
			...quantities({
				jred: {label: text.jred, symbol: 'J', unit: 'kg·m²', digits: 4},
				mred: {label: text.mred, symbol: 'Mr', ...moment},
				mbal: {label: text.mbal, symbol: 'Mb', ...moment},
				mlever: {label: text.mlever, symbol: 'Mz', ...moment},
				...(sample.fbal && {fbal: {label: text.fbal, symbol: 'Fb', ...force}}),
			}),
		],
		cells: ({work, reactions, jred, mred, mbal, mlever, fbal}) => [
			work,
			...reactions.map(({force}) => size(force)),
			jred,
			mred,
			mbal,
			mlever,
			...(fbal ? [size(fbal)] : []),
		],
	};
	return [...(output.slide ? [slider] : []), ...angles, forces];
}

export function cycleTables(study: Study, steps: number, sample: Instant): Table[] {
	const points: Part = {
		columns: pointsAt(study, sample.bodies).flatMap(({name}) =>
			quantities({
				[`x${name}`]: {label: text.coordinates, unit: 'mm', digits: 2},
				[`y${name}`]: {label: text.coordinates, unit: 'mm', digits: 2},
				[`v${name}`]: {label: text.v, unit: 'm/s'},
				[`a${name}`]: {label: text.a, unit: 'm/s²'},
			}),
		),
		cells: ({bodies}) => pointsAt(study, bodies).flatMap(({place, v, a}) => [...place, size(v), size(a)]),
	};
	const inertia: Part = {
		columns: study.masses.flatMap(({link}) =>
			quantities({
				[`fi${link}`]: {label: text.inertiaForce, symbol: `Fi${link}`, ...force},
				[`mi${link}`]: {label: text.inertiaMoment, symbol: `Mi${link}`, ...moment},
			}),
		),
		cells: ({loads}) => loads.filter(({kind}) => kind === 'inertia').flatMap(load => [size(load.force), load.moment]),
	};
	return [
		overCycle(study, steps, 'positions', text.positions, positionParts(study, sample)),
		overCycle(study, steps, 'points', text.points, [points]),
		...(study.masses.length > 0 ? [overCycle(study, steps, 'inertia', text.inertia, [inertia])] : []),
	];
}

/** The vectors of the plans, by components. */
export function planTable(study: Study, {bodies}: Instant, position: number): Table {
	const [speed, acceleration] = [
		{label: text.v, unit: 'm/s'},
		{label: text.a, unit: 'm/s²'},
	] as const;
	return {
		name: 'plan',
		title: text.atPosition({n: position}),
		columns: [
			wordColumn('point', text.point),
			...quantities({vx: speed, vy: speed, v: speed, ax: acceleration, ay: acceleration, a: acceleration}),
		],
		rows: () =>
			pointsAt(study, bodies).map(({name, v, a}) => [term(name), ...[...v, size(v), ...a, size(a)].map(finite)]),
	};
}

const kinds = ['RRR', 'RRP', 'RPR', 'PRP', 'RPP'];

const groupLinks = ({a, b}: {a: number; b: number}): string => `${Math.min(a, b)}-${Math.max(a, b)}`;

export const structureFormula = ({dyads}: Mechanism): string =>
	['I(0-1)', ...dyads.map(dyad => `II(${groupLinks(dyad)})`)].join(' → ');

export const structureTable = ({dyads}: Mechanism): Table => ({
	name: 'structure',
	title: text.structure,
	columns: [
		wordColumn('links', text.links),
		wordColumn('class', text.groupClass),
		wordColumn('kind', text.groupKind, 0),
		wordColumn('pairs', text.pairs),
	],
	rows: () => [
		[term('0-1'), term('I'), null, term('R', pairLetters.R)],
		...dyads.map(dyad => [
			term(groupLinks(dyad)),
			term('II'),
			kinds.indexOf(dyad.kind) + 1,
			term(dyad.kind, join([...dyad.kind].map(letter => pairLetters[letter as 'R' | 'P']))),
		]),
	],
});
