import {leastTeeth, radiusAt, slack, thicknessAt} from '../../engine/gears/gear.js';
import {isPair, type Mesh, type MeshedGear, type Pair, type PairDesign} from '../../engine/gears/pair.js';
import {clearsFillet, contactLimit, tipIsThick} from '../../engine/gears/quality.js';
import {tipGap} from '../../engine/gears/ring.js';
import {at} from '../../engine/numeric/range.js';
import {adviceText, checkText, failureText, noteText} from '../../locales/gears/verdicts.js';
import {printedError, round, roundUp} from '../../locales/numbers.js';
import {join, type Text} from '../../locales/text.js';
import type {Check} from '../result.js';
import {type Lever, remedy} from './remedy.js';
import {nameOf} from './values.js';

const {abs, max} = Math;

const fits = ({aw, awTight}: Pair): boolean => aw >= awTight - printedError;

type Rule = Pick<Check, 'of' | 'symbol' | 'value' | 'limit'> & {
	id: keyof typeof checkText;
	/** A ring's sizes are negative in the engine, so they are shown with the comparison reversed. */
	ring?: boolean;
	holds: (mesh: Mesh) => boolean;
	complaint: () => Text;
	levers?: Lever[];
	/** Said where no single input mends it. */
	otherwise?: Text;
};

function gearRules(mesh: Mesh, own: MeshedGear, n: number, samin: number): Rule[] {
	const same = (other: Mesh): MeshedGear => at(other.gears, n - 1);
	const [about, of, ring] = [{gear: nameOf(mesh, n), n}, String(n), own.z < 0];
	const cure = {
		levers: (n === 1 ? ['relief', 'x1', 'x2', 'backlash', 'ha'] : ['x2', 'x1', 'backlash', 'ha']) as Lever[],
		otherwise: adviceText.moreTeeth,
	};
	const [sa, saLimit] = [thicknessAt(own, own.ra), samin * mesh.rack.m];
	// On a trimmed flank the contact starts above the place that the mate's tip reaches.
	const reach = own.rhoStart === own.rhoMate ? `ρp${n}` : `ρ'p${n}`;
	const rules: Rule[] = [
		{
			id: 'tipThickness',
			of,
			symbol: `sa${n}`,
			value: sa,
			limit: saLimit,
			holds: other => tipIsThick(same(other), samin),
			complaint: () => adviceText.thinTip({...about, sa: round(sa), limit: saLimit}),
			...cure,
		},
		{
			id: 'noInterference',
			of,
			ring,
			symbol: reach,
			value: own.rhoMate,
			limit: contactLimit(own),
			holds: other => clearsFillet(same(other)),
			complaint: () =>
				ring
					? adviceText.ringRoot
					: adviceText.interference({...about, reach, rho: round(own.rhoMate), limit: round(contactLimit(own))}),
			...cure,
		},
	];
	const undercut: Rule = {
		id: 'noUndercut',
		of,
		symbol: `x${n}`,
		value: own.x,
		limit: own.xmin,
		holds: other => !same(other).undercut,
		complaint: () =>
			adviceText.undercut({
				...about,
				x: round(own.x, 4),
				xmin: round(own.xmin, 4),
				x0: roundUp(own.xmin),
				zmin: leastTeeth(mesh.rack, own.x),
			}),
	};
	return ring ? rules : [undercut, ...rules];
}

function ringRules(pair: Pair): Rule[] {
	const [, {ra, rb}] = pair.gears;
	const cure = {levers: ['relief', 'x2', 'x1', 'ha'] as Lever[], otherwise: adviceText.largerRing};
	return [
		{
			id: 'involuteTip',
			of: '2',
			symbol: 'ra2',
			value: -ra,
			limit: -rb,
			holds: other => isPair(other) && other.gears[1].ra <= other.gears[1].rb,
			complaint: () => adviceText.ringTip({ra: round(-ra), rb: round(-rb)}),
			...cure,
		},
		{
			id: 'noTipInterference',
			symbol: 'Δa',
			value: tipGap(pair),
			limit: 0,
			holds: other => isPair(other) && tipGap(other) >= 0,
			complaint: () => adviceText.tipsCollide({overlap: round(-tipGap(pair))}),
			...cure,
		},
	];
}

function jamRule(pair: Pair): Rule {
	const ring = pair.aw < 0;
	return {
		id: 'noJam',
		ring,
		symbol: 'aw',
		value: pair.aw,
		limit: pair.awTight,
		holds: other => isPair(other) && fits(other),
		complaint: () => adviceText.jam({relation: ring ? '≤' : '≥', tight: abs(roundUp(pair.awTight)), aw: abs(pair.aw)}),
	};
}

function pairRules(design: PairDesign, pair: Pair): Rule[] {
	const clearance: Rule = {
		id: 'clearance',
		symbol: 'c',
		value: pair.clearance,
		limit: 0,
		holds: other => other.clearance >= -printedError,
		complaint: () => adviceText.noClearance({clearance: round(pair.clearance)}),
		levers: design.shorten ? ['aw'] : [],
		otherwise: design.shorten ? adviceText.moreTeeth : adviceText.shorten,
	};
	// Shortened tips in a tight mesh always have the standard clearance.
	return [...(design.z2 < 0 ? ringRules(pair) : []), ...(pair.mounted || !design.shorten ? [clearance] : [])];
}

export function meshChecks(design: PairDesign, mesh: Mesh, samin: number): Check[] {
	const shifts: Lever[] = mesh.gears[1]?.undercut ? ['x2', 'x1'] : ['x1', 'x2'];
	const continuous: Rule = {
		id: 'continuous',
		symbol: 'εγ',
		value: mesh.epsGamma,
		limit: 1,
		holds: other => other.epsGamma >= 1 - slack,
		complaint: () => adviceText.broken({eps: round(mesh.epsGamma)}),
		levers: [...(design.beta > 0 ? (['b'] as const) : []), 'aw', ...shifts],
		otherwise: adviceText.moreOverlap,
	};
	const rules = [
		...(isPair(mesh) && mesh.mounted ? [jamRule(mesh)] : []),
		...mesh.gears.flatMap((gear, index) => gearRules(mesh, gear, index + 1, samin)),
		continuous,
		...(isPair(mesh) ? pairRules(design, mesh) : []),
	];
	const passing = rules.filter(rule => rule.holds(mesh));
	const jammed = isPair(mesh) && !fits(mesh);
	return rules.map(({id, of, ring, symbol, value, limit, holds, complaint, levers = [], otherwise}, place) => ({
		id: id + (of ?? ''),
		label: checkText[id],
		failure: failureText[id],
		of,
		symbol,
		...(ring ? {value: -value, relation: '≤', limit: -limit} : {value, relation: '≥', limit}),
		passed: passing.includes(at(rules, place)),
		advice(): Text {
			if (jammed && id !== 'noJam') return join([complaint(), adviceText.jamFirst], ' ');
			const mends = (other: Mesh): boolean => holds(other) && passing.every(rule => rule.holds(other));
			const cure = remedy(design, mesh, levers, mends) ?? otherwise;
			return cure ? join([complaint(), cure], ' ') : complaint();
		},
	}));
}

export function meshNotes(design: PairDesign, mesh: Mesh): Text[] {
	const notes: Text[] = [];
	if (isPair(mesh) && mesh.mounted && fits(mesh))
		notes.push(noteText.mounted({backlash: round(max(0, mesh.backlash))}));
	mesh.gears.forEach((own, index) => {
		const gear = nameOf(mesh, index + 1);
		if (own.rTip !== own.ra) notes.push(noteText.pointed({gear, radius: round(abs(own.rTip))}));
		if (own.rhoStart !== own.rhoMate) notes.push(noteText.trimmed({gear, radius: round(radiusAt(own, own.rhoStart))}));
	});
	if (design.beta > 0 && design.b === 0) notes.push(noteText.noWidth);
	if (design.z2 < 0) notes.push(noteText.ring);
	return notes;
}
