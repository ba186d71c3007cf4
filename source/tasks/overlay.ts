import type {Condition, Field, Typed} from './field.js';
import {examine, withoutBlanks} from './inputs.js';
import type {Task} from './task.js';

const without = (typed: Typed, goes: (name: string) => boolean): Typed =>
	Object.fromEntries(Object.entries(typed).filter(([name]) => !goes(name)));

/** Whether a field belongs to other values of the condition's choice, so that giving it may imply one of those. */
const opposes = (field: Field | undefined, condition: Condition): boolean =>
	(field?.when ?? []).some(own => own.field === condition.field && !own.is.some(value => condition.is.includes(value)));

/** The old inputs that new ones make pointless, though no choice bars them. */
function displaced(task: Task, old: Typed, merged: Typed, asked: Typed): string[] {
	const replaced = Object.keys(withoutBlanks(asked)).flatMap(name => task.fields[name]?.replaces ?? []);
	if (!old.position && !old.places) return replaced;
	const valuesOf = (typed: Typed): Record<string, unknown> =>
		Object.fromEntries(examine(task, typed).map(({name, value}) => [name, value]));
	const rowsOf = ({steps, strokes}: Record<string, unknown>): number => Number(steps) * (strokes === '4' ? 2 : 1);
	// A position is a row of the old table, which the new inputs may cut short.
	const [before, after] = [valuesOf(old), valuesOf(merged)];
	const lost = rowsOf(after) < rowsOf(before) && Number(before.position) >= rowsOf(after);
	// The places are those of the old load's tables.
	return [...replaced, ...(lost ? ['position'] : []), ...(before.load === after.load ? [] : ['places'])];
}

/**
 * Lays new inputs over those of a preset, a job or a project's part. An old choice that keeps a new input out gives
 * way, with the inputs that implied it. It stays where that would not let the new one in, so that a refusal can name it.
 */
export function overlay(task: Task, old: Typed, asked: Typed): Typed {
	let kept = old;
	let entries = examine(task, {...kept, ...asked});
	for (const [place, {name, text}] of entries.entries()) {
		const bar = entries[place]?.barredBy;
		if (!bar || !text || !(name in asked)) continue;
		const fewer = without(kept, other => other === bar.field || opposes(task.fields[other], bar));
		const tried = examine(task, {...fewer, ...asked});
		if (!tried[place]?.barredBy) [kept, entries] = [fewer, tried];
	}
	// A barred input could still sway the default of another.
	const barred = entries.filter(({barredBy}) => barredBy).map(({name}) => name);
	const gone = [...barred, ...displaced(task, old, {...kept, ...asked}, asked)];
	return {...without(kept, name => gone.includes(name)), ...asked};
}
