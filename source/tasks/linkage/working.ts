import {reducedMoment} from '../../engine/dynamics/forces.js';
import {size} from '../../engine/numeric/point.js';
import {at} from '../../engine/numeric/range.js';
import {massText} from '../../locales/linkages/inputs.js';
import {linkageResults as text} from '../../locales/linkages/results.js';
import {join} from '../../locales/text.js';
import {finite, type Step, type Value} from '../result.js';
import {type Formula, workingOf} from '../working.js';
import type {Instant, Study} from './instant.js';
import {movingPoint} from './points.js';

/** The mobility, and the dynamics of one position, from the velocities and accelerations that the plans give. */
export function linkageWorking(study: Study, instant: Instant, values: readonly Value[]): Step[] {
	const {masses, omega} = study;
	const {bodies, loads} = instant;
	const known: Value[] = [...values];
	const put = (name: string, symbol: string, label: Value['label'], value: number, unit?: Value['unit']): string => {
		known.push({name, symbol, label, unit, value: finite(value)});
		return `{${name}}`;
	};
	const crank = put('omega', 'ω1', text.omega, omega);
	const formulas: Formula[] = [['mobility', '3·{moving} − 2·{p5} − {p4}']];
	if (!Number.isFinite(instant.mbal + instant.mlever)) return workingOf(known, formulas);

	const inertia = loads.filter(({kind}) => kind === 'inertia');
	const terms = masses.flatMap(({link, m, js}, index) => {
		const [load, body] = [at(inertia, index), at(bodies, link)];
		const {v, a} = movingPoint(study, bodies, '', link, load.at);
		const [mass, spin] = [
			put(`m${link}`, `m${link}`, massText.m({n: link}), m),
			put(`js${link}`, `Js${link}`, massText.js({n: link}), js),
		];
		put(`fi${link}`, `Fi${link}`, join([text.inertiaForce, link], ' '), size(load.force), 'N');
		put(`mi${link}`, `Mi${link}`, join([text.inertiaMoment, link], ' '), load.moment, 'N·m');
		if (m > 0) formulas.push([`fi${link}`, `${mass}·${put(`aS${link}`, `aS${link}`, text.a, size(a))}`]);
		if (js > 0 && link > 1)
			formulas.push([`mi${link}`, `−${spin}·${put(`eps${link}`, `ε${link}`, text.eps, body.e * omega ** 2)}`]);
		return [
			...(m > 0 ? [`${mass}·(${put(`vS${link}`, `vS${link}`, text.v, size(v))}/${crank})²`] : []),
			...(js > 0
				? [link === 1 ? spin : `${spin}·(${put(`w${link}`, `ω${link}`, text.omega, body.w * omega)}/${crank})²`]
				: []),
		];
	});
	const power = (kind: string, symbol: string): string =>
		put(
			kind,
			symbol,
			text.power,
			omega *
				reducedMoment(
					loads.filter(load => load.kind === kind),
					bodies,
				),
		);
	const [work, weight, inert] = [power('work', 'P(F)'), power('weight', 'P(G)'), power('inertia', 'P(Fi)')];
	put('jred', 'J', text.jred, instant.jred, 'kg·m²');
	put('mred', 'Mr', text.mred, instant.mred, 'N·m');
	put('mbal', 'Mb', text.mbal, instant.mbal, 'N·m');
	if (terms.length > 0) formulas.push(['jred', terms.join(' + ')]);
	return workingOf(known, [
		...formulas,
		['mred', `(${work} + ${weight})/${crank}`],
		['mbal', `−(${work} + ${weight} + ${inert})/${crank}`],
	]);
}
