import {phrase, t} from './text.js';

export const batchText = {
	about: t(
		'Computes a task for each row of a CSV file. Columns headed with input names are the inputs; the others, such as a surname, pass through. A blank cell takes its value from name=value or --preset, or else the default.',
		'Обчислює задачу для кожного рядка файлу CSV. Стовпці з іменами параметрів є вхідними даними; решта, як-от прізвище, переходить у результат. Порожня клітинка бере значення з ім’я=значення чи --preset, інакше типове.',
		'Вычисляет задачу для каждой строки файла CSV. Столбцы с именами параметров — исходные данные; остальные, например фамилия, переходят в результат. Пустая ячейка берёт значение из имя=значение или --preset, иначе по умолчанию.',
	),
	output: phrase(
		'The result is CSV, or json or text by --format or --out. A bad row says why and spares the others; the exit code is then 2, or 1 if rows only lack a solution. A file may have up to {rows} rows and {megabytes} MB.',
		'Результат — CSV, або json чи text за --format чи --out. Хибний рядок називає причину й не заважає іншим; код виходу тоді 2, або 1, якщо рядки лише не мають розв’язку. У файлі може бути до {rows} рядків і {megabytes} МБ.',
		'Результат — CSV, либо json или text по --format или --out. Неверная строка называет причину и не мешает другим; код выхода тогда 2, или 1, если у строк лишь нет решения. В файле может быть до {rows} строк и {megabytes} МБ.',
	),
	noHeader: phrase(
		'no line from line {line} on is a header. Head the columns with inputs of {task}, with commas, semicolons or tabs between: {names}',
		'починаючи з рядка {line} немає заголовка. Назвіть стовпці параметрами задачі {task} через кому, крапку з комою чи табуляцію: {names}',
		'начиная со строки {line} нет заголовка. Назовите столбцы параметрами задачи {task} через запятую, точку с запятой или табуляцию: {names}',
	),
	noRows: phrase(
		'there are no rows under the header in line {line}',
		'під заголовком у рядку {line} немає даних',
		'под заголовком в строке {line} нет данных',
	),
	aboveHeader: phrase(
		'line {line} looks like data, but the header is below it, in line {header}. Keep one table in a file',
		'рядок {line} схожий на дані, але заголовок нижче, у рядку {header}. Залиште у файлі одну таблицю',
		'строка {line} похожа на данные, но заголовок ниже, в строке {header}. Оставьте в файле одну таблицу',
	),
	secondHeader: phrase(
		'line {line} is a second header, unlike that in line {header}. Keep one table in a file',
		'рядок {line} — другий заголовок, не такий, як у рядку {header}. Залиште у файлі одну таблицю',
		'строка {line} — второй заголовок, не такой, как в строке {header}. Оставьте в файле одну таблицу',
	),
	tooMany: phrase(
		'it has {count} rows, and a batch takes up to {limit}. Split the file',
		'у ньому рядків: {count}, а пакет приймає до {limit}. Розділіть файл',
		'в нём строк: {count}, а пакет принимает до {limit}. Разделите файл',
	),
	nearMiss: phrase(
		'the column "{heading}" in line {line} looks like the input {guess}. Head it "{guess}" to use it, or "#{heading}" to pass it through',
		'стовпець «{heading}» у рядку {line} схожий на параметр {guess}. Назвіть його «{guess}», щоб використати, або «#{heading}», щоб лише перенести',
		'столбец «{heading}» в строке {line} похож на параметр {guess}. Назовите его «{guess}», чтобы использовать, или «#{heading}», чтобы только перенести',
	),
	twice: phrase(
		'two columns in line {line} are the input {name}. Keep one',
		'два стовпці в рядку {line} задають параметр {name}. Залиште один',
		'два столбца в строке {line} задают параметр {name}. Оставьте один',
	),
	tooWide: phrase(
		'The row has {cells} cells, and the header {columns}. Put quotes around a cell that holds "{mark}", or head every column.',
		'У рядку клітинок: {cells}, а в заголовку: {columns}. Візьміть у лапки клітинку зі знаком «{mark}» або назвіть усі стовпці.',
		'В строке ячеек: {cells}, а в заголовке: {columns}. Возьмите в кавычки ячейку со знаком «{mark}» или назовите все столбцы.',
	),
	noCell: phrase(
		'The row has no cell for {names}.',
		'У рядку немає клітинок для {names}.',
		'В строке нет ячеек для {names}.',
	),
	short: phrase(
		'Rows shorter than the header: {count}, the first in line {line}. Their last cells count as blank; check that none was skipped in the middle.',
		'Рядків, коротших за заголовок: {count}, перший — рядок {line}. Їхні останні клітинки вважаються порожніми; перевірте, чи не пропущено клітинку посередині.',
		'Строк короче заголовка: {count}, первая — строка {line}. Их последние ячейки считаются пустыми; проверьте, не пропущена ли ячейка в середине.',
	),
	unused: phrase(
		'These columns of numbers are not inputs of {task}, and only pass through: {headings}.',
		'Ці стовпці чисел не є параметрами задачі {task} і лише переносяться: {headings}.',
		'Эти столбцы чисел не являются параметрами задачи {task} и только переносятся: {headings}.',
	),
	ownFile: phrase(
		'--out {file} would replace the rows themselves. Name another file.',
		'--out {file} замінив би самі вхідні рядки. Вкажіть інший файл.',
		'--out {file} заменил бы сами исходные строки. Укажите другой файл.',
	),
	progress: phrase(
		'Rows done: {done} of {count}',
		'Оброблено рядків: {done} із {count}',
		'Обработано строк: {done} из {count}',
	),
	inLine: phrase('Line {line}: {cause}', 'Рядок {line}: {cause}', 'Строка {line}: {cause}'),
	failed: phrase(
		'Rows with no result: {failed} of {count}. The output gives the cause of each.',
		'Рядків без результату: {failed} із {count}. Причину для кожного наведено у виводі.',
		'Строк без результата: {failed} из {count}. Причина для каждой указана в выводе.',
	),
};

/** The keys are what JSON shows. */
export const statusText = {
	ok: t('ok', 'гаразд', 'в порядке'),
	checkFails: t('a check fails', 'перевірку не пройдено', 'проверка не пройдена'),
	unsolvable: t('no solution', 'немає розв’язку', 'нет решения'),
	input: t('input error', 'хибні дані', 'неверные данные'),
	internal: t('internal error', 'внутрішня помилка', 'внутренняя ошибка'),
};
