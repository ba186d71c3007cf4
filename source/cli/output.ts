import {writeSync} from 'node:fs';

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

const throughStream = (bytes: Uint8Array): Promise<void> =>
	new Promise((resolve, reject) => {
		process.stdout.once('error', reject).write(bytes, error => (error ? reject(error) : resolve()));
	});

async function write(bytes: Uint8Array): Promise<void> {
	// Only the stream speaks Unicode to a Windows console.
	if (process.platform === 'win32') return throughStream(bytes);
	let sent = 0;
	try {
		while (sent < bytes.length) sent += writeSync(1, bytes, sent);
	} catch (error) {
		// The descriptor does not block and its reader is behind. The stream knows how to wait.
		if (codeOf(error) === 'EAGAIN') return throughStream(bytes.subarray(sent));
		throw error;
	}
}

/** Writes to standard output, if possible without process.stdout, which takes milliseconds to set up. */
export async function print(text: string): Promise<void> {
	try {
		await write(Buffer.from(text));
	} catch (error) {
		// A reader such as `head` may leave before the end.
		if (codeOf(error) !== 'EPIPE') throw (await import('../formats/files.js')).unwritable('stdout', error);
	}
}
