import {add, type Point, placement, polar} from '../numeric/point.js';
import {halfAngleAt} from './gear.js';
import type {Mesh} from './pair.js';

// Gear 1 is at the origin and drives counter-clockwise, with the pitch point on the +x axis.

type Place = (point: Point) => Point;

/** The point of the line of action at `rho` from N1. */
export const actionPoint = ({gears: [{rb}], alphaw}: Mesh, rho: number): Point =>
	add(polar(rb, -alphaw), polar(rho, Math.PI / 2 - alphaw));

/** Places the mate for a turn of gear 1. It falls behind by `lag` along the pitch circle. */
export function matePlacement({gears: [one, two], aw}: Mesh, turn: number, lag = 0): Place {
	const travel = turn * one.rw - lag;
	return two ? placement(-travel / two.rw, [aw, 0]) : placement(0, [aw, travel]);
}

/** Places both gears so that their driving flanks touch at `rho`. */
export function placementsAt(mesh: Mesh, rho: number): [Place, Place] {
	const [one] = mesh.gears;
	const turn = rho / one.rb - mesh.alphaw - halfAngleAt(one, one.rb);
	return [placement(turn), matePlacement(mesh, turn, Math.max(0, mesh.backlash) / 2)];
}
