import {statSync} from 'node:fs';
import {batchJson} from '../../formats/batch/json.js';
import type {Outcome} from '../../formats/batch/outcome.js';
import {absentInputs, type Batch, readBatch, unusedNumbers} from '../../formats/batch/read.js';
import {batchTable} from '../../formats/batch/table.js';
import {csvText} from '../../formats/csv.js';
import type {Format} from '../../formats/export.js';
import {tableText} from '../../formats/text.js';
import {batchText} from '../../locales/batch.js';
import {cliText} from '../../locales/cli.js';
import type {Text} from '../../locales/text.js';
import type {Voice} from '../../locales/voice.js';
import {badInput, Problem} from '../../tasks/problem.js';
import type {Task} from '../../tasks/task.js';
import type {Flags} from '../arguments.js';
import {deliver, formatOf} from '../one-shot.js';
import {progress} from './progress.js';
import {type Common, solveBatch} from './solve.js';

const writers: Partial<Record<Format, (batch: Batch, outcomes: Outcome[], voice: Voice) => string>> = {
	csv: (batch, outcomes, voice) => csvText(batchTable(batch, outcomes), voice),
	text: (batch, outcomes, voice) => tableText(batchTable(batch, outcomes, true), voice),
	json: batchJson,
};

/** The output has every cause, so stderr repeats only the first few. */
const mostTold = 10;

function isSameFile(first: string, second: string): boolean {
	try {
		const [a, b] = [statSync(first), statSync(second)];
		return a.isFile() && a.dev === b.dev && a.ino === b.ino;
	} catch {
		return false;
	}
}

export async function batch(task: Task, file: string, common: Common, flags: Flags, voice: Voice): Promise<void> {
	const format = formatOf(flags, 'csv');
	const write = writers[format];
	if (!write) throw badInput(cliText.misplaced({option: `--format ${format}`, context: 'tmm batch'}));
	if (flags.out && isSameFile(flags.out, file)) throw badInput(batchText.ownFile({file: flags.out}));
	const tell = (text: Text): void => void process.stderr.write(`tmm: ${voice.say(text)}\n`);

	const read = readBatch(task, file);
	const unused = unusedNumbers(read);
	if (unused.length > 0) tell(batchText.unused({task: task.name, headings: unused.join(', ')}));
	const short = read.rows.filter(row => absentInputs(read.columns, row).length > 0);
	if (short[0]) tell(batchText.short({count: short.length, line: short[0].line}));
	const outcomes = solveBatch(read, common, progress(read.rows.length, voice));
	await deliver(write(read, outcomes, voice), flags.out);

	const failed = outcomes.flatMap(({line, problem}) => (problem ? [{line, problem}] : []));
	for (const {line, problem} of failed.slice(0, mostTold)) tell(batchText.inLine({line, cause: problem.text}));
	const worst = (['internal', 'input', 'unsolvable'] as const).find(kind =>
		failed.some(({problem}) => problem.kind === kind),
	);
	if (worst) throw new Problem(worst, batchText.failed({failed: failed.length, count: outcomes.length}));
}
