import {phrase, t} from '../text.js';

export const pairText = {
	title: t('Gear pair', 'Зубчаста передача', 'Зубчатая передача'),
	purpose: t(
		'Geometry, checks and outlines of two gears',
		'Геометрія, перевірки та контури двох коліс',
		'Геометрия, проверки и контуры двух колёс',
	),
	help: [
		t(
			'Designs a pair of spur or helical involute gears. The module, the basic rack and the shifts are given in the normal section; radii, thicknesses and outlines are those of the transverse section.',
			'Розрахунок прямозубої або косозубої евольвентної передачі. Модуль, вихідний контур і зміщення задаються в нормальному перерізі; радіуси, товщини й контури подано в торцевому.',
			'Расчёт прямозубой или косозубой эвольвентной передачи. Модуль, исходный контур и смещения задаются в нормальном сечении; радиусы, толщины и контуры даны в торцовом.',
		),
		t(
			'Give the shifts to get the centre distance. Or give aw and leave one or both shifts blank to have them chosen. With all three given, the pair is taken as mounted, and you learn its backlash or that it jams.',
			'Задайте зміщення, щоб отримати міжосьову відстань. Або задайте aw і залиште одне чи обидва зміщення порожніми, щоб їх підібрати. Якщо задано всі три, обчислюється бічний зазор або виявляється заклинювання.',
			'Задайте смещения, чтобы получить межосевое расстояние. Или задайте aw и оставьте одно или оба смещения пустыми, чтобы их подобрать. Если заданы все три, вычисляется боковой зазор или выявляется заклинивание.',
		),
		t(
			'The tooth is the one that the rack really cuts, with its fillet and any undercut. The basic rack is that of ISO 53 unless you change it under More.',
			'Зубець має ту форму, яку справді нарізає рейка, з перехідною кривою та підрізанням. Вихідний контур відповідає ДСТУ ISO 53 (ГОСТ 13755); його можна змінити кнопкою «Ще».',
			'Зуб имеет ту форму, которую действительно нарезает рейка, с переходной кривой и подрезанием. Исходный контур соответствует ГОСТ 13755; его можно изменить кнопкой «Ещё».',
		),
		t(
			"With mesh = internal, gear 2 is a ring, and z2 is still positive. As in ISO 21771, a ring's positive shift moves its teeth toward its axis and thickens them, so x2 = −x1 keeps the centre distance. GOST 19274 counts it the other way: change its sign. Type rack as z2 for a rack.",
			'При mesh = internal колесо 2 має внутрішні зубці, z2 додатне. Як в ISO 21771, додатне зміщення коронного колеса зсуває його зубці до осі й потовщує їх, тому x2 = −x1 зберігає міжосьову відстань. У ГОСТ 19274 знак протилежний. Для рейки введіть «рейка» замість z2.',
			'При mesh = internal колесо 2 имеет внутренние зубья, z2 положительно. Как в ISO 21771, положительное смещение корончатого колеса сдвигает его зубья к оси и утолщает их, поэтому x2 = −x1 сохраняет межосевое расстояние. В ГОСТ 19274 знак противоположный. Для рейки введите «рейка» вместо z2.',
		),
		t(
			'The table of the gears gives the span over k teeth and the size over two pins, with any backlash taken off. A ring is spanned over spaces and measured between the pins.',
			'У таблиці коліс подано довжину спільної нормалі та розмір по двох роликах з урахуванням бічного зазору. У коронному колесі нормаль охоплює западини, а розмір береться між роликами.',
			'В таблице колёс даны длина общей нормали и размер по двум роликам с учётом бокового зазора. В корончатом колесе нормаль охватывает впадины, а размер берётся между роликами.',
		),
	],
};

export const pairPresets = {
	spur: {
		title: t('Spur pair 13/18', 'Прямозуба передача 13/18', 'Прямозубая передача 13/18'),
		note: t(
			'One handbook printout gives ε = 1.023 for this pair. That is a misprint: it is 1.157.',
			'В одній роздруківці з посібника для цієї передачі ε = 1,023. Це помилка: правильно 1,157.',
			'В одной распечатке из пособия для этой передачи ε = 1,023. Это ошибка: правильно 1,157.',
		),
	},
	helical: {
		title: t('Helical pair 21/25', 'Косозуба передача 21/25', 'Косозубая передача 21/25'),
		note: t(
			'The handbook prints αw 25.5333°, aw 122.114 and εα 1.289, because it uses the normal shifts with tan αt. The right figures are 25.4451°, 122.025 and 1.281.',
			'У посібнику надруковано αw 25,5333°, aw 122,114 і εα 1,289, бо нормальні зміщення взято з tg αt. Правильно: 25,4451°; 122,025; 1,281.',
			'В пособии напечатано αw 25,5333°, aw 122,114 и εα 1,289, так как нормальные смещения взяты с tg αt. Правильно: 25,4451°; 122,025; 1,281.',
		),
	},
	'centre-distance': {
		title: t('15/18 at a given centre distance', '15/18 за міжосьовою відстанню', '15/18 по межосевому расстоянию'),
	},
	undercut: {title: t('An undercut pinion', 'Підрізана шестерня', 'Подрезанная шестерня')},
	wear: {title: t('14/40, shifted for even wear', '14/40 зі зміщеннями за зносом', '14/40 со смещениями по износу')},
	internal: {title: t('A pinion in a ring, 18/42', 'Внутрішнє зачеплення 18/42', 'Внутреннее зацепление 18/42')},
	rack: {title: t('A pinion with a rack', 'Рейкова передача', 'Реечная передача')},
	inch: {title: t('8 DP gears with backlash', 'Пітчеві колеса 8 DP із зазором', 'Питчевые колёса 8 DP с зазором')},
};

export const tableText = {
	gears: t('Gears', 'Колеса', 'Колёса'),
	mesh: t('Pair', 'Передача', 'Передача'),
	thickness: t('Thickness', 'Товщини', 'Толщины'),
	sliding: t('Sliding', 'Ковзання', 'Скольжение'),
	involute: t('Involute', 'Евольвента', 'Эвольвента'),
	fillet: t('Fillet', 'Перехідна крива', 'Переходная кривая'),
	gear: t('Gear', 'Колесо', 'Колесо'),
	point: t('Point', 'Точка', 'Точка'),
	radius: t('Radius', 'Радіус', 'Радиус'),
	arc: t('Arc thickness', 'Товщина по дузі', 'Толщина по дуге'),
	chord: t('Chord', 'Хорда', 'Хорда'),
	chordHeight: t('Height to the chord', 'Висота до хорди', 'Высота до хорды'),
	flank: t('Flank', 'Профіль', 'Профиль'),
	real: t('involute', 'евольвента', 'эвольвента'),
	extended: t('theoretical', 'теоретичний', 'теоретический'),
	fromN1: t('Distance from N1', 'Відстань від N1', 'Расстояние от N1'),
	slide: t('Specific sliding', 'Питоме ковзання', 'Удельное скольжение'),
	pressure: t('Specific pressure', 'Коефіцієнт питомого тиску', 'Коэффициент удельного давления'),
	across: t("From the tooth's axis", 'Від осі зубця', 'От оси зуба'),
	along: t(
		"From the gear's centre, along that axis",
		'Від центра колеса вздовж цієї осі',
		'От центра колеса вдоль этой оси',
	),
	thicknessNote: t(
		'A theoretical point lies on the involute, below the place where the real tooth leaves it.',
		'Теоретична точка лежить на евольвенті нижче місця, де зубець переходить у перехідну криву.',
		'Теоретическая точка лежит на эвольвенте ниже места, где зуб переходит в переходную кривую.',
	),
	slidingNote: t(
		'Contact runs from B1 through the pitch point P to B2. A dash stands for an unbounded value.',
		'Зачеплення триває від B1 через полюс P до B2. Риска означає необмежене значення.',
		'Зацепление длится от B1 через полюс P до B2. Прочерк означает неограниченное значение.',
	),
	involuteNote: t(
		'Sliding is given on the active profile only.',
		'Ковзання подано лише для активного профілю.',
		'Скольжение дано только для активного профиля.',
	),
};

export const figureText = {
	mesh: t('Mesh', 'Зачеплення', 'Зацепление'),
	tooth: t('Tooth', 'Зубець', 'Зуб'),
	gears: t('Whole gears', 'Контури коліс', 'Контуры колёс'),
	generation: phrase('Cutting {n}', 'Нарізання {n}', 'Нарезание {n}'),
	sliding: t('Sliding chart', 'Графік ковзання', 'График скольжения'),
	slidingFlank: t('Circular diagram', 'Кругова діаграма', 'Круговая диаграмма'),
	pressure: t('Pressure chart', 'Графік тиску', 'График давления'),
	single: t('one pair', 'одна пара', 'одна пара'),
	double: t('two or more pairs', 'дві пари й більше', 'две пары и более'),
	active: t('active profile', 'активний профіль', 'активный профиль'),
	angles: t('angles of action', 'кути перекриття', 'углы перекрытия'),
	rack: t('rack', 'рейка', 'рейка'),
	passes: t("the rack's passes", 'положення рейки', 'положения рейки'),
	rolling: t('rolling line and circle', 'верстатно-початкова пряма й коло', 'станочно-начальная прямая и окружность'),
	datum: t('datum line', 'ділильна пряма', 'делительная прямая'),
	contactEnds: t('ends of contact', 'межі зачеплення', 'границы зацепления'),
	positive: t('ϑ > 0', 'ϑ > 0', 'ϑ > 0'),
	negative: phrase('ϑ < 0; a unit of ϑ is {size} mm', 'ϑ < 0; одиниця ϑ — {size} мм', 'ϑ < 0; единица ϑ — {size} мм'),
	fromN1: t('ρ from N1, mm', 'ρ від N1, мм', 'ρ от N1, мм'),
};
