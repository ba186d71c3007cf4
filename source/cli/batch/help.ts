import {mostRows} from '../../formats/batch/read.js';
import {mostMegabytes} from '../../formats/files.js';
import {section} from '../../formats/sheet.js';
import {asText} from '../../formats/text.js';
import {batchText} from '../../locales/batch.js';
import {cliText} from '../../locales/cli.js';
import type {Voice} from '../../locales/voice.js';
import {paragraph} from '../help.js';

const usage = ['tmm batch TASK ROWS.csv [name=value ...] [--preset NAME] [--out FILE]'];

const example = [
	String.raw`printf 'Label;z1;z2;x1\nA;13;18;0,636\nB;20;40;\n' > rows.csv`,
	'tmm batch gear-pair rows.csv m=6 --out results.csv',
];

export function batchHelp(voice: Voice): string {
	const commands = (lines: readonly string[]): {text: string}[] => lines.map(line => ({text: `  ${line}`}));
	return asText([
		...section(voice.say(cliText.usage), commands(usage)),
		...paragraph(batchText.about, voice),
		...section(voice.say(cliText.example), commands(example)),
		...paragraph(batchText.output({rows: mostRows, megabytes: mostMegabytes}), voice),
	]);
}
