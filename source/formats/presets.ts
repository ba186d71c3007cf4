import {existsSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {cliText} from '../locales/cli.js';
import {withDecimalMark} from '../locales/numbers.js';
import type {Language} from '../locales/text.js';
import {badInput} from '../tasks/problem.js';
import type {Job} from '../tasks/run.js';
import type {Task} from '../tasks/task.js';
import {jobFor, readJobFile} from './job.js';

function presetFile(name: string): string {
	// The bundle lies one folder below the package's root, and this source file two.
	const bundled = new URL(`../presets/${name}.toml`, import.meta.url);
	return fileURLToPath(existsSync(bundled) ? bundled : new URL(`../../presets/${name}.toml`, import.meta.url));
}

export function readPreset(task: Task, written: string, language: Language): Job {
	const wanted = written.toLowerCase().replace(/\.toml$/, '');
	const found = Object.entries(task.presets).find(([name]) => wanted === name || wanted === `${task.name}-${name}`);
	if (!found) {
		throw badInput(cliText.noSuch({option: '--preset', name: written, names: Object.keys(task.presets).join(', ')}));
	}
	const [name, {title}] = found;
	const {inputs} = jobFor(task, readJobFile(presetFile(`${task.name}-${name}`)));
	const local = Object.entries(inputs).map(([key, text]) => [key, withDecimalMark(text, language)]);
	return {task: task.name, title: title[language], inputs: Object.fromEntries(local)};
}
