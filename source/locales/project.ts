import {phrase, t} from './text.js';

export const projectText = {
	title: t('Course project', 'Курсовий проєкт', 'Курсовой проект'),
	purpose: t(
		'One machine, from its sheet to the report',
		'Уся машина: від завдання до записки',
		'Вся машина: от задания до записки',
	),
	help: [
		t(
			'Type in the assignment sheet. The parts then run in turn: gear pair, planetary reducer, linkage synthesis, linkage analysis, flywheel and cam. Leave blank what your sheet lacks, and that part is left out.',
			'Уведіть дані завдання. Частини розраховуються по черзі: зубчаста пара, планетарний редуктор, синтез і аналіз важільного механізму, маховик і кулачок. Чого в завданні немає, залиште порожнім, і ту частину буде пропущено.',
			'Введите данные задания. Части рассчитываются по очереди: зубчатая пара, планетарный редуктор, синтез и анализ рычажного механизма, маховик и кулачок. Чего в задании нет, оставьте пустым, и эта часть будет пропущена.',
		),
		t(
			'In the result, Enter opens a part in its own dialog. Change what you like there and press F8: the project runs on with your choice. F9 writes the whole report as HTML.',
			'У результаті Enter відкриває частину в її власному діалозі. Змініть там потрібне й натисніть F8: проєкт буде перераховано з вашим вибором. F9 записує всю записку у форматі HTML.',
			'В результате Enter открывает часть в её собственном диалоге. Измените там нужное и нажмите F8: проект будет пересчитан с вашим выбором. F9 записывает всю записку в формате HTML.',
		),
	],
	stages: [
		t('linkage', 'механізм', 'механизм'),
		t('loads', 'сили', 'силы'),
		t('drive', 'привод', 'привод'),
		t('cam', 'кулачок', 'кулачок'),
	],
};

export const projectPresets = {
	shaper: {title: t('A shaping machine', 'Поперечно-стругальний верстат', 'Поперечно-строгальный станок')},
	engine: {title: t('A four-stroke engine', 'Чотиритактний двигун', 'Четырёхтактный двигатель')},
	'crank-rocker': {
		title: t('A machine on a crank-rocker', 'Кривошипно-коромислова машина', 'Кривошипно-коромысловая машина'),
	},
};

export const projectInputs = {
	n: {
		label: t('Crank speed', 'Частота обертання кривошипа', 'Частота вращения кривошипа'),
		brief: t('Crank', 'Кривошип', 'Кривошип'),
		help: t(
			'The crank turns the way that makes the working stroke the slow one.',
			'Кривошип обертається в той бік, за якого робочий хід повільніший.',
			'Кривошип вращается в ту сторону, при которой рабочий ход медленнее.',
		),
	},
	nMotor: {
		label: t('Motor speed', 'Частота обертання двигуна', 'Частота вращения двигателя'),
		brief: t('Motor', 'Двигун', 'Двигатель'),
		help: t(
			'The motor turns the crank through the reducer and the gear pair. Leave it blank for an engine.',
			'Двигун обертає кривошип через редуктор і зубчасту пару. Для поршневого двигуна залиште порожнім.',
			'Двигатель вращает кривошип через редуктор и зубчатую пару. Для поршневого двигателя оставьте пустым.',
		),
	},
	nOut: {
		label: t('Output speed', 'Частота обертання на виході', 'Частота вращения на выходе'),
		brief: t('Output', 'Вихід', 'Выход'),
		help: t(
			'For an engine: the shaft that the crank turns through the reducer and the gear pair.',
			'Для поршневого двигуна: вал, який кривошип обертає через редуктор і зубчасту пару.',
			'Для поршневого двигателя: вал, который кривошип вращает через редуктор и зубчатую пару.',
		),
	},
	mPlanet: {
		label: t('Reducer module', 'Модуль редуктора', 'Модуль редуктора'),
		help: t(
			'Of all the gears of the planetary reducer.',
			'Для всіх коліс планетарного редуктора.',
			'Для всех колёс планетарного редуктора.',
		),
	},
	overrides: t(
		'Your own inputs for this part, as name=value; name=value. They replace those from the sheet and the earlier parts.',
		'Ваші власні дані для цієї частини, як назва=значення; назва=значення. Вони замінюють дані із завдання й попередніх частин.',
		'Ваши собственные данные для этой части, как имя=значение; имя=значение. Они заменяют данные из задания и предыдущих частей.',
	),
	pairs: t('pairs such as r0=200; roller=60', 'пари, як-от r0=200; roller=60', 'пары вида r0=200; roller=60'),
};

export const partNames = {
	gears: t('Gear pair', 'Зубчаста пара', 'Зубчатая пара'),
	reducer: t('Reducer', 'Редуктор', 'Редуктор'),
	synthesis: t('Synthesis', 'Синтез', 'Синтез'),
	linkage: t('Analysis', 'Аналіз', 'Анализ'),
	flywheel: t('Flywheel', 'Маховик', 'Маховик'),
	cam: t('Cam', 'Кулачок', 'Кулачок'),
};

export const projectResults = {
	parts: t('Parts', 'Частини', 'Части'),
	part: t('Part', 'Частина', 'Часть'),
	state: t('State', 'Стан', 'Состояние'),
	outcome: t('Outcome', 'Підсумок', 'Итог'),
	states: {
		passed: t('passes', 'виконано', 'выполнено'),
		faulty: t('FAILS a check', 'є ПОРУШЕННЯ', 'есть НАРУШЕНИЯ'),
		failed: t('NO RESULT', 'БЕЗ РОЗВ’ЯЗКУ', 'НЕТ РЕШЕНИЯ'),
	},
	waits: phrase(
		'It needs the part "{part}", which has no result.',
		'Потрібна частина «{part}», а вона не має розв’язку.',
		'Нужна часть «{part}», а у неё нет решения.',
	),
	leftOut: phrase('Not on the sheet: {parts}.', 'Немає в завданні: {parts}.', 'Нет в задании: {parts}.'),
	coupled: t(
		'The gear pair has no result, so the forces are found for a crank driven through a coupling.',
		'Зубчаста пара не має розв’язку, тому сили знайдено для кривошипа, який обертають через муфту.',
		'У зубчатой пары нет решения, поэтому силы найдены для кривошипа, вращаемого через муфту.',
	),
	bothSpeeds: t(
		'Give nMotor for a machine that a motor drives, or nOut for an engine, but not both.',
		'Задайте nMotor для машини з приводом від двигуна або nOut для поршневого двигуна, але не обидва.',
		'Задайте nMotor для машины с приводом от двигателя или nOut для поршневого двигателя, но не оба.',
	),
	overridden: phrase('Your choice: {given}', 'Ваш вибір: {given}', 'Ваш выбор: {given}'),
	open: t('Open part', 'Відкрити', 'Открыть'),
	runOn: t('Apply', 'Застосувати', 'Применить'),
};
