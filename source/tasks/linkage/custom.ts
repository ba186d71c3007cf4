import type {Mass} from '../../engine/dynamics/forces.js';
import type {Mechanism} from '../../engine/linkages/chain.js';
import {type Drawing, fromDrawing} from '../../engine/linkages/posed.js';
import {type StructureCause, StructureFault} from '../../engine/linkages/structure.js';
import {distance, origin, type Point, radians} from '../../engine/numeric/point.js';
import {at} from '../../engine/numeric/range.js';
import {linkageFaults as faults, linkageInputs} from '../../locales/linkages/inputs.js';
import type {Text} from '../../locales/text.js';
import {badInput, unsolvable} from '../problem.js';
import {readAngle, readNumber} from '../read-number.js';
import {foldName} from '../spelling.js';
import type {MachineInputs} from './fields.js';

type Row = readonly string[];

export function refuseRow(name: string, row: Row, why: Text): never {
	throw badInput(faults.badRow({name, row: row.join(' ').slice(0, 40), why}), name);
}

/** Reads the words of one row, and refuses it with the input's own help where one is amiss. */
export function rowReader(
	name: 'joints' | 'links' | 'guides' | 'bodies' | 'moments',
	row: Row,
	most: number,
): {
	number: (index: number, min?: number) => number;
	link: (index: number, count: number) => number;
	refuse: (why?: Text) => never;
} {
	const refuse = (why: Text = linkageInputs[name].help): never => refuseRow(name, row, why);
	if (row.length > most) refuse();
	const number = (index: number, min = -1e9): number => {
		const value = readNumber(row[index] ?? '') ?? Number.NaN;
		return value >= min && value <= 1e9 ? value : refuse();
	};
	return {
		number,
		refuse,
		link: (index, count) =>
			Number.isInteger(number(index, 0)) && number(index) < count ? number(index) : refuse(faults.numbering),
	};
}

const pointName = (word = ''): string => foldName(word).toUpperCase();

function drawingOf({joints = [], links = [], guides = [], higher = 0}: MachineInputs): Drawing {
	const places = new Map<string, Point>();
	for (const row of joints) {
		const {number, refuse} = rowReader('joints', row, 3);
		if (!/^\p{L}[\p{L}\d]{0,2}$/u.test(row[0] ?? '')) refuse();
		if (places.has(pointName(row[0]))) refuse(faults.repeated);
		places.set(pointName(row[0]), [number(1), number(2)]);
	}
	const byNumber = new Map<number, Drawing['links'][number]>();
	for (const row of links) {
		const {link, refuse} = rowReader('links', row, 12);
		const number = link(0, Math.min(10, links.length));
		const points = row.slice(1).map(word => ({
			name: pointName(word),
			place: places.get(pointName(word)) ?? refuse(faults.noPoint({point: word})),
		}));
		if (points.length === 0) refuse();
		if (byNumber.has(number)) refuse(faults.repeated);
		if (points.some((one, index) => points.slice(0, index).some(other => distance(one.place, other.place) < 1e-6)))
			refuse(faults.coincide);
		byNumber.set(number, points);
	}
	if (byNumber.size < 2) throw badInput(faults.numbering, 'links');
	return {
		higherPairs: higher,
		links: links.map((_, number) => byNumber.get(number) ?? []),
		guides: guides.map(row => {
			const {link, refuse} = rowReader('guides', row, 4);
			const [slider, on, point] = [link(0, links.length), link(1, links.length), pointName(row[2])];
			if (slider === on || slider === 0) refuse();
			if (!byNumber.get(slider)?.some(({name}) => name === point)) refuse(faults.noPoint({point}));
			return {slider, on, point, angle: radians(readAngle(row[3] ?? '') ?? refuse())};
		}),
	};
}

function explain(cause: StructureCause): Text {
	if (cause.reason === 'mobility') return faults.mobility(cause);
	if (cause.reason === 'higherClass')
		return faults.higherClass({links: cause.links.join(', '), groupClass: cause.groupClass === 3 ? 'III' : 'IV'});
	if (cause.reason === 'notGroups' || cause.reason === 'allSliding')
		return faults[cause.reason]({links: cause.links.join(', ')});
	return faults[cause.reason];
}

function massesOf({links}: Mechanism, bodies: readonly Row[]): Mass[] {
	return bodies.map((row, index) => {
		const {link: linkAt, number, refuse} = rowReader('bodies', row, 4);
		const link = linkAt(0, links.length) || refuse();
		if (bodies.slice(0, index).some(other => readNumber(other[0] ?? '') === link)) refuse(faults.repeated);
		const points = Object.values(at(links, link));
		const middle = (axis: 0 | 1): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
		const axis = Object.keys(at(links, 1)).find(name => Object.hasOwn(at(links, 0), name));
		const usual: Point = link === 1 ? (at(links, 1)[axis ?? ''] ?? origin) : [middle(0), middle(1)];
		const centre =
			row[3] === undefined ? usual : (at(links, link)[pointName(row[3])] ?? refuse(faults.noPoint({point: row[3]})));
		return {link, m: number(1, 0), js: row[2] === undefined ? 0 : number(2, 0), centre};
	});
}

/** `angle` is the crank's in the pose that was drawn. */
export function customMechanism(inputs: MachineInputs): {mechanism: Mechanism; masses: Mass[]; angle: number} {
	try {
		const {mechanism, angle, margin} = fromDrawing(drawingOf(inputs));
		if (!(margin > 1e-8)) throw unsolvable(faults.deadPose, 'joints');
		return {mechanism, angle, masses: massesOf(mechanism, inputs.bodies ?? [])};
	} catch (error) {
		throw error instanceof StructureFault ? unsolvable(explain(error.cause), 'links') : error;
	}
}
