import {phrase, t} from './text.js';

export const noncircularText = {
	title: t('Non-circular gears', 'Некруглі колеса', 'Некруглые колёса'),
	purpose: t(
		'From a ratio law to a pair that meshes',
		'Від закону відношення до готової пари',
		'От закона отношения до готовой пары',
	),
	help: [
		t(
			'The pinion turns by θ and the wheel by φ, with a ratio u = dθ/dφ that varies. The law is that of a wheel-walking mover (Skoybeda and Zhukovets), of ellipses, or your own table, which is scaled so that both gears close.',
			'Шестерня повертається на кут θ, колесо — на φ, а передаточне відношення u = dθ/dφ змінне. Закон задається для колісно-крокуючого рушія (Скойбеда й Жуковець), для еліпсів або вашою таблицею, яка масштабується так, щоб обидва колеса замкнулися.',
			'Шестерня поворачивается на угол θ, колесо — на φ, а передаточное отношение u = dθ/dφ переменно. Закон задаётся для колёсно-шагающего движителя (Скойбеда и Жуковец), для эллипсов или вашей таблицей, которая масштабируется так, чтобы оба колеса замкнулись.',
		),
		t(
			'Generated teeth are conjugate, and their module follows from the length of the pitch curve. The published sector teeth are not conjugate. Either pair is rolled through its cycle, and the result gives the overlap and the transmission error that it really has.',
			'Обкатані зубці спряжені, а їхній модуль визначається довжиною центроїди. Зубці за опублікованим методом секторів не спряжені. Обидві пари прокочуються через увесь цикл, і в результаті подано їхні справжні врізання й кінематичну похибку.',
			'Обкатанные зубья сопряжены, а их модуль определяется длиной центроиды. Зубья по опубликованному методу секторов не сопряжены. Обе пары прокатываются через весь цикл, и в результате даны их настоящие врезание и кинематическая погрешность.',
		),
	],
};

export const ratioLaws = {
	walker: t('walking mover', 'крокуючий рушій', 'шагающий движитель'),
	ellipse: t('ellipses', 'еліпси', 'эллипсы'),
	table: t('a table', 'таблиця', 'таблица'),
};
export const toothKinds = {
	generated: t('generated', 'обкатані', 'обкатанные'),
	sectors: t('by sectors', 'за секторами', 'по секторам'),
};

const lobes = t(
	'How many times the law repeats in a turn of that gear.',
	'Скільки разів закон повторюється за оберт цього колеса.',
	'Сколько раз закон повторяется за оборот этого колеса.',
);

export const noncircularInputs = {
	law: {
		label: t('Law', 'Закон', 'Закон'),
		help: t('How the ratio varies.', 'Як змінюється передаточне відношення.', 'Как меняется передаточное отношение.'),
	},
	a: {
		label: t('Hub to crank', 'До кривошипа', 'До кривошипа'),
		help: t(
			"From the hub's axis to the crank's.",
			'Від осі маточини до осі кривошипа.',
			'От оси ступицы до оси кривошипа.',
		),
	},
	b: {
		label: t('Crank', 'Кривошип', 'Кривошип'),
		help: t("The mover's crank.", 'Довжина кривошипа рушія.', 'Длина кривошипа движителя.'),
	},
	c: {label: t('Leg', 'Ніжка', 'Ножка'), help: t("The shoe's leg.", 'Довжина ніжки башмака.', 'Длина ножки башмака.')},
	e: {
		label: t('Eccentricity', 'Ексцентриситет', 'Эксцентриситет'),
		help: t(
			"Of the pinion's ellipse; 0 gives round gears.",
			'Ексцентриситет еліпса шестерні; 0 дає круглі колеса.',
			'Эксцентриситет эллипса шестерни; 0 даёт круглые колёса.',
		),
	},
	lobes1: {label: t('Lobes 1', 'Пелюсток 1', 'Лепестков 1'), help: lobes},
	lobes2: {label: t('Lobes 2', 'Пелюсток 2', 'Лепестков 2'), help: lobes},
	u: {
		label: t('Ratios', 'Відношення', 'Отношения'),
		help: t(
			'u at equal steps of the wheel over one lobe, without the end.',
			'u з рівним кроком колеса на одній пелюстці, без кінцевої точки.',
			'u с равным шагом колеса на одном лепестке, без конечной точки.',
		),
	},
	theta: {
		label: t('Or angles', 'Або кути', 'Или углы'),
		help: t(
			'In place of u: θ in degrees at equal steps over one lobe, with both ends.',
			'Замість u: θ у градусах із рівним кроком на пелюстці, з обома кінцями.',
			'Вместо u: θ в градусах с равным шагом на лепестке, с обоими концами.',
		),
	},
	aw: {help: t('Between the two axes.', 'Відстань між осями коліс.', 'Расстояние между осями колёс.')},
	backlash: {
		help: t(
			'Along the pitch curves; each gear gives half.',
			'Уздовж центроїд; кожне колесо дає половину.',
			'Вдоль центроид; каждое колесо даёт половину.',
		),
	},
	teeth: {
		label: t('Teeth', 'Зубці', 'Зубья'),
		help: t(
			'Cut by a rolling rack, or laid out by the published sectors.',
			'Обкатані рейкою або побудовані за опублікованим методом секторів.',
			'Обкатанные рейкой или построенные по опубликованному методу секторов.',
		),
	},
	m: {
		help: t(
			"The sectors' module. Blank takes that of the pitch curve.",
			'Модуль секторів. Якщо порожньо — за довжиною центроїди.',
			'Модуль секторов. Если пусто — по длине центроиды.',
		),
	},
};

export const noncircularPresets = {
	mover: {title: t('The wheel-walking mover', 'Колісно-крокуючий рушій', 'Колёсно-шагающий движитель')},
	sectors: {title: t('The mover, as published', 'Рушій за методом секторів', 'Движитель по методу секторов')},
	ellipse: {title: t('An elliptical pair', 'Еліптична пара', 'Эллиптическая пара')},
	table: {
		title: t('A tabulated law, with hollows', 'Табличний закон з увігнутостями', 'Табличный закон с вогнутостями'),
	},
};

export const noncircularResults = {
	uMin: t('Least ratio', 'Найменше відношення', 'Наименьшее отношение'),
	uMax: t('Greatest ratio', 'Найбільше відношення', 'Наибольшее отношение'),
	scaling: t('The table was multiplied by', 'Таблицю помножено на', 'Таблица умножена на'),
	perimeter: t("Length of the pinion's pitch curve", 'Довжина центроїди шестерні', 'Длина центроиды шестерни'),
	least: phrase('Least pitch radius {n}', 'Найменший радіус центроїди {n}', 'Наименьший радиус центроиды {n}'),
	greatest: phrase('Greatest pitch radius {n}', 'Найбільший радіус центроїди {n}', 'Наибольший радиус центроиды {n}'),
	bend: t('Tightest bend', 'Найменший радіус кривини', 'Наименьший радиус кривизны'),
	rippleBefore: t(
		'Speed ripple, round gears',
		'Коливання швидкості, круглі колеса',
		'Колебание скорости, круглые колёса',
	),
	rippleAfter: t('Speed ripple, by the law', 'Коливання швидкості, за законом', 'Колебание скорости, по закону'),
	overlap: t('Deepest overlap', 'Найбільше врізання', 'Наибольшее врезание'),
	gapMin: t('Least gap', 'Найменший зазор', 'Наименьший зазор'),
	gapMax: t('Greatest gap', 'Найбільший зазор', 'Наибольший зазор'),
	transmissionError: t(
		'Transmission error, peak to peak',
		'Розмах кінематичної похибки',
		'Размах кинематической погрешности',
	),
	epsMin: t('Least contact ratio', 'Найменший коефіцієнт перекриття', 'Наименьший коэффициент перекрытия'),
	pressureMin: t('Least pressure angle', 'Найменший кут тиску', 'Наименьший угол давления'),
	pressureMax: t('Greatest pressure angle', 'Найбільший кут тиску', 'Наибольший угол давления'),
	tip: phrase('Thinnest tip {n}', 'Найтонша вершина {n}', 'Самая тонкая вершина {n}'),
	motion: t('Motion', 'Рух', 'Движение'),
	turn: phrase(
		'Turn of gear {n}, counter-clockwise',
		'Поворот колеса {n} проти годинникової стрілки',
		'Поворот колеса {n} против часовой стрелки',
	),
	ratio: t('Ratio', 'Відношення', 'Отношение'),
	sectors: t('Sectors', 'Сектори', 'Секторы'),
	sector: t('Sector', 'Сектор', 'Сектор'),
	start: t("Sector's start", 'Початок сектора', 'Начало сектора'),
	span: t("Sector's span", 'Кут сектора', 'Угол сектора'),
	pinionFlanks: t('Pinion teeth', 'Зубці шестерні', 'Зубья шестерни'),
	wheelFlanks: t('Wheel spaces', 'Западини колеса', 'Впадины колеса'),
	sixthPoints: t('Sixth points', 'Шості точки', 'Шестые точки'),
	flanks: t("The flanks' polar angles", 'Полярні кути профілів', 'Полярные углы профилей'),
	pair: t('Pair', 'Пара', 'Пара'),
	contact: t('Contact', 'Зачеплення', 'Зацепление'),
	pitch: t('Pitch curves', 'Центроїди', 'Центроиды'),
	smooth: t('the law', 'закон', 'закон'),
	stepped: t('the sectors', 'сектори', 'секторы'),
	speed: t("Vehicle's speed", 'Швидкість машини', 'Скорость машины'),
	round: t('round gears', 'круглі колеса', 'круглые колёса'),
	these: t('these gears', 'ці колеса', 'эти колёса'),
	error: t('Error', 'Похибка', 'Погрешность'),
	noOverlap: t('no overlap', 'без врізання', 'без врезания'),
	overlaps: t('overlap', 'врізання', 'врезание'),
	later: t(
		'Enter makes the teeth and rolls them.',
		'Enter будує зубці й прокочує пару.',
		'Enter строит зубья и прокатывает пару.',
	),
};

export const noncircularAdvice = {
	sectorsOverlap: phrase(
		'Sector teeth are not conjugate, and cut {depth} mm into each other. Take teeth = generated, or more backlash.',
		'Секторні зубці не спряжені й врізаються на {depth} мм. Візьміть teeth = generated або більший зазор.',
		'Секторные зубья не сопряжены и врезаются на {depth} мм. Возьмите teeth = generated или больший зазор.',
	),
	overlap: phrase(
		'The teeth cut {depth} mm into each other.',
		'Зубці врізаються на {depth} мм.',
		'Зубья врезаются на {depth} мм.',
	),
	undercut: phrase(
		'{gear}: {count} flanks are undercut.',
		'{gear}: підрізаних профілів — {count}.',
		'{gear}: подрезанных профилей — {count}.',
	),
	thinTip: phrase(
		'{gear}: a tip is only {size} mm thick.',
		'{gear}: товщина однієї з вершин лише {size} мм.',
		'{gear}: толщина одной из вершин всего {size} мм.',
	),
	finer: phrase(
		'Take finer teeth, z1 ≥ {z1}, or a gentler law.',
		'Візьміть дрібніші зубці, z1 ≥ {z1}, або плавніший закон.',
		'Возьмите более мелкие зубья, z1 ≥ {z1}, или более плавный закон.',
	),
	tooLarge: phrase(
		'With z1 = {z1} the teeth (m = {m} mm) are too large for the tightest bend, of radius {bend} mm.',
		'При z1 = {z1} зубці (m = {m} мм) завеликі для найкрутішого вигину радіусом {bend} мм.',
		'При z1 = {z1} зубья (m = {m} мм) велики для самого крутого изгиба радиусом {bend} мм.',
	),
	lostTeeth: phrase(
		'{gear}: teeth are cut away at a corner or a hollow of the pitch curve. Take a gentler law, or another z1.',
		'{gear}: на зламі або в западині центроїди зубці зрізано. Візьміть плавніший закон або інше z1.',
		'{gear}: на изломе или во впадине центроиды зубья срезаны. Возьмите более плавный закон или другое z1.',
	),
	sectorsClose: phrase(
		'With {given} the sector teeth or their spaces close up. Take a smaller m or backlash, or fewer teeth.',
		'При {given} секторні зубці або западини змикаються. Зменште m, backlash або число зубців.',
		'При {given} секторные зубья или впадины смыкаются. Уменьшите m, backlash или число зубьев.',
	),
	backlash: phrase(
		'backlash = {backlash} would leave little of teeth with m = {m} mm. Take backlash ≤ {most}.',
		'backlash = {backlash} майже нічого не лишає від зубців із m = {m} мм. Візьміть backlash ≤ {most}.',
		'backlash = {backlash} почти ничего не оставляет от зубьев с m = {m} мм. Возьмите backlash ≤ {most}.',
	),
	walker: phrase(
		'With {given} the ratio is not positive, as the vehicle would stop or roll back. Keep b below a + c.',
		'При {given} відношення не додатне: машина зупинялася б або котилася назад. Потрібно b < a + c.',
		'При {given} отношение не положительно: машина останавливалась бы или катилась назад. Нужно b < a + c.',
	),
	notPositive: phrase(
		'The ratio that {name} gives falls to {u}, and it must stay positive. Keep u above 0 and theta rising, and soften sharp changes.',
		'Відношення за {name} спадає до {u}, а має бути додатним. Потрібно u > 0 і зростання theta; згладьте різкі зміни.',
		'Отношение по {name} падает до {u}, а должно быть положительным. Нужно u > 0 и рост theta; сгладьте резкие изменения.',
	),
	steep: phrase(
		'The pitch curves lean {lean}° from the circle, so the teeth would wedge. Take a gentler law, or fewer lobes.',
		'Центроїди відхиляються від кола на {lean}°, і зубці заклинить. Візьміть плавніший закон або менше пелюсток.',
		'Центроиды отклоняются от окружности на {lean}°, и зубья заклинит. Возьмите более плавный закон или меньше лепестков.',
	),
	cannotClose: phrase(
		'The teeth cannot close: z1 = {z1} does not divide among lobes1 = {lobes}. Take z1 = {below} or {above}.',
		'Зубці не замикаються: z1 = {z1} не ділиться на lobes1 = {lobes}. Візьміть z1 = {below} або {above}.',
		'Зубья не замыкаются: z1 = {z1} не делится на lobes1 = {lobes}. Возьмите z1 = {below} или {above}.',
	),
	oneTable: t(
		'Give either u or theta for law = table.',
		'Для law = table задайте або u, або theta.',
		'Для law = table задайте либо u, либо theta.',
	),
	tooMany: phrase(
		'The wheel would have {z2} teeth, and the limit is {most}. Lower z1 or lobes2.',
		'Колесо мало б зубців: {z2}, а межа — {most}. Зменште z1 або lobes2.',
		'У колеса было бы зубьев: {z2}, а предел — {most}. Уменьшите z1 или lobes2.',
	),
};
