import {roundInside} from '../../engine/gears/goals.js';
import type {Point} from '../../engine/numeric/point.js';
import type {Carry, Probe} from '../../figure/figure.js';
import {shiftText} from '../../locales/gears/shift.js';
import {formatNumber, round} from '../../locales/numbers.js';
import {inEach} from '../../locales/text.js';
import type {Typed} from '../field.js';
import {symbolOf} from '../result.js';
import type {Choice} from './choose.js';
import {valuesAt, verdictAt} from './reading.js';

/** Takes a point into the gear pair. With a centre distance x2 is left to follow, or the pair would count as mounted. */
export function carryFrom({contour, xSum}: Choice, pair: Typed, point: Point): Carry {
	const [x1, x2] = roundInside(contour, point, xSum);
	return {
		task: 'gear-pair',
		label: shiftText.carry,
		inputs: {...pair, x1: String(x1), ...(xSum === undefined && {x2: String(x2)})},
	};
}

const shown = ['x1', 'x2', 'epsAlpha', 'slideRoot1', 'slideRoot2', 'tip1', 'tip2'];

export function contourProbe(choice: Choice, pair: Typed, stops: readonly Point[], start?: Point): Probe {
	const {contour, xSum} = choice;
	const held = ([x1, x2]: Point): Point => [x1, xSum === undefined ? x2 : xSum - x1];
	// Steps land on round numbers, as a ruler's would.
	const stepped = (value: number, step: number): number =>
		step === 0 ? value : round((Math.round(value / step) + 1) * step, 6);
	return {
		start: held(start ?? stops[0] ?? contour.heart),
		stops,
		move: ([x1, x2], [right, up]) =>
			held(xSum === undefined ? [stepped(x1, right), stepped(x2, up)] : [stepped(x1, right || -up), x2]),
		read(point): ReturnType<Probe['read']> {
			const values = valuesAt(contour, point).filter(({name}) => shown.includes(name));
			const text = inEach(language =>
				values
					.map(value => `${symbolOf(value)} ${formatNumber(value.value ?? Number.NaN, language, value.digits ?? 3)}`)
					.join('  '),
			);
			return {values: text, ...verdictAt(contour, point)};
		},
		carry: point => carryFrom(choice, pair, point),
	};
}
