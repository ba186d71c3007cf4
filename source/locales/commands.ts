import {t} from './text.js';

/** `label` is for the status line and the menu, `help` for the list of keys. */
export const commandText = {
	help: {
		label: t('Help', 'Довідка', 'Справка'),
		help: t('Help on the task and the field', 'Довідка про задачу й поле', 'Справка о задаче и поле'),
	},
	save: {
		label: t('Save', 'Зберегти', 'Сохранить'),
		help: t('Save the inputs as a job', 'Зберегти дані як завдання', 'Сохранить данные как задание'),
	},
	open: {
		label: t('Open', 'Відкрити', 'Открыть'),
		help: t('Open a saved job', 'Відкрити збережене завдання', 'Открыть сохранённое задание'),
	},
	presets: {
		label: t('Presets', 'Приклади', 'Примеры'),
		help: t('Pick a worked example', 'Вибрати готовий приклад', 'Выбрать готовый пример'),
	},
	list: {
		label: t('List', 'Список', 'Список'),
		help: t(
			"List the field's history or choices, or the result's tabs",
			'Історія чи варіанти поля або вкладки результату',
			'История или варианты поля либо вкладки результата',
		),
	},
	more: {
		label: t('More', 'Ще', 'Ещё'),
		help: t('Show or hide the rare fields', 'Показати чи сховати рідкісні поля', 'Показать или скрыть редкие поля'),
	},
	plot: {
		label: t('Plot mode', 'Вигляд рисунків', 'Вид рисунков'),
		help: t(
			'Switch between Braille, blocks and ASCII',
			'Перемкнути: крапки, півблоки, ASCII',
			'Переключить: точки, полублоки, ASCII',
		),
	},
	carry: {
		label: t('Carry on', 'Перенести', 'Перенести'),
		help: t(
			'Take the result into the next task',
			'Перенести результат у наступну задачу',
			'Перенести результат в следующую задачу',
		),
	},
	export: {
		label: t('Export', 'Експорт', 'Экспорт'),
		help: t('Write the result to a file', 'Записати результат у файл', 'Записать результат в файл'),
	},
	menu: {
		label: t('Menu', 'Меню', 'Меню'),
		help: t(
			'Open the menu; so does Alt with a red letter',
			'Відкрити меню; також Alt із червоною літерою',
			'Открыть меню; также Alt с красной буквой',
		),
	},
	quit: {
		label: t('Quit', 'Вихід', 'Выход'),
		help: t('Quit; the inputs are kept', 'Вийти; введені дані зберігаються', 'Выйти; введённые данные сохраняются'),
	},
	back: {
		label: t('Back', 'Назад', 'Назад'),
		help: t('Close the window, or cancel', 'Закрити вікно або скасувати', 'Закрыть окно или отменить'),
	},
	accept: {
		label: t('Choose', 'Вибрати', 'Выбрать'),
		help: t('Compute, or take the selected item', 'Обчислити або вибрати пункт', 'Вычислить или выбрать пункт'),
	},
	next: {
		label: t('Next', 'Далі', 'Далее'),
		help: t('The next field or tab', 'Наступне поле чи вкладка', 'Следующее поле или вкладка'),
	},
	previous: {
		label: t('Previous', 'Попереднє', 'Предыдущее'),
		help: t('The previous field or tab', 'Попереднє поле чи вкладка', 'Предыдущее поле или вкладка'),
	},
	options: {
		label: t('Settings', 'Налаштування', 'Настройки'),
		help: t('Language, plots, name and group', 'Мова, рисунки, ім’я та група', 'Язык, рисунки, имя и группа'),
	},
	keys: {label: t('Keys', 'Клавіші', 'Клавиши'), help: t('This list', 'Цей список', 'Этот список')},
	redraw: {
		label: t('Redraw', 'Оновити екран', 'Обновить экран'),
		help: t('Draw the screen again', 'Перемалювати екран', 'Перерисовать экран'),
	},
	suspend: {
		label: t('To the shell', 'В оболонку', 'В оболочку'),
		help: t('Go to the shell; fg returns', 'Вийти в оболонку; fg повертає', 'Выйти в оболочку; fg возвращает'),
	},
	zoomIn: {
		label: t('Zoom', 'Масштаб', 'Масштаб'),
		help: t('Zoom in on a figure', 'Збільшити рисунок', 'Увеличить рисунок'),
	},
	zoomOut: {
		label: t('Zoom out', 'Зменшити', 'Уменьшить'),
		help: t('Zoom out', 'Зменшити рисунок', 'Уменьшить рисунок'),
	},
	pan: {
		label: t('Move', 'Зсув', 'Сдвиг'),
		help: t(
			'Pan a figure, move its cursor or step its crank; Shift pans finely',
			'Зсунути рисунок чи курсор, повернути кривошип; із Shift — малий зсув',
			'Сдвинуть рисунок или курсор, повернуть кривошип; с Shift — малый сдвиг',
		),
	},
	fit: {
		label: t('Fit', 'Усе', 'Всё'),
		help: t(
			'Show the whole figure, or its first view',
			'Увесь рисунок або початковий вигляд',
			'Весь рисунок или начальный вид',
		),
	},
	animate: {
		label: t('Run', 'Рух', 'Пуск'),
		help: t(
			'Set the figure moving; any key stops it',
			'Запустити рух; будь-яка клавіша зупиняє',
			'Запустить движение; любая клавиша останавливает',
		),
	},
	stepOn: {
		label: t('Step', 'Крок', 'Шаг'),
		help: t(
			'One step of the motion, or the next marked point',
			'Крок руху або наступна позначена точка',
			'Шаг движения или следующая отмеченная точка',
		),
	},
	stepBack: {
		label: t('Step back', 'Крок назад', 'Шаг назад'),
		help: t('One step back', 'Крок руху назад', 'Шаг движения назад'),
	},
	invert: {
		label: t('Invert', 'Інверсія', 'Инверсия'),
		help: t('Dark lines on a light ground', 'Темні лінії на світлому тлі', 'Тёмные линии на светлом фоне'),
	},
	guides: {
		label: t('Lines', 'Лінії', 'Линии'),
		help: t(
			'Show or hide construction lines',
			'Показати чи сховати лінії побудови',
			'Показать или скрыть линии построения',
		),
	},
};

export const keyText = {space: t('Space', 'Пробіл', 'Пробел'), arrows: t('Arrows', 'Стрілки', 'Стрелки')};
