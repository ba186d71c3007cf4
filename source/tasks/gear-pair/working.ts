import {isPair, type Mesh, type MeshedGear, type Pair, type PairDesign} from '../../engine/gears/pair.js';
import type {Step, Value} from '../result.js';
import {type Formula, workingOf} from '../working.js';

/** In these formulas ± is + for an external gear or pair and − for a ring, and ∓ is the opposite. */
const signed = (formula: string, ring: boolean): string =>
	formula.replace(/[±∓]/g, mark => ((mark === '±') === ring ? '−' : '+'));

const involuteOf = (shifts: string): string => `inv({alphat}) ± ${shifts}/({z2} ± {z1})`;
const fromShifts = '2·{xSum}·tan({alpha})';

/** The route to the working angle and the shifts, which depends on what is given. */
function route({x1, x2, aw, z2, backlash}: PairDesign, {mounted}: Pair): Formula[] {
	const sum: Formula = ['xSum', '{x1} + {x2}'];
	const y: Formula = ['y', '({aw} − {a})/{m}'];
	const dy = (formula: string): Formula[] => (z2 > 0 ? [['dy', formula]] : []);
	const fromCentres: Formula = ['alphaw', 'arccos({a}·cos({alphat})/{aw})'];
	if (aw === undefined) {
		const centres: Formula = ['aw', '{a}·cos({alphat})/cos({alphaw})'];
		return [
			sum,
			['invAlphaw', involuteOf(fromShifts)],
			['alphaw', 'arcinv({invAlphaw})'],
			centres,
			y,
			...dy('{xSum} − {y}'),
		];
	}
	if (mounted) {
		const tight = (shifts: string): string => `{a}·cos({alphat})/cos(arcinv(max(0; ${involuteOf(shifts)})))`;
		const thinned = backlash > 0 ? `(${fromShifts} − 2·{thinning1}/{mt})` : fromShifts;
		return [
			sum,
			['awTight', tight(thinned)],
			fromCentres,
			y,
			...dy(`{xSum} − (${backlash > 0 ? tight(fromShifts) : '{awTight}'} − {a})/{m}`),
		];
	}
	const share = z2 > 0 ? '({xSum} − {y}·({z2} − {z1})/({z1} + {z2}))/2' : 'max(0; {xSum}; {xmin1})';
	const first: Formula[] = x1 === undefined ? [['x1', share]] : [];
	const shifts: Formula[] = x2 === undefined ? [...first, ['x2', '{xSum} − {x1}']] : [['x1', '{xSum} − {x2}']];
	const xSum: Formula = ['xSum', '(inv({alphaw}) − inv({alphat}))·({z1} ± {z2})/(2·tan({alpha}))'];
	return [fromCentres, xSum, y, ...dy('{xSum} − {y}'), ...shifts];
}

type Each = (name: string, formula: string | ((gear: MeshedGear) => string | false)) => Formula[];

const thickness = (radius: string, cosine = `{rb#}/{${radius}#}`): string =>
	`2·{${radius}#}·({st#}/(2·{r#}) ± inv({alphat}) ∓ inv(arccos(${cosine})))`;

function toothFormulas(each: Each, design: PairDesign, mesh: Mesh): Formula[] {
	const shortened = design.shorten && design.z2 > 0 && isPair(mesh);
	const mounted = isPair(mesh) && mesh.mounted;
	const thinned = design.backlash > 0;
	return [
		...each(
			'ra',
			gear =>
				`{r#} ± {m}·({ha} + {x#}${shortened ? ' − {dy}' : ''}${gear.z < 0 && design.relief ? ' − {relief}' : ''})`,
		),
		...each('rf', '{r#} ∓ {m}·({ha} + {c} − {x#})'),
		['h', '{ra1} − {rf1}'],
		...each('thinning', () => thinned && !mounted && '{backlash}·{r#}/(2·{rw#})'),
		...each('st', `{mt}·(π/2 + 2·{x#}·tan({alpha}))${thinned ? ' − {thinning#}' : ''}`),
		...each('sa', gear => thickness('ra', gear.rhoTip === 0 ? '1' : undefined)),
		...each('sw', thickness('rw')),
		...each('sb', gear => gear.z > 0 && '2·{rb#}·({st#}/(2·{r#}) + inv({alphat}))'),
		...(mounted ? [['backlash', '2·π·{rw1}/{z1} − {sw1} − {sw2}'] as const] : []),
		...each('sx', '2·{r#}·sin({st#}/(2·{r#}))'),
		...each('px', '2·{r#}·sin(π/{z#})'),
		...each('sc', '{st#}·cos({beta})·cos({alpha})²'),
		...each('hc', gear => `${gear.z > 0 ? '{ra#} − {r#}' : '{r#} − {ra#}'} − {sc#}·tan({alpha})/2`),
	];
}

function gaugeFormulas(each: Each): Formula[] {
	const half = '{st#}/(2·{r#})';
	const across = (gear: MeshedGear): string => (gear.z % 2 === 0 ? '' : '·cos(π/(2·{z#}))');
	return [
		['betab', 'arcsin(sin({beta})·cos({alpha}))'],
		...each('span', gear =>
			gear.z > 0
				? '(({spanTeeth#} − 1)·{pb} + {sb#})·cos({betab})'
				: `{spanTeeth#}·{pb} − 2·{rb#}·(${half} − inv({alphat}))`,
		),
		...each('alphaPin', `arcinv(inv({alphat}) ± ${half} ± {pin#}/(2·{rb#}·cos({betab})) ∓ π/{z#})`),
		...each('overPins', gear => `2·{rb#}${across(gear)}/cos({alphaPin#}) ± {pin#}`),
	];
}

function contactFormulas(each: Each, mesh: Mesh): Formula[] {
	const [one, two] = mesh.gears;
	const ring = two !== undefined && two.z < 0;
	const tip = (gear: MeshedGear): string => {
		if (gear.rTip !== gear.ra) return '{rb#}·tan(arcinv(inv({alphat}) ± {st#}/(2·{r#})))';
		return gear.rhoTip === 0 ? '√(max(0; {ra#}² − {rb#}²))' : '√({ra#}² − {rb#}²)';
	};
	const reached = (gear: MeshedGear): string => {
		if (!two) return '{r1}·sin({alphat}) − (min({ha}·{m}; {rackThickness}/(2·tan({alphat}))) − {x1}·{m})/sin({alphat})';
		if (!ring) return '{g} − {rhoa@}';
		return gear === one ? '{rhoa2} − {g}' : '{rhoa1} + {g}';
	};
	/** The gear's own radius of curvature where its mate's active profile starts. */
	const end = (gear: MeshedGear): string => (two ? `(${reached(gear).replace('rhoa', 'rhop')})` : '{rhoa1}');
	const factor = two ? `(1 ${ring ? '−' : '+'} {z#}/{z@})·` : '';
	const slide = (rho: string): string => `${factor}(1 − {rb#}·tan({alphaw})/${rho})`;
	return [
		...(two ? [['g', '{aw}·sin({alphaw})'] as const] : []),
		...each('rhoa', tip),
		...each('rhol', gear =>
			gear.undercut || gear.z < 0 ? '√({rl#}² − {rb#}²)' : '{r#}·sin({alphat}) − ({d} − {x#})·{m}/sin({alphat})',
		),
		...each('rhop', gear => (gear.rhoStart === gear.rhoMate ? reached(gear) : `max(${reached(gear)}; {rhol#})`)),
		...each('rp', '√({rhop#}² + {rb#}²)'),
		['gAlpha', `${end(one).replace('@', '2')} − {rhop1}`],
		['epsAlpha', '{gAlpha}/{pb}'],
		['epsBeta', '{b}·sin({beta})/(π·{m})'],
		['epsGamma', '{epsAlpha} + {epsBeta}'],
		...each('slideRoot', slide('{rhop#}')),
		...each('slideTip', gear => slide(end(gear))),
		['pressurePole', two ? '{mt}·{g}/({rb1}·{rb2}·tan({alphaw})²)' : '{mt}/({rb1}·tan({alphaw}))'],
	];
}

/** `known` holds the inputs and the values. */
export function meshWorking(known: readonly Value[], design: PairDesign, mesh: Mesh): Step[] {
	/** A formula for each gear: # is its number and @ its mate's. */
	const each: Each = (name, formula) =>
		mesh.gears.flatMap((gear, index): Formula[] => {
			const text = typeof formula === 'string' ? formula : formula(gear);
			return text
				? [
						[
							name + (index + 1),
							signed(text, gear.z < 0)
								.replaceAll('#', `${index + 1}`)
								.replaceAll('@', `${2 - index}`),
						],
					]
				: [];
		});
	const centres: Formula[] = isPair(mesh)
		? [['u', '{z2}/{z1}'], ['a', '{r2} ± {r1}'], ...route(design, mesh)]
		: [
				['toRack', '{r1} + {x1}·{m}'],
				['travel', '2·π·{r1}'],
				['rackThickness', '({pt} − {backlash})/2'],
				['alphaw', '{alphat}'],
			];
	return workingOf(known, [
		...(known.some(({name}) => name === 'dp') ? [['m', '25.4/{dp}'] as const] : []),
		['mt', '{m}/cos({beta})'],
		['alphat', 'arctan(tan({alpha})/cos({beta}))'],
		['pt', 'π·{mt}'],
		['pb', '{pt}·cos({alphat})'],
		...each('r', '{mt}·{z#}/2'),
		...each('rb', '{r#}·cos({alphat})'),
		['d', '{ha} + {c} − {rhof}·(1 − sin({alpha}))'],
		...each('xmin', gear => gear.z > 0 && '{d} − {z#}·sin({alphat})²/(2·cos({beta}))'),
		...centres.map(([name, formula]): Formula => [name, signed(formula, design.z2 < 0)]),
		...each('rw', '{rb#}/cos({alphaw})'),
		...toothFormulas(each, design, mesh),
		...contactFormulas(each, mesh),
		...gaugeFormulas(each),
	]);
}
