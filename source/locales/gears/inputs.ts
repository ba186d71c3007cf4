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
		label: t('Centres', 'Міжосьова', 'Межосевое'),
		help: t(
			'Centre distance. Blank shifts are chosen to fit it; with both given, the pair is taken as mounted.',
			'Міжосьова відстань. Порожні x1, x2 підбираються; якщо задано обидва, шукається зазор.',
			'Межосевое расстояние. Пустые x1, x2 подбираются; если заданы оба, ищется зазор.',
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
		label: t('Addendum', 'Висота головки', 'Высота головки'),
		help: t(
			'Addendum of the basic rack, in modules.',
			'Коефіцієнт висоти головки зубця.',
			'Коэффициент высоты головки зуба.',
		),
	},
	c: {
		label: t('Clearance', 'Радіальний зазор', 'Радиальный зазор'),
		help: t('Bottom clearance, in modules.', 'Коефіцієнт радіального зазору.', 'Коэффициент радиального зазора.'),
	},
	rhof: {
		label: t('Rack tip radius', 'Заокруглення', 'Скругление'),
		help: t(
			'Rounding of the cutting rack, in modules. The default is reduced where it does not fit.',
			'Коефіцієнт радіуса заокруглення рейки. Типовий зменшується, якщо не вміщується.',
			'Коэффициент радиуса скругления рейки. Стандартный уменьшается, если не помещается.',
		),
	},
	samin: {
		label: t('Least tip', 'Найменша вершина', 'Наименьшая вершина'),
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
