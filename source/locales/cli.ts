import {phrase, t} from './text.js';

export const cliText = {
	about: t(
		'tmm: a workbench for the Theory of Machines and Mechanisms',
		'tmm: розрахунки з теорії механізмів і машин',
		'tmm: расчёты по теории механизмов и машин',
	),
	usage: t('Usage', 'Використання', 'Использование'),
	tasks: t('Tasks', 'Задачі', 'Задачи'),
	options: t('Options', 'Ключі', 'Ключи'),
	example: t('Example', 'Приклад', 'Пример'),
	inputs: t('Inputs', 'Параметри', 'Параметры'),
	presets: t('Presets', 'Приклади', 'Примеры'),
	numbers: t(
		"Numbers may be typed as 0.636, 0,636, 1/33 or 1e-3, and angles also as 27°15' or 27d15'.",
		"Числа можна вводити як 0,636, 0.636, 1/33 або 1e-3, а кути також як 27°15' або 27d15'.",
		"Числа можно вводить как 0,636, 0.636, 1/33 или 1e-3, а углы также как 27°15' или 27d15'.",
	),
	exits: t(
		'Exit codes: 0 computed, even if a check fails; 1 no solution; 2 bad input.',
		'Коди виходу: 0 — обчислено, навіть якщо перевірку не пройдено; 1 — немає розв’язку; 2 — хибні дані.',
		'Коды выхода: 0 — вычислено, даже если проверка не пройдена; 1 — нет решения; 2 — неверные данные.',
	),
	unknownTask: phrase(
		'There is no task "{name}". Try: {names}.',
		'Задачі «{name}» немає. Спробуйте: {names}.',
		'Задачи «{name}» нет. Попробуйте: {names}.',
	),
	unknownOption: phrase(
		'There is no option {name}. Inputs are typed as name=value; tmm --help lists the options.',
		'Ключа {name} немає. Параметри вводяться як ім’я=значення; ключі показує tmm --help.',
		'Ключа {name} нет. Параметры вводятся как имя=значение; ключи показывает tmm --help.',
	),
	needsValue: phrase(
		'{name} needs a value after it.',
		'Після {name} потрібне значення.',
		'После {name} нужно значение.',
	),
	takesNoValue: phrase('{name} takes no value.', '{name} не приймає значення.', '{name} не принимает значения.'),
	notPair: phrase(
		'"{word}" is not an input. Type name=value, with no spaces around the sign.',
		'«{word}» не є параметром. Вводьте ім’я=значення без пробілів навколо знака.',
		'«{word}» не является параметром. Вводите имя=значение без пробелов вокруг знака.',
	),
	blank: phrase(
		'{name} has no value after the sign, and no preset or job gave it one to clear.',
		'Після {name}= немає значення, і ні приклад, ні завдання не задали значення, яке можна очистити.',
		'После {name}= нет значения, и ни пример, ни задание не задали значения, которое можно очистить.',
	),
	needsWord: phrase(
		'Something is missing. Type: {usage}',
		'Чогось бракує. Введіть: {usage}',
		'Чего-то не хватает. Введите: {usage}',
	),
	needsTerminal: t(
		'The workbench needs a terminal. Over SSH, connect with ssh -t; or compute with tmm TASK name=value.',
		'Для вікон потрібен термінал. Через SSH під’єднуйтеся з ssh -t або рахуйте командою tmm TASK ім’я=значення.',
		'Для окон нужен терминал. Через SSH подключайтесь с ssh -t или считайте командой tmm TASK имя=значение.',
	),
	unknownEnding: phrase(
		'The ending of {file} names no format. Use one of {endings}, or add --format.',
		'Розширення {file} не визначає формату. Візьміть одне з {endings} або додайте --format.',
		'Расширение {file} не определяет формат. Возьмите одно из {endings} или добавьте --format.',
	),
	misplaced: phrase(
		'{option} does not apply to {context}.',
		'{option} не застосовується до {context}.',
		'{option} не применяется к {context}.',
	),
	noFigures: t('This result has no figure.', 'У цьому результаті немає рисунків.', 'В этом результате нет рисунков.'),
	noSuch: phrase(
		'{option} {name} does not exist here. Choose from: {names}.',
		'{option} {name} тут не існує. Виберіть із: {names}.',
		'{option} {name} здесь не существует. Выберите из: {names}.',
	),
};
