import type {statusText} from '../../locales/batch.js';
import {join, type Part} from '../../locales/text.js';
import type {Problem} from '../../tasks/problem.js';
import type {Quantity, Result} from '../../tasks/result.js';
import type {Inputs} from '../../tasks/task.js';
import type {FileRow} from '../table-file.js';

/** What a result's numbers and verdicts are called. Most rows of a batch share one. */
export type Shape = {values: readonly Quantity[]; checks: readonly string[]; headline: readonly string[]};

/** All that is kept of a row: whole results would fill the memory. */
export type Outcome = FileRow & {
	status: keyof typeof statusText;
	shape: Shape;
	inputs: Inputs;
	values: (number | null)[];
	checks: boolean[];
	problem?: Problem;
	/** What the row's message says. */
	remarks: Part[];
};

/** Plain names stay a string, which the CSV writer then quotes once for all rows. */
export const messageOf = ({remarks}: Outcome): Part =>
	remarks.every(remark => typeof remark === 'string') ? remarks.join(' ') : join(remarks, ' ');

export const noShape: Shape = {values: [], checks: [], headline: []};

/** The result's shape, which is added to `known` if it is new. */
export function shapeOf({values, checks, headline}: Result, known: Shape[]): Shape {
	const same = known.find(
		shape =>
			shape.values.length === values.length &&
			shape.checks.length === checks.length &&
			values.every(({name}, place) => name === shape.values[place]?.name) &&
			checks.every(({id}, place) => id === shape.checks[place]) &&
			String(headline) === String(shape.headline),
	);
	if (same) return same;
	const shape = {values, checks: checks.map(({id}) => id), headline};
	known.push(shape);
	return shape;
}
