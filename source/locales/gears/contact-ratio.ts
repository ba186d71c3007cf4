import {phrase, t} from '../text.js';

export const contactText = {
	title: t('Contact ratio', 'Коефіцієнт перекриття', 'Коэффициент перекрытия'),
	purpose: t(
		'Unshifted gears: overlap, mates and addenda',
		'Колеса без зміщення: перекриття й головки',
		'Колёса без смещения: перекрытие и головки',
	),
	help: [
		t(
			"For unshifted spur gears, each gear adds a share to the contact ratio that depends on that gear alone. Lengths along the line of action are in base pitches: an runs from the base circle to the tip, cn to the pitch point, and the share is an − cn. There is no interference while each share is at most the mate's cn.",
			'У прямозубих коліс без зміщення кожне колесо додає до коефіцієнта перекриття частку, яка залежить лише від нього. Відрізки лінії зачеплення подано в основних кроках: an — від основного кола до вершини, cn — до полюса, частка дорівнює an − cn. Інтерференції немає, поки кожна частка не перевищує cn спряженого колеса.',
			'У прямозубых колёс без смещения каждое колесо добавляет к коэффициенту перекрытия долю, которая зависит только от него. Отрезки линии зацепления даны в основных шагах: an — от основной окружности до вершины, cn — до полюса, доля равна an − cn. Интерференции нет, пока каждая доля не превышает cn сопряжённого колеса.',
		),
		t(
			'Give the addenda to get the ratio, or give eps to get the equal addendum that yields it. The two look-up tables are computed for your pressure angle; printed ones have stray digits.',
			'Задайте висоти головок, щоб отримати перекриття, або eps, щоб отримати однакову висоту головок для нього. Дві довідкові таблиці обчислено для вашого кута профілю; у друкованих трапляються хибні цифри.',
			'Задайте высоты головок, чтобы получить перекрытие, или eps, чтобы получить одинаковую высоту головок для него. Две справочные таблицы вычислены для вашего угла профиля; в печатных встречаются неверные цифры.',
		),
	],
	find: {
		label: t('Find', 'Знайти', 'Найти'),
		help: t(
			'The ratio for given addenda, or the addendum for a given ratio.',
			'Перекриття за висотами головок або висоту головок за перекриттям.',
			'Перекрытие по высотам головок или высоту головок по перекрытию.',
		),
	},
	finds: {
		ratio: t('contact ratio', 'перекриття', 'перекрытие'),
		addendum: t('addendum', 'висоту головок', 'высоту головок'),
	},
	addendum: phrase('Addendum {n}', 'Коеф. головки {n}', 'Коэфф. головки {n}'),
	addendumHelp: t('In modules.', 'У частках модуля.', 'В долях модуля.'),
	epsHelp: t('The contact ratio wanted.', 'Потрібний коефіцієнт перекриття.', 'Требуемый коэффициент перекрытия.'),
	zfrom: {
		label: t('Tables from', 'Таблиці від', 'Таблицы от'),
		help: t('The first z of the look-up tables.', 'Перше z довідкових таблиць.', 'Первое z справочных таблиц.'),
	},
	zto: {
		label: t('Tables to', 'Таблиці до', 'Таблицы до'),
		help: t('The last z of the look-up tables.', 'Останнє z довідкових таблиць.', 'Последнее z справочных таблиц.'),
	},
	share: phrase('Share of gear {n}', 'Частка колеса {n}', 'Доля колеса {n}'),
	an: phrase('Base circle to tip {n}', 'Від основного кола до вершини {n}', 'От основной окружности до вершины {n}'),
	cn: phrase(
		'Base circle to pitch point {n}',
		'Від основного кола до полюса {n}',
		'От основной окружности до полюса {n}',
	),
	haMax: phrase('Largest addendum {n}', 'Найбільша висота головки {n}', 'Наибольшая высота головки {n}'),
	haEqual: t('Largest equal addendum', 'Найбільша однакова висота головок', 'Наибольшая одинаковая высота головок'),
	z2min: t('Smallest mate', 'Найменше спряжене колесо', 'Наименьшее сопряжённое колесо'),
	z2max: t('Largest mate', 'Найбільше спряжене колесо', 'Наибольшее сопряжённое колесо'),
	upToRack: t(
		'Gear 1 runs with any larger mate, up to a rack.',
		'Колесо 1 працює з будь-яким більшим колесом, аж до рейки.',
		'Колесо 1 работает с любым большим колесом, вплоть до рейки.',
	),
	noMate: t(
		'With these addenda no mate runs with gear 1 free of interference.',
		'За цих висот головок жодне колесо не працює з колесом 1 без інтерференції.',
		'При этих высотах головок ни одно колесо не работает с колесом 1 без интерференции.',
	),
	pointed: phrase(
		'The teeth of gear {n} come to a point below this addendum, so the real ratio is less.',
		'Зубці колеса {n} загострюються нижче цієї висоти головки, тому справжнє перекриття менше.',
		'Зубья колеса {n} заостряются ниже этой высоты головки, поэтому настоящее перекрытие меньше.',
	),
	interferes: phrase(
		'The tips of gear {n} pass the end of the line of action, so the real ratio is less. Lower ha{n} to {ha}, or take z{mate} ≥ {z}.',
		'Вершини колеса {n} виходять за межу лінії зачеплення, тому справжнє перекриття менше. Зменште ha{n} до {ha} або візьміть z{mate} ≥ {z}.',
		'Вершины колеса {n} выходят за предел линии зацепления, поэтому настоящее перекрытие меньше. Уменьшите ha{n} до {ha} или возьмите z{mate} ≥ {z}.',
	),
	epsTooLarge: phrase(
		'eps = {eps} needs an addendum that interferes. Equal addenda reach eps = {max} at most.',
		'eps = {eps} потребує головок, які дають інтерференцію. З однаковими головками досяжне eps до {max}.',
		'eps = {eps} требует головок, которые дают интерференцию. С одинаковыми головками достижимо eps до {max}.',
	),
	raise: t(
		'Raise the addenda, or take more teeth.',
		'Збільште висоти головок або числа зубців.',
		'Увеличьте высоты головок или числа зубьев.',
	),
	shares: t('Shares', 'Частки', 'Доли'),
	reaches: t('Base circle to tip', 'До вершини', 'До вершины'),
	ownShare: t("The gear's share", 'Частка колеса', 'Доля колеса'),
	withEqual: t('With an equal gear', 'З таким самим колесом', 'С таким же колесом'),
	withRack: t('With a rack', 'З рейкою', 'С рейкой'),
	anAt: t('an at that addendum', 'an за цієї висоти головки', 'an при этой высоте головки'),
	reachesNote: t(
		'The headings are addenda, in modules.',
		'У заголовках — висота головки в модулях.',
		'В заголовках — высота головки в модулях.',
	),
	sharesNote: t(
		'For an addendum of one module. A dash marks a pair that interferes.',
		'Для висоти головки в один модуль. Прочерк означає інтерференцію.',
		'Для высоты головки в один модуль. Прочерк означает интерференцию.',
	),
	action: t('Line of action', 'Лінія зачеплення', 'Линия зацепления'),
	tips: phrase('tip circles, m = {m} mm', 'кола вершин, m = {m} мм', 'окружности вершин, m = {m} мм'),
};

export const contactPresets = {
	pair: {title: t('24/47', '24/47', '24/47')},
	rack: {title: t('87 teeth with a rack', '87 зубців із рейкою', '87 зубьев с рейкой')},
	interfering: {title: t('15/182, which interferes', '15/182 з інтерференцією', '15/182 с интерференцией')},
	addendum: {title: t('The addendum for ε = 1.1', 'Висота головок для ε = 1,1', 'Высота головок для ε = 1,1')},
};
