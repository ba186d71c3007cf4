import {readPreset} from '../../source/formats/presets.js';
import {loadTasks} from '../../source/tasks/catalog.js';
import {run} from '../../source/tasks/run.js';

export const tasks = await loadTasks();

export const taskNamed = name => tasks.find(task => task.name === name);

/** Every preset of every task, as [its name, the task, its inputs]. */
export const presets = tasks.flatMap(task =>
	Object.keys(task.presets).map(name => [`${task.name} ${name}`, task, readPreset(task, name, 'en').inputs]),
);

/** Runs a task on inputs given as numbers, and adds the values and verdicts by name. */
export function solve(name, inputs) {
	const given = Object.entries(inputs).filter(([, value]) => value !== undefined);
	const done = run(taskNamed(name), Object.fromEntries(given.map(([key, value]) => [key, String(value)])));
	const {values, checks, tables} = done.result;
	return {
		...done,
		values: Object.fromEntries(values.map(({name, value}) => [name, value])),
		checks: Object.fromEntries(checks.map(({id, passed}) => [id, passed])),
		advice: id => checks.find(check => check.id === id).advice().en,
		table(wanted) {
			const {columns, rows} = tables.find(table => table.name === wanted);
			return rows().map(row =>
				Object.fromEntries(columns.map(({name}, place) => [name, row[place]?.id ?? row[place]])),
			);
		},
	};
}

/** As `solve`, but undefined where the task declines the inputs with a message. */
export function trySolve(name, inputs) {
	try {
		return solve(name, inputs);
	} catch (error) {
		if (error.kind === 'input' || error.kind === 'unsolvable') return undefined;
		throw error;
	}
}
