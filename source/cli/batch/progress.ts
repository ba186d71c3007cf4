import {batchText} from '../../locales/batch.js';
import type {Voice} from '../../locales/voice.js';

type Stream = {isTTY?: boolean; write: (text: string) => unknown};

const quietStart = 1000;

/** Silent for a short run. A terminal gets one line that is rewritten and then wiped; a log gets a line now and then. */
export function progress(
	count: number,
	{say}: Voice,
	stream: Stream = process.stderr,
	now: () => number = () => performance.now(),
): (done: number) => void {
	let due = now() + quietStart;
	let shown = false;
	return done => {
		if (done === count ? !shown : now() < due) return;
		const text = say(batchText.progress({done, count}));
		stream.write(stream.isTTY ? `\r${done === count ? ' '.repeat(text.length) : text}\r` : `${text}\n`);
		shown = true;
		due = now() + (stream.isTTY ? 200 : 5000);
	};
}
