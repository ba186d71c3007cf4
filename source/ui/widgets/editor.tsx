import {Box, Text, Transform} from 'ink';
import TextInput from 'ink-text-input';
import {type ReactElement, useState} from 'react';
import {times} from '../../engine/numeric/range.js';
import {fit, spaces, widthOf} from '../../locales/width.js';
import type {Key} from '../../terminal/keys.js';
import sliceCells from '../../terminal/slice.js';
import {useLook, useWorkbench} from '../context.js';
import type {Role} from '../theme.js';
import {Rows} from './rows.js';

const longest = 20_000;

type Editor = {
	onKey: (key: Key) => void;
	/** Selects the text again, as on entering a field. */
	select: () => void;
	view: (width: number, role: Role) => ReactElement;
};

/** ink-text-input counts UTF-16 units and would cut a surrogate pair in two. */
const typeable = (text: string): string =>
	text.replace(/[\t\r\n]+/g, ' ').replace(/[\p{Cc}\p{Cf}\u{10000}-\u{10ffff}]/gu, '');

/**
 * A line of text edited by ink-text-input. That knows letters, Left, Right and Backspace; the other keys are made of
 * those, for which its cursor is followed here.
 */
export function useEditor(value: string, placeholder: string, onChange: (value: string) => void): Editor {
	const workbench = useWorkbench();
	const {paint} = useLook();
	// No cursor means that the text is selected. A new generation starts a new input, with its cursor at the end.
	const [{cursor, generation}, setState] = useState<{cursor?: number; generation: number}>({generation: 0});
	const restart = (text: string): void => {
		if (text !== value) onChange(text);
		setState({cursor: text.length, generation: generation + 1});
	};
	const send = (bytes: string, move: number): void => {
		workbench.host.edit(bytes);
		setState({cursor: (cursor ?? 0) + move, generation});
	};

	function onKey(key: Key): void {
		const {name} = key;
		const text = name === 'char' || name === 'paste' ? typeable(key.text ?? '') : '';
		if (name === 'ctrl-u') restart('');
		else if (name === 'end') restart(value);
		else if (cursor === undefined) {
			if (text || name === 'backspace' || name === 'delete') restart(text.slice(0, longest));
			else if (['left', 'right', 'home'].includes(name)) {
				restart(value);
				workbench.press([key]);
			}
		} else if (text && value.length + text.length <= longest) send(text, text.length);
		else if (name === 'left' && cursor > 0) send('\x1b[D', -1);
		else if (name === 'right' && cursor < value.length) send('\x1b[C', 1);
		else if (name === 'backspace' && cursor > 0) send('\b', -1);
		else if (name === 'delete' && cursor < value.length) workbench.press([{name: 'right'}, {name: 'backspace'}]);
		else if (name === 'home') workbench.press(times(cursor, () => ({name: 'left'})));
	}

	function view(width: number, role: Role): ReactElement {
		if (cursor === undefined) {
			const shown = fit(value || placeholder, width);
			const marked = value ? shown.trimEnd() : shown.charAt(0);
			const rest = paint(value || role !== 'input' ? role : 'inputBlank', shown.slice(marked.length));
			return <Rows width={width} rows={[paint('inputSelected', marked) + rest]} />;
		}
		const from = Math.max(0, widthOf(value.slice(0, cursor)) + 1 - width);
		const inView = (line: string): string => paint(role, sliceCells(line + spaces(width), from, from + width));
		return (
			<Box width={width} height={1} flexShrink={0}>
				<Text>
					<Transform transform={inView}>
						<TextInput key={generation} value={value} onChange={onChange} />
					</Transform>
				</Text>
			</Box>
		);
	}

	return {onKey, view, select: () => setState({generation: generation + 1})};
}
