/** Bold, underline, reverse, foreground and background, as SGR parameters. */
type Slots = [string, string, string, string, string];

const attributes: Record<number, [slot: number, value: string]> = {
	1: [0, '1'],
	22: [0, ''],
	4: [1, '4'],
	24: [1, ''],
	7: [2, '7'],
	27: [2, ''],
	39: [3, ''],
	49: [4, ''],
};

function restyle(slots: Slots, parameters: string): void {
	for (const code of parameters.split(';').map(Number)) {
		const [slot, value] = attributes[code] ?? [[4, 10].includes(Math.floor(code / 10)) ? 4 : 3, String(code)];
		if (code === 0) slots.fill('');
		else slots[slot] = value;
	}
}

/** `style` is the SGR parameters that set it from a reset. */
export type Run = {text: string; style: string};

/** Splits a line in the 16 colours into runs of one style. */
export function runsOf(line: string): Run[] {
	const runs: Run[] = [];
	const slots: Slots = ['', '', '', '', ''];
	line.split('\x1b[').forEach((piece, index) => {
		const start = index === 0 ? 0 : piece.indexOf('m') + 1;
		if (index > 0) restyle(slots, piece.slice(0, start - 1));
		if (start < piece.length) runs.push({text: piece.slice(start), style: slots.filter(Boolean).join(';')});
	});
	return runs;
}

export const styleCode = (style: string): string => (style ? `\x1b[0;${style}m` : '\x1b[0m');
