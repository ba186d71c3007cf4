import {linkageChecks as names} from '../../locales/linkages/results.js';
import {equalities, join, listMark, type Text} from '../../locales/text.js';
import type {LinkageInputs} from './fields.js';
import type {Running} from './machine.js';
import {listedAngles} from './verdicts.js';

/** Which way the chain was followed at the dead points that the crank passes through. */
function changeNotes({branch}: LinkageInputs, {solver, reach}: Running): Text[] {
	if (solver.mechanism.dyads.some(({alternates}) => alternates))
		return [branch === 'crossed' ? names.staysCrossed : names.staysParallel];
	const ends = reach.full ? [] : [reach.from, reach.to, reach.meeting];
	const angles = listedAngles(reach.deadPoints.filter(angle => !ends.includes(angle)));
	return angles.length > 0 ? [names.switches({angles: join(angles, listMark)})] : [];
}

/** Where the motion analysed is not the one that the inputs would lead a reader to expect. */
export function motionNotes(inputs: LinkageInputs, running: Running): Text[] {
	const {kind, strokes, l0 = 0, l1 = 0} = inputs;
	return [
		...(running.reach.full ? [] : [names.rangeOnly]),
		...changeNotes(inputs, running),
		...(kind === 'whitworth' && l1 < l0 ? [names.onlySwings] : []),
		...(kind === 'shaper' && l1 > l0 ? [names.revolves] : []),
		...(strokes === '4' ? [names.fourStroke] : []),
	];
}

/** Masses left over from another mechanism would otherwise give forces in silence. */
export function unloadedNotes({m1, m2, m3, m4, m5, js1, js2, js3, js4, moments}: LinkageInputs): Text[] {
	const given = Object.entries({m1, m2, m3, m4, m5, js1, js2, js3, js4}).filter(([, value]) => value);
	return given.length > 0 && !moments ? [names.unloaded({masses: equalities(Object.fromEntries(given))})] : [];
}
