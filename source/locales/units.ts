import {type Text, t} from './text.js';

/** The keys are what JSON shows. */
export const units = {
	mm: t('mm', 'мм', 'мм'),
	'1/in': t('1/in', '1/дюйм', '1/дюйм'),
	deg: t('°', '°', '°'),
	'%': t('%', '%', '%'),
	rpm: t('rpm', 'об/хв', 'об/мин'),
	'rad/s': t('rad/s', 'рад/с', 'рад/с'),
	'm/s': t('m/s', 'м/с', 'м/с'),
	rad: t('rad', 'рад', 'рад'),
} satisfies Record<string, Text>;

export type Unit = keyof typeof units;
