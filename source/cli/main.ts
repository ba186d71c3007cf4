import {languages} from '../locales/text.js';
import {voiceOf} from '../locales/voice.js';
import {savedOptions} from '../store/settings.js';
import {asProblem} from '../tasks/problem.js';
import {detect} from '../terminal/detect.js';
import {readArguments} from './arguments.js';
import {dispatch} from './dispatch.js';

const exitCodes = {unsolvable: 1, input: 2, internal: 70};

const args = readArguments(process.argv.slice(2));
const options = savedOptions();
const found = detect(process.env);
const language =
	languages.find(known => known === args.flags.lang?.toLowerCase()) ?? options.language ?? found.language;
const voice = voiceOf(language, args.flags.ascii || (found.legacyEncoding && !args.flags.out));

try {
	await dispatch(args, options, voice);
} catch (error) {
	const problem = asProblem(error);
	process.stderr.write(`tmm: ${voice.say(problem.text)}\n`);
	process.exitCode = exitCodes[problem.kind];
}
