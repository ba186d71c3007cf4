import {type ReactElement, useState} from 'react';
import {scaleName, standardScales} from '../../figure/scales.js';
import {
	endings,
	exported,
	type Format,
	formatOfFile,
	formats,
	named,
	tablesOf,
	usualFigure,
} from '../../formats/export.js';
import {clipboardText} from '../../locales/clipboard.js';
import {commandText} from '../../locales/commands.js';
import type {Part} from '../../locales/text.js';
import {fileDialogText as text, uiText} from '../../locales/ui.js';
import type {Run} from '../../tasks/run.js';
import {useLook, useWorkbench} from '../context.js';
import type {FormItem} from '../widgets/form.js';
import {FormDialog} from '../windows/form-dialog.js';
import {showError} from '../windows/message.js';
import {copyFromDialog} from './copying.js';
import {writeFromDialog} from './writing.js';

/** `table` or `figure` is the one on screen, which is then the first offer for its formats. */
type Props = {run: Run; title: string; table?: string; figure?: string};

const clipboard = {name: 'clipboard', title: clipboardText.choice};

export function ExportDialog({run, title, ...onScreen}: Props): ReactElement {
	const workbench = useWorkbench();
	const {say, voice} = useLook();
	const {result, task} = run;
	const [values, setValues] = useState({
		file: undefined as string | undefined,
		format: (result.parts ? 'html' : 'text') as Format,
		table: onScreen.table ?? tablesOf(result)[0]?.name ?? '',
		figure: onScreen.figure ?? usualFigure(result)?.name ?? '',
		scale: undefined as string | undefined,
	});
	const [copying, setCopying] = useState(false);
	const format = copying ? 'csv' : values.format;
	// A part prints as a template; any other figure fills the page.
	const scale = values.scale ?? (result.figures.find(({name}) => name === values.figure)?.template ? '1' : 'fit');
	const part = ({csv: 'table', svg: 'figure', dxf: 'figure'} as const)[format as string];
	const file = values.file ?? task.name + (part ? `-${values[part]}` : '') + endings[format];

	// The format and the file's ending follow each other, whichever is changed.
	function onChange(name: string, value: string): void {
		if (name === 'format') setCopying(value === clipboard.name);
		if (name === 'format' && value === clipboard.name) return;
		const next = {...values, [name]: value};
		if (name === 'file') next.format = formatOfFile(value) ?? format;
		if (name === 'format' && formatOfFile(values.file ?? ''))
			next.file = values.file?.replace(/\.\w+$/, endings[next.format]);
		setValues(next);
	}

	function onAccept(): void {
		const heading = {...workbench.options, title};
		const request = {
			format,
			heading,
			voice,
			scale: scale === 'fit' ? scale : Number(scale),
			...(part && {[part]: values[part]}),
		} as const;
		const done = copying
			? copyFromDialog(workbench, named('--table', tablesOf(result), values.table))
			: exported(run, request).then(content =>
					writeFromDialog(workbench, {typed: file, ending: endings[format], content}),
				);
		done.catch((error: unknown) => showError(workbench, error)).finally(() => workbench.refresh());
	}

	const choice = (
		name: keyof typeof values,
		label: Part,
		options: readonly {name: string; title: Part}[],
	): FormItem & {help: Part} => ({
		name,
		label: say(label),
		help: copying ? clipboardText.help : uiText.chooseHelp,
		value: {...values, scale, format: copying ? clipboard.name : format}[name] ?? '',
		choices: options.map(option => ({value: option.name, label: say(option.title)})),
	});
	const items = [
		...(copying
			? []
			: [{name: 'file', label: say(text.file), help: text.folder({folder: process.cwd()}), value: file}]),
		choice('format', text.format, [...formats.map(name => ({name, title: text.formats[name]})), clipboard]),
		...(part ? [choice(part, text.content, part === 'table' ? tablesOf(result) : result.figures)] : []),
		...(format === 'svg'
			? [
					choice('scale', text.scale, [
						{name: 'fit', title: text.fit},
						...standardScales.map(size => ({name: String(size), title: scaleName(size)})),
					]),
				]
			: []),
	];
	return (
		<FormDialog
			title={copying ? clipboardText.title : commandText.export.help}
			items={items}
			onChange={onChange}
			onAccept={onAccept}
		/>
	);
}
