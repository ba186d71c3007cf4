import {size} from '../../engine/numeric/point.js';
import {formatNumber} from '../../locales/numbers.js';
import {inEach, join, type Text} from '../../locales/text.js';
import {type Unit, units} from '../../locales/units.js';
import type {Instant, Study} from './instant.js';
import {pointsAt} from './points.js';
import {reactionName} from './tables.js';

/** Fixed decimals, so that a caption keeps its shape as the crank steps. */
const reading = (symbol: string, value: number, unit: Unit, digits: number): Text =>
	join([symbol, '=', inEach(language => formatNumber(value, language, digits)), units[unit]], ' ');

/** The sizes of the joints' velocities or accelerations, and the links' angular ones. */
export function motionCaption(study: Study, {bodies}: Instant, of: 'v' | 'a'): Text[] {
	const {omega, solver} = study;
	const {links, guides} = solver.mechanism;
	const isCentre = (name: string): boolean => /^S\d$/.test(name) && !links.some(points => name in points);
	const linear = pointsAt(study, bodies)
		.filter(({name}) => !isCentre(name))
		.map(point =>
			of === 'v'
				? reading(`v${point.name}`, size(point.v), 'm/s', 3)
				: reading(`a${point.name}`, size(point.a), 'm/s²', 2),
		);
	// A slider turns with its guide.
	const angular = bodies.flatMap(({w, e}, link) => {
		if (link < 2 || guides.some(({slider}) => slider === link)) return [];
		return of === 'v' ? reading(`ω${link}`, w * omega, 'rad/s', 3) : reading(`ε${link}`, e * omega ** 2, 'rad/s²', 2);
	});
	return [...linear, ...angular];
}

/** The joint forces on some links, and for the crank what balances it. */
export function forceCaption({reactions, mbal, fbal}: Instant, links: readonly number[]): Text[] {
	const joints = reactions
		.filter(({from, on}) => links.includes(from) || links.includes(on))
		.map(reaction => reading(`R${reactionName(reaction)}`, size(reaction.force), 'N', 1));
	if (!links.includes(1)) return joints;
	return [...joints, reading('Mb', mbal, 'N·m', 2), ...(fbal ? [reading('Fb', size(fbal), 'N', 1)] : [])];
}

export const leverCaption = ({mlever}: Instant): Text[] => [reading('Mz', mlever, 'N·m', 2)];
