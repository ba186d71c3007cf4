import {languages} from '../../locales/text.js';
import {type Unit, units} from '../../locales/units.js';
import {closestName, foldName} from '../../tasks/spelling.js';
import type {Task} from '../../tasks/task.js';

/** "m, mm", "m (mm)" and "m [mm]" are a name and a unit. */
function split(heading: string): [name: string, unit: string] {
	const [, name = '', unit = ''] = /^([^,([]*)[,([]?(.*?)[)\]]?$/s.exec(heading) ?? [];
	return [foldName(name.normalize('NFKC')), foldName(unit)];
}

const spellings = (unit: Unit): string[] =>
	[unit, ...Object.values(units[unit]), ...(unit === 'deg' ? ['град', 'град.', 'degrees'] : [])].map(foldName);

/** Tells which input a heading names. With a unit other than the input's own, it names none. */
export function inputFinder({fields}: Task): (heading: string) => string | undefined {
	const names = new Map(Object.keys(fields).map(name => [foldName(name), name]));
	return heading => {
		const [written, unit] = split(heading);
		const name = names.get(written);
		const field = name === undefined ? undefined : fields[name];
		return !unit || (field?.unit && spellings(field.unit).includes(unit)) ? name : undefined;
	};
}

const bare = (name: string): string => foldName(name).replace(/[^\p{L}\d]/gu, '');
const stem = (name: string): string => bare(name).replace(/\d+$/, '');
const letters = (name: string): string => [...bare(name).replace('ph', 'f')].sort().join('');

/** The input that a heading may have been meant for: a slip in its name, its symbol, or its label in any language. */
export function nearInput({fields}: Task, heading: string): string | undefined {
	const [written] = split(heading);
	if (heading.startsWith('#') || !stem(written)) return undefined;
	// An input that points into a result is seldom meant, and "Variant" heads many a class list.
	const meant = Object.entries(fields).filter(([, {fleeting}]) => !fleeting);
	const names = meant.map(([name]) => name);
	const described = meant.find(([, {symbol = '', label, brief = label}]) =>
		[symbol, ...languages.flatMap(language => [label[language], brief[language]])].some(
			text => bare(text) === bare(written),
		),
	);
	return (
		names.find(name => letters(name) === letters(written)) ??
		described?.[0] ??
		closestName(written, names) ??
		names.find(name => stem(name) === stem(written)) ??
		names.find(name => name.length > 1 && written.split(/[\s_]+/).includes(foldName(name)) && /\d/.test(name)) ??
		names.find(name => written.split(/[\s_]+/)[0] === foldName(name))
	);
}
