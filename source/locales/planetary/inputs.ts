import {phrase, t} from '../text.js';

export const planetaryText = {
	title: t('Planetary train', 'Планетарна передача', 'Планетарная передача'),
	purpose: t(
		'Find or check tooth counts; split a drive',
		'Підбір і перевірка чисел зубців; привод',
		'Подбор и проверка чисел зубьев; привод',
	),
	help: [
		t(
			'Gear 1 is central and turns, gear 4 is fixed, and the carrier H holds k blocks of planets 2 and 3. Gears 1 and 2 have the module m1, gears 3 and 4 the module m2. Usual ratios ω1/ωH are 2.3 to 8 for scheme 1, 2 to 15 for scheme 2, −24 to 1 for scheme 3 and −1 to 1 for scheme 4. Schemes 3 and 4 give large reductions when the carrier drives.',
			'Колесо 1 центральне й рухоме, колесо 4 нерухоме, водило H несе k блоків сателітів 2 і 3. Колеса 1 і 2 мають модуль m1, колеса 3 і 4 — модуль m2. Звичайні відношення ω1/ωH: від 2,3 до 8 для схеми 1, від 2 до 15 для схеми 2, від −24 до 1 для схеми 3, від −1 до 1 для схеми 4. Схеми 3 і 4 дають велике передаточне відношення за ведучого водила.',
			'Колесо 1 центральное и подвижное, колесо 4 неподвижно, водило H несёт k блоков сателлитов 2 и 3. Колёса 1 и 2 имеют модуль m1, колёса 3 и 4 — модуль m2. Обычные отношения ω1/ωH: от 2,3 до 8 для схемы 1, от 2 до 15 для схемы 2, от −24 до 1 для схемы 3, от −1 до 1 для схемы 4. Схемы 3 и 4 дают большое передаточное отношение при ведущем водиле.',
		),
		t(
			'The search finds every train in the ranges that has the ratio, is coaxial, clears its neighbours, assembles and is free of interference. In the list of variants, Up and Down choose the one that the other tabs describe.',
			'Пошук знаходить у заданих межах усі передачі, що дають потрібне відношення й задовольняють умови співвісності, сусідства, складання та відсутності інтерференції. У списку варіантів стрілки вибирають той, який описано на інших вкладках.',
			'Поиск находит в заданных пределах все передачи, которые дают нужное отношение и удовлетворяют условиям соосности, соседства, сборки и отсутствия интерференции. В списке вариантов стрелки выбирают тот, который описан на других вкладках.',
		),
		t(
			'Give z1, z2 and z4 (and z3 for a block) to check a train of your own. Give the motor and output speeds to split a whole drive between a gear pair and equal planetary stages.',
			'Задайте z1, z2 і z4 (та z3 для блока), щоб перевірити власну передачу. Задайте частоти обертання двигуна й виходу, щоб розподілити привод між парою коліс і однаковими планетарними ступенями.',
			'Задайте z1, z2 и z4 (и z3 для блока), чтобы проверить свою передачу. Задайте частоты вращения двигателя и выхода, чтобы разбить привод между парой колёс и одинаковыми планетарными ступенями.',
		),
	],
};

export const schemeNames = {
	any: t('any', 'будь-яка', 'любая'),
	1: t('1 single planet', '1 однорядна', '1 однорядная'),
	2: t('2 external, internal', '2 зовн. і внутр.', '2 внешн. и внутр.'),
	3: t('3 both external', '3 два зовнішні', '3 два внешних'),
	4: t('4 both internal', '4 два внутрішні', '4 два внутренних'),
};

export const findNames = {
	search: t('tooth counts', 'числа зубців', 'числа зубьев'),
	check: t('check my train', 'перевірка передачі', 'проверка передачи'),
	drive: t('a whole drive', 'увесь привод', 'весь привод'),
};

export const driverNames = {
	gear: t('gear 1', 'колесо 1', 'колесо 1'),
	carrier: t('carrier', 'водило', 'водило'),
	either: t('either', 'будь-яка', 'любое'),
};

export const rankNames = {
	size: t('size', 'габаритом', 'габариту'),
	error: t('error', 'похибкою', 'погрешности'),
	efficiency: t('efficiency', 'ККД', 'КПД'),
};

const range = t(
	'A bound of the search. Left blank, it is zmin or zmax.',
	'Межа пошуку. Якщо порожньо, то zmin або zmax.',
	'Граница поиска. Если пусто, то zmin или zmax.',
);
const allRange = t(
	'A bound for z3 and z4, and for z1 and z2 unless they have their own.',
	'Межа для z3 і z4, а також для z1 і z2, якщо вони не мають власної.',
	'Граница для z3 и z4, а также для z1 и z2, если у них нет своей.',
);
const pair = t(
	'A fixed gear pair in the drive. Leave both blank for none.',
	'Рядова пара коліс у приводі. Якщо її немає, залиште обидва поля порожніми.',
	'Рядовая пара колёс в приводе. Если её нет, оставьте оба поля пустыми.',
);
const from = t('From', 'Від', 'От');
const to = t('To', 'До', 'До');

export const planetaryInputs = {
	find: {
		label: t('Find', 'Знайти', 'Найти'),
		help: t(
			'What to do. Left out, it follows from what is given.',
			'Що робити. Якщо не вказано, випливає із заданого.',
			'Что делать. Если не указано, следует из заданного.',
		),
	},
	scheme: {
		label: t('Scheme', 'Схема', 'Схема'),
		help: t(
			'The kind of the two meshes. Left open, all four are searched.',
			'Вид двох зачеплень. Якщо не вибрано, перебираються всі чотири схеми.',
			'Вид двух зацеплений. Если не выбрано, перебираются все четыре схемы.',
		),
	},
	u: {
		label: t('Ratio', 'Перед. відношення', 'Перед. отношение'),
		help: t(
			"The driver's speed over the driven's, with its sign.",
			'Передаточне відношення від ведучої ланки до веденої, зі знаком.',
			'Передаточное отношение от ведущего звена к ведомому, со знаком.',
		),
	},
	k: {
		label: t('Planets', 'Сателітів', 'Сателлитов'),
		help: t(
			'Blocks on the carrier. Left blank, 2 to 12 are tried.',
			'Число сателітів. Якщо порожньо, перебираються від 2 до 12.',
			'Число сателлитов. Если пусто, перебираются от 2 до 12.',
		),
	},
	tol: {
		label: t('Tolerance', 'Допуск', 'Допуск'),
		help: t(
			"On a stage's ratio; 0 asks for it exactly.",
			'Допустима похибка відношення ступеня; 0 — точно.',
			'Допустимая погрешность отношения ступени; 0 — точно.',
		),
	},
	z1min: {label: from, help: range},
	z1max: {label: to, help: range},
	zmin: {label: t('Fewest teeth', 'Найменше зубців', 'Минимум зубьев'), help: allRange},
	zmax: {label: t('Most teeth', 'Найбільше зубців', 'Максимум зубьев'), help: allRange},
	m1: {
		label: t('Module 1-2', 'Модуль 1-2', 'Модуль 1-2'),
		help: t(
			'Of gears 1 and 2; in scheme 1, of all.',
			'Модуль коліс 1 і 2; у схемі 1 — усіх.',
			'Модуль колёс 1 и 2; в схеме 1 — всех.',
		),
	},
	m2: {
		label: t('Module 3-4', 'Модуль 3-4', 'Модуль 3-4'),
		help: t('Of gears 3 and 4.', 'Модуль коліс 3 і 4.', 'Модуль колёс 3 и 4.'),
	},
	turns: {
		label: t('Extra turns', 'Додатк. обертів', 'Доп. оборотов'),
		help: t(
			'Whole turns of the carrier allowed between two blocks at assembly.',
			'Скільки повних обертів водила дозволено між блоками під час складання.',
			'Сколько полных оборотов водила разрешено между блоками при сборке.',
		),
	},
	ymax: {
		label: t('Shift allowed', 'Дозв. зміщення', 'Доп. смещение'),
		help: t(
			'In schemes 2 and 3, the modules by which shifting may widen the pair 1-2.',
			'У схемах 2 і 3: на скільки модулів можна розсунути пару 1-2 зміщенням.',
			'В схемах 2 и 3: на сколько модулей можно раздвинуть пару 1-2 смещением.',
		),
	},
	driver: {
		label: t('Driver', 'Ведуча ланка', 'Ведущее звено'),
		help: t(
			'Usually gear 1. For large ratios, the carrier of scheme 3 or 4.',
			'Зазвичай колесо 1. Для великих відношень — водило схеми 3 чи 4.',
			'Обычно колесо 1. Для больших отношений — водило схемы 3 или 4.',
		),
	},
	strict: {
		label: t('Strict rings', 'Суворе правило', 'Строгое правило'),
		help: t(
			"The handbooks' rule: a ring of at least 85 teeth, its pinion at least 20.",
			'Правило посібників: коронне колесо має щонайменше 85 зубців, його шестерня — 20.',
			'Правило пособий: у корончатого колеса не менее 85 зубьев, у его шестерни — 20.',
		),
	},
	rank: {
		label: t('Rank by', 'Сортувати за', 'Сортировать по'),
		help: t('What puts a variant first.', 'Яка ознака ставить варіант першим.', 'Какой признак ставит вариант первым.'),
	},
	show: {
		label: t('Variants listed', 'Варіантів у списку', 'Вариантов в списке'),
		help: t(
			'All are counted; this many are listed.',
			'Рахуються всі, а показується стільки.',
			'Считаются все, а показывается столько.',
		),
	},
	variant: {
		label: t('Variant', 'Варіант', 'Вариант'),
		help: t('The row of the list that is described.', 'Рядок списку, який описано.', 'Строка списка, которая описана.'),
	},
	psi: {
		label: t('Loss', 'Коеф. втрат', 'Коэфф. потерь'),
		help: t(
			'The share of power lost with the carrier held.',
			'Частка втрат в оберненому механізмі (водило зупинено).',
			'Доля потерь в обращённом механизме (водило остановлено).',
		),
	},
	n: {
		label: t('Speed', 'Частота', 'Частота'),
		help: t("The driver's speed.", 'Частота обертання ведучої ланки.', 'Частота вращения ведущего звена.'),
	},
	nMotor: {
		label: t('Motor', 'Двигун', 'Двигатель'),
		help: t("The motor's speed.", 'Частота обертання двигуна.', 'Частота вращения двигателя.'),
	},
	nOut: {
		label: t('Output', 'Вихід', 'Выход'),
		help: t(
			'The speed wanted at the output.',
			'Потрібна частота обертання на виході.',
			'Требуемая частота вращения на выходе.',
		),
	},
	za: {label: t('Pair, pinion', 'Пара, шестерня', 'Пара, шестерня'), help: pair},
	zb: {label: t('Pair, wheel', 'Пара, колесо', 'Пара, колесо'), help: pair},
	stages: {
		label: t('Stages', 'Ступенів', 'Ступеней'),
		help: t(
			"Left blank, the fewest that stay in the scheme's usual range.",
			'Якщо порожньо — найменше число, за якого відношення звичайне для схеми.',
			'Если пусто — наименьшее число, при котором отношение обычно для схемы.',
		),
	},
	z1: {
		label: t('Central gear', 'Центральне колесо', 'Центральное колесо'),
		help: t(
			'Teeth of the central gear that turns.',
			'Число зубців рухомого центрального колеса.',
			'Число зубьев подвижного центрального колеса.',
		),
	},
	z2: {
		label: t('Planet', 'Сателіт', 'Сателлит'),
		help: t(
			'Teeth of the planet that meshes with gear 1.',
			'Число зубців сателіта, зачепленого з колесом 1.',
			'Число зубьев сателлита, зацепленного с колесом 1.',
		),
	},
	z3: {
		label: t('Second planet', 'Другий сателіт', 'Второй сателлит'),
		help: t(
			'Teeth of the planet that meshes with gear 4. Blank in scheme 1.',
			'Число зубців сателіта, зачепленого з колесом 4. У схемі 1 порожньо.',
			'Число зубьев сателлита, зацепленного с колесом 4. В схеме 1 пусто.',
		),
	},
	z4: {
		label: t('Fixed gear', 'Нерухоме колесо', 'Неподвижное колесо'),
		help: t('Teeth of the fixed gear.', 'Число зубців нерухомого колеса.', 'Число зубьев неподвижного колеса.'),
	},
};

export const planetaryPresets = {
	'ratio-5': {title: t('Ratio 5 with three planets', 'Відношення 5, три сателіти', 'Отношение 5, три сателлита')},
	shifted: {
		title: t('Scheme 2, coaxial by shifting', 'Схема 2, співвісність зміщенням', 'Схема 2, соосность смещением'),
	},
	carrier: {title: t('Ratio 50, the carrier driving', 'Відношення 50, веде водило', 'Отношение 50, ведёт водило')},
	reversing: {title: t('Scheme 3, ratio −5', 'Схема 3, відношення −5', 'Схема 3, отношение −5')},
	handbook: {
		title: t("The handbook's 40/22/88", '40/22/88 з посібника', '40/22/88 из пособия'),
		note: t(
			'A well-known worked example takes these teeth for u = 3.2. They are not coaxial: the planet has 24 teeth. Its efficiency is 0.966, not 0.95.',
			'У відомому прикладі ці числа зубців узято для u = 3,2. Вони не співвісні: сателіт має 24 зубці. ККД дорівнює 0,966, а не 0,95.',
			'В известном примере эти числа зубьев взяты для u = 3,2. Они не соосны: у сателлита 24 зуба. КПД равен 0,966, а не 0,95.',
		),
	},
	drive: {title: t('A drive from 1902 to 134 rpm', 'Привод від 1902 до 134 об/хв', 'Привод от 1902 до 134 об/мин')},
};

export const refusalText = {
	zeroRatio: t(
		'u = 0 is no ratio. Give one above or below zero.',
		'u = 0 не є передаточним відношенням. Задайте додатне чи від’ємне.',
		'u = 0 не является передаточным отношением. Задайте положительное или отрицательное.',
	),
	needsScheme: phrase(
		'With z3 = {z3} the planets are a block, so choose scheme 2, 3 or 4.',
		'При z3 = {z3} сателіти утворюють блок, тому виберіть scheme 2, 3 або 4.',
		'При z3 = {z3} сателлиты образуют блок, поэтому выберите scheme 2, 3 или 4.',
	),
	smallRing: phrase(
		'In scheme {scheme}, gear {ring} is a ring and needs more teeth than its planet: {given}.',
		'У схемі {scheme} колесо {ring} є коронним і повинно мати більше зубців, ніж сателіт: {given}.',
		'В схеме {scheme} колесо {ring} корончатое, и у него должно быть больше зубьев, чем у сателлита: {given}.',
	),
	standsStill: phrase(
		'With {given}, gear 1 stands still however the carrier turns, as z1·z3 = z2·z4. Change one of them.',
		'При {given} колесо 1 нерухоме за будь-якого руху водила, бо z1·z3 = z2·z4. Змініть одне з чисел.',
		'При {given} колесо 1 неподвижно при любом движении водила, так как z1·z3 = z2·z4. Измените одно из чисел.',
	),
	noVariant: phrase(
		'variant = {variant} is beyond the list, which has {count} rows. Take a smaller one, or raise show.',
		'variant = {variant} поза списком, у якому рядків: {count}. Візьміть менший номер або збільште show.',
		'variant = {variant} вне списка, в котором строк: {count}. Возьмите меньший номер или увеличьте show.',
	),
	nothingLeft: phrase(
		'The drive leaves a ratio of {u} for the planetary stages ({given}), so it needs no reducer. Check the speeds and the pair.',
		'На планетарні ступені лишається відношення {u} ({given}), тож редуктор не потрібен. Перевірте частоти й пару коліс.',
		'На планетарные ступени остаётся отношение {u} ({given}), так что редуктор не нужен. Проверьте частоты и пару колёс.',
	),
	empty: phrase('No train has {given}.', 'Не знайдено жодної передачі: {given}.', 'Нет передачи с {given}.'),
	stoppedBy: {
		ratio: phrase(
			'No coaxial tooth counts in these ranges give the ratio within tol = {count}%.',
			'Жодні співвісні числа зубців у цих межах не дають відношення з похибкою до tol = {count}%.',
			'Никакие соосные числа зубьев в этих пределах не дают отношения с погрешностью до tol = {count}%.',
		),
		neighbours: phrase(
			'In all that have the ratio ({count}), neighbouring planets collide.',
			'У всіх варіантах із цим відношенням ({count}) сусідні сателіти стикаються.',
			'Во всех вариантах с этим отношением ({count}) соседние сателлиты сталкиваются.',
		),
		assembly: phrase(
			'Of those whose planets clear each other ({count}), none assembles.',
			'З варіантів, де виконано умову сусідства ({count}), жоден не складається.',
			'Из вариантов, где выполнено условие соседства ({count}), ни один не собирается.',
		),
		interference: phrase(
			'In all that assemble ({count}), an internal mesh interferes.',
			'У всіх варіантах, що складаються ({count}), внутрішнє зачеплення має інтерференцію.',
			'Во всех вариантах, которые собираются ({count}), внутреннее зацепление имеет интерференцию.',
		),
	},
	helps: phrase(
		'Any one of these finds a train: {changes}.',
		'Допоможе будь-яка з цих змін: {changes}.',
		'Поможет любое из этих изменений: {changes}.',
	),
	nothingHelps: t(
		'No single change finds one. Split the ratio over stages, with find = drive.',
		'Жодна окрема зміна не допомагає. Розподіліть відношення на ступені: find = drive.',
		'Ни одно отдельное изменение не помогает. Разбейте отношение на ступени: find = drive.',
	),
};
