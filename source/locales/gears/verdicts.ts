import {phrase, type Text, t} from '../text.js';

export const checkText = {
	noUndercut: t('no undercut', 'без підрізання', 'без подрезания'),
	tipThickness: t('tip thickness', 'товщина вершини', 'толщина вершины'),
	noInterference: t('no interference', 'без інтерференції', 'без интерференции'),
	continuous: t('continuous', 'неперервність', 'непрерывность'),
	clearance: t('clearance', 'радіальний зазор', 'радиальный зазор'),
	noTipInterference: t('tips pass', 'вершини розминаються', 'вершины расходятся'),
	involuteTip: t('involute tips', 'евольвентні вершини', 'эвольвентные вершины'),
	spanOnFlank: t('span', 'спільна нормаль', 'общая нормаль'),
	pinOnFlank: t('pin', 'ролик', 'ролик'),
	noJam: t('no jamming', 'без заклинювання', 'без заклинивания'),
};

/** What to call a failed check whose label is a denial. */
export const failureText: Partial<Record<keyof typeof checkText, Text>> = {
	noUndercut: t('undercut', 'підрізання', 'подрезание'),
	noInterference: t('interference', 'інтерференція', 'интерференция'),
	noTipInterference: t('tips collide', 'вершини стикаються', 'вершины сталкиваются'),
	noJam: t('jamming', 'заклинювання', 'заклинивание'),
};

export const adviceText = {
	jamFirst: t('Mend the jam first.', 'Спершу усуньте заклинювання.', 'Сначала устраните заклинивание.'),
	undercut: phrase(
		'{gear} is undercut: x{n} = {x} is below {xmin}. Raise x{n} to {x0}, or take z{n} ≥ {zmin}.',
		'{gear} має підрізання: x{n} = {x} менше за {xmin}. Збільште x{n} до {x0} або візьміть z{n} ≥ {zmin}.',
		'{gear} имеет подрезание: x{n} = {x} меньше {xmin}. Увеличьте x{n} до {x0} или возьмите z{n} ≥ {zmin}.',
	),
	thinTip: phrase(
		'{gear} has thin tips: sa{n} = {sa} mm is below {limit} mm.',
		'{gear} має загострені зубці: sa{n} = {sa} мм менше за {limit} мм.',
		'{gear} имеет заострённые зубья: sa{n} = {sa} мм меньше {limit} мм.',
	),
	interference: phrase(
		"{gear}: the mate's tip runs below the involute, as {reach} = {rho} mm is under {limit} mm.",
		'{gear}: вершина зубця спряженого колеса виходить за евольвенту, бо {reach} = {rho} мм менше за {limit} мм.',
		'{gear}: вершина зуба сопряжённого колеса выходит за эвольвенту, так как {reach} = {rho} мм меньше {limit} мм.',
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
		'The pair jams: these shifts need aw {relation} {tight} mm, not {aw}. Change aw, or clear x1 or x2 to have it chosen.',
		'Передачу заклинює: за цих зміщень потрібно aw {relation} {tight} мм, а не {aw}. Змініть aw або очистіть x1 чи x2.',
		'Передачу заклинивает: при этих смещениях нужно aw {relation} {tight} мм, а не {aw}. Измените aw или очистите x1 или x2.',
	),
	ringRoot: t(
		"Ring: the pinion's tip runs past the end of its involute.",
		'Коронне колесо: вершина шестерні виходить за кінець його евольвенти.',
		'Корончатое колесо: вершина шестерни выходит за конец его эвольвенты.',
	),
	tipsCollide: phrase(
		'The tips of pinion and ring collide as they leave the mesh, by {overlap} mm.',
		'Вершини шестерні та коронного колеса стикаються на виході із зачеплення на {overlap} мм.',
		'Вершины шестерни и корончатого колеса сталкиваются на выходе из зацепления на {overlap} мм.',
	),
	ringTip: phrase(
		"The ring's tips reach inside its base circle, where no involute exists: ra2 = {ra} mm is under {rb} mm.",
		'Вершини коронного колеса заходять усередину основного кола, де немає евольвенти: ra2 = {ra} мм менше за {rb} мм.',
		'Вершины корончатого колеса заходят внутрь основной окружности, где нет эвольвенты: ra2 = {ra} мм меньше {rb} мм.',
	),
	largerRing: t(
		'Take a ring with more teeth, or a smaller ha.',
		'Візьміть коронне колесо із більшим числом зубців або менше ha.',
		'Возьмите корончатое колесо с большим числом зубьев или меньшее ha.',
	),
	gaugeOff: phrase(
		'With {name} = {value} the gauge misses the involute. Take {name} from {min} to {max}, or leave it blank.',
		'При {name} = {value} вимірник не торкається евольвенти. Візьміть {name} від {min} до {max} або залиште порожнім.',
		'При {name} = {value} измеритель не касается эвольвенты. Возьмите {name} от {min} до {max} или оставьте пустым.',
	),
	gaugeUseless: phrase(
		'{name} = {value}: this gear cannot be measured that way. Leave it blank.',
		'{name} = {value}: це колесо так виміряти не можна. Залиште поле порожнім.',
		'{name} = {value}: это колесо так измерить нельзя. Оставьте поле пустым.',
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
		'Задано x1, x2 і aw, тому передача вважається змонтованою. Бічний зазор {backlash} мм.',
		'Заданы x1, x2 и aw, поэтому передача считается собранной. Боковой зазор {backlash} мм.',
	),
	pointed: phrase(
		'{gear}: the flanks meet at radius {radius} mm, below the tip circle. The outline and the contact end there.',
		'{gear}: профілі сходяться на радіусі {radius} мм, нижче кола вершин. Там закінчуються контур і зачеплення.',
		'{gear}: профили сходятся на радиусе {radius} мм, ниже окружности вершин. Там кончаются контур и зацепление.',
	),
	trimmed: phrase(
		'{gear}: the involute starts at radius {radius} mm, short of where the mate reaches. εα counts only the involute.',
		'{gear}: евольвента починається з радіуса {radius} мм, вище, ніж сягає спряжений зубець. εα враховує лише її.',
		'{gear}: эвольвента начинается с радиуса {radius} мм, выше, чем достаёт сопряжённый зуб. εα учитывает только её.',
	),
	ring: t(
		"The ring's fillet depends on the shaper cutter, so its outline carries the involute to the root circle.",
		'Перехідна крива коронного колеса залежить від довбача, тому на контурі евольвенту доведено до кола западин.',
		'Переходная кривая корончатого колеса зависит от долбяка, поэтому на контуре эвольвента доведена до окружности впадин.',
	),
	sunkPin: phrase(
		'{gear}: a pin of {pin} mm does not stand above the tips, so flat anvils cannot reach it.',
		'{gear}: ролик {pin} мм не виступає над вершинами, тож плоскими губками його не дістати.',
		'{gear}: ролик {pin} мм не выступает над вершинами, и плоскими губками его не достать.',
	),
	narrowForSpan: phrase(
		'{gear}: measuring the span needs a face wider than {width} mm.',
		'{gear}: щоб виміряти спільну нормаль, ширина вінця має бути понад {width} мм.',
		'{gear}: чтобы измерить общую нормаль, ширина венца должна быть больше {width} мм.',
	),
	noWidth: t(
		'The face width b is 0, so the helix adds no overlap εβ.',
		'Ширина вінця b дорівнює 0, тому осьове перекриття εβ не враховано.',
		'Ширина венца b равна 0, поэтому осевое перекрытие εβ не учтено.',
	),
};

export const faultText = {
	smallRing: phrase(
		'A ring needs more teeth than its pinion, but z2 = {z2} and z1 = {z1}. Raise z2, or swap them.',
		'Коронне колесо повинно мати більше зубців, ніж шестерня, а z2 = {z2} і z1 = {z1}. Збільште z2 або поміняйте їх місцями.',
		'У корончатого колеса должно быть больше зубьев, чем у шестерни, а z2 = {z2} и z1 = {z1}. Увеличьте z2 или поменяйте их местами.',
	),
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
		'{gear}: нарізати неможливо ({given}): западини сягають осі. Збільште x{n} або z{n}.',
		'{gear}: нарезать невозможно ({given}): впадины достигают оси. Увеличьте x{n} или z{n}.',
	),
	noFlank: phrase(
		'{gear} cannot be made ({given}): its teeth have no involute left. Take shifts nearer to x{n} = {x} and a sum nearer to 0.',
		'{gear}: нарізати неможливо ({given}): на зубцях не лишається евольвенти. Візьміть зміщення ближче до x{n} = {x}, а суму ближче до 0.',
		'{gear}: нарезать невозможно ({given}): на зубьях не остаётся эвольвенты. Возьмите смещение ближе к x{n} = {x}, а сумму ближе к 0.',
	),
	cutThrough: phrase(
		'{gear} cannot be made ({given}): the undercut severs its teeth. Raise x{n} toward {x}, or raise z{n}.',
		'{gear}: нарізати неможливо ({given}): підрізання відтинає зубці. Збільште x{n} до {x} або збільште z{n}.',
		'{gear}: нарезать невозможно ({given}): подрезание отсекает зубья. Увеличьте x{n} до {x} или увеличьте z{n}.',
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
	extremeShifts: phrase(
		'This centre distance calls for shifts at which the teeth cannot be made ({given}).',
		'Ця міжосьова відстань потребує зміщень, за яких зубці нарізати неможливо ({given}).',
		'Это межосевое расстояние требует смещений, при которых зубья нарезать невозможно ({given}).',
	),
	nearer: phrase(
		'Bring aw = {aw} nearer to {a} mm.',
		'Наблизьте aw = {aw} до {a} мм.',
		'Приблизьте aw = {aw} к {a} мм.',
	),
};
