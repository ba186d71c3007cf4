import {Box} from 'ink';
import {memo, type ReactElement} from 'react';
import {uiText} from '../../locales/ui.js';
import type {Problem} from '../../tasks/problem.js';
import type {Result} from '../../tasks/result.js';
import {useLook} from '../context.js';
import {Frame} from '../widgets/frame.js';
import {Paragraph} from '../widgets/paragraph.js';
import {Picture} from '../widgets/picture.js';
import {Rows} from '../widgets/rows.js';
import {progressBar} from './progress.js';
import {verdictRows} from './verdicts.js';

type Props = {result?: Result; problem?: Problem; share: number; width: number; height: number};

/** The picture and the verdicts for the inputs as they stand. It never shows those of earlier inputs. */
export const Preview = memo(function Preview({result, problem, share, width, height}: Props): ReactElement {
	const look = useLook();
	const {say} = look;
	const inner = width - 2;
	if (!result) {
		const text = problem ? say(problem.text) : progressBar(share, inner - 2);
		return (
			<Frame tone="sheetFrame" single title={say(uiText.preview)} width={width} height={height}>
				<Box marginTop={1}>
					<Paragraph tone="sheet" text={text} width={inner} height={height - 3} />
				</Box>
			</Frame>
		);
	}
	const usual = result.preview ?? result.figures[0];
	const figure = (look.mode === 'ascii' && usual?.inAscii) || usual;
	const verdicts = verdictRows(result, look, inner - 1, 9);
	const pictureRows = height - 3 - Math.max(3, verdicts.length);
	return (
		<Frame
			tone="sheetFrame"
			single
			title={say(figure?.title ?? uiText.preview)}
			width={width}
			height={height}
			rules={[pictureRows]}
		>
			<Box height={pictureRows}>{figure && <Picture figure={figure} width={inner} height={pictureRows} />}</Box>
			<Box marginLeft={1} marginTop={1}>
				<Rows width={inner - 1} rows={verdicts} />
			</Box>
		</Frame>
	);
});
