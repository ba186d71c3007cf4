import {spawnSync} from 'node:child_process';
import {program, scratch} from '../support/terminal.js';
import {Probe} from './probe.js';
import {median, printTable} from './sampling.js';

export async function startUp() {
	// A variable such as NODE_EXTRA_CA_CERTS slows bare Node, which would flatter the ratios.
	const env = {LANG: 'C.UTF-8', TMM_CONFIG_DIR: scratch()};
	const toExit = args => () => {
		const start = performance.now();
		const {status, stderr} = spawnSync(process.execPath, args, {env});
		if (status !== 0) throw new Error(String(stderr));
		return performance.now() - start;
	};
	const toFrame = args => async () => {
		const probe = new Probe(args);
		const time = await probe.firstFrame;
		await probe.quit();
		return time;
	};
	const pair = [program, 'gear-pair', 'z1=13', 'z2=18', 'm=6'];
	const cases = [
		['`node -e 0`', '', toExit(['-e', '0'])],
		['One-shot gear pair', 1.5, toExit([...pair, 'x1=0.636', 'x2=0.405'])],
		['The same unshifted, with a search for remedies', '', toExit(pair)],
		['The shifted one as JSON, with both outlines', '', toExit([...pair, 'x1=0.636', 'x2=0.405', '--format', 'json'])],
		['First frame of `tmm`', 8, toFrame([])],
		['First frame of `tmm open gear-pair`', 8, toFrame(['open', 'gear-pair'])],
	];
	const times = cases.map(() => []);
	for (let round = 0; round < 62; round++) {
		for (const [place, [, , measure]] of cases.entries()) times[place].push(await measure());
	}
	const medians = times.map(list => median(list.slice(1)));
	printTable(
		'Whole processes, started in turn with an empty environment: medians of 61 rounds, after one that fills the code cache.',
		['Start', 'Median, ms', 'Times bare Node', 'Target'],
		cases.map(([name, target], place) => [
			name,
			medians[place].toFixed(0),
			(medians[place] / medians[0]).toFixed(2),
			target,
		]),
	);
}
