import {inEach, type Text} from '../../locales/text.js';
import type {Task} from '../../tasks/task.js';

/** Messages name inputs as the command line does. A dialog shows labels and symbols, so `goal = table` is put in those. */
export const inFormTerms = (text: Text, {fields}: Task): Text =>
	inEach(language =>
		text[language].replace(/(?<![\w'])([a-z]\w*) = ([a-z\d][\w-]*)?/gi, (whole, name: string, value = '') => {
			const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
			if (!field) return whole;
			const label = (field.brief ?? field.label)[language];
			const quoted = language === 'en' ? `“${label}”` : `«${label}»`;
			const chosen = field.choices?.find(choice => choice.value === value)?.label[language];
			return `${field.choices || field.symbol === '' ? quoted : (field.symbol ?? name)} = ${chosen ?? value}`;
		}),
	);
