import {noShape, type Outcome, type Shape, shapeOf} from '../../formats/batch/outcome.js';
import {absentInputs, type Batch, type BatchRow} from '../../formats/batch/read.js';
import {listReader} from '../../formats/list-file.js';
import {batchText} from '../../locales/batch.js';
import {join, type Part} from '../../locales/text.js';
import type {Typed} from '../../tasks/field.js';
import {examine, inputsOf, refuseBarred} from '../../tasks/inputs.js';
import {overlay} from '../../tasks/overlay.js';
import {asProblem} from '../../tasks/problem.js';
import type {Result} from '../../tasks/result.js';
import {finish, solving} from '../../tasks/run.js';

/** Inputs for every row: a preset's, and those of the command line. */
export type Common = {preset: Typed; asked: Typed};

/** The failed checks. Those of a project go by `part.name`, and a part with no result says why. */
function faultsOf({checks, parts}: Result, prefix = ''): Part[] {
	if (!parts) return checks.filter(({passed}) => !passed).map(({id}) => prefix + id);
	return parts.flatMap(({name, run, problem}) =>
		run ? faultsOf(run.result, `${name}.`) : [join([name, problem?.text ?? ''], ': ')],
	);
}

/** Solves each row laid over the common inputs. A row's problem stays with that row. */
export function solveBatch(
	{task, file, columns, rows}: Batch,
	common: Common,
	onRow?: (done: number) => void,
): Outcome[] {
	const readList = listReader(file);
	const shapes: Shape[] = [];
	const shared = Object.keys(common.preset).length > 0;

	function solve({line, cells, problem}: BatchRow, warnings: Part[]): Outcome {
		if (problem) throw problem;
		const asked = {...common.asked};
		for (const [place, {input}] of columns.entries()) if (input && cells[place]) asked[input] = cells[place];
		const entries = examine(task, shared ? overlay(task, common.preset, asked) : asked, readList);
		refuseBarred(entries, asked);
		const inputs = inputsOf(entries);
		const result = finish(solving(task, inputs));
		const checks = result.checks.map(({passed}) => passed);
		const values = result.values.map(({value}) => value);
		const status = checks.includes(false) ? 'checkFails' : 'ok';
		return {
			line,
			cells,
			status,
			shape: shapeOf(result, shapes),
			inputs,
			values,
			checks,
			remarks: [...faultsOf(result), ...warnings],
		};
	}

	return rows.map((row, index): Outcome => {
		const absent = absentInputs(columns, row);
		const warnings = absent.length > 0 ? [batchText.noCell({names: absent.join(', ')})] : [];
		try {
			return solve(row, warnings);
		} catch (error) {
			const problem = asProblem(error);
			return {
				...row,
				problem,
				status: problem.kind,
				shape: noShape,
				inputs: {},
				values: [],
				checks: [],
				remarks: [problem.text, ...warnings],
			};
		} finally {
			onRow?.(index + 1);
		}
	});
}
