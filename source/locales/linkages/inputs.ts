import {phrase, t} from '../text.js';

export const linkageText = {
	title: t('Linkage analysis', 'Аналіз важільного мех.', 'Анализ рычажного мех.'),
	purpose: t(
		'Structure, kinematics and joint forces',
		'Структура, кінематика й силовий розрахунок',
		'Структура, кинематика и силовой расчёт',
	),
	help: [
		t(
			'Link 0 is the frame and link 1 the crank, which turns at a constant omega. Angles count counter-clockwise from +x. A four-bar has its crank at the origin and its rocker at (l0, 0); a slider runs on y = offset, to the right; a slotted link turns about the origin, with the crank at (0, l0) and the ram on y = guide.',
			'Ланка 0 — стояк, ланка 1 — кривошип зі сталою швидкістю omega. Кути відлічуються від осі +x проти годинникової стрілки. У чотириланкового механізму кривошип у початку координат, коромисло в (l0; 0); повзун рухається праворуч по y = offset; куліса обертається навколо початку координат, кривошип у (0; l0), повзун на y = guide.',
			'Звено 0 — стойка, звено 1 — кривошип с постоянной скоростью omega. Углы отсчитываются от оси +x против часовой стрелки. У четырёхзвенника кривошип в начале координат, коромысло в (l0; 0); ползун движется справа по y = offset; кулиса вращается вокруг начала координат, кривошип в (0; l0), ползун на y = guide.',
		),
		t(
			'The working stroke is the one toward +x, or counter-clockwise for a rocker. The cylinder of an engine lies on the +x side of its piston, so its working stroke, the expansion, is toward −x. Gravity acts along −y, and joints have no friction.',
			'Робочим є хід у бік +x, а для коромисла — проти годинникової стрілки. Циліндр двигуна розташований з боку +x від поршня, тому його робочий хід, розширення, спрямований у бік −x. Сила тяжіння діє вздовж −y, тертя в парах не враховується.',
			'Рабочим считается ход в сторону +x, а для коромысла — против часовой стрелки. Цилиндр двигателя расположен со стороны +x от поршня, поэтому его рабочий ход, расширение, направлен в сторону −x. Сила тяжести действует вдоль −y, трение в парах не учитывается.',
		),
		t(
			'On the mechanism and on every plan, Left and Right step the crank through the rows of the table. Each plan states its scale, so that you can check your own drawing against it.',
			'На схемі механізму й на всіх планах стрілки ліворуч і праворуч повертають кривошип по рядках таблиці. На кожному плані вказано масштаб, тож із ним можна звірити власне креслення.',
			'На схеме механизма и на всех планах стрелки влево и вправо поворачивают кривошип по строкам таблицы. На каждом плане указан масштаб, так что с ним можно сверить свой чертёж.',
		),
	],
};

export const kindNames = {
	'four-bar': t('four-bar', 'чотириланковий', 'четырёхзвенник'),
	'slider-crank': t('slider-crank', 'кривошипно-повзунний', 'кривошипно-ползунный'),
	'slotted-link': t('slotted link', 'кулісний', 'кулисный'),
	shaper: t('shaper', 'стругальний', 'строгальный'),
	'shaper-yoke': t('yoke shaper', 'двокулісний', 'двухкулисный'),
	whitworth: t('Whitworth', 'з обертовою кулісою', 'с вращ. кулисой'),
	custom: t('custom', 'власний', 'свой'),
};

export const branchNames = {
	open: t('open', 'відкрите', 'открытая'),
	crossed: t('crossed', 'перехресне', 'перекрёстная'),
};
export const loadNames = {
	force: t('constant', 'стале', 'постоянная'),
	table: t('a table', 'таблиця', 'таблица'),
	indicator: t('indicator diagram', 'індик. діаграма', 'индик. диаграмма'),
};
export const strokeNames = {
	2: t('two-stroke', 'двотактний', 'двухтактный'),
	4: t('four-stroke', 'чотиритактний', 'четырёхтактный'),
};
export const driveNames = {
	coupling: t('a coupling', 'муфта', 'муфта'),
	gear: t('a gear', 'зубчасте колесо', 'зубчатое колесо'),
};
export const extremeWord = t('extreme', 'крайнє', 'крайнее');

const diagram = t(
	'p/pmax at each of the places, from the top dead centre.',
	'p/pmax у кожній точці ходу, від верхньої мертвої точки.',
	'p/pmax в каждой точке хода, от верхней мёртвой точки.',
);
const resistance = t(
	'The force against the slider at each of the places, in N.',
	'Сила опору на повзуні в кожній точці ходу, Н.',
	'Сила сопротивления на ползуне в каждой точке хода, Н.',
);
const gearDrive = t('Of the wheel on the crank.', 'Для колеса на валу кривошипа.', 'Для колеса на валу кривошипа.');

export const linkageInputs = {
	kind: {
		label: t('Kind', 'Вид', 'Вид'),
		help: t(
			'Space lists the kinds with their schemes.',
			'Пробіл показує список зі схемами.',
			'Пробел показывает список со схемами.',
		),
	},
	l0: {
		label: t('Frame', 'Стояк', 'Стойка'),
		help: t(
			'Between the two fixed pivots.',
			'Відстань між нерухомими шарнірами.',
			'Расстояние между неподвижными шарнирами.',
		),
	},
	l1: {label: t('Crank', 'Кривошип', 'Кривошип'), help: t('The length OA.', 'Довжина OA.', 'Длина OA.')},
	l2: {label: t('Coupler', 'Шатун', 'Шатун'), help: t('The length AB.', 'Довжина AB.', 'Длина AB.')},
	l3: {
		label: t('Link 3', 'Ланка 3', 'Звено 3'),
		help: t(
			'The length CB of the rocker or the slotted link.',
			'Довжина CB коромисла чи куліси.',
			'Длина CB коромысла или кулисы.',
		),
	},
	l4: {label: t('Rod', 'Шатун', 'Шатун'), help: t('The length BD.', 'Довжина BD.', 'Длина BD.')},
	offset: {
		label: t('Offset', 'Дезаксіал', 'Дезаксиал'),
		help: t("The y of the slider's line.", 'Координата y лінії повзуна.', 'Координата y линии ползуна.'),
	},
	guide: {
		label: t('Guide', 'Напрямна', 'Направляющая'),
		help: t(
			"The y of the ram's line. Left blank, it halves the sag of B's arc; in a Whitworth drive it is 0.",
			'Координата y напрямної. Якщо порожньо — посередині стрілки дуги B; для обертової куліси 0.',
			'Координата y направляющей. Если пусто — посередине стрелки дуги B; для вращающейся кулисы 0.',
		),
	},
	branch: {
		label: t('Assembly', 'Складання', 'Сборка'),
		help: t(
			'Open puts B on the left of the line from A to C, or keeps a parallelogram uncrossed.',
			'У відкритому складанні B лежить ліворуч від прямої AC, а паралелограм не перехрещується.',
			'В открытой сборке B лежит слева от прямой AC, а параллелограмм не перекрещивается.',
		),
	},
	joints: {
		label: t('Points', 'Точки', 'Точки'),
		help: t(
			'A row for each point in one pose: its name, x and y in mm, as A 0 40.',
			'Рядок на кожну точку в одному положенні: ім’я, x і y у мм, як A 0 40.',
			'Строка на каждую точку в одном положении: имя, x и y в мм, как A 0 40.',
		),
	},
	links: {
		label: t('Links', 'Ланки', 'Звенья'),
		help: t(
			'A row for each link: its number and its points, as 2 A B. A shared point is a hinge.',
			'Рядок на кожну ланку: номер і точки, як 2 A B. Спільна точка — шарнір.',
			'Строка на каждое звено: номер и точки, как 2 A B. Общая точка — шарнир.',
		),
	},
	guides: {
		label: t('Guides', 'Напрямні', 'Направляющие'),
		help: t(
			'A row for each slider: its link, the link that it slides on, its point and the angle, as 5 0 D 90.',
			'Рядок на повзун: його ланка, ланка-напрямна, точка й кут, як 5 0 D 90.',
			'Строка на ползун: его звено, звено-направляющая, точка и угол, как 5 0 D 90.',
		),
	},
	bodies: {
		label: t('Masses', 'Маси', 'Массы'),
		help: t(
			'A row for each link with mass: its number, kg, kg·m² and perhaps its centre, as 2 4 0.03 S.',
			'Рядок на ланку з масою: номер, кг, кг·м² і, за потреби, центр мас, як 2 4 0,03 S.',
			'Строка на звено с массой: номер, кг, кг·м² и, если нужно, центр масс, как 2 4 0,03 S.',
		),
	},
	higher: {
		label: t('Higher pairs', 'Вищих пар', 'Высших пар'),
		help: t(
			'They count in the mobility, but are not solved.',
			'Враховуються в рухомості, але не розраховуються.',
			'Учитываются в подвижности, но не рассчитываются.',
		),
	},
	omega: {
		label: t('Crank', 'Кут. швидк.', 'Угл. скор.'),
		help: t(
			"The crank's angular velocity; negative is clockwise. Or give n.",
			'Кутова швидкість кривошипа; від’ємна — за годинниковою стрілкою. Або задайте n.',
			'Угловая скорость кривошипа; отрицательная — по часовой стрелке. Или задайте n.',
		),
	},
	n: {
		label: t('Crank speed', 'Частота обертання', 'Частота вращения'),
		brief: t('Or speed', 'Або частота', 'Или частота'),
		help: t(
			"The crank's speed, in place of omega.",
			'Частота обертання кривошипа замість omega.',
			'Частота вращения кривошипа вместо omega.',
		),
	},
	start: {
		label: t('Start', 'Початок', 'Начало'),
		help: t(
			"The crank's first angle. Type extreme for the start of the working stroke, or an engine's top dead centre.",
			'Перший кут кривошипа. extreme — початок робочого ходу, у двигуні — верхня мертва точка.',
			'Первый угол кривошипа. extreme — начало рабочего хода, в двигателе — верхняя мёртвая точка.',
		),
	},
	steps: {
		label: t('Steps in a turn', 'Положень на оберт', 'Положений на оборот'),
		help: t('Rows of the tables.', 'Число рядків у таблицях.', 'Число строк в таблицах.'),
	},
	position: {
		label: t('Position', 'Положення', 'Положение'),
		help: t(
			'The row, from 0, for the plans and the working.',
			'Номер положення, від 0, для планів і ходу розрахунку.',
			'Номер положения, от 0, для планов и хода расчёта.',
		),
	},
	gravity: {
		label: t('Gravity', 'Прискорення вільного падіння', 'Ускорение свободного падения'),
		brief: t('Gravity', 'Приск. в. пад.', 'Уск. своб. пад.'),
		help: t(
			'Along −y; 0 for a level mechanism.',
			'Прискорення вільного падіння вздовж −y; 0 для горизонтального механізму.',
			'Ускорение свободного падения вдоль −y; 0 для горизонтального механизма.',
		),
	},
	load: {
		label: t('Load', 'Навант.', 'Нагрузка'),
		help: t(
			'How the load on the slider is given.',
			'Як задано навантаження на повзуні.',
			'Как задана нагрузка на ползуне.',
		),
	},
	force: {
		label: t('Force', 'Сила опору', 'Сила сопр.'),
		help: t(
			'Acts against the slider on its working stroke.',
			'Діє проти руху повзуна на робочому ході.',
			'Действует против движения ползуна на рабочем ходу.',
		),
	},
	torque: {
		label: t('Moment', 'Момент опору', 'Момент сопр.'),
		help: t(
			'Acts against the last link while it turns counter-clockwise.',
			'Діє проти вихідної ланки, коли вона рухається проти годинникової стрілки.',
			'Действует против выходного звена, когда оно движется против часовой стрелки.',
		),
	},
	moments: {
		label: t('Moments', 'Моменти', 'Моменты'),
		help: t(
			'A row for each constant moment: the link, and N·m counter-clockwise, as 3 -20.',
			'Рядок на кожен сталий момент: ланка і Н·м проти годинникової стрілки, як 3 -20.',
			'Строка на каждый постоянный момент: звено и Н·м против часовой стрелки, как 3 -20.',
		),
	},
	places: {
		label: t('Places', 'Точки ходу', 'Точки хода'),
		help: t(
			'Shares of the stroke, rising from 0 to 1. Left blank, they are equal steps.',
			'Частки ходу від 0 до 1 за зростанням. Якщо порожньо — рівні кроки.',
			'Доли хода от 0 до 1 по возрастанию. Если пусто — равные шаги.',
		),
	},
	forward: {label: t('Working stroke', 'Робочий хід', 'Рабочий ход'), help: resistance},
	back: {label: t('Return stroke', 'Холостий хід', 'Холостой ход'), help: resistance},
	strokes: {
		label: t('Cycle', 'Цикл', 'Цикл'),
		help: t(
			'A four-stroke cycle takes two turns.',
			'Чотиритактний цикл триває два оберти.',
			'Четырёхтактный цикл длится два оборота.',
		),
	},
	bore: {
		label: t('Bore', 'Циліндр', 'Цилиндр'),
		help: t("The cylinder's diameter.", 'Діаметр циліндра.', 'Диаметр цилиндра.'),
	},
	pmax: {
		label: t('Peak', 'Тиск', 'Давление'),
		help: t(
			'The peak pressure, above the atmosphere.',
			'Найбільший надлишковий тиск.',
			'Наибольшее избыточное давление.',
		),
	},
	intake: {label: t('Intake', 'Впуск', 'Впуск'), help: diagram},
	compression: {label: t('Compression', 'Стиск', 'Сжатие'), help: diagram},
	expansion: {label: t('Expansion', 'Розширення', 'Расширение'), help: diagram},
	exhaust: {label: t('Exhaust', 'Випуск', 'Выпуск'), help: diagram},
	drive: {
		label: t('Driven by', 'Привод', 'Привод'),
		help: t(
			'A gear gives a balancing force, which also loads the bearing.',
			'Зубчасте колесо дає зрівноважувальну силу, яка навантажує й опору.',
			'Зубчатое колесо даёт уравновешивающую силу, которая нагружает и опору.',
		),
	},
	rw: {label: t('Pitch radius', 'Почат. радіус', 'Нач. радиус'), help: gearDrive},
	alphaw: {label: t('Mesh angle', 'Кут зачепл.', 'Угол зацепл.'), help: gearDrive},
	pinionAt: {
		label: t('Pinion at', 'Шестерня під', 'Шестерня под'),
		help: t(
			"The direction from the crank's axis to the pinion.",
			'Напрям від осі кривошипа до шестерні.',
			'Направление от оси кривошипа к шестерне.',
		),
	},
};

export const massText = {
	m: phrase('Mass {n}', 'Маса {n}', 'Масса {n}'),
	mHelp: t('The mass of that link.', 'Маса цієї ланки.', 'Масса этого звена.'),
	js: phrase('Inertia {n}', 'Момент інерції {n}', 'Момент инерции {n}'),
	jsBrief: phrase('Inertia {n}', 'Мом. ін. {n}', 'Мом. ин. {n}'),
	jsHelp: t(
		"The link's moment of inertia about its mass centre.",
		'Момент інерції ланки відносно центра мас.',
		'Момент инерции звена относительно центра масс.',
	),
	centre: phrase('Mass centre {n}', 'Центр мас {n}', 'Центр масс {n}'),
	centreHelp: t(
		'As a share of the link, from its first point.',
		'У частках довжини ланки від її першої точки.',
		'В долях длины звена от его первой точки.',
	),
};

export const linkagePresets = {
	shaper: {
		title: t('A shaper under load', 'Навантажений стругальний верстат', 'Строгальный станок под нагрузкой'),
	},
	engine: {title: t('A four-stroke engine', 'Чотиритактний двигун', 'Четырёхтактный двигатель')},
	'crank-rocker': {title: t('A crank-rocker', 'Кривошипно-коромисловий механізм', 'Кривошипно-коромысловый механизм')},
	whitworth: {title: t('A Whitworth drive', 'Механізм з обертовою кулісою', 'Механизм с вращающейся кулисой')},
	yoke: {
		title: t('A yoke shaper, tabled forces', 'Двокулісний, із таблицею сил', 'Двухкулисный, с таблицей сил'),
	},
	'six-bar': {title: t('A custom six-bar', 'Власний шестиланковий механізм', 'Свой шестизвенный механизм')},
};

export const linkageFaults = {
	neverCloses: phrase(
		'The links never close ({given}). {hint}',
		'Ланки не замикаються в жодному положенні ({given}). {hint}',
		'Звенья не замыкаются ни в одном положении ({given}). {hint}',
	),
	longest: t(
		'Each link must be shorter than the other three together.',
		'Кожна ланка має бути коротшою за суму трьох інших.',
		'Каждое звено должно быть короче суммы трёх остальных.',
	),
	reachGuide: t(
		'Lengthen the rod, or bring the guide nearer.',
		'Подовжте шатун або наблизьте напрямну.',
		'Удлините шатун или приблизьте направляющую.',
	),
	still: t(
		'omega = 0 leaves the crank standing. Give it a speed.',
		'При omega = 0 кривошип нерухомий. Задайте швидкість.',
		'При omega = 0 кривошип неподвижен. Задайте скорость.',
	),
	noSlider: phrase(
		'{name} needs a slider on the frame, and this mechanism has none. Load its last link with torque.',
		'{name} потребує повзуна на стояку, а тут його немає. Навантажте вихідну ланку через torque.',
		'{name} требует ползуна на стойке, а здесь его нет. Нагрузите выходное звено через torque.',
	),
	hasSlider: t(
		'torque is for a last link that turns, and this one slides. Use force or moments.',
		'torque задається для обертової вихідної ланки, а ця — повзун. Задайте force або moments.',
		'torque задаётся для вращающегося выходного звена, а это ползун. Задайте force или moments.',
	),
	noStroke: phrase(
		'{name} needs an output that goes to and fro, and this one does not.',
		'{name} потребує зворотного руху вихідної ланки, а тут його немає.',
		'{name} требует возвратного движения выходного звена, а здесь его нет.',
	),
	needsTurn: phrase(
		'{name} needs a crank that turns fully, and this one does not.',
		'{name} потребує повного оберту кривошипа, а тут він неможливий.',
		'{name} требует полного оборота кривошипа, а здесь он невозможен.',
	),
	counts: phrase(
		'{name} has {count} numbers and {other} has {otherCount}. They must be as many.',
		'У {name} чисел: {count}, а в {other}: {otherCount}. Їх має бути порівну.',
		'В {name} чисел: {count}, а в {other}: {otherCount}. Их должно быть поровну.',
	),
	places: t('places must rise from 0 to 1.', 'places має зростати від 0 до 1.', 'places должно возрастать от 0 до 1.'),
	noPosition: phrase(
		'position = {position} is beyond the table, whose rows are 0 to {last}.',
		'position = {position} поза таблицею з положеннями від 0 до {last}.',
		'position = {position} вне таблицы с положениями от 0 до {last}.',
	),
	badRow: phrase(
		'In {name}, the row "{row}" will not do. {why}',
		'У {name} рядок «{row}» не підходить. {why}',
		'В {name} строка «{row}» не подходит. {why}',
	),
	noPoint: phrase('There is no point {point} there.', 'Точки {point} там немає.', 'Точки {point} там нет.'),
	repeated: t('It repeats an earlier one.', 'Він повторює один із попередніх.', 'Она повторяет одну из предыдущих.'),
	coincide: t('Two of its points coincide.', 'Дві його точки збігаються.', 'Две её точки совпадают.'),
	numbering: t(
		'Number the links from 0, the frame, and 1, the crank, without gaps, up to 9.',
		'Нумеруйте ланки без пропусків: 0 — стояк, 1 — кривошип, далі до 9.',
		'Нумеруйте звенья без пропусков: 0 — стойка, 1 — кривошип, далее до 9.',
	),
	mobility: phrase(
		'The mobility is W = 3·{moving} − 2·{p5} − {p4} = {mobility}, and one crank needs W = 1. Check links and guides.',
		'Рухомість W = 3·{moving} − 2·{p5} − {p4} = {mobility}, а для одного кривошипа потрібно W = 1. Перевірте links і guides.',
		'Подвижность W = 3·{moving} − 2·{p5} − {p4} = {mobility}, а для одного кривошипа нужно W = 1. Проверьте links и guides.',
	),
	higherPairs: t(
		'W = 1, but higher pairs are not solved. Replace each by a link with two lower pairs.',
		'W = 1, але вищі пари не розраховуються. Замініть кожну ланкою з двома нижчими парами.',
		'W = 1, но высшие пары не рассчитываются. Замените каждую звеном с двумя низшими парами.',
	),
	noCrank: t(
		'In links, link 1 must share exactly one point with link 0.',
		'У links ланка 1 повинна мати рівно одну спільну точку з ланкою 0.',
		'В links у звена 1 должна быть ровно одна общая точка со звеном 0.',
	),
	higherClass: phrase(
		'Links {links} form an Assur group of class {groupClass}, and only class II is solved. Try another link as the crank.',
		'Ланки {links} утворюють групу Ассура класу {groupClass}, а розраховується лише II клас. Спробуйте іншу початкову ланку.',
		'Звенья {links} образуют группу Ассура класса {groupClass}, а рассчитывается только II класс. Попробуйте другое начальное звено.',
	),
	notGroups: phrase(
		'Links {links} have surplus constraints while others are loose, so the chain is not made of Assur groups.',
		'Ланки {links} мають надлишкові зв’язки, а інші — зайву рухомість, тому ланцюг не складається з груп Ассура.',
		'У звеньев {links} избыточные связи, а у других лишняя подвижность, поэтому цепь не состоит из групп Ассура.',
	),
	allSliding: phrase(
		'Links {links} have three sliding pairs, which do not fix them.',
		'Ланки {links} мають три поступальні пари, які їх не фіксують.',
		'У звеньев {links} три поступательные пары, которые их не фиксируют.',
	),
	deadPose: t(
		'The pose in joints is a dead point, so it does not tell the assembly. Draw another.',
		'Положення в joints мертве, тому не визначає складання. Задайте інше.',
		'Положение в joints мёртвое, поэтому не определяет сборку. Задайте другое.',
	),
};
