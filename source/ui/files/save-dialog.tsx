import {relative} from 'node:path';
import {type ReactElement, useState} from 'react';
import {jobText} from '../../formats/job.js';
import {commandText} from '../../locales/commands.js';
import {fileDialogText as text} from '../../locales/ui.js';
import type {RecentJob} from '../../store/settings.js';
import {useLook, useWorkbench} from '../context.js';
import {FormDialog} from '../windows/form-dialog.js';
import {writeFromDialog} from './writing.js';

type Props = {job: RecentJob; onSaved: (job: RecentJob) => void};

export function SaveDialog({job, onSaved}: Props): ReactElement {
	const workbench = useWorkbench();
	const {say} = useLook();
	const [values, setValues] = useState({
		file: job.file ? relative('', job.file) : `${job.task}.toml`,
		title: job.title,
	});
	const titled = {...job, title: values.title.trim()};
	const onWritten = (file: string): void => {
		workbench.host.store.remember({...titled, file});
		onSaved({...titled, file});
	};
	return (
		<FormDialog
			title={commandText.save.help}
			items={[
				{name: 'file', label: say(text.file), help: text.folder({folder: process.cwd()}), value: values.file},
				{name: 'title', label: say(text.title), help: text.titleHelp, value: values.title},
			]}
			onChange={(name, value) => setValues({...values, [name]: value})}
			onAccept={() =>
				writeFromDialog(workbench, {
					typed: values.file,
					ending: '.toml',
					content: jobText(titled),
					own: job.file,
					onWritten,
				})
			}
		/>
	);
}
