import {phrase, t} from './text.js';

export const fileText = {
	cannotRead: phrase(
		'Cannot read {file}: {cause}.',
		'Не вдалося прочитати {file}: {cause}.',
		'Не удалось прочитать {file}: {cause}.',
	),
	cannotWrite: phrase(
		'Cannot write {file}: {cause}.',
		'Не вдалося записати {file}: {cause}.',
		'Не удалось записать {file}: {cause}.',
	),
	tooLarge: phrase('it is larger than {limit} MB', 'він більший за {limit} МБ', 'он больше {limit} МБ'),
	notText: t(
		'it is not a text file. From a spreadsheet, save it as CSV',
		'це не текстовий файл. З електронної таблиці зберігайте як CSV',
		'это не текстовый файл. Из электронной таблицы сохраняйте как CSV',
	),
	damaged: phrase(
		'it is UTF-8, but line {line} has a character in another encoding. Type that line again',
		'це UTF-8, але в рядку {line} є символ в іншому кодуванні. Наберіть цей рядок знову',
		'это UTF-8, но в строке {line} есть символ в другой кодировке. Наберите эту строку заново',
	),
	badQuotes: phrase(
		'a quotation mark in line {line} is not closed',
		'лапки в рядку {line} не закрито',
		'кавычка в строке {line} не закрыта',
	),
	notNumber: phrase(
		'"{text}" in line {line} is not a number',
		'«{text}» у рядку {line} не є числом',
		'«{text}» в строке {line} не является числом',
	),
	whichColumn: phrase(
		'no column is headed {column}, so the numbers from line {line} on cannot be told apart. Name one as @file.csv:column',
		'немає стовпця {column}, тому числа з рядка {line} не розрізнити. Вкажіть стовпець: @файл.csv:стовпець',
		'нет столбца {column}, поэтому числа со строки {line} не различить. Укажите столбец: @файл.csv:столбец',
	),
	pastHeader: phrase(
		'line {line} has more cells than the header. Head every column, and with decimal commas put semicolons between the cells',
		'у рядку {line} більше клітинок, ніж у заголовку. Назвіть усі стовпці, а за десяткової коми розділяйте клітинки крапкою з комою',
		'в строке {line} больше ячеек, чем в заголовке. Назовите все столбцы, а при десятичной запятой разделяйте ячейки точкой с запятой',
	),
	commaDoubt: phrase(
		'the comma in line {line} may be a decimal mark or a separator. Separate columns with semicolons, or use decimal points',
		'кома в рядку {line} може бути і десятковою, і роздільником. Розділяйте стовпці крапкою з комою або пишіть десяткову крапку',
		'запятая в строке {line} может быть и десятичной, и разделителем. Разделяйте столбцы точкой с запятой или пишите десятичную точку',
	),
	notToml: phrase(
		'line {line} is not valid TOML: {text}. Put quotes around words and around numbers with a decimal comma',
		'рядок {line} не відповідає TOML: {text}. Беріть у лапки слова та числа з десятковою комою',
		'строка {line} не соответствует TOML: {text}. Берите в кавычки слова и числа с десятичной запятой',
	),
	notJob: t(
		'a job needs the lines format = 1 and task = "…", and an [inputs] table',
		'у завданні мають бути рядки format = 1 і task = "…" та таблиця [inputs]',
		'в задании должны быть строки format = 1 и task = "…" и таблица [inputs]',
	),
	newer: phrase(
		'it is a job of format {format}, and this tmm reads formats up to {known}. Update tmm',
		'це завдання формату {format}, а цей tmm читає формати до {known}. Оновіть tmm',
		'это задание формата {format}, а этот tmm читает форматы до {known}. Обновите tmm',
	),
	strayKey: phrase(
		'"{key}" stands outside the [inputs] table',
		'«{key}» стоїть поза таблицею [inputs]',
		'«{key}» стоит вне таблицы [inputs]',
	),
	badValue: phrase(
		'the input {name} is not a number, a text or a list',
		'параметр {name} не є числом, текстом чи списком',
		'параметр {name} не является числом, текстом или списком',
	),
};

const denied = t('permission is denied', 'немає прав доступу', 'нет прав доступа');
const missing = t('there is no such file or folder', 'немає такого файлу чи теки', 'нет такого файла или папки');
const full = t('the disk is full', 'диск заповнено', 'диск заполнен');

/** The system's error codes in words. */
export const causeText = {
	ENOENT: missing,
	ENOTDIR: missing,
	EACCES: denied,
	EPERM: denied,
	EROFS: t('the disk is read-only', 'диск доступний лише для читання', 'диск доступен только для чтения'),
	ENOSPC: full,
	EDQUOT: full,
	EISDIR: t('it is not an ordinary file', 'це не звичайний файл', 'это не обычный файл'),
	ENAMETOOLONG: t('the name is too long', 'ім’я задовге', 'имя слишком длинное'),
};

export const storeText = {
	torn: phrase(
		'The settings could not be read. They are kept as {file}, and new ones are started.',
		'Налаштування не вдалося прочитати. Їх збережено як {file} і створено нові.',
		'Настройки не удалось прочитать. Они сохранены как {file}, и созданы новые.',
	),
	unsaved: phrase(
		'Settings cannot be saved in {file}: {cause}. You can calculate as usual, but recent inputs last only until you quit.',
		'Не вдається зберегти налаштування у {file}: {cause}. Рахувати можна, але введені дані зберігаються лише до виходу.',
		'Не удаётся сохранить настройки в {file}: {cause}. Считать можно, но введённые данные хранятся только до выхода.',
	),
	newer: phrase(
		'{file} has format {format}, from a newer tmm. It is left as it is, so recent inputs last only until you quit.',
		'{file} має формат {format} від новішого tmm. Файл не змінюється, тож введені дані зберігаються лише до виходу.',
		'{file} имеет формат {format} от более нового tmm. Файл не меняется, и введённые данные хранятся только до выхода.',
	),
};
