import {addendumFor, largestAddendum, mates, poleReach, share, tipReach} from '../../engine/gears/contact-ratio.js';
import {radians} from '../../engine/numeric/point.js';
import {contactPresets, contactText as text} from '../../locales/gears/contact-ratio.js';
import {gearInputText} from '../../locales/gears/inputs.js';
import {choice, type Field, number, type Typed, when, whole} from '../field.js';
import {mateTeeth, rackFields, sharedFields, teeth} from '../gear-pair/fields.js';
import {refuseBackwards} from '../inputs.js';
import {type Result, valuesOf} from '../result.js';
import type {Inputs, Task} from '../task.js';
import {type Formula, inputValues, workingOf} from '../working.js';
import {plainChecks, pointedNotes} from './checks.js';
import {actionFigure} from './figure.js';
import {lookUpTables} from './tables.js';

const addendum = (n: number): Field<number | undefined> =>
	when('find', ['ratio'], number({label: text.addendum({n}), help: text.addendumHelp, min: 0, max: 3, default: '1'}));

const fields = {
	z1: sharedFields.z1,
	z2: mateTeeth,
	ha1: addendum(1),
	ha2: addendum(2),
	alpha: {...rackFields.alpha, more: false},
	find: choice({...text.find, default: ({eps}: Typed) => (eps ? 'addendum' : 'ratio')}, text.finds),
	eps: when(
		'find',
		['addendum'],
		number({label: gearInputText.eps.label, help: text.epsHelp, symbol: 'ε', min: 0.1, max: 4}),
	),
	zfrom: whole({...text.zfrom, ...teeth, symbol: 'z', default: '10', more: true}),
	zto: whole({...text.zto, ...teeth, symbol: 'z', default: '400', more: true}),
};

const described = {
	eps: {label: text.title, symbol: 'ε'},
	eps1: {label: text.share({n: 1}), symbol: 'ε1'},
	eps2: {label: text.share({n: 2}), symbol: 'ε2'},
	an1: {label: text.an({n: 1})},
	cn1: {label: text.cn({n: 1})},
	an2: {label: text.an({n: 2})},
	cn2: {label: text.cn({n: 2})},
	ha1: {label: text.addendum({n: 1})},
	ha2: {label: text.addendum({n: 2})},
	ha1max: {label: text.haMax({n: 1})},
	ha2max: {label: text.haMax({n: 2})},
	haMax: {label: text.haEqual},
	z2min: {label: text.z2min, digits: 0},
	z2max: {label: text.z2max, digits: 0},
};

function formulas(rack: boolean): Formula[] {
	const gear = (n: number): Formula[] => [
		[`an${n}`, `{z${n}}·√((1 + 2·{ha${n}}/{z${n}})² − cos({alpha})²)/(2·π·cos({alpha}))`],
		[`cn${n}`, `{z${n}}·tan({alpha})/(2·π)`],
		[`eps${n}`, `{an${n}} − {cn${n}}`],
	];
	const largest = (n: number): Formula => [
		`ha${n}max`,
		`(√(({z${n}}·cos({alpha}))² + (({z1} + {z2})·sin({alpha}))²) − {z${n}})/2`,
	];
	const mate: Formula[] = rack ? [['eps2', '2·{ha2}/(π·sin(2·{alpha}))']] : gear(2);
	const addenda: Formula[] = rack
		? [['ha2max', '{z1}·sin({alpha})²/2']]
		: [largest(1), largest(2), ['haMax', 'min({ha1max}; {ha2max})']];
	return [
		...gear(1),
		...mate,
		['eps', '{eps1} + {eps2}'],
		...addenda,
		['z2min', 'max(1; ceil(2·π·{eps1}/tan({alpha})))'],
		['z2max', 'max(0; floor((({z1}·sin({alpha}))² − 4·{ha2}²)/(4·{ha2} − 2·{z1}·sin({alpha})²)))'],
	];
}

function solve(inputs: Inputs<typeof fields>): Result {
	const {z1, zfrom, zto, eps: wanted} = inputs;
	refuseBackwards({zfrom, zto}, 'zfrom', 'zto');
	const [z2, alpha] = [inputs.z2 === 'rack' ? Infinity : inputs.z2, radians(inputs.alpha)];
	const rack = z2 === Infinity;
	const equal = wanted === undefined ? 0 : addendumFor(z1, z2, wanted, alpha);
	const {ha1 = equal, ha2 = equal} = inputs;
	const [eps1, eps2] = [share(z1, ha1, alpha), share(z2, ha2, alpha)];
	const [ha1max, ha2max] = [rack ? Infinity : largestAddendum(z1, z2, alpha), largestAddendum(z2, z1, alpha)];
	const {min, max} = mates(z1, ha1, ha2, alpha);
	const values = valuesOf(described, {
		eps: eps1 + eps2,
		eps1,
		eps2,
		an1: tipReach(z1, ha1, alpha),
		cn1: poleReach(z1, alpha),
		...(!rack && {an2: tipReach(z2, ha2, alpha), cn2: poleReach(z2, alpha)}),
		ha1,
		ha2,
		ha1max,
		ha2max,
		haMax: Math.min(ha1max, ha2max),
		z2min: min,
		z2max: max,
	});
	const plain = {z1, z2, ha1, ha2, alpha};
	return {
		values,
		summary: values.map(({name}) => name).filter(name => min <= max || !name.startsWith('z2')),
		headline: wanted === undefined ? ['eps', 'eps1', 'eps2'] : ['ha1', 'ha2', 'eps'],
		checks: plainChecks(plain, eps1 + eps2, wanted),
		notes: [...pointedNotes(plain), ...(min > max ? [text.noMate] : []), ...(max === Infinity ? [text.upToRack] : [])],
		tables: lookUpTables(zfrom, zto, alpha),
		figures: [actionFigure(plain)],
		working: () => workingOf([...inputValues(fields, inputs), ...values], formulas(rack)),
	};
}

export const task: Task<typeof fields> = {
	name: 'contact-ratio',
	menu: 'gears',
	title: text.title,
	purpose: text.purpose,
	help: text.help,
	example: 'z1=24 z2=47',
	fields,
	presets: contactPresets,
	solve,
};
