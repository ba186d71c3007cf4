import type {GearNumber} from '../../engine/gears/fault.js';
import {leastTeeth, radiusAt, slack, thicknessAt} from '../../engine/gears/gear.js';
import type {MeshedGear, Pair, PairDesign} from '../../engine/gears/pair.js';
import {clearsFillet, contactLimit, tipIsThick} from '../../engine/gears/quality.js';
import {gearNames} from '../../locales/gears/quantities.js';
import {adviceText, checkText, noteText} from '../../locales/gears/verdicts.js';
import {round, roundDown, roundUp} from '../../locales/numbers.js';
import {join, type Text} from '../../locales/text.js';
import type {Check} from '../result.js';
import {type Lever, remedy} from './remedy.js';

/** Half the last digit shown, so that a centre distance copied from a result does not jam. */
const printedError = 0.0005;

const gearOf = ({gears}: Pair, n: GearNumber): MeshedGear => (n === 1 ? gears[0] : gears[1]);

type Rule = Omit<Check, 'passed' | 'advice' | 'relation'> & {
	holds: (pair: Pair) => boolean;
	complaint: () => Text;
	levers?: Lever[];
	/** Said where no single input mends it. */
	otherwise?: Text;
};

function gearRules(pair: Pair, n: GearNumber, samin: number): Rule[] {
	const own = gearOf(pair, n);
	const about = {gear: gearNames[n], n};
	const named = (id: 'noUndercut' | 'tipThickness' | 'noInterference'): Pick<Rule, 'id' | 'label' | 'of'> => ({
		id: id + n,
		label: checkText[id],
		of: String(n),
	});
	const shifts: Lever[] = n === 1 ? ['x1', 'x2', 'ha'] : ['x2', 'x1', 'ha'];
	const [sa, saLimit] = [thicknessAt(own, own.ra), samin * pair.rack.m];
	return [
		{
			...named('noUndercut'),
			symbol: `x${n}`,
			value: own.x,
			limit: own.xmin,
			holds: other => !gearOf(other, n).undercut,
			complaint: () =>
				adviceText.undercut({
					...about,
					x: roundDown(own.x, 4),
					xmin: roundUp(own.xmin),
					zmin: leastTeeth(pair.rack, own.x),
				}),
		},
		{
			...named('tipThickness'),
			symbol: `sa${n}`,
			value: sa,
			limit: saLimit,
			holds: other => tipIsThick(gearOf(other, n), samin),
			complaint: () => adviceText.thinTip({...about, sa: roundDown(sa), limit: saLimit}),
			levers: shifts,
			otherwise: adviceText.moreTeeth,
		},
		{
			...named('noInterference'),
			symbol: `ρp${n}`,
			value: own.rhoMate,
			limit: contactLimit(own),
			holds: other => clearsFillet(gearOf(other, n)),
			complaint: () =>
				adviceText.interference({...about, rho: roundDown(own.rhoMate), limit: round(contactLimit(own))}),
			levers: shifts,
			otherwise: adviceText.moreTeeth,
		},
	];
}

function meshRules(design: PairDesign, pair: Pair): Rule[] {
	const [first, second]: [Lever, Lever] = pair.gears[1].undercut ? ['x2', 'x1'] : ['x1', 'x2'];
	const width: Lever[] = design.beta > 0 ? ['b'] : [];
	const continuous: Rule = {
		id: 'continuous',
		label: checkText.continuous,
		symbol: 'εγ',
		value: pair.epsGamma,
		limit: 1,
		holds: other => other.epsGamma >= 1 - slack,
		complaint: () => adviceText.broken({eps: roundDown(pair.epsGamma)}),
		levers: [...width, 'aw', first, second],
		otherwise: adviceText.moreOverlap,
	};
	const clearance: Rule = {
		id: 'clearance',
		label: checkText.clearance,
		symbol: 'c',
		value: pair.clearance,
		limit: 0,
		holds: other => other.clearance >= -printedError,
		complaint: () => adviceText.noClearance({clearance: roundDown(pair.clearance)}),
		levers: design.shorten ? ['aw'] : [],
		otherwise: adviceText.shorten,
	};
	const noJam: Rule = {
		id: 'noJam',
		label: checkText.noJam,
		symbol: 'aw',
		value: pair.aw,
		limit: pair.awTight,
		holds: other => other.aw >= other.awTight - printedError,
		complaint: () => adviceText.jam({tight: roundUp(pair.awTight), aw: pair.aw}),
	};
	// Shortened tips in a tight mesh always have the standard clearance.
	return [...(pair.mounted ? [noJam] : []), continuous, ...(pair.mounted || !design.shorten ? [clearance] : [])];
}

export function pairChecks(design: PairDesign, pair: Pair, samin: number): Check[] {
	const rules = [...gearRules(pair, 1, samin), ...gearRules(pair, 2, samin), ...meshRules(design, pair)];
	return rules.map(({holds, complaint, levers = [], otherwise, ...shown}) => ({
		...shown,
		relation: '≥',
		passed: holds(pair),
		advice(): Text {
			const cure = remedy(design, pair, levers, holds) ?? otherwise;
			return cure ? join([complaint(), cure], ' ') : complaint();
		},
	}));
}

export function pairNotes(design: PairDesign, pair: Pair): Text[] {
	const notes: Text[] = [];
	if (pair.mounted && pair.aw >= pair.awTight - printedError) {
		notes.push(noteText.mounted({backlash: round(Math.max(0, pair.backlash))}));
	}
	for (const n of [1, 2] as const) {
		const own = gearOf(pair, n);
		const gear = gearNames[n];
		if (own.rTip !== own.ra) notes.push(noteText.pointed({gear, radius: round(own.rTip)}));
		if (own.rhoStart !== own.rhoMate) notes.push(noteText.trimmed({gear, radius: round(radiusAt(own, own.rhoStart))}));
	}
	if (design.beta > 0 && design.b === 0) notes.push(noteText.noWidth);
	return notes;
}
