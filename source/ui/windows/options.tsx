import {type ReactElement, useState} from 'react';
import {commandText} from '../../locales/commands.js';
import {sheetText} from '../../locales/sheet.js';
import type {Part} from '../../locales/text.js';
import {optionsText as text} from '../../locales/ui.js';
import {settingsFrom} from '../../store/settings.js';
import {useLook, useWorkbench} from '../context.js';
import type {Option} from '../widgets/form.js';
import {FormDialog} from './form-dialog.js';

/** Each language goes by its own name, so that it can be found from any other. */
const languageNames = {en: 'English', uk: 'Українська', ru: 'Русский'};

export const plotNames = {braille: text.braille, blocks: text.blocks, ascii: 'ASCII'};

export function OptionsDialog(): ReactElement {
	const workbench = useWorkbench();
	const {say} = useLook();
	const [values, setValues] = useState(() => {
		const {language = '', plot = '', name, group} = workbench.options;
		return {language, plot, name, group};
	});
	const choices = (labels: Record<string, Part>): Option[] =>
		Object.entries({'': text.automatic, ...labels}).map(([value, label]) => ({value, label: say(label)}));
	return (
		<FormDialog
			title={commandText.options.label}
			items={[
				{
					name: 'language',
					label: say(text.language),
					help: text.languageHelp,
					value: values.language,
					choices: choices(languageNames),
				},
				{name: 'plot', label: say(text.plot), help: text.plotHelp, value: values.plot, choices: choices(plotNames)},
				{name: 'name', label: say(sheetText.name), help: text.headingHelp, value: values.name},
				{name: 'group', label: say(sheetText.group), help: text.headingHelp, value: values.group},
			]}
			onChange={(name, value) => setValues({...values, [name]: value})}
			onAccept={() => {
				workbench.setOptions(settingsFrom({options: values}).options);
				workbench.close();
			}}
		/>
	);
}
