import {phrase, t} from '../text.js';

export const checkText = {
	noUndercut: t('no undercut', 'без підрізання', 'без подрезания'),
	tipThickness: t('tip thickness', 'товщина вершини', 'толщина вершины'),
	noInterference: t('no interference', 'без інтерференції', 'без интерференции'),
	continuous: t('continuous', 'неперервність', 'непрерывность'),
	clearance: t('clearance', 'радіальний зазор', 'радиальный зазор'),
	noJam: t('no jamming', 'без заклинювання', 'без заклинивания'),
};

export const adviceText = {
	undercut: phrase(
		'{gear} is undercut: x{n} = {x} is below {xmin}. Raise x{n} to {xmin}, or take z{n} ≥ {zmin}.',
		'{gear} має підрізання: x{n} = {x} менше за {xmin}. Збільште x{n} до {xmin} або візьміть z{n} ≥ {zmin}.',
		'{gear} имеет подрезание: x{n} = {x} меньше {xmin}. Увеличьте x{n} до {xmin} или возьмите z{n} ≥ {zmin}.',
	),
	thinTip: phrase(
		'{gear} has thin tips: sa{n} = {sa} mm is below {limit} mm.',
		'{gear} має загострені зубці: sa{n} = {sa} мм менше за {limit} мм.',
		'{gear} имеет заострённые зубья: sa{n} = {sa} мм меньше {limit} мм.',
	),
	interference: phrase(
		"{gear}: the mate's tip runs below the involute, as ρp{n} = {rho} mm is under {limit} mm.",
		'{gear}: вершина парного зубця виходить за евольвенту, бо ρp{n} = {rho} мм менше за {limit} мм.',
		'{gear}: вершина парного зуба выходит за эвольвенту, так как ρp{n} = {rho} мм меньше {limit} мм.',
	),
	broken: phrase(
		'Contact breaks between teeth: εγ = {eps} is below 1.',
		'Зачеплення переривається: εγ = {eps} менше за 1.',
		'Зацепление прерывается: εγ = {eps} меньше 1.',
	),
	noClearance: phrase(
		"The tips strike the mate's root: the clearance is {clearance} mm.",
		'Вершини впираються в западини: радіальний зазор {clearance} мм.',
		'Вершины упираются во впадины: радиальный зазор {clearance} мм.',
	),
	jam: phrase(
		'The pair jams: these shifts need aw ≥ {tight} mm, not {aw}. Raise aw, or clear x1 or x2 to have it chosen.',
		'Передачу заклинює: за цих зміщень потрібно aw ≥ {tight} мм, а не {aw}. Збільште aw або очистіть x1 чи x2.',
		'Передачу заклинивает: при этих смещениях нужно aw ≥ {tight} мм, а не {aw}. Увеличьте aw или очистите x1 или x2.',
	),
	raise: phrase('Raise {name} to {value}.', 'Збільште {name} до {value}.', 'Увеличьте {name} до {value}.'),
	lower: phrase('Lower {name} to {value}.', 'Зменште {name} до {value}.', 'Уменьшите {name} до {value}.'),
	moreTeeth: t(
		'Take more teeth, or a smaller ha.',
		'Візьміть більше зубців або менше ha.',
		'Возьмите больше зубьев или меньшее ha.',
	),
	moreOverlap: t(
		'Take more teeth, a larger ha, or helical gears with a face width b.',
		'Візьміть більше зубців, більше ha або косозубі колеса із шириною b.',
		'Возьмите больше зубьев, большее ha или косозубые колёса с шириной b.',
	),
	shorten: t('Take shorten = yes.', 'Задайте shorten = yes.', 'Задайте shorten = yes.'),
};

export const noteText = {
	rounding: phrase(
		'The default ρf* = {usual} does not fit on this rack. The largest that does is used: {rhof}.',
		'Типове ρf* = {usual} не вміщується на цій рейці. Прийнято найбільше можливе: {rhof}.',
		'Стандартное ρf* = {usual} не помещается на этой рейке. Принято наибольшее возможное: {rhof}.',
	),
	mounted: phrase(
		'With x1, x2 and aw all given, the pair is taken as mounted. Its backlash is {backlash} mm.',
		'Задано x1, x2 і aw, тому передача вважається складеною. Бічний зазор {backlash} мм.',
		'Заданы x1, x2 и aw, поэтому передача считается собранной. Боковой зазор {backlash} мм.',
	),
	pointed: phrase(
		'{gear}: the flanks meet at radius {radius} mm, below the tip circle. The outline and the contact end there.',
		'{gear}: профілі сходяться на радіусі {radius} мм, нижче кола вершин. Там закінчуються контур і зачеплення.',
		'{gear}: профили сходятся на радиусе {radius} мм, ниже окружности вершин. Там кончаются контур и зацепление.',
	),
	trimmed: phrase(
		'{gear}: the involute starts at radius {radius} mm, short of where the mate reaches. εα counts only the involute.',
		'{gear}: евольвента починається з радіуса {radius} мм, вище, ніж сягає парний зубець. εα враховує лише її.',
		'{gear}: эвольвента начинается с радиуса {radius} мм, выше, чем достаёт парный зуб. εα учитывает только её.',
	),
	noWidth: t(
		'The face width b is 0, so the helix adds no overlap εβ.',
		'Ширина вінця b дорівнює 0, тому осьове перекриття εβ не враховано.',
		'Ширина венца b равна 0, поэтому осевое перекрытие εβ не учтено.',
	),
};

export const faultText = {
	pointedRack: phrase(
		'No such rack exists ({given}): its teeth come to a point. Keep ha + c under {limit}, or lower alpha.',
		'Такої рейки не існує ({given}): її зубці загострюються. Візьміть ha + c менше за {limit} або менший alpha.',
		'Такой рейки не существует ({given}): её зубья заостряются. Возьмите ha + c меньше {limit} или меньший alpha.',
	),
	roundingTooLarge: phrase(
		'rhof = {rhof} does not fit on the tip of this rack ({given}). Take rhof ≤ {limit}.',
		'rhof = {rhof} не вміщується на вершині цієї рейки ({given}). Візьміть rhof ≤ {limit}.',
		'rhof = {rhof} не помещается на вершине этой рейки ({given}). Возьмите rhof ≤ {limit}.',
	),
	noWorkingAngle: phrase(
		'These gears have no working pressure angle ({given}). Keep x1 + x2 {relation} {limit}.',
		'Для цих коліс не існує кута зачеплення ({given}). Потрібно x1 + x2 {relation} {limit}.',
		'Для этих колёс не существует угла зацепления ({given}). Нужно x1 + x2 {relation} {limit}.',
	),
	centresTooClose: phrase(
		'aw = {aw} mm is less than the base circles allow. Take aw above {limit} mm; unshifted gears have {a} mm.',
		'aw = {aw} мм менша, ніж дозволяють основні кола. Візьміть aw понад {limit} мм; без зміщень вона {a} мм.',
		'aw = {aw} мм меньше, чем допускают основные окружности. Возьмите aw больше {limit} мм; без смещений оно {a} мм.',
	),
	noBody: phrase(
		'{gear} cannot be made ({given}): its spaces reach the axis. Raise x{n} or z{n}.',
		'{gear} не існує ({given}): западини сягають осі. Збільште x{n} або z{n}.',
		'{gear} не существует ({given}): впадины достигают оси. Увеличьте x{n} или z{n}.',
	),
	noFlank: phrase(
		'{gear} cannot be made ({given}): its teeth have no involute left. Take shifts nearer to x{n} = {x} and a sum nearer to 0.',
		'{gear} не існує ({given}): на зубцях не лишається евольвенти. Візьміть зміщення ближче до x{n} = {x}, а суму ближче до 0.',
		'{gear} не существует ({given}): на зубьях не остаётся эвольвенты. Возьмите смещение ближе к x{n} = {x}, а сумму ближе к 0.',
	),
	cutThrough: phrase(
		'{gear} cannot be made ({given}): the undercut severs its teeth. Raise x{n} toward {x}, or raise z{n}.',
		'{gear} не існує ({given}): підрізання відтинає зубці. Збільште x{n} до {x} або збільште z{n}.',
		'{gear} не существует ({given}): подрезание отсекает зубья. Увеличьте x{n} до {x} или увеличьте z{n}.',
	),
	noContact: phrase(
		'The involutes of these gears never touch ({given}). Take shifts nearer to 0.',
		'Евольвенти цих коліс не торкаються ({given}). Візьміть зміщення ближче до 0.',
		'Эвольвенты этих колёс не касаются ({given}). Возьмите смещения ближе к 0.',
	),
	apart: phrase(
		'The involutes of these gears never touch ({given}).',
		'Евольвенти цих коліс не торкаються ({given}).',
		'Эвольвенты этих колёс не касаются ({given}).',
	),
	nearer: phrase(
		'Bring aw = {aw} nearer to {a} mm.',
		'Наблизьте aw = {aw} до {a} мм.',
		'Приблизьте aw = {aw} к {a} мм.',
	),
};
