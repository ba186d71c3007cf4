import {type LawName, lawNames, lawOf, type Piece, type State, traitsOf} from '../../engine/cams/laws.js';
import type {Point} from '../../engine/numeric/point.js';
import {divide} from '../../engine/numeric/range.js';
import {chart} from '../../figure/chart.js';
import {type Figure, type Layer, label, path} from '../../figure/figure.js';
import {camInputs, lawTitles} from '../../locales/cams/inputs.js';
import {impactNames, camResults as text} from '../../locales/cams/results.js';
import {round} from '../../locales/numbers.js';
import {equalities} from '../../locales/text.js';
import {finite, quantities, type Table} from '../result.js';
import {term, wordColumn} from '../tables.js';

/** A quantity along a motion, piece by piece, so that its jumps stand upright. */
export const sampled = (pieces: readonly Piece[], point: (x: number, state: State) => Point): Point[] =>
	pieces.flatMap(({from, to, at}) => divide(from, to, 40).map(x => point(x, at(x))));

/** The three curves of a law, each over its own peak. */
export function lawChart(name: LawName): Figure {
	const law = lawOf(name);
	const {speed, acceleration, impacts} = traitsOf(law);
	const curve = (key: keyof State, pen: Layer['pen'], peak: number, caption: string, at: number): Layer => {
		const points = sampled(law, (k, state) => [k, state[key] / peak]);
		return {name: key, pen, shapes: [path(points), label(points.find(([k]) => k >= at) ?? [0, 0], caption)]};
	};
	const layers = (): Layer[] => [
		curve('dds', 'alert', acceleration, "s''", 0.8),
		curve('ds', 'good', speed, "s'", 0.5),
		curve('s', 'first', 1, 's', 0.9),
	];
	const key = [
		equalities({Cv: round(speed, 2), Ca: impacts === 'hard' ? '∞' : round(acceleration, 2)}),
		impactNames[impacts],
	];
	return {
		...chart('law', lawTitles[name], ['k', ''], layers, () => ({left: 0, right: 1, bottom: -1.15, top: 1.15})),
		key: () => key,
	};
}

export const factorQuantities = {
	speedFactor: {label: text.speedFactor, symbol: 'Cv'},
	accelerationFactor: {label: text.accelerationFactor, symbol: 'Ca'},
};

export const lawsTable: Table = {
	name: 'laws',
	title: text.laws,
	columns: [
		wordColumn('law', camInputs.law.label),
		...quantities(factorQuantities),
		wordColumn('impacts', text.impacts),
	],
	rows: () =>
		lawNames.map(name => {
			const {speed, acceleration, impacts} = traitsOf(lawOf(name));
			return [term(name, lawTitles[name]), speed, finite(acceleration), term(impacts, impactNames[impacts])];
		}),
};
