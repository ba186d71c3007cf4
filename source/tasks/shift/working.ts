import type {Contour} from '../../engine/gears/contour.js';
import {meshPair} from '../../engine/gears/pair.js';
import {ifFeasible} from '../../engine/infeasible.js';
import type {Point} from '../../engine/numeric/point.js';
import {rawGauges} from '../gear-pair/gauges.js';
import {gearValues, meshValues, numbered} from '../gear-pair/values.js';
import {meshWorking} from '../gear-pair/working.js';
import type {Step, Value} from '../result.js';

/** What bears on the contour: the limits, and the quantities that the goals weigh. */
const limits = /^(mt|alphat|d|xmin\d)$/;
const atPoint =
	/^(pt|pb|r\d|rb\d|a|xSum|invAlphaw|alphaw|aw|y|dy|ra\d|st\d|sa\d|g|rhoa\d|rhop\d|gAlpha|epsAlpha|slideRoot\d)$/;

/** The gear pair's own working at the chosen point, which proves it. Without a module, lengths are for m = 1 mm. */
export function shiftWorking(inputs: readonly Value[], {design, heart}: Contour, chosen?: Point): Step[] {
	const [x1, x2] = chosen ?? heart;
	const given = {...design, x1, x2, aw: undefined, b: 0};
	const mesh = ifFeasible(() => meshPair(given));
	if (!mesh) return [];
	const values = mesh.gears.flatMap((gear, index) => numbered(gearValues(mesh, gear, rawGauges(gear)), index + 1));
	const steps = meshWorking([...inputs, ...meshValues(mesh), ...values], given, mesh);
	return steps.filter(({result: {name}}) => limits.test(name) || (chosen && atPoint.test(name)));
}
