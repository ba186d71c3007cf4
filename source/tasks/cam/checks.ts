import {degrees, size} from '../../engine/numeric/point.js';
import {camInputs} from '../../locales/cams/inputs.js';
import {camAdvice as advice, camChecks} from '../../locales/cams/results.js';
import {checkText, failureText} from '../../locales/gears/verdicts.js';
import {printedError, round, roundDown, roundUp} from '../../locales/numbers.js';
import {equalities, join, type Text} from '../../locales/text.js';
import type {Check} from '../result.js';
import type {Design} from './design.js';

const angleOf = ({at}: {at: number}): number => round(degrees(at), 2);

function pressureCheck({worst, limits, sizes}: Design): Check {
	const phases = (['rise', 'fall'] as const).map(name => ({
		name,
		value: degrees(worst[name].value),
		limit: round(degrees(limits[name]), 9),
	}));
	const broken = phases.filter(({value, limit}) => value > limit + printedError);
	const {value, limit} = phases.reduce((a, b) => (b.value - b.limit > a.value - a.limit ? b : a));
	function cure(): Text {
		const complaints = broken.map(({name, value, limit}) =>
			advice.pressure({phase: camInputs[name].label, angle: round(value), phi: angleOf(worst[name]), limit}),
		);
		const better = sizes.remedy();
		return join([...complaints, better ? advice.take({sizes: equalities(better)}) : advice.clear], ' ');
	}
	return {
		id: 'pressureAngle',
		label: camChecks.pressureAngle,
		passed: broken.length === 0,
		symbol: 'ϑ',
		value,
		relation: '≤',
		limit,
		advice: cure,
	};
}

function surfaceCheck({inputs: {rhomin}, convex, roller, rollerMax, sizes}: Design): Check {
	const [phi, rho] = [angleOf(convex), round(convex.rho)];
	const compared = {symbol: 'ρmin', value: convex.rho};
	if (rhomin !== undefined) {
		const sharp = (): Text => advice.sharp({phi, rho, rhomin, r0: roundUp(sizes.numbers.r0Least ?? 0)});
		return {
			id: 'curvature',
			label: camChecks.curvature,
			passed: convex.rho >= rhomin - printedError,
			...compared,
			relation: '≥',
			limit: rhomin,
			advice: sharp,
		};
	}
	return {
		id: 'noUndercut',
		label: checkText.noUndercut,
		failure: failureText.noUndercut,
		passed: roller === 0 || roller < convex.rho,
		...compared,
		relation: roller === 0 ? '≥' : '>',
		limit: roller,
		advice: () =>
			convex.rho === 0 ? advice.corner({phi}) : advice.undercut({phi, roller, rho, advised: roundDown(rollerMax, 2)}),
	};
}

export function camChecksOf(design: Design): Check[] {
	const {concave, roller, cutter} = design;
	const most = concave.rho + roller;
	const cutterCheck: Check = {
		id: 'cutterFits',
		label: camChecks.cutterFits,
		passed: cutter <= most,
		symbol: 'Rc',
		value: cutter,
		relation: '≤',
		limit: most,
		advice: () => advice.cutter({cutter, phi: angleOf(concave), most: roundDown(most, 2)}),
	};
	// A cam without hollows takes any cutter.
	return [pressureCheck(design), surfaceCheck(design), ...(Number.isFinite(most) ? [cutterCheck] : [])];
}

export function camNotes({inputs, convex, roller, rollerMax, sizes, follower, motion}: Design): Text[] {
	const reach = size(follower.trace({s: motion.stroke, ds: 0, dds: 0}).point) - roller;
	return [
		...(convex.rho === 0 && roller === 0 && inputs.follower !== 'knife' ? [advice.cornered] : []),
		...(roller > 0 && roller > rollerMax && roller < convex.rho
			? [advice.largeRoller({advised: roundDown(rollerMax, 2)})]
			: []),
		...(sizes.floored ? [advice.floor({rhomin: inputs.rhomin ?? 0})] : []),
		...(sizes.rocker && reach >= sizes.rocker.l0 ? [advice.pivot] : []),
	];
}
