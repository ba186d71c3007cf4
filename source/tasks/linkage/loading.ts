import type {Load} from '../../engine/dynamics/forces.js';
import type {Body} from '../../engine/linkages/body.js';
import {outputState} from '../../engine/linkages/cycle.js';
import {origin, scale} from '../../engine/numeric/point.js';
import {at, clamp, divide, modulo} from '../../engine/numeric/range.js';
import {linkageFaults as faults} from '../../locales/linkages/inputs.js';
import {badInput, unsolvable} from '../problem.js';
import {rowReader} from './custom.js';
import type {MachineInputs} from './fields.js';
import type {Machine} from './machine.js';

const {PI, sign} = Math;

/** The working loads. `travel` is how far the crank has turned from its start, and `cycle` how far it turns before they repeat. */
export type Loading = {cycle: number; at: (bodies: readonly Body[], travel: number) => {loads: Load[]; work: number}};

type Diagram = 'forward' | 'back' | 'intake' | 'compression' | 'expansion' | 'exhaust';

/** A table over the stroke, linear between its places. */
function tableOf(inputs: MachineInputs, name: Diagram): (share: number) => number {
	const values = inputs[name] ?? [0, 0];
	const places = (inputs[name] && inputs.places) ?? divide(0, 1, values.length - 1);
	if (places.length !== values.length)
		throw badInput(
			faults.counts({name, count: values.length, other: 'places', otherCount: places.length}),
			name,
			'places',
		);
	if (
		at(places, 0) !== 0 ||
		at(places, -1) !== 1 ||
		places.some((place, index) => index > 0 && place < at(places, index - 1))
	)
		throw badInput(faults.places, 'places');
	return share => {
		const next = Math.max(
			1,
			places.findIndex(place => place >= share),
		);
		const [from, to] = [at(places, next - 1), at(places, next)];
		return at(values, next - 1) + ((at(values, next) - at(values, next - 1)) * (share - from)) / (to - from || 1);
	};
}

/** The load against the output's positive direction, by its place and the way that it moves. */
type Resistance = (s: number, way: number, travel: number) => number;

function resistanceOf(inputs: MachineInputs, {output, stroke, reach, omega, start}: Machine): Resistance {
	const {load, force = 0, torque = 0, bore = 0, pmax = 0} = inputs;
	const name = load === 'force' ? 'force' : `load = ${load}`;
	if (!output.slide && (force !== 0 || load === 'table' || load === 'indicator'))
		throw badInput(faults.noSlider({name}), 'force', 'load');
	if (output.slide && torque !== 0) throw badInput(faults.hasSlider, 'torque');
	if (load !== 'table' && load !== 'indicator') return (_, way) => (way > 0 ? force + torque : 0);
	if (!stroke) throw unsolvable(faults.noStroke({name}), 'load');
	const share = (s: number): number => clamp((s - stroke.low.s) / (stroke.high.s - stroke.low.s), 0, 1);
	if (load === 'table') {
		const [forward, back] = [tableOf(inputs, 'forward'), tableOf(inputs, 'back')];
		return (s, way) => (way > 0 || (way === 0 && share(s) < 0.5) ? forward(share(s)) : -back(share(s)));
	}

	if (!reach.full) throw unsolvable(faults.needsTurn({name}), 'load');
	const names: Diagram[] =
		inputs.strokes === '4' ? ['intake', 'compression', 'expansion', 'exhaust'] : ['expansion', 'compression'];
	const tables = names.map(diagram => tableOf(inputs, diagram));
	// The cycle starts at the top dead centre that is nearest to the first row.
	const lead = modulo(sign(omega) * (start - stroke.high.angle) + PI, 2 * PI) - PI;
	const down = modulo(sign(omega) * (stroke.low.angle - stroke.high.angle), 2 * PI);
	return (s, _, travel) => {
		const phase = modulo(travel + lead + 1e-9, PI * names.length);
		const index = 2 * Math.floor(phase / (2 * PI)) + Number(phase % (2 * PI) >= down);
		return (at(tables, index)(1 - share(s)) * pmax * PI * bore ** 2) / 4;
	};
}

export function loadingOf(inputs: MachineInputs, machine: Machine): Loading {
	const {output, omega, solver} = machine;
	const {links, size} = solver.mechanism;
	const resistance = resistanceOf(inputs, machine);
	const couples = (inputs.moments ?? []).map((row): Load => {
		const {link, number, refuse} = rowReader('moments', row, 2);
		return {kind: 'work', link: link(0, links.length) || refuse(), at: origin, force: origin, moment: number(1)};
	});
	return {
		cycle: inputs.strokes === '4' ? 4 * PI : 2 * PI,
		at(bodies, travel): ReturnType<Loading['at']> {
			const {s, ds} = outputState(output, bodies);
			// At the very end of a stroke, rounding must not pick a direction.
			const work = resistance(s, Math.abs(ds) > 1e-9 * (output.slide ? size : 1) ? sign(ds * omega) : 0, travel);
			const {link, slide} = output;
			const main: Load = slide
				? {kind: 'work', link, at: at(bodies, link).pointOf(slide.point), force: scale(slide.along, -work), moment: 0}
				: {kind: 'work', link, at: origin, force: origin, moment: -work};
			return {loads: [main, ...couples], work};
		},
	};
}
