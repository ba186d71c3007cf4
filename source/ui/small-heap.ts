/** Left alone, V8 lets the garbage of repaints grow to several times what is in use, and a class shares one server. */
import {setFlagsFromString} from 'node:v8';

const flags: [name: string, small: number, usual: number][] = [
	['semi-space-growth-factor', 1, 2],
	['heap-growing-percent', 50, 0],
	['incremental-marking-soft-trigger', 25, 0],
	['max-inlined-bytecode-size-cumulative', 200, 920],
];

setFlagsFromString(flags.map(([name, small]) => `--${name}=${small}`).join(' '));
// Compiled code is saved at exit, and is good only for the flags that a run starts with.
process.prependListener('exit', () =>
	setFlagsFromString(flags.map(([name, , usual]) => `--${name}=${usual}`).join(' ')),
);
