import {execFile} from 'node:child_process';

/** Several terminals drop a sequence of over 100,000 bytes, and base64 adds a third. */
export const mostClipboardBytes = 74_000;

export const clipboardCodes = (text: string): string => `\x1b]52;c;${Buffer.from(text).toString('base64')}\x07`;

/** Asks the user's own terminal to take the text, by OSC 52. No answer tells whether it did. */
export function copyToClipboard(text: string, send: (codes: string) => void): void {
	send(clipboardCodes(text));
	// As it comes, tmux ignores a program's OSC 52, but sends its own for a buffer loaded with -w.
	if (process.env.TMUX)
		execFile('tmux', ['load-buffer', '-w', '-'], {timeout: 5000}, () => {})
			.stdin?.on('error', () => {})
			.end(text);
}
