import {phrase, t} from '../text.js';

export const flywheelText = {
	title: t('Flywheel', 'Маховик', 'Маховик'),
	purpose: t(
		"Wittenbauer's method, real speed and sizes",
		'Метод Віттенбауера, швидкість і розміри',
		'Метод Виттенбауэра, скорость и размеры',
	),
	help: [
		t(
			"Finds the inertia that keeps the crank's speed within the irregularity δ, by Wittenbauer's tangents to the energy-mass loop. It then finds the real speed with the flywheel fitted, and sizes a disc or a rim.",
			'Визначає момент інерції, що втримує швидкість кривошипа в межах коефіцієнта нерівномірності δ, за дотичними Віттенбауера до діаграми енергомас. Потім обчислює дійсну кутову швидкість із маховиком і розміри диска чи обода.',
			'Определяет момент инерции, удерживающий скорость кривошипа в пределах коэффициента неравномерности δ, по касательным Виттенбауэра к диаграмме энергомасс. Затем вычисляет истинную угловую скорость с маховиком и размеры диска или обода.',
		),
		t(
			'The moment and the inertia come from a linkage, or from your tables at equal steps over the cycle; do not repeat the first position at the end. The inertia can also be worked out from the velocities that you measured on your plans.',
			'Зведені момент і момент інерції беруться з важільного механізму або з ваших таблиць із рівним кроком за цикл; перше положення в кінці не повторюйте. Момент інерції можна обчислити й за швидкостями, виміряними на ваших планах.',
			'Приведённые момент и момент инерции берутся из рычажного механизма или из ваших таблиц с равным шагом за цикл; первое положение в конце не повторяйте. Момент инерции можно вычислить и по скоростям, измеренным на ваших планах.',
		),
	],
};

export const sourceNames = {
	tables: t('tables', 'таблиці', 'таблицы'),
	measured: t('my velocities', 'мої швидкості', 'мои скорости'),
	linkage: t('a linkage', 'механізм', 'механизм'),
	known: t('a known inertia', 'відомий момент', 'известный момент'),
};
export const machineNames = {
	working: t('resists', 'опору', 'сопротивления'),
	engine: t('drives', 'рушійний', 'движущий'),
};
export const shapeNames = {disc: t('disc', 'диск', 'диск'), rim: t('rim', 'обід', 'обод')};

export const flywheelInputs = {
	source: {
		label: t('From', 'Джерело', 'Источник'),
		help: t(
			'Where the data come from. Left out, it follows from what is given.',
			'Звідки взяти дані. Якщо не вказано, випливає із заданого.',
			'Откуда взять данные. Если не указано, следует из заданного.',
		),
	},
	delta: {
		label: t('Irregularity', 'Нерівномірність', 'Неравномерность'),
		help: t('(ωmax − ωmin)/ω, such as 1/33.', '(ωmax − ωmin)/ω, наприклад 1/33.', '(ωmax − ωmin)/ω, например 1/33.'),
	},
	moment: {
		label: t('Moment', 'Момент', 'Момент'),
		help: t(
			'The reduced moment at equal steps, in N·m.',
			'Зведений момент із рівним кроком, Н·м.',
			'Приведённый момент с равным шагом, Н·м.',
		),
	},
	inertia: {
		label: t('Inertia', 'Момент інерції', 'Момент инерции'),
		help: t(
			'The reduced inertia at the same steps, in kg·m², or one constant.',
			'Зведений момент інерції в тих самих положеннях, кг·м², або одне стале значення.',
			'Приведённый момент инерции в тех же положениях, кг·м², или одно постоянное значение.',
		),
	},
	machine: {
		label: t('That moment', 'Цей момент', 'Этот момент'),
		help: t(
			'In an engine the moment drives, and the resistance is constant.',
			'У двигуні момент рушійний, а опір сталий.',
			'В двигателе момент движущий, а сопротивление постоянно.',
		),
	},
	turns: {
		label: t('Turns in a cycle', 'Обертів у циклі', 'Оборотов в цикле'),
		help: t('2 for a four-stroke engine.', '2 для чотиритактного двигуна.', '2 для четырёхтактного двигателя.'),
	},
	j0: {
		label: t('Constant', 'Стала част.', 'Пост. часть'),
		help: t(
			'The inertia of the crank and all that turns with it.',
			'Момент інерції кривошипа й усього, що обертається з ним.',
			'Момент инерции кривошипа и всего, что вращается с ним.',
		),
	},
	masses: {
		label: t('Masses', 'Маси', 'Массы'),
		help: t(
			"A row for each link: its mass in kg, then its mass centre's velocity in m/s at each position.",
			'Рядок на ланку: маса в кг, далі швидкість центра мас у м/с у кожному положенні.',
			'Строка на звено: масса в кг, далее скорость центра масс в м/с в каждом положении.',
		),
	},
	inertias: {
		label: t('Inertias', 'Моменти інерції', 'Моменты инерции'),
		help: t(
			'A row for each link: its Js in kg·m², then its angular velocity at each position.',
			'Рядок на ланку: Js у кг·м², далі кутова швидкість у кожному положенні.',
			'Строка на звено: Js в кг·м², далее угловая скорость в каждом положении.',
		),
	},
	jf: {
		label: t("Flywheel's inertia", 'Момент інерції маховика', 'Момент инерции маховика'),
		brief: t('Inertia', 'Мом. ін.', 'Мом. ин.'),
		help: t("Reduced to the crank's shaft.", 'Зведений до вала кривошипа.', 'Приведённый к валу кривошипа.'),
	},
	shape: {
		label: t('Shape', 'Форма', 'Форма'),
		help: t(
			'A disc suits diameters up to about 300 mm.',
			'Диск доцільний до діаметра близько 300 мм.',
			'Диск целесообразен до диаметра около 300 мм.',
		),
	},
	hole: {
		label: t('Inner over outer', 'Відносний отвір', 'Относит. отверстие'),
		help: t(
			"The rim's inner diameter over its outer one, usually 0.6 to 0.8.",
			'Відношення внутрішнього діаметра обода до зовнішнього, зазвичай від 0,6 до 0,8.',
			'Отношение внутреннего диаметра обода к наружному, обычно от 0,6 до 0,8.',
		),
	},
	psi: {
		label: t('Width ratio', 'Відносна ширина', 'Относит. ширина'),
		help: t('The width over the diameter.', 'Відношення ширини до діаметра.', 'Отношение ширины к диаметру.'),
	},
	density: {
		label: t('Density', 'Густина', 'Плотность'),
		help: t(
			'7100 for cast iron, 7800 for steel.',
			'7100 для чавуну, 7800 для сталі.',
			'7100 для чугуна, 7800 для стали.',
		),
	},
	vmax: {
		label: t('Rim limit', 'Доп. швидк.', 'Доп. скор.'),
		help: t(
			'40 for cast iron and 100 for steel, which is taken from a density of 7600 up.',
			'Допустима швидкість обода: 40 для чавуну, 100 для сталі (густина від 7600).',
			'Допустимая скорость обода: 40 для чугуна, 100 для стали (плотность от 7600).',
		),
	},
	u: {
		label: t('Shaft over crank', 'Вал / кривошип', 'Вал / кривошип'),
		help: t(
			'On a shaft u times faster than the crank, jf/u² is enough.',
			'На валу, швидшому за кривошип в u разів, достатньо jf/u².',
			'На валу, который быстрее кривошипа в u раз, достаточно jf/u².',
		),
	},
};

export const flywheelResults = {
	mdrive: t('Constant driving moment', 'Сталий рушійний момент', 'Постоянный движущий момент'),
	mresist: t('Constant resisting moment', 'Сталий момент опору', 'Постоянный момент сопротивления'),
	power: t('Mean power', 'Середня потужність', 'Средняя мощность'),
	omegaMax: t('Greatest speed', 'Найбільша швидкість', 'Наибольшая скорость'),
	omegaMin: t('Least speed', 'Найменша швидкість', 'Наименьшая скорость'),
	upper: t('Upper tangent on the energy axis', 'Верхня дотична на осі енергії', 'Верхняя касательная на оси энергии'),
	lower: t('Lower tangent on the energy axis', 'Нижня дотична на осі енергії', 'Нижняя касательная на оси энергии'),
	jfShaft: t('On its own shaft', 'На валу маховика', 'На валу маховика'),
	deltaReached: t('Irregularity reached', 'Досягнута нерівномірність', 'Достигнутая неравномерность'),
	diameter: t('Diameter', 'Діаметр', 'Диаметр'),
	inner: t('Inner diameter', 'Внутрішній діаметр', 'Внутренний диаметр'),
	width: t('Width', 'Ширина', 'Ширина'),
	mass: t('Mass', 'Маса', 'Масса'),
	rimSpeed: t('Rim speed', 'Швидкість обода', 'Скорость обода'),
	rimCheck: t('rim speed', 'швидкість обода', 'скорость обода'),
	cycle: t('Cycle', 'Цикл', 'Цикл'),
	phi: t("Crank's turn", 'Кут повороту кривошипа', 'Угол поворота кривошипа'),
	work: t('Work', 'Робота', 'Работа'),
	excess: t('Excess work', 'Надлишкова робота', 'Избыточная работа'),
	speed: t('Real speed', 'Дійсна кутова швидкість', 'Истинная угловая скорость'),
	loop: t('Energy-mass loop', 'Діаграма енергомас', 'Диаграмма энергомасс'),
	section: t('Section', 'Переріз', 'Сечение'),
	driving: t('driving', 'рушійні сили', 'движущие силы'),
	resisting: t('resisting', 'сили опору', 'силы сопротивления'),
	tooFast: phrase(
		'The rim runs at {speed} m/s, above {limit}. Take steel, a larger psi, or a slower shaft.',
		'Швидкість обода {speed} м/с перевищує {limit}. Візьміть сталь, більше psi або повільніший вал.',
		'Скорость обода {speed} м/с превышает {limit}. Возьмите сталь, большее psi или более медленный вал.',
	),
	steelTooFast: phrase(
		'The rim runs at {speed} m/s, above {limit}. Take a larger psi, or a slower shaft.',
		'Швидкість обода {speed} м/с перевищує {limit}. Візьміть більше psi або повільніший вал.',
		'Скорость обода {speed} м/с превышает {limit}. Возьмите большее psi или более медленный вал.',
	),
	drives: t(
		'The driving moment is negative because the moment given drives on average. A resistance is typed as positive; for an engine, change the signs and take machine = engine.',
		'Рушійний момент від’ємний, бо заданий момент у середньому рушійний. Момент опору задають додатним; для двигуна змініть знаки й візьміть machine = engine.',
		'Движущий момент отрицателен, так как заданный момент в среднем движущий. Момент сопротивления задают положительным; для двигателя смените знаки и возьмите machine = engine.',
	),
	resists: t(
		"The resisting moment is negative because the moment given resists on average. An engine's driving moment is typed as positive; for a resistance, change the signs and take machine = working.",
		'Момент опору від’ємний, бо заданий момент у середньому гальмує. Рушійний момент двигуна задають додатним; для опору змініть знаки й візьміть machine = working.',
		'Момент сопротивления отрицателен, так как заданный момент в среднем тормозит. Движущий момент двигателя задают положительным; для сопротивления смените знаки и возьмите machine = working.',
	),
	notNeeded: t(
		'No flywheel is needed: the machine has inertia enough.',
		'Маховик не потрібен: власної інерції машини достатньо.',
		'Маховик не нужен: собственной инерции машины достаточно.',
	),
	largeDisc: t(
		'A disc this large is heavy: a rim, or a faster shaft, would save metal.',
		'Такий великий диск важкий: обід або швидший вал заощадять метал.',
		'Такой большой диск тяжёл: обод или более быстрый вал сэкономят металл.',
	),
	repeated: t(
		'The last position of both tables equals the first. If it is the same position, remove it.',
		'Останнє положення в обох таблицях збігається з першим. Якщо це те саме положення, приберіть його.',
		'Последнее положение в обеих таблицах совпадает с первым. Если это то же положение, уберите его.',
	),
	rowLength: phrase(
		'Each row needs the mass or Js, not negative, and then {count} velocities, one for each moment.',
		'У рядку має бути невід’ємна маса чи Js, а далі швидкості, по одній на кожен момент: {count}.',
		'В строке должна быть неотрицательная масса или Js, а далее скорости, по одной на каждый момент: {count}.',
	),
};

export const flywheelPresets = {
	tables: {
		title: t("The handbook shaper's tables", 'Верстат за таблицями з посібника', 'Станок по таблицам из пособия'),
	},
	engine: {title: t('A four-stroke engine', 'Чотиритактний двигун', 'Четырёхтактный двигатель')},
	measured: {title: t('From measured velocities', 'За виміряними швидкостями', 'По измеренным скоростям')},
	known: {
		title: t('A rim for a known inertia', 'Обід за відомим моментом інерції', 'Обод по моменту инерции'),
	},
};
