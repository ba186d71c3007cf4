import {partNames, projectInputs as text} from '../../locales/project.js';
import type {Field, Typed} from '../field.js';
import {asTyped, examine, inputsOf, nameInputs, refuseBarred, withoutBlanks} from '../inputs.js';
import {overlay} from '../overlay.js';
import type {Run} from '../run.js';
import type {Task} from '../task.js';

export type Overrides = readonly (readonly [name: string, text: string])[];

/** A value may be a list with semicolons and spaces of its own, so a pair ends only where the next name begins. */
function readOverrides(text: string): Overrides | undefined {
	const [before, ...pieces] = text.split(/(?:^|[;\s])(\p{L}[\p{L}\d]*)\s*=/u);
	if (before?.trim() !== '') return undefined;
	const tidy = (value = ''): string => value.trim().replace(/;$/, '');
	return pieces.flatMap((name, index) => (index % 2 === 0 ? [[name, tidy(pieces[index + 1])] as const] : []));
}

export const overridesField = (part: keyof typeof partNames, stage: number): Field<Overrides | undefined> => ({
	label: partNames[part],
	help: text.overrides,
	symbol: '',
	stage,
	more: true,
	optional: true,
	expects: text.pairs,
	read: readOverrides,
});

/** A part's inputs. */
export function overridden(task: Task, fed: Typed, overrides: Overrides): Typed {
	const own = nameInputs(task, overrides);
	const typed = overlay(task, fed, own);
	refuseBarred(examine(task, typed), own);
	return withoutBlanks(typed);
}

/** The overrides, as typed, that turn the fed inputs into those of a run. */
export function overridesFor({task, entries}: Run, fed: Typed): string {
	const before = new Map(examine(task, fed).map(entry => [entry.name, entry]));
	const written = asTyped(task.fields, inputsOf(entries));
	return entries
		.filter(({name, text, value, barredBy}) => {
			const differs = JSON.stringify(value) !== JSON.stringify(before.get(name)?.value);
			return !barredBy && differs && (text || fed[name]);
		})
		.map(({name, text}) => `${name}=${text.startsWith('@') ? written[name] : text}`)
		.join('; ');
}
