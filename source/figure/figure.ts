import {add, direction, distance, type Point, polar, subtract} from '../engine/numeric/point.js';
import type {Part, Text} from '../locales/text.js';

export type Shape =
	| {kind: 'path'; points: readonly Point[]; closed?: boolean}
	| {kind: 'circle'; centre: Point; radius: number}
	/** A caption beside a point, which `dot` also marks. */
	| {kind: 'label'; at: Point; text: Part; dot?: boolean};

/** Colours by role. Each surface has its own palette. */
export type Pen = 'first' | 'second' | 'third' | 'accent' | 'alert' | 'good' | 'plain' | 'faint' | 'cursor';

export type Layer = {
	/** Names the layer in SVG and DXF. */
	name: string;
	pen: Pen;
	shapes: readonly Shape[];
	/** The entry in the legend. */
	legend?: Part;
	/** Closed shapes are bodies. One inside another is a hole. */
	solid?: boolean;
	dashed?: boolean;
	/** Construction lines, which a coarse screen may leave out. */
	guide?: boolean;
};

export type Box = {left: number; right: number; bottom: number; top: number};

/** Inputs to take into another task. */
export type Carry = {task: string; label: Text; inputs: Readonly<Record<string, string>>};

/** A cursor that the arrow keys move over a figure. */
export type Probe = {
	start: Point;
	/** Places to jump between. */
	stops: readonly Point[];
	/** `step` is a round number that suits the view, with the sign of the key's direction. */
	move: (from: Point, step: Point) => Point;
	read: (point: Point) => {values: Text; verdict: Text; passed: boolean};
	carry: (point: Point) => Carry;
};

/** Vector geometry in real units, y upward: mm, unless the figure is a chart. */
export type Figure = {
	name: string;
	title: Text;
	/** What the marks in the picture stand for, and its scale factors for a drawing made at `scale`. */
	key?: (phase: number, scale?: number) => readonly Text[];
	/** The whole picture. */
	view: () => Box;
	/** The part that matters most, for a screen too coarse to show a `detail` of that size in the whole. */
	closeUp?: {view: Box; detail: number};
	/** Stands in for a figure that ASCII cannot show. */
	inAscii?: Figure;
	/** Makes the figure a chart, whose two scales differ. */
	axes?: {x: Part; y: Part};
	/** The phase runs from 0 to 1 over one cycle of the motion. */
	layers: (phase: number) => Layer[];
	/** `steps` is the number of key presses in a cycle. With `arrows`, Left and Right step it, in all such figures at once. */
	motion?: {seconds: number; steps: number; arrows?: boolean};
	/** Shows parts to be cut, so it is the figure exported when none is named. */
	template?: boolean;
	probe?: Probe;
};

export const path = (points: readonly Point[]): Shape => ({kind: 'path', points});
export const line = (...points: Point[]): Shape => path(points);
export const polygon = (points: readonly Point[]): Shape => ({kind: 'path', points, closed: true});
export const circle = (centre: Point, radius: number): Shape => ({kind: 'circle', centre, radius});
export const label = (at: Point, text: Part): Shape => ({kind: 'label', at, text});
export const mark = (at: Point, text: Part = ''): Shape => ({kind: 'label', at, text, dot: true});

/** A vector, with a head if it is long enough for one. */
export function arrow(from: Point, to: Point, head: number): Shape[] {
	const back = direction(subtract(from, to));
	const barbs = line(add(to, polar(head, back + 0.3)), to, add(to, polar(head, back - 0.3)));
	return head > 0 && distance(from, to) > 2 * head ? [line(from, to), barbs] : [line(from, to)];
}

/** Moves the points of layers. A circle keeps its radius. */
export function moved(layers: readonly Layer[], place: (point: Point) => Point): Layer[] {
	const move = (shape: Shape): Shape => {
		if (shape.kind === 'path') return {...shape, points: shape.points.map(place)};
		return shape.kind === 'circle' ? {...shape, centre: place(shape.centre)} : {...shape, at: place(shape.at)};
	};
	return layers.map(layer => ({...layer, shapes: layer.shapes.map(move)}));
}

/** Calculates on first use only. */
export function once<T>(make: () => T): () => T {
	let made: {value: T} | undefined;
	return () => {
		made ??= {value: make()};
		return made.value;
	};
}
