import {phrase, t} from './text.js';

export const menuText = {
	file: t('File', 'Файл', 'Файл'),
	gears: t('Gears', 'Передачі', 'Передачи'),
	planetary: t('Planetary', 'Планетарні', 'Планетарные'),
	cams: t('Cams', 'Кулачки', 'Кулачки'),
	linkages: t('Linkages', 'Важільні', 'Рычажные'),
	dynamics: t('Dynamics', 'Динаміка', 'Динамика'),
	options: t('Options', 'Параметри', 'Настройки'),
	help: t('Help', 'Довідка', 'Справка'),
};

export const uiText = {
	welcome: t('Theory of Machines and Mechanisms', 'Теорія механізмів і машин', 'Теория механизмов и машин'),
	tasks: t('Tasks', 'Задачі', 'Задачи'),
	recent: t('Recent jobs', 'Останні завдання', 'Последние задания'),
	noRecent: t(
		'Nothing yet. What you compute or save will be listed here.',
		'Поки що порожньо. Тут буде те, що ви обчислите чи збережете.',
		'Пока пусто. Здесь будет то, что вы вычислите или сохраните.',
	),
	compute: t('Compute', 'Обчислити', 'Вычислить'),
	next: t('Next', 'Далі', 'Далее'),
	back: t('Back', 'Назад', 'Назад'),
	more: t('More', 'Ще', 'Ещё'),
	less: t('Less', 'Менше', 'Меньше'),
	cancel: t('Cancel', 'Скасувати', 'Отмена'),
	ok: t('OK', 'Гаразд', 'ОК'),
	replace: t('Replace', 'Замінити', 'Заменить'),
	notice: t('Notice', 'Повідомлення', 'Сообщение'),
	error: t('Error', 'Помилка', 'Ошибка'),
	unapplied: t(
		'The changes to this part are not in the project yet.',
		'Змін цієї частини ще немає в проєкті.',
		'Изменений этой части ещё нет в проекте.',
	),
	discard: t('Discard', 'Відкинути', 'Отбросить'),
	chooseHelp: t(
		'Left and Right change it; Space lists the choices.',
		'← і → змінюють вибір, пробіл відкриває список.',
		'← и → меняют выбор, пробел открывает список.',
	),
	cursor: t('Cursor', 'Курсор', 'Курсор'),
	nextGoal: t('Goal', 'Критерій', 'Критерий'),
	preview: t('Preview', 'Перегляд', 'Просмотр'),
	summary: t('Summary', 'Підсумок', 'Итог'),
	working: t('Computing', 'Обчислення', 'Вычисление'),
	tooSmall: phrase(
		'tmm needs {needed}; this terminal is {actual}.',
		'Для tmm потрібно {needed}, а цей термінал {actual}.',
		'Для tmm нужно {needed}, а этот терминал {actual}.',
	),
	noHistory: t(
		'This field has no history yet. It fills as you compute.',
		'Історія цього поля ще порожня. Вона заповнюється під час обчислень.',
		'История этого поля ещё пуста. Она заполняется при вычислениях.',
	),
	nothingToCarry: t(
		'This result leads to no other task.',
		'Цей результат не переноситься в іншу задачу.',
		'Этот результат не переносится в другую задачу.',
	),
	cancelled: t('Cancelled. Enter starts again.', 'Скасовано. Enter починає знову.', 'Отменено. Enter начинает заново.'),
	editList: t('F5 edits it as a table.', 'F5 відкриває як таблицю.', 'F5 открывает как таблицу.'),
	listHelp: t(
		'Clear a row to remove it; a semicolon splits one.',
		'Порожній рядок вилучається; крапка з комою ділить рядок.',
		'Пустая строка удаляется; точка с запятой делит строку.',
	),
	needsTask: t('Open a task first.', 'Спершу відкрийте задачу.', 'Сначала откройте задачу.'),
	needsDialog: t(
		'Go back to the dialog first, with Esc.',
		'Спершу поверніться до введення клавішею Esc.',
		'Сначала вернитесь к вводу клавишей Esc.',
	),
	thisField: t('This field', 'Це поле', 'Это поле'),
	thisTask: t('This task', 'Ця задача', 'Эта задача'),
	keys: t('Keys', 'Клавіші', 'Клавиши'),
	intro: t(
		'Pick a task and press Enter. Its dialog opens with your last inputs or a worked example, and the picture follows what you type. Enter shows the whole result, and Esc goes back.',
		'Виберіть задачу й натисніть Enter. Її вікно відкриється з останніми даними або з прикладом, а рисунок змінюється під час введення. Enter показує весь результат, Esc повертає назад.',
		'Выберите задачу и нажмите Enter. Её окно откроется с последними данными или с примером, а рисунок меняется при вводе. Enter показывает весь результат, Esc возвращает назад.',
	),
	noFunctionKeys: t(
		'Without F-keys, press Esc and at once a digit: Esc 1 is F1, and Esc 0 is F10. Letter keys also work in a Cyrillic layout.',
		'Без F-клавіш натисніть Esc і одразу цифру: Esc 1 — це F1, Esc 0 — це F10. Літерні клавіші діють і в кириличній розкладці.',
		'Без F-клавиш нажмите Esc и сразу цифру: Esc 1 — это F1, Esc 0 — это F10. Буквенные клавиши действуют и в русской раскладке.',
	),
};

export const optionsText = {
	language: t('Language', 'Мова', 'Язык'),
	languageHelp: t(
		'Automatic follows the locale.',
		'«Автоматично» — за локаллю системи.',
		'«Автоматически» — по локали системы.',
	),
	plot: t('Plots', 'Рисунки', 'Рисунки'),
	plotHelp: t(
		'If pictures show boxes or question marks, take half blocks or ASCII.',
		'Якщо на рисунках квадратики чи знаки питання, виберіть півблоки або ASCII.',
		'Если на рисунках квадратики или знаки вопроса, выберите полублоки или ASCII.',
	),
	headingHelp: t('Heads every result sheet.', 'Друкується на початку результатів.', 'Печатается в начале результатов.'),
	automatic: t('automatic', 'автоматично', 'автоматически'),
	braille: t('Braille dots', 'крапки Брайля', 'точки Брайля'),
	blocks: t('half blocks', 'півблоки', 'полублоки'),
};

export const fileDialogText = {
	file: t('File', 'Файл', 'Файл'),
	title: t('Title', 'Назва', 'Название'),
	titleHelp: t(
		'Heads the result, and names the job in lists.',
		'Заголовок результату й назва в списках.',
		'Заголовок результата и название в списках.',
	),
	folder: phrase('In {folder}', 'У теці {folder}', 'В папке {folder}'),
	format: t('Format', 'Формат', 'Формат'),
	content: t('Content', 'Вміст', 'Содержимое'),
	scale: t('Scale', 'Масштаб', 'Масштаб'),
	fit: t('fit an A4 page', 'на аркуш A4', 'на лист A4'),
	exists: phrase(
		'{file} already exists. Replace it?',
		'{file} вже існує. Замінити?',
		'{file} уже существует. Заменить?',
	),
	written: phrase('Written: {file}', 'Записано: {file}', 'Записано: {file}'),
	needsName: t('Type a name for the file.', 'Введіть ім’я файлу.', 'Введите имя файла.'),
	formats: {
		text: t('Result sheet (text)', 'Аркуш результатів (текст)', 'Лист результатов (текст)'),
		html: t('Report, HTML', 'Записка, HTML', 'Записка, HTML'),
		json: t('All numbers (JSON)', 'Усі числа (JSON)', 'Все числа (JSON)'),
		csv: t('A table (CSV)', 'Таблиця (CSV)', 'Таблица (CSV)'),
		svg: t('A drawing to print (SVG)', 'Креслення для друку (SVG)', 'Чертёж для печати (SVG)'),
		dxf: t('A drawing for CAD (DXF)', 'Креслення для САПР (DXF)', 'Чертёж для САПР (DXF)'),
	},
};
