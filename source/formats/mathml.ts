import type {Voice} from '../locales/voice.js';
import {formulaText} from './sheet.js';
import {escapeXml} from './svg.js';

const functions = /^(arc)?(sin|cos|tan|inv)$|^(min|max)$/;

const brackets: Readonly<Record<string, readonly [string, string]>> = {
	abs: ['|', '|'],
	ceil: ['⌈', '⌉'],
	floor: ['⌊', '⌋'],
};

const name = String.raw`\p{L}[\p{L}\d]*[*']*`;

const tag = (kind: string, ...inside: string[]): string => `<${kind}>${inside.join('')}</${kind}>`;
const row = (...inside: string[]): string => tag('mrow', ...inside);
const operator = (sign: string): string => tag('mo', escapeXml(sign));

/** `bare` is the same without its brackets, which a fraction bar or a root makes needless. */
type Node = {full: string; bare: string};

const plain = (full: string): Node => ({full, bare: full});

/** A symbol's first letter stands on the line, with any Δ or Σ before it, and the rest is its index. */
function symbol(text: string): string {
	const [, base = '', index, mark] = /^([ΔΣ]?.)([^*']*)(.*)$/u.exec(text) ?? [];
	const letter = tag('mi', escapeXml(base));
	const indexed = index ? tag('msub', letter, tag('mtext', escapeXml(index))) : letter;
	return mark ? tag('msup', indexed, operator(mark)) : indexed;
}

/** Typesets a formula of the working, such as `m·z/(2·cos(β))`, as MathML, which browsers draw without scripts or fonts. */
export function mathOf(formula: string, voice: Voice): string {
	const tokens: string[] = formula.match(new RegExp(String.raw`\d[\d.]*(e[-+]?\d+)?°?|${name}|\S`, 'gu')) ?? [];
	const take = (...signs: string[]): string | undefined =>
		signs.includes(tokens[0] ?? '') ? tokens.shift() : undefined;
	const local = (text: string): string => escapeXml(formulaText(text, voice));

	function atom(): Node {
		const token = tokens.shift() ?? '';
		if (token === '(') {
			const bare = sum();
			take(')');
			return {bare, full: row(operator('('), bare, operator(')'))};
		}
		if (token === '-' || token === '−') return plain(row(operator('−'), power().full));
		if (token === '√') return plain(tag('msqrt', atom().bare));
		if (/^\d/.test(token)) return plain(tag('mn', local(token)));
		const around = tokens[0] === '(' && Object.hasOwn(brackets, token) ? brackets[token] : undefined;
		if (around) return plain(row(operator(around[0]), atom().bare, operator(around[1])));
		if (!functions.test(token)) return plain(tokens[0] === '(' ? row(symbol(token), atom().full) : symbol(token));
		const [word, space] = [tag('mi', local(token)), tokens[0] === '(' ? '' : '<mspace width="0.2em"/>'];
		const argument = atom().full;
		const exponent = take('²', '³');
		return plain(row(exponent ? tag('msup', word, tag('mn', exponent.normalize('NFKC'))) : word, space, argument));
	}
	function power(): Node {
		const base = atom();
		const sign = take('²', '³', '^');
		if (!sign) return base;
		return plain(tag('msup', base.full, sign === '^' ? atom().bare : tag('mn', sign.normalize('NFKC'))));
	}
	function product(): string {
		let left = power();
		for (let sign = take('·', '/'); sign; sign = take('·', '/')) {
			const right = power();
			left = plain(sign === '/' ? tag('mfrac', left.bare, right.bare) : row(left.full, operator(sign), right.full));
		}
		return left.full;
	}
	function sum(): string {
		const items = [product()];
		while (tokens.length > 0 && tokens[0] !== ')')
			items.push(operator(take('+', '−', '-', ';') ?? '\u2062'), product());
		return row(...items);
	}
	return `<math displaystyle="true">${sum()}</math>`;
}

/** A symbol that may hold more than one name, as `inv αw` and `|Mb|` do. */
export function symbolMath(text: string): string {
	const pieces = text.match(new RegExp(`${name}|.`, 'gu')) ?? [];
	const typeset = (piece: string): string =>
		/^\p{L}/u.test(piece) && !functions.test(piece)
			? symbol(piece)
			: tag('mtext', escapeXml(piece).replace(' ', '&#8201;'));
	return text && `<math>${pieces.map(typeset).join('')}</math>`;
}
