import {phrase, t} from '../text.js';
import {kindNames} from './inputs.js';

export const synthesisText = {
	title: t('Linkage synthesis', 'Синтез важільного мех.', 'Синтез рычажного мех.'),
	purpose: t(
		'Link lengths for a stroke and a time ratio',
		'Довжини ланок за ходом і коефіцієнтом kv',
		'Длины звеньев по ходу и коэффициенту kv',
	),
	help: [
		t(
			'Finds the link lengths for one of five problems. The time ratio kv is the slow stroke over the quick one, and θ = 180°(kv − 1)/(kv + 1).',
			'Визначає довжини ланок в одній із п’яти задач. Коефіцієнт зміни середньої швидкості kv — це відношення часу повільного ходу до швидкого, θ = 180°(kv − 1)/(kv + 1).',
			'Определяет длины звеньев в одной из пяти задач. Коэффициент изменения средней скорости kv — это отношение времени медленного хода к быстрому, θ = 180°(kv − 1)/(kv + 1).',
		),
		t(
			'The mechanism is then run through a turn. The stroke, time ratio and pressure angle shown are those that it really has. F8 takes it into the analysis.',
			'Потім механізм прокручується на повний оберт. Показано хід, коефіцієнт kv і кут тиску, які він справді має. F8 переносить його в аналіз.',
			'Затем механизм прокручивается на полный оборот. Показаны ход, коэффициент kv и угол давления, которые он действительно имеет. F8 переносит его в анализ.',
		),
	],
};

export const problemNames = {
	shaper: kindNames.shaper,
	whitworth: kindNames.whitworth,
	'slider-crank': kindNames['slider-crank'],
	'rocker-limits': t('rocker, by extremes', 'коромисло, крайні', 'коромысло, крайние'),
	'rocker-ratio': t('rocker, by time ratio', 'коромисло за kv', 'коромысло по kv'),
};

const extreme = t(
	"An extreme of the rocker, from the line to the crank's pivot.",
	'Крайнє положення коромисла від лінії до осі кривошипа.',
	'Крайнее положение коромысла от линии к оси кривошипа.',
);

export const synthesisInputs = {
	kind: {
		label: t('Problem', 'Задача', 'Задача'),
		help: t(
			'The mechanism, and what is given of it.',
			'Механізм і те, що для нього задано.',
			'Механизм и то, что для него задано.',
		),
	},
	vmean: {
		label: t('Mean speed', 'Сер. швидк.', 'Ср. скорость'),
		help: t("The slider's mean speed.", 'Середня швидкість повзуна.', 'Средняя скорость ползуна.'),
	},
	n: {
		label: t('Speed', 'Частота', 'Частота'),
		help: t("The crank's speed.", 'Частота обертання кривошипа.', 'Частота вращения кривошипа.'),
	},
	ratio: {
		label: t('Rod over crank', 'Відношення', 'Отношение'),
		help: t('l2/l1.', 'Відношення l2/l1.', 'Отношение l2/l1.'),
	},
	engine: {
		label: t('Engine', 'Двигун', 'Двигатель'),
		help: t(
			"An engine's working stroke starts at the top dead centre, and a working machine's ends there.",
			'Робочий хід двигуна починається у верхній мертвій точці, а робочої машини — закінчується в ній.',
			'Рабочий ход двигателя начинается в верхней мёртвой точке, а рабочей машины — заканчивается в ней.',
		),
	},
	l0: {
		help: t(
			'Between the fixed pivots. For a rocker by time ratio, blank takes the best.',
			'Між нерухомими шарнірами. У задачі за kv для коромисла, якщо порожньо, — найкраща.',
			'Между неподвижными шарнирами. В задаче по kv для коромысла, если пусто, — наилучшая.',
		),
	},
	gamma1: {label: t('Extreme 1', 'Крайнє 1', 'Крайнее 1'), help: extreme},
	gamma2: {label: t('Extreme 2', 'Крайнє 2', 'Крайнее 2'), help: extreme},
	swing: {
		label: t('Swing', 'Розмах', 'Размах'),
		help: t(
			"Between the rocker's extremes.",
			'Кут між крайніми положеннями коромисла.',
			'Угол между крайними положениями коромысла.',
		),
	},
	kv: {
		label: t('Time ratio', 'Коеф. швидкості', 'Коэфф. скорости'),
		help: t(
			"The slow stroke's time over the quick one's.",
			'Коефіцієнт зміни середньої швидкості.',
			'Коэффициент изменения средней скорости.',
		),
	},
	stroke: {label: t('Stroke', 'Хід', 'Ход'), help: t("The ram's travel.", 'Хід повзуна.', 'Ход ползуна.')},
	limit: {
		label: t('Pressure limit', 'Кут тиску', 'Угол давления'),
		help: t('The largest pressure angle allowed.', 'Допустимий кут тиску.', 'Допустимый угол давления.'),
	},
};

export const synthesisResults = {
	theta: t('Angle of the time ratio', 'Кут θ', 'Угол θ'),
	sag: t("Sag of B's arc", 'Стрілка дуги точки B', 'Стрелка дуги точки B'),
	near: t('From O to B, folded', 'Відстань OB у складеному положенні', 'Расстояние OB в сложенном положении'),
	far: t('From O to B, stretched', 'Відстань OB у витягнутому положенні', 'Расстояние OB в вытянутом положении'),
	carry: t('To analysis', 'В аналіз', 'В анализ'),
	missed: phrase(
		'The mechanism really has {name} = {real}, not {asked}. Lower limit or kv, which lengthens the rod against the sag.',
		'Насправді механізм має {name} = {real}, а не {asked}. Зменште limit або kv, щоб шатун став довшим порівняно зі стрілкою дуги.',
		'На самом деле у механизма {name} = {real}, а не {asked}. Уменьшите limit или kv, чтобы шатун стал длиннее по сравнению со стрелкой дуги.',
	),
	steep: phrase(
		'The pressure angle reaches {angle}°, above limit = {limit}. {hint}',
		'Кут тиску сягає {angle}°, що більше за limit = {limit}. {hint}',
		'Угол давления достигает {angle}°, что больше limit = {limit}. {hint}',
	),
	longerRod: phrase('Take ratio ≥ {ratio}.', 'Візьміть ratio ≥ {ratio}.', 'Возьмите ratio ≥ {ratio}.'),
	gentler: t(
		'Take a smaller swing or time ratio, or another l0.',
		'Зменште розмах чи kv або змініть l0.',
		'Уменьшите размах или kv либо измените l0.',
	),
	shortLink: phrase(
		'The block runs from {near} to {far} mm from the pivot C, so the slotted link must reach past B, at l3 = {l3}. For B to be its end, take l0 ≤ {l0}.',
		'Камінь рухається на відстані від {near} до {far} мм від осі C, тому куліса має бути довшою за l3 = {l3} і виступати за точку B. Щоб B була її кінцем, візьміть l0 ≤ {l0}.',
		'Камень движется на расстоянии от {near} до {far} мм от оси C, поэтому кулиса должна быть длиннее l3 = {l3} и выступать за точку B. Чтобы B была её концом, возьмите l0 ≤ {l0}.',
	),
	noCrank: phrase(
		'{given} leave the crank no length. Make them differ.',
		'При {given} довжина кривошипа нульова. Задайте різні значення.',
		'При {given} длина кривошипа нулевая. Задайте разные значения.',
	),
	even: t(
		'kv = 1 has no quick return, which this mechanism always has. Take kv above 1.',
		'kv = 1 означає однакові ходи, а цей механізм їх не дає. Візьміть kv понад 1.',
		'kv = 1 означает одинаковые ходы, а этот механизм их не даёт. Возьмите kv больше 1.',
	),
	noRocker: phrase(
		'No crank-rocker has {given}. Take a smaller kv or swing.',
		'Не існує кривошипно-коромислового механізму, де {given}. Зменште kv або swing.',
		'Не существует кривошипно-коромыслового механизма, где {given}. Уменьшите kv или swing.',
	),
	badFrame: phrase(
		'No crank-rocker has {given}. Frames run from l0 = {min} to {max}; or leave l0 blank.',
		'Не існує кривошипно-коромислового механізму, де {given}. Можливі l0 від {min} до {max}; або залиште l0 порожнім.',
		'Не существует кривошипно-коромыслового механизма, где {given}. Возможны l0 от {min} до {max}; или оставьте l0 пустым.',
	),
};

export const synthesisPresets = {
	shaper: {
		title: t("The handbook's shaper", 'Стругальний верстат із посібника', 'Строгальный станок из пособия'),
		note: t(
			'The handbook prints l4 = 60; its own formula gives 30.3.',
			'У посібнику надруковано l4 = 60, а його ж формула дає 30,3.',
			'В пособии напечатано l4 = 60, а его же формула даёт 30,3.',
		),
	},
	whitworth: {title: t('A Whitworth drive', 'Механізм з обертовою кулісою', 'Механизм с вращающейся кулисой')},
	engine: {
		title: t("An engine's slider-crank", 'Кривошип і повзун двигуна', 'Кривошип и ползун двигателя'),
	},
	'rocker-limits': {
		title: t('A rocker from 50° to 110°', 'Коромисло між 50° і 110°', 'Коромысло между 50° и 110°'),
	},
	'rocker-ratio': {title: t('A rocker with time ratio 1.2', 'Коромисло з kv = 1,2', 'Коромысло с kv = 1,2')},
};
