const decimal = String.raw`(?:\d+(?:\.\d*)?|\.\d+)`;
const plain = new RegExp(String.raw`^([+-]?${decimal}(?:e[+-]?\d+)?)(?: */ *(${decimal}))?$`);
const sexagesimal = new RegExp(
	`^([+-])?(?:(${decimal}) *[°d] *)?(?:(${decimal}) *'(?!') *)?(?:(${decimal}) *(?:"|''))?$`,
);

const tidy = (text: string): string =>
	text
		.trim()
		.toLowerCase()
		.replace(/[−–—]/g, '-')
		.replaceAll(',', '.')
		.replace(/[′’]/g, "'")
		.replace(/[″”]/g, '"')
		.replace(/[º˚]/g, '°')
		// The exponent's letter as a Cyrillic layout types it.
		.replace('е', 'e');

/** Reads 0,636 and .5 and 1/33 and 1e-3. */
export function readNumber(text: string): number | undefined {
	// Most texts need no tidying, and a batch reads them by the hundred thousand.
	if (/^\d{1,15}(\.\d+)?$/.test(text)) return Number(text);
	const [, top, bottom = '1'] = plain.exec(tidy(text)) ?? [];
	const value = Number(top) / Number(bottom);
	return Number.isFinite(value) ? value + 0 : undefined;
}

/** Reads a number of degrees, or 27°15'30". A `d` stands for the degree sign, which few keyboards have. */
export function readAngle(text: string): number | undefined {
	const number = readNumber(text);
	if (number !== undefined) return number;
	// Two digits after the degrees are minutes. One is in doubt, since some write 27°5 for 27.5°.
	const [, sign, ...parts] = sexagesimal.exec(tidy(text).replace(/[°d] *\d\d$/, "$&'")) ?? [];
	const first = parts.findIndex(part => part !== undefined);
	if (first < 0 || parts.some((part, index) => index > first && Number(part) >= 60)) return undefined;
	const size = parts.reduce((sum, part, index) => sum + Number(part ?? 0) / 60 ** index, 0);
	return sign === '-' ? -size : size;
}

export const isNumber = (text = ''): boolean => readNumber(text) !== undefined;
