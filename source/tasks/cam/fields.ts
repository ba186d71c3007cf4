import {type LawName, lawNames} from '../../engine/cams/laws.js';
import {bestWord, followerNames, lawTitles, sameLaw, senseNames, camInputs as text} from '../../locales/cams/inputs.js';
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
import type {Inputs} from '../task.js';
import {lawChart} from './laws.js';

const size = {min: 0.01, max: 100_000};
const share = {min: 0.1, max: 0.9, more: true};

const pressed = <T>(field: Field<T>): Field<T | undefined> => when('follower', ['rocker', 'roller', 'knife'], field);
const rocking = <T>(field: Field<T>): Field<T | undefined> => when('follower', ['rocker'], field);
const limit = (about: typeof text.riseLimit): Field<number | undefined> =>
	pressed(angle({...about, symbol: '', min: 1, max: 85, default: '30'}));

const follower = choice(text.follower, followerNames);
const swing = angle({...text.stroke, ...text.swing, symbol: 'h', min: 0.01, max: 120});

export const fields = {
	follower,
	law: withFigures(choice(text.law, lawTitles), lawChart),
	rise: angle({...text.rise, symbol: 'φ1', min: 1, max: 359}),
	dwell: angle({...text.dwell, symbol: 'φ2', min: 0, max: 358, default: '0'}),
	fall: angle({...text.fall, symbol: 'φ3', min: 1, max: 359}),
	stroke: {
		...length({...text.stroke, symbol: 'h', min: 0.01, max: 10_000}),
		instead: (given: Typed) => (follower.read(given.follower ?? '') === 'rocker' ? swing : undefined),
	},
	riseLimit: limit(text.riseLimit),
	fallLimit: limit(text.fallLimit),
	arm: rocking(optional(length({...text.arm, symbol: 'L', ...size}))),
	sense: rocking(choice({...text.sense, default: '1'}, senseNames)),
	offset: when(
		'follower',
		['roller', 'knife'],
		orWord(length({...text.offset, symbol: 'e', min: -10_000, max: 10_000, default: '0'}), 'best', bestWord),
	),
	rhomin: when('follower', ['flat'], length({...text.rhomin, symbol: '', ...size, default: '10'})),
	fallLaw: withFigures(choice({...text.fallLaw, default: 'same'}, {same: sameLaw, ...lawTitles}), name =>
		name === 'same' ? undefined : lawChart(name as LawName),
	),
	asymmetry: when(
		'law',
		lawNames.filter(name => name !== 'uniform'),
		number({...text.asymmetry, symbol: 'a1', ...share, default: '0.5'}),
	),
	fallAsymmetry: optional(number({...text.fallAsymmetry, symbol: 'a3', ...share})),
	l0: rocking(optional(length({...text.l0, ...size, stage: 1}))),
	r0: optional(length({...text.r0, ...size, stage: 1})),
	roller: when(
		'follower',
		['rocker', 'roller'],
		optional(length({...text.roller, symbol: 'Rr', min: 0, max: 10_000, stage: 2})),
	),
	cutter: optional(length({...text.cutter, symbol: 'Rc', min: 0, max: 10_000, stage: 2})),
	steps: whole({...text.steps, symbol: '', min: 1, max: 10_000, default: '10', stage: 2}),
	n: optional(number({...text.n, unit: 'rpm', min: 0.001, max: 1e6, stage: 2})),
};

export type CamInputs = Inputs<typeof fields>;
