import {scaleName, standardScales} from '../figure/scales.js';
import {endings, exported, type Format, formatOfFile, formats, named, type Scale} from '../formats/export.js';
import {cliText} from '../locales/cli.js';
import type {Voice} from '../locales/voice.js';
import type {Options, RecentJob} from '../store/settings.js';
import type {ListReader} from '../tasks/inputs.js';
import {badInput} from '../tasks/problem.js';
import {run} from '../tasks/run.js';
import type {Task} from '../tasks/task.js';
import type {Flags} from './arguments.js';
import {print} from './output.js';

const applies: Record<'table' | 'figure' | 'scale', Format[]> = {
	table: ['text', 'json', 'csv'],
	figure: ['text', 'svg', 'dxf'],
	scale: ['svg'],
};

export function formatOf(flags: Flags, usual: Format): Format {
	if (flags.format)
		return named(
			'--format',
			formats.map(name => ({name})),
			flags.format,
		).name;
	const format = flags.out ? formatOfFile(flags.out) : usual;
	if (!format)
		throw badInput(cliText.unknownEnding({file: flags.out ?? '', endings: Object.values(endings).join(' ')}));
	return format;
}

function scaleOf(written = '1:1'): Scale {
	if (written.toLowerCase() === 'fit') return 'fit';
	const scales = standardScales.map(scale => ({scale, name: scaleName(scale)}));
	const text = written.replace(',', '.');
	return named('--scale', scales, text.includes(':') ? text : `${text}:1`).scale;
}

export async function deliver(text: string, file: string | undefined): Promise<void> {
	if (file) (await import('../formats/write.js')).writeText(file, text);
	else await print(text);
}

/** The reader of CSV is loaded only for a job that names a file. */
async function listReaderFor({inputs, file}: RecentJob): Promise<ListReader | undefined> {
	if (!Object.values(inputs).some(text => text.trim().startsWith('@'))) return undefined;
	return (await import('../formats/list-file.js')).listReader(file);
}

export async function oneShot(
	task: Task,
	job: RecentJob,
	flags: Flags,
	{name, group}: Options,
	voice: Voice,
): Promise<void> {
	const format = formatOf(flags, 'text');
	for (const option of ['table', 'figure', 'scale'] as const) {
		if (flags[option] && !applies[option].includes(format)) {
			throw badInput(cliText.misplaced({option: `--${option}`, context: `--format ${format}`}));
		}
	}
	if (flags.table && flags.figure) throw badInput(cliText.misplaced({option: '--table', context: '--figure'}));
	const request = {format, voice, table: flags.table, figure: flags.figure, scale: scaleOf(flags.scale)};
	await deliver(
		await exported(run(task, job.inputs, await listReaderFor(job)), {
			...request,
			heading: {title: job.title, name, group},
		}),
		flags.out,
	);
	// All is written, and Node's own way out would first tidy the heap.
	process.exit();
}
