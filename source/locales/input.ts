import {phrase, t} from './text.js';

export const inputText = {
	wrong: phrase(
		'{name} = {value} will not do: it must be {expected}.',
		'{name} = {value} не підходить: потрібно вказати {expected}.',
		'{name} = {value} не подходит: нужно указать {expected}.',
	),
	missing: phrase(
		'{name} is missing ({label}): it must be {expected}.',
		'Не задано {name} ({label}): потрібно вказати {expected}.',
		'Не задано {name} ({label}): нужно указать {expected}.',
	),
	unknown: phrase(
		'{task} has no input "{name}". Its inputs are: {names}.',
		'Задача {task} не має параметра «{name}». Її параметри: {names}.',
		'У задачи {task} нет параметра «{name}». Её параметры: {names}.',
	),
	misspelt: phrase(
		'{task} has no input "{name}". Did you mean {guess}?',
		'Задача {task} не має параметра «{name}». Можливо, {guess}?',
		'У задачи {task} нет параметра «{name}». Возможно, {guess}?',
	),
	twice: phrase(
		'{name} is given twice, as {first} and as {second}. Keep one.',
		'{name} задано двічі: {first} і {second}. Залиште одне значення.',
		'{name} задано дважды: {first} и {second}. Оставьте одно значение.',
	),
	notApplicable: phrase(
		'{name} = {value} does not apply with {rival}. Leave one of them out.',
		'{name} = {value} не застосовується разом із {rival}. Приберіть одне з них.',
		'{name} = {value} не применяется вместе с {rival}. Уберите одно из них.',
	),
	backwards: phrase(
		'{low} is above {high}. Swap them.',
		'{low} більше за {high}. Поміняйте їх місцями.',
		'{low} больше {high}. Поменяйте их местами.',
	),
	number: t('a number', 'число', 'число'),
	whole: t('a whole number', 'ціле число', 'целое число'),
	angle: t('an angle', 'кут', 'угол'),
	fromTo: phrase('{kind} from {min} to {max}', '{kind} від {min} до {max}', '{kind} от {min} до {max}'),
	numbers: phrase(
		'{least} or more numbers from {min} to {max}, with semicolons between, or @file.csv',
		'числа від {min} до {max} через крапку з комою (щонайменше {least}) або @файл.csv',
		'числа от {min} до {max} через точку с запятой (не менее {least}) или @файл.csv',
	),
	rows: t(
		'rows with semicolons between, or @file.csv',
		'рядки через крапку з комою або @файл.csv',
		'строки через точку с запятой или @файл.csv',
	),
	oneOf: phrase('one of {choices}', 'одне зі значень {choices}', 'одно из значений {choices}'),
	or: phrase('{first}, or {second}', '{first} або {second}', '{first} или {second}'),
	yes: t('yes', 'так', 'да'),
	no: t('no', 'ні', 'нет'),
	byDefault: phrase('Default: {value}.', 'Типово: {value}.', 'По умолчанию: {value}.'),
	required: t('Required.', 'Обов’язковий.', 'Обязательный.'),
	onlyWith: phrase('Only with {condition}.', 'Лише при {condition}.', 'Только при {condition}.'),
	internal: phrase(
		'The program met a fault of its own ({detail}). Please report it with the inputs that you used.',
		'Внутрішня помилка програми ({detail}). Повідомте про неї, вказавши вхідні дані.',
		'Внутренняя ошибка программы ({detail}). Сообщите о ней, указав исходные данные.',
	),
};
