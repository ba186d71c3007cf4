import {Infeasible} from '../infeasible.js';

export type GearNumber = 1 | 2;

export type GearCause =
	| {reason: 'pointedRack'; depthMax: number}
	| {reason: 'roundingTooLarge'; rhofMax: number}
	| {reason: 'noWorkingAngle'; xSumLimit: number; internal: boolean}
	| {reason: 'centresTooClose'; awMin: number; a: number}
	| {reason: 'noBody' | 'noFlank' | 'cutThrough'; gear: GearNumber; x: number; xmin: number}
	| {reason: 'noContact'; x1: number; x2: number; a: number};

export class GearFault extends Infeasible<GearCause> {}
