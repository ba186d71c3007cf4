import {phrase, t} from './text.js';

export const sheetText = {
	name: t('Name', 'Виконавець', 'Исполнитель'),
	group: t('Group', 'Група', 'Группа'),
	inputs: t('Inputs', 'Вхідні дані', 'Исходные данные'),
	results: t('Results', 'Результати', 'Результаты'),
	checks: t('Checks', 'Перевірки', 'Проверки'),
	notes: t('Notes', 'Примітки', 'Примечания'),
	working: t('Working', 'Хід розрахунку', 'Ход расчёта'),
	quantity: t('Quantity', 'Величина', 'Величина'),
	symbol: t('Symbol', 'Позн.', 'Обозн.'),
	unit: t('Unit', 'Од.', 'Ед.'),
	value: t('Value', 'Значення', 'Значение'),
	pass: t('passes', 'виконано', 'выполнено'),
	fail: t('FAILS', 'ПОРУШЕНО', 'НАРУШЕНО'),
	scale: phrase('Scale {scale}', 'Масштаб {scale}', 'Масштаб {scale}'),
};

/** The names of functions as each country's course writes them. */
export const functionNames = {tan: t('tan', 'tg', 'tg'), arctan: t('arctan', 'arctg', 'arctg')};
