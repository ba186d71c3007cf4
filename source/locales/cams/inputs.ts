import {phrase, t} from '../text.js';

export const camText = {
	title: t('Disc cam', 'Кулачковий механізм', 'Кулачковый механизм'),
	purpose: t(
		'The smallest cam, its profile and cutter path',
		'Найменший кулачок, профіль і шлях фрези',
		'Наименьший кулачок, профиль и путь фрезы',
	),
	help: [
		t(
			'The cam turns clockwise through the rise, the far dwell, the fall, and a near dwell that fills the turn. The least sizes are those that keep the pressure angle within its limits; under a flat face, those that keep the profile convex.',
			'Кулачок обертається за годинниковою стрілкою: віддалення, дальній вистій, повернення і ближній вистій до кінця оберту. Найменші розміри визначаються допустимими кутами тиску, а для плоского штовхача — опуклістю профілю.',
			'Кулачок вращается по часовой стрелке: удаление, дальний выстой, возвращение и ближний выстой до конца оборота. Наименьшие размеры определяются допустимыми углами давления, а для плоского толкателя — выпуклостью профиля.',
		),
		t(
			'The dialog has three steps: the motion, the sizes, and the roller and cutter. A size left blank takes the computed value. One that you round is checked again on the continuous curves, not just at the rows of the table.',
			'Діалог має три кроки: рух, розміри, ролик і фреза. Порожній розмір набуває обчисленого значення. Округлений вами розмір перевіряється знову на неперервних кривих, а не лише в рядках таблиці.',
			'В диалоге три шага: движение, размеры, ролик и фреза. Пустой размер принимает вычисленное значение. Округлённый вами размер проверяется заново на непрерывных кривых, а не только в строках таблицы.',
		),
		t(
			'A rocker needs its arm, its centre distance l0, or both. With one of them the other is chosen for the least r0, or to suit an r0 that you type.',
			'Для коромисла потрібна його довжина arm, міжосьова відстань l0 або обидві. Якщо задано одну, друга підбирається для найменшого r0 або під введений вами r0.',
			'Для коромысла нужна его длина arm, межосевое расстояние l0 или обе величины. Если задана одна, другая подбирается для наименьшего r0 или под введённый вами r0.',
		),
	],
	stages: [t('motion', 'рух', 'закон'), t('sizes', 'розміри', 'размеры'), t('profile', 'профіль', 'профиль')],
};

export const followerNames = {
	rocker: t('rocker', 'коромисло', 'коромысло'),
	roller: t('sliding roller', 'роликовий', 'роликовый'),
	knife: t('knife edge', 'загострений', 'заострённый'),
	flat: t('flat face', 'плоский', 'плоский'),
};

export const lawTitles = {
	uniform: t('uniform', 'рівномірний', 'равномерный'),
	parabolic: t('parabolic', 'параболічний', 'параболический'),
	linear: t('falling acceleration', 'лінійно спадний', 'линейно убывающий'),
	harmonic: t('harmonic', 'косинусоїдальний', 'косинусоидальный'),
	cycloidal: t('cycloidal', 'синусоїдальний', 'синусоидальный'),
	triangular: t('triangular', 'трикутний', 'треугольный'),
	trapezoidal: t('trapezoidal', 'трапецеїдальний', 'трапецеидальный'),
	'modified-trapezoid': t('modified trapezoid', 'модиф. трапеція', 'модиф. трапеция'),
	'modified-sine': t('modified sine', 'модиф. синусоїда', 'модиф. синусоида'),
	poly345: t('polynomial 3-4-5', 'поліном 3-4-5', 'полином 3-4-5'),
	poly4567: t('polynomial 4-5-6-7', 'поліном 4-5-6-7', 'полином 4-5-6-7'),
};

export const senseNames = {
	1: t('with the cam', 'за кулачком', 'по кулачку'),
	'-1': t('against the cam', 'проти кулачка', 'против кулачка'),
};

export const sameLaw = t('the same', 'той самий', 'тот же');
export const bestWord = t('best', 'найкращий', 'лучший');

export const camInputs = {
	follower: {
		label: t('Follower', 'Штовхач', 'Толкатель'),
		help: t(
			'A rocker swings, with a roller; the other three slide.',
			'Коромисло з роликом коливається; інші три рухаються поступально.',
			'Коромысло с роликом качается; остальные три движутся поступательно.',
		),
	},
	law: {
		label: t('Law', 'Закон', 'Закон'),
		help: t(
			'The law of the acceleration. Space lists the laws with their curves.',
			'Закон зміни прискорення. Пробіл показує список із графіками.',
			'Закон изменения ускорения. Пробел показывает список с графиками.',
		),
	},
	fallLaw: {
		label: t('Fall law', 'Закон поверн.', 'Закон возвр.'),
		help: t('A separate law for the fall.', 'Окремий закон для повернення.', 'Отдельный закон для возвращения.'),
	},
	rise: {
		label: t('Rise', 'Віддалення', 'Удаление'),
		help: t("The cam's turn while the follower rises.", 'Фазовий кут віддалення.', 'Фазовый угол удаления.'),
	},
	dwell: {
		label: t('Far dwell', 'Дальній вистій', 'Дальний выстой'),
		help: t(
			"The cam's turn while the follower rests at the top.",
			'Фазовий кут дальнього вистою.',
			'Фазовый угол дальнего выстоя.',
		),
	},
	fall: {
		label: t('Fall', 'Повернення', 'Возвращение'),
		help: t("The cam's turn while the follower falls.", 'Фазовий кут повернення.', 'Фазовый угол возвращения.'),
	},
	stroke: {
		label: t('Stroke', 'Хід', 'Ход'),
		help: t(
			"The follower's travel in mm; a rocker's swing in degrees.",
			'Хід штовхача в мм; для коромисла — кут розмаху в градусах.',
			'Ход толкателя в мм; для коромысла — угол размаха в градусах.',
		),
	},
	swing: {label: t('Swing', 'Розмах', 'Размах')},
	riseLimit: {
		label: t('Pressure limit, rise', 'Доп. кут тиску віддалення', 'Доп. угол давления удаления'),
		brief: t('Limit, rise', 'Доп. кут відд.', 'Доп. угол удал.'),
		help: t(
			'The largest pressure angle allowed on the rise.',
			'Допустимий кут тиску на фазі віддалення.',
			'Допустимый угол давления на фазе удаления.',
		),
	},
	fallLimit: {
		label: t('Pressure limit, fall', 'Доп. кут тиску повернення', 'Доп. угол давления возвращения'),
		brief: t('Limit, fall', 'Доп. кут пов.', 'Доп. угол возв.'),
		help: t(
			'The largest pressure angle allowed on the fall.',
			'Допустимий кут тиску на фазі повернення.',
			'Допустимый угол давления на фазе возвращения.',
		),
	},
	arm: {
		label: t('Arm', 'Коромисло', 'Коромысло'),
		help: t(
			"From the rocker's pivot to its roller. Left blank, it follows from l0.",
			'Довжина коромисла. Якщо порожньо, визначається за l0.',
			'Длина коромысла. Если пусто, определяется по l0.',
		),
	},
	sense: {
		label: t('Arm turns', 'Поворот', 'Поворот'),
		help: t(
			'Which way the arm turns during the rise: 1 as the cam does, -1 against it.',
			'Куди повертається коромисло при віддаленні: 1 — як кулачок, -1 — назустріч.',
			'Куда поворачивается коромысло при удалении: 1 — как кулачок, -1 — навстречу.',
		),
	},
	offset: {
		label: t('Offset', 'Ексцентриситет', 'Эксцентриситет'),
		brief: t('Offset', 'Ексцентр.', 'Эксцентр.'),
		help: t(
			'A positive one eases the rise. Type best for the smallest cam.',
			'Додатний зменшує кут тиску при віддаленні. best дає найменший кулачок.',
			'Положительный уменьшает угол давления при удалении. best даёт наименьший кулачок.',
		),
	},
	rhomin: {
		label: t('Least curvature radius', 'Мін. радіус кривини', 'Мин. радиус кривизны'),
		brief: t('Least radius', 'Мін. радіус', 'Мин. радиус'),
		help: t(
			"The profile's least radius of curvature allowed.",
			'Найменший допустимий радіус кривини профілю.',
			'Наименьший допустимый радиус кривизны профиля.',
		),
	},
	asymmetry: {
		label: t('Asymmetry', 'Асиметрія', 'Асимметрия'),
		help: t(
			'The share of the rise spent gaining speed.',
			'Частка фази віддалення, що припадає на розгін.',
			'Доля фазы удаления, приходящаяся на разгон.',
		),
	},
	fallAsymmetry: {
		label: t('Asymmetry, fall', 'Асиметрія поверн.', 'Асимметрия возвр.'),
		help: t(
			'The share of the fall spent gaining speed. Left blank, the fall mirrors the rise.',
			'Частка розгону у фазі повернення. Якщо порожньо, повернення дзеркальне до віддалення.',
			'Доля разгона в фазе возвращения. Если пусто, возвращение зеркально удалению.',
		),
	},
	l0: {
		label: t('Centre distance', 'Міжосьова відстань', 'Межосевое расстояние'),
		brief: t('Centre dist.', 'Міжос. відст.', 'Межос. расст.'),
		help: t(
			"From the cam's axis to the rocker's pivot. Blank takes the computed one.",
			'Від осі кулачка до осі коромисла. Якщо порожньо — обчислена.',
			'От оси кулачка до оси коромысла. Если пусто — вычисленное.',
		),
	},
	r0: {
		label: t('Prime radius', 'Початковий радіус', 'Начальный радиус'),
		brief: t('Prime radius', 'Почат. радіус', 'Нач. радиус'),
		help: t(
			"The least radius of the roller centre's path. Blank takes the computed one.",
			'Найменший радіус центрового профілю. Якщо порожньо — обчислений.',
			'Наименьший радиус центрового профиля. Если пусто — вычисленный.',
		),
	},
	roller: {
		label: t('Roller radius', 'Радіус ролика', 'Радиус ролика'),
		help: t(
			'0 is a knife edge. Blank takes the advised one, rounded down.',
			'0 — загострений штовхач. Якщо порожньо — рекомендований, округлений униз.',
			'0 — заострённый толкатель. Если пусто — рекомендуемый, округлённый вниз.',
		),
	},
	cutter: {
		label: t('Cutter radius', 'Радіус фрези', 'Радиус фрезы'),
		help: t(
			"Blank takes the roller's, or one that fits the hollows.",
			'Якщо порожньо — як у ролика або такий, що вміщується в увігнутості.',
			'Если пусто — как у ролика или такой, который помещается в вогнутости.',
		),
	},
	steps: {
		label: t('Steps in a phase', 'Кроків у фазі', 'Шагов в фазе'),
		help: t('For the table only.', 'Лише для таблиці.', 'Только для таблицы.'),
	},
	n: {
		label: t('Cam speed', 'Частота', 'Частота'),
		help: t(
			'With it, the table has real velocities and accelerations.',
			'Частота обертання кулачка: дає в таблиці дійсні швидкості й прискорення.',
			'Частота вращения кулачка: даёт в таблице истинные скорости и ускорения.',
		),
	},
};

export const camPresets = {
	rocker: {
		title: t("The handbook's rocker cam", 'Кулачок із коромислом, посібник', 'Кулачок с коромыслом из пособия'),
		note: t(
			'The handbook accepts l0 = 360 and r0 = 180, which reach 46.9°; the least r0 that holds 45° is 191.28. Its polar angles, its cutter coordinates and its curvature radii on the fall are wrong, and it drops the signs. Its radii, lifts and pressure angles are right.',
			'У посібнику прийнято l0 = 360 і r0 = 180, за яких кут тиску сягає 46,9°; для 45° потрібно r0 не менше 191,28. Полярні кути, координати фрези й радіуси кривини на поверненні там хибні, а знаки пропущено. Радіуси, переміщення й кути тиску правильні.',
			'В пособии принято l0 = 360 и r0 = 180, при которых угол давления достигает 46,9°; для 45° нужно r0 не менее 191,28. Полярные углы, координаты фрезы и радиусы кривизны на возвращении там неверны, а знаки опущены. Радиусы, перемещения и углы давления верны.',
		),
	},
	roller: {
		title: t('A sliding roller, offset', 'Позацентровий штовхач із роликом', 'Внецентренный толкатель, ролик'),
	},
	knife: {title: t('A knife edge, best offset', 'Загострений штовхач', 'Заострённый толкатель')},
	flat: {title: t('A flat face', 'Плоский штовхач', 'Плоский толкатель')},
};

export const camPrompts = {
	rocker: phrase(
		'The least sizes are l0 = {l0} mm and r0 = {r0} mm. Blanks take them; or type rounded ones.',
		'Найменші розміри: l0 = {l0} мм, r0 = {r0} мм. Залиште поля порожніми або введіть округлені.',
		'Наименьшие размеры: l0 = {l0} мм, r0 = {r0} мм. Оставьте поля пустыми или введите округлённые.',
	),
	sliding: phrase(
		'The least size is r0 = {r0} mm. A blank takes it; or type a rounded one.',
		'Найменший розмір: r0 = {r0} мм. Залиште поле порожнім або введіть округлений.',
		'Наименьший размер: r0 = {r0} мм. Оставьте поле пустым или введите округлённый.',
	),
	curvature: phrase(
		'The least radius of curvature is {rho} mm.',
		'Найменший радіус кривини {rho} мм.',
		'Наименьший радиус кривизны {rho} мм.',
	),
	roller: phrase(
		'A roller of up to {roller} mm is advised.',
		'Рекомендовано ролик до {roller} мм.',
		'Рекомендуется ролик до {roller} мм.',
	),
};
