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
	'1/rad': t('1/rad', '1/рад', '1/рад'),
	'mm/rad': t('mm/rad', 'мм/рад', 'мм/рад'),
	'mm/rad²': t('mm/rad²', 'мм/рад²', 'мм/рад²'),
	'rad/s²': t('rad/s²', 'рад/с²', 'рад/с²'),
	'm/s²': t('m/s²', 'м/с²', 'м/с²'),
	N: t('N', 'Н', 'Н'),
	N·m: t('N·m', 'Н·м', 'Н·м'),
	J: t('J', 'Дж', 'Дж'),
	W: t('W', 'Вт', 'Вт'),
	MPa: t('MPa', 'МПа', 'МПа'),
	kg: t('kg', 'кг', 'кг'),
	'kg·m²': t('kg·m²', 'кг·м²', 'кг·м²'),
	'kg/m³': t('kg/m³', 'кг/м³', 'кг/м³'),
	rad: t('rad', 'рад', 'рад'),
} satisfies Record<string, Text>;

export type Unit = keyof typeof units;
