import type {ReactElement} from 'react';
import {fieldManual} from '../../formats/manual.js';
import {type Line, section} from '../../formats/sheet.js';
import {cliText} from '../../locales/cli.js';
import {commandText} from '../../locales/commands.js';
import {labelOf} from '../../locales/labels.js';
import {join, type Part} from '../../locales/text.js';
import {uiText} from '../../locales/ui.js';
import type {Voice} from '../../locales/voice.js';
import {fit, hanging, widest, wrap} from '../../locales/width.js';
import type {Task} from '../../tasks/task.js';
import {bindings} from '../bindings.js';
import {useLook, useWorkbench} from '../context.js';
import {Frame} from '../widgets/frame.js';
import {Rows} from '../widgets/rows.js';
import {useScroll, visible} from '../widgets/scrolling.js';
import {Window} from '../widgets/window.js';

type Topic = {task?: Task; field?: string; keysFirst?: boolean};

function helpLines({task, field, keysFirst}: Topic, {say}: Voice, width: number): Line[] {
	const prose = (texts: readonly Part[]): Line[] => wrap(say(join(texts, '\n\n')), width).map(text => ({text}));
	const list = (entries: readonly (readonly [string, Part])[]): Line[] => {
		const names = widest(entries.map(([name]) => name));
		return entries.flatMap(([name, text]) => hanging(`${fit(name, names)}  `, say(text), width)).map(text => ({text}));
	};
	// Over a figure, the viewer's keys lead.
	const viewer = task && keysFirst ? bindings.findIndex(({command}) => command === 'zoomIn') : 0;
	const ordered = [...bindings.slice(viewer), ...bindings.slice(0, viewer)];
	const keys = section(say(uiText.keys), [
		...list(ordered.map(({captions, help}) => [say(join(captions.slice(0, 2), '  ')), help])),
		{text: ''},
		...prose([uiText.noFunctionKeys]),
	]);
	if (!task)
		return keysFirst ? keys : [...section(say(uiText.welcome), prose([uiText.intro, cliText.numbers])), ...keys];

	const inputs = Object.entries(task.fields).map(
		([name, about]) => [name, join([labelOf(about), fieldManual(about)], '. ')] as const,
	);
	const presets = Object.values(task.presets).flatMap(({title, note}) => (note ? [join([title, note], '. ')] : []));
	return [
		...(keysFirst ? keys : []),
		...section(say(uiText.thisField), list(inputs.filter(([name]) => name === field))),
		...section(say(uiText.thisTask), prose([...task.help, cliText.numbers])),
		...section(say(cliText.inputs), list(inputs)),
		...section(say(cliText.presets), presets.length > 0 ? prose(presets) : []),
		...(keysFirst ? [] : keys),
	];
}

export function Help(topic: Topic): ReactElement {
	const workbench = useWorkbench();
	const {voice, say, paint, columns, rows} = useLook();
	const [width, height] = [Math.min(columns - 6, 100), rows - 4];
	const lines = helpLines(topic, voice, width - 4);
	const scroll = useScroll(lines.length, height - 2);
	const title = topic.task ? join([commandText.help.label, topic.task.title], ': ') : commandText.help.label;
	const close = (): void => workbench.close();
	return (
		<Window modal commands={{accept: close, help: close}} onKey={scroll.onKey} hints={['back']}>
			<Frame tone="list" shadow title={say(title)} width={width} height={height} scroll={scroll}>
				<Rows
					width={width - 2}
					rows={visible(lines, scroll).map(({text, tone}) => paint(tone ? 'listHot' : 'list', ` ${text}`))}
				/>
			</Frame>
		</Window>
	);
}
