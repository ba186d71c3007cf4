import {phrase, t} from '../text.js';

export const limitNames = {
	undercut: phrase('undercut {n}', 'підрізання {n}', 'подрезание {n}'),
	tip: phrase('thin tip {n}', 'загострення {n}', 'заострение {n}'),
	interference: phrase('interference {n}', 'інтерференція {n}', 'интерференция {n}'),
	clearance: t('clearance', 'радіальний зазор', 'радиальный зазор'),
	noAngle: t('no working angle', 'немає кута зачеплення', 'нет угла зацепления'),
};

export const shiftText = {
	title: t('Choice of shifts', 'Вибір зміщень', 'Выбор смещений'),
	purpose: t(
		'The blocking contour, and shifts for a goal',
		'Блокувальний контур і зміщення за критерієм',
		'Блокирующий контур и смещения по критерию',
	),
	help: [
		t(
			'The blocking contour holds the shifts x1, x2 at which an external pair has no undercut, no interference, tips thick enough and εα ≥ 1. It is computed for your own teeth, helix and rack.',
			'Блокувальний контур охоплює зміщення x1, x2, за яких зовнішня передача не має підрізання, інтерференції й загострення, а εα ≥ 1. Він обчислюється саме для ваших чисел зубців, кута нахилу й вихідного контуру.',
			'Блокирующий контур охватывает смещения x1, x2, при которых у внешней передачи нет подрезания, интерференции и заострения, а εα ≥ 1. Он вычисляется именно для ваших чисел зубьев, угла наклона и исходного контура.',
		),
		t(
			'Four goals keep εα = eps: contact takes the largest x1 + x2, wear equal sliding at both roots, bending equal root stress, and tip the largest x1. The printed charts put bending "near equal sliding", which is the wear point in the row above it. Of the rest, overlap takes the largest εα, balanced equal sliding with x2 = −x1, and table the classical table, whose point may lie outside.',
			'Чотири критерії зберігають εα = eps: contact дає найбільшу суму x1 + x2, wear — рівне ковзання на ніжках, bending — рівні напруження згину, tip — найбільше x1. На друкованих контурах точку згину беруть «поблизу рівного ковзання», тобто точку wear у рядку над нею. З решти overlap дає найбільше εα, balanced — рівне ковзання при x2 = −x1, table — точку з класичної таблиці, яка може бути поза контуром.',
			'Четыре критерия сохраняют εα = eps: contact даёт наибольшую сумму x1 + x2, wear — равное скольжение на ножках, bending — равные напряжения изгиба, tip — наибольшее x1. На печатных контурах точку изгиба берут «вблизи равного скольжения», то есть точку wear в строке над ней. Из остальных overlap даёт наибольшее εα, balanced — равное скольжение при x2 = −x1, table — точку из классической таблицы, которая может быть вне контура.',
		),
		t(
			'A centre distance aw, with the module m, fixes x1 + x2. Every goal is then chosen along that line, and eps plays no part: contact takes the least specific pressure at the ends of single contact, and table keeps its x1.',
			'Міжосьова відстань aw разом із модулем m визначає x1 + x2. Тоді всі точки вибираються на цій прямій, а eps не враховується: contact дає найменший питомий тиск на межах однопарного зачеплення, table зберігає табличне x1.',
			'Межосевое расстояние aw вместе с модулем m задаёт x1 + x2. Тогда все точки выбираются на этой прямой, а eps не учитывается: contact даёт наименьшее удельное давление на границах однопарного зацепления, table сохраняет табличное x1.',
		),
		t(
			'On the contour, the arrows move a cursor, ] jumps to the next goal, and Enter takes the point into the gear pair.',
			'На контурі стрілки рухають курсор, ] переходить до наступного критерію, а Enter переносить точку в розрахунок передачі.',
			'На контуре стрелки двигают курсор, ] переходит к следующему критерию, а Enter переносит точку в расчёт передачи.',
		),
	],
	goal: {
		label: t('Goal', 'Критерій', 'Критерий'),
		help: t(
			'What the shifts should serve. The result compares all seven in any case.',
			'За чим вибирати зміщення. У результаті завжди порівняно всі сім.',
			'По чему выбирать смещения. В результате всегда сравниваются все семь.',
		),
	},
	all: t('compare all', 'порівняти всі', 'сравнить все'),
	point: t(
		'A point to check against the contour.',
		'Точка, яку треба перевірити за контуром.',
		'Точка, которую нужно проверить по контуру.',
	),
	module: t('Needed only with aw.', 'Потрібен лише разом із aw.', 'Нужен только вместе с aw.'),
	centres: t(
		'A centre distance fixes x1 + x2, and the shifts are chosen along that line.',
		'Міжосьова відстань визначає x1 + x2, і зміщення вибираються на цій прямій.',
		'Межосевое расстояние задаёт x1 + x2, и смещения выбираются на этой прямой.',
	),
	goals: t('Goals', 'Критерії', 'Критерии'),
	contour: t('Blocking contour', 'Блокувальний контур', 'Блокирующий контур'),
	corners: t('Corners', 'Кутові точки', 'Угловые точки'),
	border: t('Border that starts here', 'Межа, що починається тут', 'Граница, начинающаяся здесь'),
	tipInModules: phrase(
		'Tip thickness {n}, in modules',
		'Товщина вершини {n} у модулях',
		'Толщина вершины {n} в модулях',
	),
	formFactor: phrase('Tooth form factor {n}', 'Коефіцієнт форми зубця {n}', 'Коэффициент формы зуба {n}'),
	least: phrase('Least {name} in the contour', 'Найменше {name} в контурі', 'Наименьшее {name} в контуре'),
	greatest: phrase('Greatest {name} in the contour', 'Найбільше {name} в контурі', 'Наибольшее {name} в контуре'),
	inside: t('inside the contour', 'усередині контуру', 'внутри контура'),
	outside: phrase('outside: {limits}', 'поза контуром: {limits}', 'вне контура: {limits}'),
	outsideAdvice: phrase(
		'The point {point} is {where}. Take another goal, or move the cursor inside.',
		'Точка {point} лежить {where}. Виберіть інший критерій або посуньте курсор усередину.',
		'Точка {point} лежит {where}. Выберите другой критерий или сдвиньте курсор внутрь.',
	),
	tableOutside: phrase(
		"The table's point is {where}.",
		'Таблична точка лежить {where}.',
		'Табличная точка лежит {where}.',
	),
	tableForSpur: t(
		'The table was made for spur gears and the standard rack.',
		'Таблицю складено для прямозубих коліс і стандартного вихідного контуру.',
		'Таблица составлена для прямозубых колёс и стандартного исходного контура.',
	),
	offPole: phrase(
		'{goal}: the teeth meet wholly on one side of the pitch point, so they slide all the time.',
		'{goal}: зачеплення позаполюсне, тому зубці весь час ковзають.',
		'{goal}: зацепление внеполюсное, поэтому зубья всё время скользят.',
	),
	unbounded: phrase(
		'{goal}: contact reaches the base circle, where sliding has no bound.',
		'{goal}: зачеплення сягає основного кола, де ковзання необмежене.',
		'{goal}: зацепление доходит до основной окружности, где скольжение не ограничено.',
	),
	carry: t('To gear pair', 'У передачу', 'В передачу'),
};

export const shiftPresets = {
	wear: {title: t('13/18 for even wear', '13/18 за зносостійкістю', '13/18 по износостойкости')},
	helical: {title: t('Helical 14/40, all goals', 'Косозуба 14/40, усі критерії', 'Косозубая 14/40, все критерии')},
	'centre-distance': {title: t('15/18 at 170 mm', '15/18 на відстані 170 мм', '15/18 на расстоянии 170 мм')},
};
