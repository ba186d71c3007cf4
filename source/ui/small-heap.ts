import {setFlagsFromString} from 'node:v8';

/** Left alone, V8 lets the garbage of repaints grow to several times what is in use, and a class shares one server. */
export function keepHeapSmall(): void {
	setFlagsFromString('--semi-space-growth-factor=1 --heap-growing-percent=20');
	// Compiled code is saved at exit, and is good only for the flags that a run starts with.
	process.prependListener('exit', () => setFlagsFromString('--semi-space-growth-factor=2 --heap-growing-percent=0'));
}
