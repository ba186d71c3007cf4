import type {Cell} from '../figure/canvas.js';
import type {Pen} from '../figure/figure.js';

/** SGR codes by role: Turbo Vision's colours, then what stands for them without colour. */
const roles = {
	desktop: ['34;47', ''],
	bar: ['30;47', '7'],
	barHot: ['31;47', '4;7'],
	barOff: ['90;47', '7'],
	selected: ['30;42', '1'],
	selectedHot: ['31;42', '1;4'],
	selectedOff: ['90;42', ''],
	shadow: ['90;40', ''],
	dialog: ['30;47', ''],
	dialogFrame: ['97;47', ''],
	dialogFocus: ['97;47', '1'],
	dialogNote: ['34;47', ''],
	dialogError: ['31;47', '1'],
	input: ['97;44', '4'],
	inputBlank: ['36;44', '4'],
	inputSelected: ['97;42', '7'],
	inputError: ['97;41', '1;4'],
	arrow: ['30;42', ''],

	button: ['30;42', ''],
	buttonDefault: ['96;42', '1'],
	buttonFocus: ['97;42', '7'],
	list: ['30;46', ''],
	listNote: ['34;46', ''],
	listHot: ['93;46', '4'],
	listFocus: ['97;42', '7'],
	sheet: ['93;44', ''],
	sheetFrame: ['97;44', ''],
	heading: ['97;44', '1'],
	quiet: ['96;44', ''],
	pass: ['92;44', ''],
	fail: ['97;41', '1;7'],
	tab: ['37;44', ''],
	tabActive: ['30;42', '7'],
	tableHead: ['30;46', '7'],
} as const;

export type Role = keyof typeof roles;

export type Paint = (role: Role, text: string) => string;

/** Ink follows only one attribute to a code. */
export const styled = (codes: string, text: string): string =>
	codes && text ? `\x1b[${codes.replaceAll(';', 'm\x1b[')}m${text}\x1b[0m` : text;

export const painter =
	(colour: boolean): Paint =>
	(role, text) =>
		styled(roles[role][colour ? 0 : 1], text);

/** Each pen's line and body on black, and its colour on the inverted ground. */
const pens: Record<Pen, [line: number, body: number, inverted: number]> = {
	first: [93, 33, 33],
	second: [96, 36, 34],
	third: [94, 34, 36],
	accent: [95, 35, 35],
	alert: [91, 31, 31],
	good: [92, 32, 32],
	plain: [97, 37, 30],
	faint: [90, 90, 90],
	cursor: [97, 97, 97],
};

function cellCodes({pen = 'plain', back, dim}: Cell, inverted: boolean): string {
	if (pen === 'cursor') return '97;41';
	const shade = (of: Pen, body?: boolean): number => pens[of][inverted ? 2 : Number(body ?? false)] ?? 0;
	return `${shade(pen, dim)};${back ? shade(back, true) + 10 : inverted ? 47 : 40}`;
}

/** Without colour, the second body in half blocks is told from the first by its texture. */
function plainChar({char, pen, back}: Cell): string {
	if (pen === 'cursor') return '@';
	if (pen === 'second' && char === '█') return '▒';
	return back ? '█' : char;
}

/** One string for a row of a picture. */
export function paintCells(cells: readonly Cell[], colour: boolean, inverted: boolean): string {
	if (!colour) return styled(inverted ? '7' : '', cells.map(plainChar).join(''));
	const runs: {codes: string; text: string}[] = [];
	for (const cell of cells) {
		const last = runs.at(-1);
		const codes = cellCodes(cell, inverted);
		if (last?.codes === codes) last.text += cell.char;
		else runs.push({codes, text: cell.char});
	}
	return runs.map(({codes, text}) => styled(codes, text)).join('');
}
