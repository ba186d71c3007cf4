import {statusText} from '../../locales/batch.js';
import {inputText} from '../../locales/input.js';
import {t} from '../../locales/text.js';
import {oneLine} from '../../locales/voice.js';
import type {Cell, Quantity, Table} from '../../tasks/result.js';
import {term} from '../../tasks/tables.js';
import {messageOf, type Outcome, type Shape} from './outcome.js';
import type {Batch} from './read.js';

type Source = {name: string; digits?: number; cell: (outcome: Outcome) => Cell};

const [yes, no] = [term('yes', inputText.yes), term('no', inputText.no)];

const verdicts: Source[] = [
	{name: 'status', cell: ({status}) => term(status, statusText[status])},
	{name: 'message', cell: outcome => term('', messageOf(outcome))},
];

/** For each name, its place in each shape that has it. */
function placesOf(
	shapes: readonly Shape[],
	names: (shape: Shape) => readonly string[],
): Map<string, Map<Shape, number>> {
	const places = new Map<string, Map<Shape, number>>();
	for (const shape of shapes)
		for (const [place, name] of names(shape).entries())
			places.set(name, (places.get(name) ?? new Map<Shape, number>()).set(shape, place));
	return places;
}

const agree = (a: Cell, b: Cell): boolean =>
	typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= 1e-9 * Math.abs(a);

/**
 * The file's columns, the verdict, the values and the checks, under their public names. A value that is also an input
 * shares its column, so no heading comes twice. A `brief` table has only the headline values.
 */
export function batchTable({task, columns}: Batch, outcomes: readonly Outcome[], brief = false): Table {
	const shapes = [...new Set(outcomes.map(({shape}) => shape))];
	const digits = new Map(shapes.flatMap(shape => shape.values.map(({name, digits}) => [name, digits] as const)));
	const values = [...placesOf(shapes, shape => shape.values.map(({name}) => name))].map(
		([name, places]): Source => ({
			name,
			digits: digits.get(name),
			cell: ({shape, values}) => values[places.get(shape) ?? values.length] ?? null,
		}),
	);
	const checks = [...placesOf(shapes, shape => shape.checks)].map(
		([name, places]): Source => ({
			name: digits.has(name) || name in task.fields ? `${name} (check)` : name,
			cell({shape, checks}): Cell {
				const passed = checks[places.get(shape) ?? checks.length];
				return passed === undefined ? null : passed ? yes : no;
			},
		}),
	);
	const taken = new Set([...verdicts, ...values, ...checks].map(({name}) => name));
	const given = columns.flatMap(({heading, input}, place): Source[] => {
		const name = input ?? heading;
		const typed: Source = {
			name: taken.has(name) ? `${name} (given)` : name,
			cell({cells, inputs}): Cell {
				const [text, value] = [cells[place], input && inputs[input]];
				if (!text) return null;
				return typeof value === 'number' && !brief ? value : term(text, brief ? oneLine(text) : text);
			},
		};
		const found = values.find(value => value.name === input);
		if (!found) return [typed];
		const differs = (outcome: Outcome): boolean =>
			Boolean(outcome.cells[place]) &&
			found.cell(outcome) !== null &&
			!agree(Number(outcome.inputs[name]), found.cell(outcome));
		if (outcomes.some(differs)) return [typed, found];
		return [{...found, cell: outcome => found.cell(outcome) ?? typed.cell(outcome)}];
	});
	const rest = values.filter(
		({name}) =>
			!given.some(other => other.name === name) && (!brief || shapes.some(({headline}) => headline.includes(name))),
	);
	const sources = brief ? [...given, ...rest, ...verdicts] : [...given, ...verdicts, ...rest, ...checks];
	return {
		name: 'rows',
		title: task.title,
		columns: sources.map(({name, digits}): Quantity => {
			const heading = oneLine(name);
			return {name, symbol: '', label: t(heading, heading, heading), digits};
		}),
		rows: () => outcomes.map(outcome => sources.map(({cell}) => cell(outcome))),
	};
}
