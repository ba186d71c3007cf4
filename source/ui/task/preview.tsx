import {Box} from 'ink';
import {memo, type ReactElement} from 'react';
import type {Figure} from '../../figure/figure.js';
import {uiText} from '../../locales/ui.js';
import {wrap} from '../../locales/width.js';
import type {Problem} from '../../tasks/problem.js';
import {previewOf, type Result} from '../../tasks/result.js';
import type {Task} from '../../tasks/task.js';
import {useLook} from '../context.js';
import {Frame} from '../widgets/frame.js';
import {atMost} from '../widgets/paragraph.js';
import {Picture} from '../widgets/picture.js';
import {Rows} from '../widgets/rows.js';
import {inFormTerms} from './form-terms.js';
import {progressBar} from './progress.js';
import {verdictRows} from './verdicts.js';

type Props = {
	task: Task;
	result?: Result;
	problem?: Problem;
	share: number;
	/** The picture that suits the dialog's stage. */
	staged?: Figure;
	/** The picture of a choice, for want of a result. */
	sketch?: () => Figure | undefined;
	width: number;
	height: number;
};

/** The picture and the verdicts for the inputs as they stand. It never shows those of earlier inputs. */
export const Preview = memo(function Preview({
	task,
	result,
	problem,
	share,
	staged,
	sketch,
	width,
	height,
}: Props): ReactElement {
	const look = useLook();
	const {say, paint} = look;
	const inner = width - 2;
	const sketched = sketch?.();
	const figure = sketched ?? staged ?? previewOf(result);

	const most = figure ? (problem ? 11 : 9) : height - 3;
	const message = problem
		? atMost(wrap(say(inFormTerms(problem.text, task)), inner - 2), most, inner - 2)
		: [progressBar(share, inner - 2)];
	const key = wrap(sketched?.key?.(0).map(say).join('  ') ?? '', inner - 1)
		.filter(Boolean)
		.map(line => paint('quiet', line));
	const verdicts = [
		...key,
		...(result ? verdictRows(result, look, inner - 1, most, task) : message.map(line => paint('sheet', line))),
	];
	const pictureRows = figure ? height - 3 - Math.max(3, verdicts.length) : 0;
	return (
		<Frame
			tone="sheetFrame"
			single
			title={say(figure?.title ?? uiText.preview)}
			width={width}
			height={height}
			rules={figure ? [pictureRows] : []}
		>
			{figure && <Picture figure={figure} width={inner} height={pictureRows} />}
			<Box marginLeft={1} marginTop={1}>
				<Rows width={inner - 1} rows={verdicts} />
			</Box>
		</Frame>
	);
});
