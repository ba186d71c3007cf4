import type {PlotMode} from '../figure/canvas.js';
import type {Language} from '../locales/text.js';

export type Detected = {
	language: Language;
	plot: PlotMode;
	colour: boolean;
	/** The locale names an encoding other than UTF-8, so only ASCII is safe. */
	legacyEncoding: boolean;
};

/** What the environment tells of the user's terminal. */
export function detect(env: Readonly<Record<string, string | undefined>>): Detected {
	const encoding = env.LC_ALL || env.LC_CTYPE || env.LANG || '';
	const unicode = /utf-?8/i.test(encoding) || (encoding === '' && process.platform === 'win32');
	const legacyEncoding = !unicode && encoding.includes('.');
	const locale = (env.LC_ALL || env.LC_MESSAGES || env.LANG || '').slice(0, 2);
	const old = /^vt\d/.test(env.TERM ?? '');
	const rich: PlotMode = /^(linux|cons)/.test(env.TERM ?? '') ? 'blocks' : 'braille';
	return {
		language: !legacyEncoding && (locale === 'uk' || locale === 'ru') ? locale : 'en',
		plot: unicode && !old ? rich : 'ascii',
		colour: !env.NO_COLOR && !old,
		legacyEncoding,
	};
}
