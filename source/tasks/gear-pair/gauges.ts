import {baseHelix, type Pins, pinsOf, type Span, spanOf} from '../../engine/gears/measure.js';
import type {Mesh, MeshedGear} from '../../engine/gears/pair.js';
import {adviceText, checkText, noteText} from '../../locales/gears/verdicts.js';
import {roundDown, roundUp} from '../../locales/numbers.js';
import type {Text} from '../../locales/text.js';
import type {Check} from '../result.js';
import type {PairInputs} from './fields.js';
import {nameOf} from './values.js';

/** The shop's measurements of one gear. Only a size that the user chose can fail a check. */
export type Gauges = {span: Span; pins: Pins; checks: Check[]; notes: Text[]};

type Choice = {name: string; value: number; min: number; max: number; passed: boolean};

function gaugeCheck(id: 'spanOnFlank' | 'pinOnFlank', n: number, {name, value, min, max, passed}: Choice): Check {
	const low = !passed && value <= (min + max) / 2;
	return {
		id: id + n,
		label: checkText[id],
		of: String(n),
		passed,
		symbol: name,
		value,
		relation: low ? '≥' : '≤',
		limit: low ? min : max,
		advice: () => (min <= max ? adviceText.gaugeOff({name, value, min, max}) : adviceText.gaugeUseless({name, value})),
	};
}

export const rawGauges = (gear: MeshedGear, k?: number, pin?: number): Gauges => ({
	span: spanOf(gear, k),
	pins: pinsOf(gear, pin),
	checks: [],
	notes: [],
});

export function gaugesOf(mesh: Mesh, gear: MeshedGear, n: 1 | 2, inputs: PairInputs): Gauges {
	const [k, pin] = [inputs[`spanTeeth${n}`], inputs[`pin${n}`]];
	const gauges = rawGauges(gear, k, pin);
	const {span, pins} = gauges;
	if (k !== undefined) {
		const choice = {name: `spanTeeth${n}`, value: k, min: span.kMin, max: span.kMax, passed: span.size !== undefined};
		gauges.checks.push(gaugeCheck('spanOnFlank', n, choice));
	}
	if (pin !== undefined) {
		const choice = {
			name: `pin${n}`,
			value: pin,
			min: roundUp(pins.pinMin),
			max: roundDown(pins.pinMax),
			passed: pins.size !== undefined,
		};
		gauges.checks.push(gaugeCheck('pinOnFlank', n, choice));
	}
	if (pins.size !== undefined && !pins.proud)
		gauges.notes.push(noteText.sunkPin({gear: nameOf(mesh, n), pin: pins.pin}));
	const width = (span.size ?? 0) * Math.sin(baseHelix(mesh.rack));
	if (inputs.b > 0 && inputs.b <= width)
		gauges.notes.push(noteText.narrowForSpan({gear: nameOf(mesh, n), width: roundUp(width, 1)}));
	return gauges;
}
