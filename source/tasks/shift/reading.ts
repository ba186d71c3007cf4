import type {Contour} from '../../engine/gears/contour.js';
import {formFactor} from '../../engine/gears/form-factor.js';
import {meshPair} from '../../engine/gears/pair.js';
import {sliding} from '../../engine/gears/quality.js';
import {type Limit, tipThickness} from '../../engine/gears/shifts.js';
import {ifFeasible} from '../../engine/infeasible.js';
import {degrees, type Point} from '../../engine/numeric/point.js';
import {gearText, meshText} from '../../locales/gears/quantities.js';
import {limitNames, shiftText} from '../../locales/gears/shift.js';
import {join, type Part, type Text} from '../../locales/text.js';
import {type Value, valuesOf} from '../result.js';

const of = (label: Text, n: number): Text => join([label, n], ' ');

export const pointQuantities = {
	x1: {label: of(gearText.x, 1)},
	x2: {label: of(gearText.x, 2)},
	xSum: {label: meshText.xSum, symbol: 'xΣ'},
	alphaw: {label: meshText.alphaw, symbol: 'αw', unit: 'deg', digits: 4},
	epsAlpha: {label: meshText.epsAlpha, symbol: 'εα'},
	slideRoot1: {label: of(gearText.slideRoot, 1), symbol: 'ϑ1', digits: 2},
	slideRoot2: {label: of(gearText.slideRoot, 2), symbol: 'ϑ2', digits: 2},
	tip1: {label: shiftText.tipInModules({n: 1}), symbol: 'sa1*', digits: 2},
	tip2: {label: shiftText.tipInModules({n: 2}), symbol: 'sa2*', digits: 2},
	formFactor1: {label: shiftText.formFactor({n: 1}), symbol: 'YF1', digits: 2},
	formFactor2: {label: shiftText.formFactor({n: 2}), symbol: 'YF2', digits: 2},
} as const;

/** The pair at a point, by the gear pair's own calculation, which also holds outside the contour. */
export function valuesAt({design}: Contour, [x1, x2]: Point): Value[] {
	const pair = ifFeasible(() => meshPair({...design, x1, x2, aw: undefined, b: 0}));
	if (!pair) return valuesOf(pointQuantities, {x1, x2, xSum: x1 + x2});
	const [one, two] = pair.gears;
	return valuesOf(pointQuantities, {
		x1,
		x2,
		xSum: x1 + x2,
		alphaw: degrees(pair.alphaw),
		epsAlpha: pair.epsAlpha,
		slideRoot1: sliding(one, one.rhoStart),
		slideRoot2: sliding(two, two.rhoStart),
		tip1: tipThickness(one),
		tip2: tipThickness(two),
		formFactor1: formFactor(one),
		formFactor2: formFactor(two),
	});
}

export function limitName(limit: Limit): Part {
	if (limit === 'contact') return 'εα < 1';
	if (limit === 'clearance') return limitNames.clearance;
	return limitNames[limit.slice(0, -1) as 'undercut' | 'tip' | 'interference']({n: limit.slice(-1)});
}

/** Whether a point is inside, and if not, which limits it breaks. */
export function verdictAt({margins}: Contour, point: Point): {passed: boolean; verdict: Text} {
	const all = margins(point);
	const broken = (Object.keys(all) as Limit[]).filter(limit => all[limit] < -1e-9).map(limitName);
	if (Number.isNaN(all.contact)) broken.push(limitNames.noAngle);
	return broken.length === 0
		? {passed: true, verdict: shiftText.inside}
		: {passed: false, verdict: shiftText.outside({limits: join(broken, ', ')})};
}
