/**
 * The public library. Everything exported here keeps working in later releases.
 * Lengths are in mm and angles in radians.
 */
export {inverseInvolute, involute} from './gears/involute.js';
export {type GearPair, type GearPairOptions, type GearSizes, gearPair} from './gears/library.js';
export {Infeasible} from './infeasible.js';
export type {Point} from './numeric/point.js';
