import {basicRack} from '../../engine/gears/rack.js';
import {blankOf, type Cutting, cutGear, undercutFlanks} from '../../engine/noncircular/cutting.js';
import {relieved} from '../../engine/noncircular/relief.js';
import {type Contact, leastContactRatio, rolled, stretchesOf} from '../../engine/noncircular/rolling.js';
import {type SectorTeeth, sectorOutline, sectorsOf} from '../../engine/noncircular/sectors.js';
import {degrees, type Point} from '../../engine/numeric/point.js';
import {at} from '../../engine/numeric/range.js';
import {Rim} from '../../engine/numeric/rim.js';
import {standardRack} from '../../engine/planetary/shifting.js';
import {gearNames} from '../../locales/gears/quantities.js';
import {adviceText, checkText, failureText} from '../../locales/gears/verdicts.js';
import {noncircularAdvice as advice, noncircularResults as text} from '../../locales/noncircular.js';
import {round, roundDown} from '../../locales/numbers.js';
import {equalities, join, type Text} from '../../locales/text.js';
import {unsolvable} from '../problem.js';
import {type Check, type Value, valuesOf} from '../result.js';
import {type Progress, within} from '../task.js';
import {finerTeeth, type Layout} from './layout.js';

/** Finished outlines, with what rolling them showed. */
export type Teeth = {
	outlines: [Point[], Point[]];
	contacts: Contact[];
	values: Value[];
	checks: Check[];
	sectors?: SectorTeeth;
};

/** Two outlines may each stray by this, and still overlap by less than what is allowed. */
const [tolerance, allowedOverlap] = [0.0004, 0.002];

const mm = {unit: 'mm', digits: 4} as const;

const described = {
	overlap: {label: text.overlap, symbol: 'Δ', ...mm},
	gapMin: {label: text.gapMin, symbol: 'jmin', ...mm},
	gapMax: {label: text.gapMax, symbol: 'jmax', ...mm},
	transmissionError: {label: text.transmissionError, symbol: 'Δφ', unit: 'deg', digits: 4},
	epsMin: {label: text.epsMin, symbol: 'εmin'},
	pressureMin: {label: text.pressureMin, symbol: 'ϑmin', unit: 'deg', digits: 1},
	pressureMax: {label: text.pressureMax, symbol: 'ϑmax', unit: 'deg', digits: 1},
	tip1: {label: text.tip({n: 1}), symbol: 'sa1', unit: 'mm'},
	tip2: {label: text.tip({n: 2}), symbol: 'sa2', unit: 'mm'},
} as const;

function verdictOn(contacts: readonly Contact[], complain: (depth: number) => Text): Pick<Teeth, 'values' | 'checks'> {
	const [gaps, lags] = [contacts.map(({gap}) => gap), contacts.map(({lag}) => lag)];
	const overlap = Math.max(0, -Math.min(...gaps));
	const numbers = {
		overlap,
		gapMin: Math.min(...gaps),
		gapMax: Math.max(...gaps),
		transmissionError: degrees(Math.max(...lags) - Math.min(...lags)),
	};
	const check: Check = {
		id: 'noOverlap',
		label: text.noOverlap,
		failure: text.overlaps,
		passed: overlap <= allowedOverlap,
		symbol: 'Δ',
		value: overlap,
		relation: '≤',
		limit: allowedOverlap,
		advice: () => complain(round(overlap)),
	};
	return {values: valuesOf(described, numbers), checks: [check]};
}

export function* sectorTeeth({inputs: {backlash, z1}, pitch, teeth, m}: Layout): Progress<Teeth> {
	const sectors = {sectors: sectorsOf(pitch, teeth), m, backlash};
	const [pinion, wheel] = [sectorOutline(pitch, sectors, 1, tolerance), sectorOutline(pitch, sectors, 2, tolerance)];
	if (!pinion || !wheel) throw unsolvable(advice.sectorsClose({given: equalities({m: round(m), z1, backlash})}), 'm');
	const contacts = yield* rolled(pitch, [new Rim(pinion, m / 2), new Rim(wheel, m / 2)], teeth);
	return {
		outlines: [pinion, wheel],
		contacts,
		sectors,
		...verdictOn(contacts, depth => advice.sectorsOverlap({depth})),
	};
}

export function* generatedTeeth(layout: Layout): Progress<Teeth> {
	const {pitch, teeth, m, lean, inputs} = layout;
	const cutting: Cutting = {pitch, rack: basicRack(standardRack(m)), teeth, backlash: inputs.backlash, tolerance};
	const reach = Math.max(m / 6, inputs.backlash);
	const blanks = [blankOf(cutting, 1), blankOf(cutting, 2)] as const;
	yield 0.05;
	const pinion = new Rim(cutGear(cutting, 1, blanks[0]), reach);
	yield 0.1;
	const wheel = new Rim(yield* within(relieved(cutting, pinion, cutGear(cutting, 2, blanks[1])), 0.2, 0.65), reach);
	const rims = [pinion, wheel] as const;

	const finer = (complaint: Text): Text => join([complaint, finerTeeth(layout)], ' ');
	const gears = ([1, 2] as const).map(side => {
		const {points} = at(rims, side - 1);
		const blank = new Rim(at(blanks, side - 1), m / 8);
		const count = teeth * pitch.lobes(side);
		// Teeth are counted a little below the pitch curve, since the corner of a mate may cut a tooth down to it.
		const curve = new Rim(pitch.curve(side, m / 200), m);
		const crossings = points.flatMap(point => curve.nearest(...point) ?? []).map(({distance}) => distance + m / 2);
		if (crossings.filter((away, index) => away > 0 && at(crossings, index - 1) <= 0).length !== count)
			throw unsolvable(advice.lostTeeth({gear: gearNames[side]}), 'z1');
		const tips = stretchesOf(points, point => Math.abs(blank.distanceTo(point)) < tolerance);
		const [tip, undercut] = [
			tips.length < count ? 0 : Math.min(...tips),
			undercutFlanks(cutting, side) * pitch.lobes(side),
		];
		const [gear, of] = [gearNames[side], String(side)];
		const checks: Check[] = [
			{
				id: `noUndercut${side}`,
				label: checkText.noUndercut,
				failure: failureText.noUndercut,
				of,
				passed: undercut === 0,
				symbol: 'N',
				value: undercut,
				relation: '=',
				limit: 0,
				advice: () => finer(advice.undercut({gear, count: undercut})),
			},
			{
				id: `tipThickness${side}`,
				label: checkText.tipThickness,
				of,
				passed: tip >= m / 4,
				symbol: `sa${side}`,
				value: tip,
				relation: '≥',
				limit: m / 4,
				advice: () => finer(advice.thinTip({gear, size: round(tip)})),
			},
		];
		return {tip, checks};
	});
	const contacts = yield* within(rolled(pitch, rims, teeth), 0.7, 1);
	const verdict = verdictOn(contacts, depth => finer(advice.overlap({depth})));
	const epsMin = leastContactRatio(cutting, rims);
	const continuous: Check = {
		id: 'continuous',
		label: checkText.continuous,
		passed: epsMin >= 1,
		symbol: 'εmin',
		value: epsMin,
		relation: '≥',
		limit: 1,
		advice: () => finer(adviceText.broken({eps: roundDown(epsMin)})),
	};
	const {alpha} = cutting.rack;
	const numbers = {
		epsMin,
		pressureMin: degrees(Math.max(0, alpha - lean)),
		pressureMax: degrees(alpha + lean),
		tip1: gears[0]?.tip,
		tip2: gears[1]?.tip,
	};
	return {
		outlines: [[...pinion.points], [...wheel.points]],
		contacts,
		values: [...verdict.values, ...valuesOf(described, numbers)],
		checks: [...verdict.checks, continuous, ...gears.flatMap(({checks}) => checks)],
	};
}
