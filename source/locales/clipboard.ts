import {phrase, t} from './text.js';

export const clipboardText = {
	title: t('Clipboard', 'Буфер обміну', 'Буфер обмена'),
	choice: t('A table to the clipboard', 'Таблиця в буфер обміну', 'Таблица в буфер обмена'),
	help: t(
		'For pasting into a spreadsheet on your own computer, even over SSH. The terminal may refuse.',
		'Щоб вставити в електронну таблицю на вашому комп’ютері, навіть через SSH. Термінал може відмовити.',
		'Чтобы вставить в электронную таблицу на вашем компьютере, даже через SSH. Терминал может отказать.',
	),
	sent: t(
		'The table was sent to your terminal, which does not say whether it took it. If nothing pastes, allow clipboard access (OSC 52) in its settings, or export CSV.',
		'Таблицю надіслано вашому терміналу, який не повідомляє, чи прийняв її. Якщо нічого не вставляється, дозвольте в ньому доступ до буфера обміну (OSC 52) або експортуйте CSV.',
		'Таблица отправлена вашему терминалу, который не сообщает, принял ли её. Если ничего не вставляется, разрешите в нём доступ к буферу обмена (OSC 52) или экспортируйте CSV.',
	),
	tooLarge: phrase(
		'The table is {size} kB, and a terminal may drop more than {limit} kB. Export it as CSV.',
		'Таблиця займає {size} кБ, а термінал може відкинути більше ніж {limit} кБ. Експортуйте її як CSV.',
		'Таблица занимает {size} кБ, а терминал может отбросить больше {limit} кБ. Экспортируйте её как CSV.',
	),
};
