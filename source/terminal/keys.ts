/**
 * A key by name: `enter`, `f1`, `ctrl-q`, `shift-tab`, `alt` with its letter as `text`.
 * What was typed is `char`, and what was pasted is `paste`. The terminal's report that it is ready is `ready`.
 */
export type Key = {name: string; text?: string};

const esc = '\x1b';
const [pasteStart, pasteEnd] = [`${esc}[200~`, `${esc}[201~`];

const finals: Record<string, string> = {
	A: 'up',
	B: 'down',
	C: 'right',
	D: 'left',
	H: 'home',
	F: 'end',
	Z: 'shift-tab',
	P: 'f1',
	Q: 'f2',
	R: 'f3',
	S: 'f4',
};

const numbered: Record<string, string> = {
	1: 'home',
	2: 'insert',
	3: 'delete',
	4: 'end',
	5: 'pageup',
	6: 'pagedown',
	7: 'home',
	8: 'end',
	11: 'f1',
	12: 'f2',
	13: 'f3',
	14: 'f4',
	15: 'f5',
	17: 'f6',
	18: 'f7',
	19: 'f8',
	20: 'f9',
	21: 'f10',
};

/** The numeric keypad in application mode: ESC O j … ESC O y. */
const keypad = '*+,-./0123456789';

const controls: Record<string, string> = {
	'\r': 'enter',
	'\n': 'enter',
	'\t': 'tab',
	'\b': 'backspace',
	'\x7f': 'backspace',
};

function plainKey(char: string): Key[] {
	const code = char.codePointAt(0) ?? 0;
	const name = controls[char] ?? (code >= 1 && code <= 26 ? `ctrl-${String.fromCharCode(96 + code)}` : undefined);
	if (name) return [{name}];
	return /[\p{Cc}\ufffd]/u.test(char) ? [] : [{name: 'char', text: char}];
}

function sequenceKey(parameters: string, final: string): Key[] {
	if (parameters + final === '0n') return [{name: 'ready'}];
	const [first = '', modifier = '1'] = parameters.split(';');
	const name = final === '~' ? numbered[first] : /^1?$/.test(first) ? finals[final] : undefined;
	const prefix = {1: '', 2: 'shift-', 5: 'ctrl-'}[modifier];
	return name && prefix !== undefined ? [{name: name === 'shift-tab' ? name : prefix + name}] : [];
}

/** Reads what follows an ESC. Returns the keys and the length used, or nothing while the sequence is unfinished. */
function afterEscape(rest: string): [Key[], number] | undefined {
	const linux = /^\[\[(.)/s.exec(rest);
	if (linux) return ['ABCDE'.includes(linux[1] ?? '') ? [{name: `f${'ABCDE'.indexOf(linux[1] ?? '') + 1}`}] : [], 3];
	if (/^(\[\[|\[[0-?]*[ -#%-/]*|O\d*|)$/.test(rest)) return undefined;
	// An old mouse report carries three raw bytes.
	if (rest.startsWith('[M')) return rest.length < 5 ? undefined : [[], 5];
	const csi = /^\[([0-?]*)([ -#%-/]*)([$@-~])?/.exec(rest);
	if (csi) return [csi[2] ? [] : sequenceKey(csi[1] ?? '', csi[3] ?? ''), csi[0].length];
	const [whole, modifier, final = ''] = /^O(\d*)([@-~])/.exec(rest) ?? [];
	if (whole) {
		const typed = final === 'M' ? '\r' : keypad[final.charCodeAt(0) - 106];
		return [typed ? plainKey(typed) : sequenceKey(`1;${modifier || 1}`, final), whole.length];
	}
	if (/^[\]P_^]/.test(rest)) {
		// A terminal's answer, which runs to BEL or ESC \.
		const ends = [rest.indexOf('\x07') + 1, rest.indexOf(`${esc}\\`) + 2].filter(end => end > 1);
		return ends.length > 0 ? [[], Math.min(...ends)] : undefined;
	}
	const [char = ''] = rest;
	if (/\d/.test(char)) return [[{name: `f${Number(char) || 10}`}], 1];
	// The Linux console's Shift-Tab.
	if (char === '\t') return [[{name: 'shift-tab'}], 1];
	return /\p{L}/u.test(char) ? [[{name: 'alt', text: char}], char.length] : [[{name: 'escape'}], 0];
}

/**
 * Turns bytes into keys, however they are cut into chunks. Node's readline is not used, because it lets the tail of
 * an unknown sequence through as text.
 */
export class KeyDecoder {
	#pending = '';
	#last = '';

	/** How long to wait for the rest of a sequence, in ms; undefined when none is begun. */
	get patience(): number | undefined {
		if (this.#pending === '') return undefined;
		// A lone ESC may be the key itself, so it cannot wait long; anything more is surely a sequence.
		return this.#pending === esc ? 600 : 2000;
	}

	push(chunk: string): Key[] {
		const keys: Key[] = [];
		const input = this.#pending + chunk;
		let place = 0;
		while (place < input.length) {
			const char = String.fromCodePoint(input.codePointAt(place) ?? 0);
			let used = char.length;
			if (input.startsWith(pasteStart, place)) {
				const end = input.indexOf(pasteEnd, place);
				if (end < 0) break;
				keys.push({name: 'paste', text: input.slice(place + pasteStart.length, end)});
				used = end + pasteEnd.length - place;
			} else if (char === esc) {
				const found = afterEscape(input.slice(place + 1));
				if (!found) break;
				keys.push(...found[0]);
				used += found[1];
			} else if (char !== '\n' || this.#last !== '\r') keys.push(...plainKey(char));
			this.#last = char;
			place += used;
		}
		this.#pending = input.slice(place);
		return keys;
	}

	/** Ends the wait: a lone ESC was the key, a paste is taken as it stands, and a broken sequence is dropped. */
	flush(): Key[] {
		const pending = this.#pending;
		this.#pending = '';
		if (pending.startsWith(pasteStart)) return [{name: 'paste', text: pending.slice(pasteStart.length)}];
		return pending === esc ? [{name: 'escape'}] : [];
	}
}

const cyrillic = 'йцукенгшщзхъфывапролджэячсмитьбюіїєґё';
const latin = "qwertyuiop[]asdfghjkl;'zxcvbnm,.s]'\\`";

/** The Latin key in the same place, so that hot letters work in a Ukrainian or Russian layout. */
export function keyPosition(char: string): string {
	const lower = char.toLowerCase();
	return (lower.length === 1 && latin[cyrillic.indexOf(lower)]) || lower;
}
