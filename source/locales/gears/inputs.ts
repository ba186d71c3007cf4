import {t} from '../text.js';

/** Labels and meanings of the inputs that the gear tasks share. */
export const gearInputText = {
	z1: {
		label: t('Teeth, pinion', 'Зубців шестерні', 'Зубьев шестерни'),
		help: t('Teeth of gear 1, which drives.', 'Число зубців ведучого колеса 1.', 'Число зубьев ведущего колеса 1.'),
	},
	z2: {
		label: t('Teeth, wheel', 'Зубців колеса', 'Зубьев колеса'),
		help: t('Teeth of gear 2, which is driven.', 'Число зубців веденого колеса 2.', 'Число зубьев ведомого колеса 2.'),
	},
	m: {
		label: t('Module', 'Модуль', 'Модуль'),
		help: t('The module in the normal section.', 'Модуль у нормальному перерізі.', 'Модуль в нормальном сечении.'),
	},
	x1: {
		label: t('Shift, pinion', 'Зміщення шестерні', 'Смещение шестерни'),
		help: t(
			'Profile shift in normal modules. Left blank it is 0, or follows from aw.',
			'Коефіцієнт зміщення (нормальний). Якщо порожньо, то 0 або з aw.',
			'Коэффициент смещения (нормальный). Если пусто, то 0 или из aw.',
		),
	},
	x2: {label: t('Shift, wheel', 'Зміщення колеса', 'Смещение колеса')},
	beta: {
		label: t('Helix angle', 'Кут нахилу', 'Угол наклона'),
		help: t(
			'Helix angle on the reference cylinder; 0 for spur gears.',
			'Кут нахилу зубців на ділильному циліндрі; 0 для прямозубих.',
			'Угол наклона зубьев на делительном цилиндре; 0 для прямозубых.',
		),
	},
	b: {
		label: t('Face width', 'Ширина вінця', 'Ширина венца'),
		help: t(
			'It gives helical gears their overlap ratio εβ.',
			'Дає косозубій передачі осьове перекриття εβ.',
			'Даёт косозубой передаче осевое перекрытие εβ.',
		),
	},
	aw: {
		label: t('Centre distance', 'Міжосьова відстань', 'Межосевое расстояние'),
		brief: t('Centre dist.', 'Міжос. відст.', 'Межос. расст.'),
		help: t(
			'Centre distance. Blank shifts are chosen to fit it; with both given, the pair is taken as mounted.',
			'Міжосьова відстань. Порожні x1, x2 підбираються; якщо задано обидва, шукається зазор.',
			'Межосевое расстояние. Пустые x1, x2 подбираются; если заданы оба, ищется зазор.',
		),
	},
	mate: {
		help: t(
			'Teeth of gear 2, which is driven. Type rack for a rack.',
			'Число зубців веденого колеса 2. Для рейки введіть «рейка».',
			'Число зубьев ведомого колеса 2. Для рейки введите «рейка».',
		),
	},
	mesh: {
		label: t('Mesh', 'Зачеплення', 'Зацепление'),
		help: t(
			"What gear 2 is. A ring's positive shift x2 moves its teeth toward its axis and thickens them (ISO 21771).",
			'Вид колеса 2. Додатне x2 коронного колеса зсуває його зубці до осі й потовщує їх (ISO 21771).',
			'Вид колеса 2. Положительное x2 корончатого колеса сдвигает его зубья к оси и утолщает их (ISO 21771).',
		),
	},
	relief: {
		label: t("Ring's tips cut", 'Зріз вершин 2', 'Срез вершин 2'),
		help: t(
			"Taken off the ring's addendum, in modules. Full tips often interfere; GOST 19274 takes 0.2.",
			'Зменшення головки коронного колеса в модулях. Повні головки часто дають інтерференцію; за ГОСТ 19274 беруть 0,2.',
			'Уменьшение головки корончатого колеса в модулях. Полные головки часто дают интерференцию; по ГОСТ 19274 берут 0,2.',
		),
	},
	goal: {
		label: t('Shifts', 'Зміщення', 'Смещения'),
		help: t(
			'Type x1 and x2, or have them chosen inside the blocking contour for a goal.',
			'Введіть x1 і x2 або доручіть вибрати їх у блокувальному контурі за критерієм.',
			'Введите x1 и x2 или поручите выбрать их в блокирующем контуре по критерию.',
		),
	},
	eps: {
		label: t('Contact ratio', 'Перекриття', 'Перекрытие'),
		help: t(
			'The εα that the goals contact, wear, bending and tip keep. Not used with aw.',
			'εα для критеріїв contact, wear, bending і tip. Із заданою aw не враховується.',
			'εα для критериев contact, wear, bending и tip. При заданном aw не учитывается.',
		),
	},
	size: {
		label: t('Tooth size', 'Розмір зубця', 'Размер зуба'),
		help: t(
			'A module, or a diametral pitch dp. Results are in mm either way.',
			'Модуль або діаметральний пітч dp. Результати завжди в мм.',
			'Модуль или диаметральный питч dp. Результаты всегда в мм.',
		),
	},
	dp: {
		label: t('Pitch', 'Пітч', 'Питч'),
		help: t(
			'Diametral pitch in the normal section: m = 25.4/dp.',
			'Діаметральний пітч у нормальному перерізі: m = 25,4/dp.',
			'Диаметральный питч в нормальном сечении: m = 25,4/dp.',
		),
	},
	backlash: {
		label: t('Backlash', 'Бічний зазор', 'Боковой зазор'),
		help: t(
			'Along the working pitch circle. Each gear is thinned by half of it; tips and roots stay.',
			'По початковому колу. Зубці кожного колеса тоншають на його половину; радіуси ті самі.',
			'По начальной окружности. Зубья каждого колеса утоняются на его половину; радиусы те же.',
		),
	},
	spanTeeth: {
		label: t('Span teeth', 'Охоплено зубців', 'Охвачено зубьев'),
		help: t(
			'Teeth between the anvils; spaces, in a ring. Left blank, it is advised.',
			'Зубців у довжині спільної нормалі (у коронному колесі — западин). Якщо порожньо, підбирається.',
			'Зубьев в длине общей нормали (в корончатом колесе — впадин). Если пусто, подбирается.',
		),
	},
	pin: {
		label: t('Pin', 'Ролик', 'Ролик'),
		help: t(
			'Diameter of the two pins; balls, on a helical gear. Left blank, it is advised.',
			'Діаметр двох роликів (для косозубого колеса — кульок). Якщо порожньо, підбирається.',
			'Диаметр двух роликов (для косозубого колеса — шариков). Если пусто, подбирается.',
		),
	},
	alpha: {
		label: t('Rack angle', 'Кут профілю', 'Угол профиля'),
		help: t(
			'Pressure angle of the basic rack, in the normal section.',
			'Кут профілю вихідного контуру в нормальному перерізі.',
			'Угол профиля исходного контура в нормальном сечении.',
		),
	},
	ha: {
		label: t('Addendum', 'Коеф. головки', 'Коэфф. головки'),
		help: t(
			'Addendum of the basic rack, in modules.',
			'Коефіцієнт висоти головки зубця.',
			'Коэффициент высоты головки зуба.',
		),
	},
	c: {
		label: t('Clearance', 'Коеф. рад. зазору', 'Коэфф. рад. зазора'),
		help: t('Bottom clearance, in modules.', 'Коефіцієнт радіального зазору.', 'Коэффициент радиального зазора.'),
	},
	rhof: {
		label: t('Rack tip radius', 'Коеф. радіуса', 'Коэфф. радиуса'),
		help: t(
			'Rounding of the cutting rack, in modules. The default is reduced where it does not fit.',
			'Коефіцієнт радіуса заокруглення рейки. Типовий зменшується, якщо не вміщується.',
			'Коэффициент радиуса скругления рейки. Стандартный уменьшается, если не помещается.',
		),
	},
	samin: {
		label: t('Least tip thickness', 'Мін. товщина вершини', 'Мин. толщина вершины'),
		brief: t('Tip thickness', 'Товщина вершини', 'Толщина вершины'),
		help: t(
			'Least tip thickness in modules: 0.25 for kinematic drives, 0.4 for power drives.',
			'Товщина вершини в модулях: 0,25 для кінематичних передач, 0,4 для силових.',
			'Толщина вершины в модулях: 0,25 для кинематических передач, 0,4 для силовых.',
		),
	},
	shorten: {
		label: t('Shorten tips', 'Зрізати вершини', 'Срезать вершины'),
		help: t(
			'Takes Δy off the tips, which keeps the standard clearance.',
			'Зменшує головки на Δy, щоб зберегти стандартний радіальний зазор.',
			'Уменьшает головки на Δy, чтобы сохранить стандартный радиальный зазор.',
		),
	},
};

export const meshNames = {
	external: t('external', 'зовнішнє', 'внешнее'),
	internal: t('internal', 'внутрішнє', 'внутреннее'),
	rack: t('with a rack', 'рейкове', 'реечное'),
};

export const sizeNames = {module: t('module', 'модуль', 'модуль'), pitch: t('diametral pitch', 'пітч', 'питч')};

export const rackWord = t('rack', 'рейка', 'рейка');
