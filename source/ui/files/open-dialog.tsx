import {existsSync, readdirSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {Box} from 'ink';
import {type ReactElement, useMemo, useState} from 'react';
import {clamp, times} from '../../engine/numeric/range.js';
import {commandText} from '../../locales/commands.js';
import {fileDialogText as text} from '../../locales/ui.js';
import {oneLine} from '../../locales/voice.js';
import {fit} from '../../locales/width.js';
import type {Key} from '../../terminal/keys.js';
import {useLook, useWorkbench} from '../context.js';
import {useEditor} from '../widgets/editor.js';
import {Frame} from '../widgets/frame.js';
import {Paragraph} from '../widgets/paragraph.js';
import {Rows} from '../widgets/rows.js';
import {stride, useFollowing} from '../widgets/scrolling.js';
import {Window} from '../widgets/window.js';
import {attempt} from '../windows/message.js';
import {pathOf} from './writing.js';

const [width, shown] = [60, 12];

function isFolder(path: string): boolean {
	try {
		return statSync(path).isDirectory();
	} catch {
		return false;
	}
}

/** Jobs first, then folders. A folder that cannot be listed can still be left. */
function listing(folder: string): string[] {
	try {
		const names = readdirSync(folder)
			.filter(name => !name.startsWith('.'))
			.sort();
		const folders = names.filter(name => isFolder(join(folder, name)));
		return [...names.filter(name => /\.toml$/i.test(name)), ...folders.map(name => `${name}/`), '../'];
	} catch {
		return ['../'];
	}
}

/** A name to type, over a list to walk through. `onOpen` throws for a file that is no job. */
export function OpenDialog({onOpen}: {onOpen: (file: string) => void}): ReactElement {
	const workbench = useWorkbench();
	const {say, paint} = useLook();
	const [folder, setFolder] = useState(process.cwd());
	const names = useMemo(() => listing(folder), [folder]);
	const [typed, setTyped] = useState<string>();
	const name = typed ?? names[0] ?? '';
	const place = names.indexOf(name);
	const editor = useEditor(oneLine(name), '', setTyped);
	const scroll = useFollowing(Math.max(0, place), names.length, shown);
	const put = (next?: string): void => {
		setTyped(next);
		editor.select();
	};

	function accept(): void {
		const path = pathOf(name, folder);
		if (isFolder(path)) {
			setFolder(path);
			put();
		} else attempt(workbench, () => onOpen(!existsSync(path) && existsSync(`${path}.toml`) ? `${path}.toml` : path));
	}
	function onKey(key: Key): void {
		const step = stride(key, shown);
		if (step !== undefined && Number.isFinite(step)) put(names[clamp(place + step, 0, names.length - 1)]);
		else editor.onKey(key);
	}
	const rows = times(shown, row => {
		const index = scroll.first + row;
		return paint(index === place ? 'listFocus' : 'list', fit(` ${oneLine(names[index] ?? '')}`, width - 2));
	});
	return (
		<Window modal commands={{accept}} onKey={onKey} hints={['accept', 'back']}>
			<Frame
				tone="dialogFrame"
				shadow
				title={say(commandText.open.help)}
				width={width + 2}
				height={shown + 7}
				scroll={scroll}
			>
				<Box margin={1}>{editor.view(width - 2, 'input')}</Box>
				<Box marginX={1}>
					<Rows width={width - 2} rows={rows} />
				</Box>
				<Paragraph tone="dialogNote" text={say(text.folder({folder}))} width={width} height={2} />
			</Frame>
		</Window>
	);
}
