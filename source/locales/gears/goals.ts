import {phrase, t} from '../text.js';

export const goalNames = {
	contact: t('contact strength', 'контактна міцність', 'контактная прочность'),
	wear: t('even wear', 'зносостійкість', 'износостойкость'),
	bending: t('bending strength', 'міцність на згин', 'прочность на изгиб'),
	overlap: t('largest εα', 'найбільше εα', 'наибольшее εα'),
	tip: t('largest x1', 'найбільше x1', 'наибольшее x1'),
	balanced: t('balanced', 'рівнозміщена', 'равносмещённая'),
	table: t('from the table', 'за таблицею', 'по таблице'),
};

export const noGoal = t('as typed', 'задані', 'заданные');

export const unmetText = {
	noContour: phrase(
		'no shifts give {pair} a sound mesh, so the contour is empty. Take more teeth, a helix angle or a smaller samin.',
		'жодні зміщення не дають для {pair} правильного зачеплення, контур порожній. Візьміть більше зубців, кут нахилу або менше samin.',
		'никакие смещения не дают для {pair} правильного зацепления, контур пуст. Возьмите больше зубьев, угол наклона или меньшее samin.',
	),
	eps: phrase(
		'eps = {eps} is out of reach. Inside the contour this goal allows eps from {min} to {max}.',
		'eps = {eps} недосяжне. Усередині контуру цей критерій допускає eps від {min} до {max}.',
		'eps = {eps} недостижимо. Внутри контура этот критерий допускает eps от {min} до {max}.',
	),
	neverEqual: t(
		'the two gears are nowhere equal in this inside the contour, whatever eps. Take another goal, or more teeth.',
		'усередині контуру колеса ніде не зрівнюються за цією ознакою, за жодного eps. Виберіть інший критерій або більше зубців.',
		'внутри контура колёса нигде не равны по этому признаку, ни при каком eps. Выберите другой критерий или больше зубьев.',
	),
	sum: phrase(
		'x1 + x2 = {xSum} misses the contour, which allows x1 + x2 from {min} to {max}.',
		'пряма x1 + x2 = {xSum} не перетинає контуру, який допускає x1 + x2 від {min} до {max}.',
		'прямая x1 + x2 = {xSum} не пересекает контур, который допускает x1 + x2 от {min} до {max}.',
	),
	centres: phrase(
		'Take aw from {min} to {max} mm, not {aw}.',
		'Візьміть aw від {min} до {max} мм, а не {aw}.',
		'Возьмите aw от {min} до {max} мм, а не {aw}.',
	),
	notOnLine: phrase(
		'on x1 + x2 = {xSum} the gears become equal only outside the contour, which allows x1 from {min} to {max} there.',
		'на прямій x1 + x2 = {xSum} колеса зрівнюються лише поза контуром, який допускає там x1 від {min} до {max}.',
		'на прямой x1 + x2 = {xSum} колёса выравниваются только вне контура, который допускает там x1 от {min} до {max}.',
	),
	sumNotZero: phrase(
		'it needs x1 + x2 = 0, and so aw = {a} mm, not {aw}.',
		'потрібно x1 + x2 = 0, тобто aw = {a} мм, а не {aw}.',
		'нужно x1 + x2 = 0, то есть aw = {a} мм, а не {aw}.',
	),
	noPinion: phrase(
		'the tables have no {pair}. They cover pinions of {min} to {max} teeth.',
		'у таблицях немає {pair}. Вони охоплюють шестерні від {min} до {max} зубців.',
		'в таблицах нет {pair}. Они охватывают шестерни от {min} до {max} зубьев.',
	),
	noMate: phrase(
		'the tables have no {pair}. For this pinion they cover mates of {ranges} teeth.',
		'у таблицях немає {pair}. Для цієї шестерні вони охоплюють колеса з числом зубців {ranges}.',
		'в таблицах нет {pair}. Для этой шестерни они охватывают колёса с числом зубьев {ranges}.',
	),
};
