export type Language = 'en' | 'uk' | 'ru';

export const withDecimalMark = (text: string, language: Language): string =>
	language === 'en' ? text : text.replace(/(?<=\d)\.(?=\d)/g, ',');

/** To the seven digits with which a number is shown in the working, or carried into another task. */
export const significant = (value: number): number => Number(value.toPrecision(7));

/** With `digits` decimals, or else its significant digits without trailing zeros. */
export function formatNumber(value: number, language: Language, digits?: number): string {
	if (!Number.isFinite(value)) return '—';
	// Labels hold small whole numbers by the thousand in a batch.
	if (digits === undefined && Number.isInteger(value) && Math.abs(value) < 1e7) return String(value);
	const text = digits === undefined ? String(significant(value)) : value.toFixed(digits);
	return withDecimalMark(Number(text) === 0 ? text.replace('-', '') : text, language);
}

/** Degrees, minutes and seconds: 27°13'56". */
export function formatAngle(angle: number): string {
	const seconds = Math.round(Math.abs(angle) * 3600);
	const two = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');
	return `${angle < 0 && seconds > 0 ? '-' : ''}${Math.floor(seconds / 3600)}°${two(seconds / 60)}'${two(seconds)}"`;
}

export const round = (value: number, digits = 3): number => Number(value.toFixed(digits));

/** Advice rounds a limit toward the safe side, so that typing the number shown really passes. */
export const roundUp = (value: number, digits = 3): number => Math.ceil(value * 10 ** digits - 1e-7) / 10 ** digits;
export const roundDown = (value: number, digits = 3): number => -roundUp(-value, digits);

/** Half the last digit shown, so that a size copied from a result passes its check. */
export const printedError = 0.0005;
