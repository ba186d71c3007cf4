import {phrase, t} from '../text.js';

export const involuteText = {
	title: t('Involute function', 'Інволюта', 'Инволюта'),
	purpose: t(
		'inv α, its inverse, and its table',
		'inv α, обернена функція і таблиця',
		'inv α, обратная функция и таблица',
	),
	help: [
		t(
			'inv α = tan α − α, with α in radians, is the polar angle of the point of an involute where the pressure angle is α. Give an angle or an involute, or a range of angles for a table.',
			'inv α = tg α − α, де α в радіанах, — це полярний кут точки евольвенти з кутом профілю α. Задайте кут, інволюту або діапазон кутів для таблиці.',
			'inv α = tg α − α, где α в радианах, — это полярный угол точки эвольвенты с углом профиля α. Задайте угол, инволюту или диапазон углов для таблицы.',
		),
		t(
			'Printed tables of this function have stray digits. Where yours differs from this one, trust the calculation.',
			'У друкованих таблицях цієї функції трапляються хибні цифри. Якщо ваша таблиця розходиться з цією, вірте розрахунку.',
			'В печатных таблицах этой функции встречаются неверные цифры. Если ваша таблица расходится с этой, верьте расчёту.',
		),
	],
	find: {
		label: t('Find', 'Знайти', 'Найти'),
		help: t(
			'What to find. Left out, it follows from what is given.',
			'Що знайти. Якщо не вказано, випливає із заданого.',
			'Что найти. Если не указано, следует из заданного.',
		),
	},
	finds: {
		inv: t('inv of an angle', 'інволюту кута', 'инволюту угла'),
		angle: t('angle from inv', 'кут за інволютою', 'угол по инволюте'),
		table: t('a table', 'таблицю', 'таблицу'),
	},
	angle: {
		label: t('Angle', 'Кут', 'Угол'),
		help: t("Type 27.25 or 27d15'.", "Введіть 27,25 або 27d15'.", "Введите 27,25 или 27d15'."),
	},
	inv: {
		label: t('Involute', 'Інволюта', 'Инволюта'),
		help: t('tan α − α, in radians.', 'tg α − α, у радіанах.', 'tg α − α, в радианах.'),
	},
	from: {label: t('From', 'Від', 'От'), help: t('The first angle.', 'Перший кут.', 'Первый угол.')},
	to: {label: t('To', 'До', 'До'), help: t('The last angle.', 'Останній кут.', 'Последний угол.')},
	step: {
		label: t('Step', 'Крок', 'Шаг'),
		help: t("In degrees, or in minutes as 5'.", "У градусах або в мінутах: 5'.", "В градусах или в минутах: 5'."),
	},
	radians: t('Angle in radians', 'Кут у радіанах', 'Угол в радианах'),
	tangent: t('Tangent', 'Тангенс', 'Тангенс'),
	degrees: t('Degrees', 'Градуси', 'Градусы'),
	minutes: t('Minutes', 'Мінути', 'Минуты'),
	rows: t('Rows in the table', 'Рядків у таблиці', 'Строк в таблице'),
	list: t('Table', 'Таблиця', 'Таблица'),
	grid: t('By minutes', 'За мінутами', 'По минутам'),
	construction: t('Construction', 'Побудова', 'Построение'),
	chart: t('Chart', 'Графік', 'График'),
	base: t('base circle', 'основне коло', 'основная окружность'),
	curve: t('involute', 'евольвента', 'эвольвента'),
	generator: t('generating line', 'твірна пряма', 'производящая прямая'),
	tooLong: phrase(
		'step = {step} gives {rows} rows, and the limit is {limit}. Take a larger step or a shorter range.',
		'step = {step} дає {rows} рядків, а межа — {limit}. Візьміть більший крок або коротший діапазон.',
		'step = {step} даёт {rows} строк, а предел — {limit}. Возьмите больший шаг или более короткий диапазон.',
	),
};

export const involutePresets = {
	angle: {title: t("inv 27°15'", "inv 27°15'", "inv 27°15'")},
	inverse: {
		title: t('The angle whose inv is 0.02708', 'Кут, інволюта якого 0,02708', 'Угол, инволюта которого 0,02708'),
	},
	table: {title: t('Table from 20° to 30°', 'Таблиця від 20° до 30°', 'Таблица от 20° до 30°')},
};
