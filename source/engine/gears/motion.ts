import {add, type Point, polar} from '../numeric/point.js';
import {halfAngleAt} from './gear.js';
import type {Pair} from './pair.js';

/** The point of the line of action at `rho` from N1, with gear 1 at the origin and driving counter-clockwise. */
export const actionPoint = ({gears: [{rb}], alphaw}: Pair, rho: number): Point =>
	add(polar(rb, -alphaw), polar(rho, Math.PI / 2 - alphaw));

/** The turns of both outlines from the assembled pose that put the driving flanks in contact at `rho`. */
export function turnsAt({gears: [one, two], alphaw, backlash}: Pair, rho: number): [number, number] {
	const turn = rho / one.rb - alphaw - halfAngleAt(one, one.rb);
	return [turn, (-turn * one.z) / two.z + Math.max(0, backlash) / (2 * two.rw)];
}
