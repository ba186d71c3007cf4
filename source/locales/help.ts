import {t} from './text.js';

export const usageText = {
	tmm: t('open the workbench', 'відкрити робочий стіл', 'открыть рабочий стол'),
	'tmm TASK [name=value ...]': t('compute and print', 'обчислити й надрукувати', 'вычислить и напечатать'),
	'tmm TASK --help': t("list a task's inputs", 'показати параметри задачі', 'показать параметры задачи'),
	'tmm open TASK [name=value ...]': t(
		"open a task's dialog, or a JOB.toml",
		'відкрити вікно задачі або JOB.toml',
		'открыть окно задачи или JOB.toml',
	),
	'tmm run JOB.toml [name=value ...]': t(
		'compute a saved job',
		'обчислити збережене завдання',
		'вычислить сохранённое задание',
	),
	'tmm batch TASK ROWS.csv': t(
		'compute each row; see tmm batch --help',
		'обчислити кожен рядок; див. tmm batch --help',
		'вычислить каждую строку; см. tmm batch --help',
	),
};

export const optionText = {
	'--preset NAME': t('start from a preset', 'почати з прикладу', 'начать с примера'),
	'--format FORMAT': t(
		'text, html, json, csv, svg or dxf',
		'text, html, json, csv, svg або dxf',
		'text, html, json, csv, svg или dxf',
	),
	'--out FILE': t(
		'write a file; its ending sets the format',
		'записати файл; розширення задає формат',
		'записать файл; расширение задаёт формат',
	),
	'--table NAME': t('only this table', 'лише ця таблиця', 'только эта таблица'),
	'--figure NAME': t('only this figure', 'лише цей рисунок', 'только этот рисунок'),
	'--scale 2:1|fit': t('the scale of an SVG drawing', 'масштаб креслення SVG', 'масштаб чертежа SVG'),
	'--lang en|uk|ru': t('the language', 'мова', 'язык'),
	'--ascii': t(
		'plots and symbols in plain ASCII',
		'рисунки й позначення лише в ASCII',
		'рисунки и обозначения только в ASCII',
	),
	'--help, --version': t('this text; the version', 'цей текст; версія', 'этот текст; версия'),
};
