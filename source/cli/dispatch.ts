import {resolve} from 'node:path';
import {version} from '../../package.json';
import {named} from '../formats/export.js';
import {cliText} from '../locales/cli.js';
import {languages} from '../locales/text.js';
import type {Voice} from '../locales/voice.js';
import type {Options, RecentJob} from '../store/settings.js';
import {loadTask, loadTasks} from '../tasks/catalog.js';
import {examine, refuseBarred} from '../tasks/inputs.js';
import {badInput} from '../tasks/problem.js';
import type {Task} from '../tasks/task.js';
import type {Arguments, Flags} from './arguments.js';
import {askedBy, presetJob, withWords} from './job.js';
import {oneShot} from './one-shot.js';
import {print} from './output.js';

const hasTerminal = (): boolean => process.stdin.isTTY && process.stdout.isTTY && process.env.TERM !== 'dumb';

const isJobFile = (word: string): boolean => /[./\\]/.test(word);

async function help(name: string | undefined, voice: Voice): Promise<void> {
	if (name?.toLowerCase() === 'batch') return print((await import('./batch/help.js')).batchHelp(voice));
	const {programHelp, taskHelp} = await import('./help.js');
	await print(name && !isJobFile(name) ? taskHelp(await loadTask(name), voice) : programHelp(await loadTasks(), voice));
}

function refuse(flags: Flags, names: readonly (keyof Flags)[], context: string): void {
	const option = names.find(name => flags[name]);
	if (option) throw badInput(cliText.misplaced({option: `--${option}`, context}));
}

async function fromFile(file: string, words: string[], flags: Flags): Promise<[Task, RecentJob]> {
	refuse(flags, ['preset'], file);
	const saved = await (await import('../formats/job.js')).readJob(file);
	const task = await loadTask(saved.task);
	refuseBarred(examine(task, saved.inputs), saved.inputs);
	return [task, {...withWords(task, saved, words), file: resolve(file)}];
}

async function fromTask(name: string, words: string[], flags: Flags, {language}: Voice): Promise<[Task, RecentJob]> {
	const task = await loadTask(name);
	const job = withWords(task, await presetJob(task, flags.preset, language), words);
	// A preset's title describes the preset's own numbers.
	return [task, words.length > 0 ? {...job, title: ''} : job];
}

async function workbench(flags: Flags, voice: Voice, job?: RecentJob): Promise<void> {
	refuse(
		flags,
		['format', 'out', 'table', 'figure', 'scale', ...(job ? [] : (['preset'] as const))],
		job ? 'tmm open' : 'tmm',
	);
	if (!hasTerminal()) throw badInput(cliText.needsTerminal);
	// Ink and its helpers read these as they load, and would paint nothing, crash, or paint without the cursor.
	for (const name of ['CI', 'CONTINUOUS_INTEGRATION', 'DEV', 'INK_SCREEN_READER']) delete process.env[name];
	process.env.FORCE_COLOR = '1';
	// Before the UI changes V8's flags, under which their cached code would be refused.
	const tasks = await loadTasks();
	const {launch} = await import('../ui/launch.js');
	launch(tasks, {job, language: flags.lang ? voice.language : undefined, plot: flags.ascii ? 'ascii' : undefined});
}

async function batch([name, file, ...words]: string[], flags: Flags, voice: Voice): Promise<void> {
	if (name === undefined || file === undefined) throw badInput(cliText.needsWord({usage: 'tmm batch TASK ROWS.csv'}));
	refuse(flags, ['table', 'figure', 'scale'], 'tmm batch');
	const task = await loadTask(name);
	const preset = await presetJob(task, flags.preset, voice.language);
	// Whether an input applies is known only with each row.
	const asked = askedBy(task, preset, words);
	return (await import('./batch/command.js')).batch(task, file, {preset: preset?.inputs ?? {}, asked}, flags, voice);
}

export async function dispatch({words, flags, problem}: Arguments, options: Options, voice: Voice): Promise<void> {
	if (problem) throw problem;
	if (flags.lang)
		named(
			'--lang',
			languages.map(name => ({name})),
			flags.lang,
		);
	if (flags.version) return print(`tmm ${version}\n`);

	const [first, second, ...rest] = words;
	const command = ['open', 'run', 'batch', 'help'].find(known => known === first?.toLowerCase());
	if (command === 'batch' && !flags.help) return batch(words.slice(1), flags, voice);
	if (flags.help || command === 'help') return help(command && command !== 'batch' ? second : first, voice);
	if (first === undefined) return hasTerminal() ? workbench(flags, voice) : help(undefined, voice);
	if (!command) return oneShot(...(await fromTask(first, words.slice(1), flags, voice)), flags, options, voice);

	if (second === undefined)
		throw badInput(cliText.needsWord({usage: command === 'run' ? 'tmm run JOB.toml' : 'tmm open TASK'}));
	if (command === 'run') return oneShot(...(await fromFile(second, rest, flags)), flags, options, voice);
	const [, job] = await (isJobFile(second) ? fromFile(second, rest, flags) : fromTask(second, rest, flags, voice));
	return workbench(flags, voice, job);
}
