import type {MeshedGear, Pair, PairDesign} from '../../engine/gears/pair.js';
import type {Step, Value} from '../result.js';
import {type Formula, inputValues, workingOf} from '../working.js';
import {fields, type PairInputs} from './fields.js';

const involuteOfAngle = 'inv({alphat}) + 2·{xSum}·tan({alpha})/({z1} + {z2})';

/** The route to the working angle and the shifts, which depends on what is given. */
function route({x1, x2, aw}: PairDesign, mounted: boolean): Formula[] {
	const sum: Formula = ['xSum', '{x1} + {x2}'];
	const y: Formula = ['y', '({aw} − {a})/{m}'];
	const dy: Formula = ['dy', '{xSum} − {y}'];
	const fromCentres: Formula = ['alphaw', 'arccos({a}·cos({alphat})/{aw})'];
	if (aw === undefined) {
		return [
			sum,
			['invAlphaw', involuteOfAngle],
			['alphaw', 'arcinv({invAlphaw})'],
			['aw', '{a}·cos({alphat})/cos({alphaw})'],
			y,
			dy,
		];
	}
	if (mounted) {
		const tight: Formula = ['awTight', `{a}·cos({alphat})/cos(arcinv(${involuteOfAngle}))`];
		return [sum, tight, fromCentres, y, ['dy', '{xSum} − ({awTight} − {a})/{m}']];
	}
	const split: Formula[] = x1 === undefined ? [['x1', '({xSum} − {y}·({z2} − {z1})/({z1} + {z2}))/2']] : [];
	const shifts: Formula[] = x2 === undefined ? [...split, ['x2', '{xSum} − {x1}']] : [['x1', '{xSum} − {x2}']];
	return [fromCentres, ['xSum', '(inv({alphaw}) − inv({alphat}))·({z1} + {z2})/(2·tan({alpha}))'], y, dy, ...shifts];
}

export function pairWorking(inputs: PairInputs, design: PairDesign, pair: Pair, values: readonly Value[]): Step[] {
	/** A formula for each gear: # is its number and @ its mate's. */
	const each = (name: string, formula: string | ((gear: MeshedGear) => string)): Formula[] =>
		pair.gears.map((gear, index) => [
			name + (index + 1),
			(typeof formula === 'string' ? formula : formula(gear))
				.replaceAll('#', `${index + 1}`)
				.replaceAll('@', `${2 - index}`),
		]);
	const thickness = (radius: string): string =>
		`2·{${radius}#}·({st#}/(2·{r#}) + inv({alphat}) − inv(arccos({rb#}/{${radius}#})))`;
	const pointedTip = '{rb#}·tan(arcinv({st#}/(2·{r#}) + inv({alphat})))';
	const backlash: Formula[] = pair.mounted ? [['backlash', '2·π·{rw1}/{z1} − {sw1} − {sw2}']] : [];
	return workingOf(
		[...inputValues(fields, inputs), ...values],
		[
			['u', '{z2}/{z1}'],
			['mt', '{m}/cos({beta})'],
			['alphat', 'arctan(tan({alpha})/cos({beta}))'],
			['pt', 'π·{mt}'],
			['pb', '{pt}·cos({alphat})'],
			...each('r', '{mt}·{z#}/2'),
			...each('rb', '{r#}·cos({alphat})'),
			['a', '{r1} + {r2}'],
			...route(design, pair.mounted),
			...each('rw', '{rb#}/cos({alphaw})'),
			...each('ra', `{r#} + {m}·({ha} + {x#}${design.shorten ? ' − {dy}' : ''})`),
			...each('rf', '{r#} − {m}·({ha} + {c} − {x#})'),
			['h', '{ra1} − {rf1}'],
			...each('st', '{mt}·(π/2 + 2·{x#}·tan({alpha}))'),
			...each('sa', thickness('ra')),
			...each('sw', thickness('rw')),
			...each('sb', '2·{rb#}·({st#}/(2·{r#}) + inv({alphat}))'),
			...backlash,
			...each('sx', '2·{r#}·sin({st#}/(2·{r#}))'),
			...each('px', '2·{r#}·sin(π/{z#})'),
			...each('sc', '{st#}·cos({beta})·cos({alpha})²'),
			...each('hc', '{ra#} − {r#} − {sc#}·tan({alpha})/2'),
			['d', '{ha} + {c} − {rhof}·(1 − sin({alpha}))'],
			...each('xmin', '{d} − {z#}·sin({alphat})²/(2·cos({beta}))'),
			['g', '{aw}·sin({alphaw})'],
			...each('rhoa', gear => (gear.rTip === gear.ra ? '√({ra#}² − {rb#}²)' : pointedTip)),
			...each('rhop', gear => (gear.rhoStart === gear.rhoMate ? '{g} − {rhoa@}' : 'max({g} − {rhoa@}; {rhol#})')),
			...each('rp', '√({rhop#}² + {rb#}²)'),
			['gAlpha', '{g} − {rhop1} − {rhop2}'],
			['epsAlpha', '{gAlpha}/{pb}'],
			['epsBeta', '{b}·sin({beta})/(π·{m})'],
			['epsGamma', '{epsAlpha} + {epsBeta}'],
			...each('slideRoot', '1 − {z#}·({g} − {rhop#})/({z@}·{rhop#})'),
			...each('slideTip', '1 − {z#}·{rhop@}/({z@}·({g} − {rhop@}))'),
			['pressurePole', '{mt}·{g}/({rb1}·{rb2}·tan({alphaw})²)'],
		],
	);
}
