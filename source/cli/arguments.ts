import {parseArgs} from 'node:util';
import {cliText} from '../locales/cli.js';
import {badInput, type Problem} from '../tasks/problem.js';

const valued = ['preset', 'format', 'out', 'table', 'figure', 'scale', 'lang'] as const;
const switches = ['ascii', 'help', 'version'] as const;

export type Flags = Partial<Record<(typeof valued)[number], string> & Record<(typeof switches)[number], boolean>>;

/** `problem` is the first fault. It is kept and not thrown, since its language is among the arguments. */
export type Arguments = {words: string[]; flags: Flags; problem?: Problem};

export function readArguments(args: string[]): Arguments {
	const options = {
		...Object.fromEntries(valued.map(name => [name, {type: 'string'} as const])),
		help: {type: 'boolean', short: 'h'},
		version: {type: 'boolean', short: 'v'},
	} as const;
	const found: Arguments = {words: [], flags: {}};
	for (const token of parseArgs({args, options, strict: false, tokens: true}).tokens) {
		if (token.kind === 'positional') found.words.push(token.value);
		if (token.kind !== 'option') continue;
		const {value, rawName: name} = token;
		const [withValue, plain] = [valued, switches].map(names => names.some(known => known === token.name.toLowerCase()));
		if (!withValue && !plain) found.problem ??= badInput(cliText.unknownOption({name}));
		else if (withValue && (!value || value.startsWith('--'))) found.problem ??= badInput(cliText.needsValue({name}));
		else if (plain && value !== undefined) found.problem ??= badInput(cliText.takesNoValue({name}));
		else Object.assign(found.flags, {[token.name.toLowerCase()]: value ?? true});
	}
	return found;
}

export function readPairs(words: readonly string[]): [name: string, text: string][] {
	return words.map(word => {
		const sign = word.indexOf('=');
		if (sign < 1) throw badInput(cliText.notPair({word}));
		return [word.slice(0, sign), word.slice(sign + 1)];
	});
}
