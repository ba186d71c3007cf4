import {type Point, polar} from '../numeric/point.js';
import {times} from '../numeric/range.js';
import {carrierRadius, speedsOf, type Train} from './train.js';

const {PI} = Math;

/** Each angle is where one of that gear's teeth stands, seen from its own axis. */
export type Pose = {gear1: number; gear4: number; blocks: {centre: Point; gear2: number; gear3: number}[]};

/** The train with its carrier turned by `angle`. Each block went in after `turns` extra turns of the carrier. */
export function poseOf(train: Train, turns: number, angle: number): Pose {
	const {scheme, z2, z3, z4, k} = train;
	const speeds = speedsOf(train);
	// At the start the first block is on the +x axis, and gear 1 shows it a tooth.
	const gear2 = (scheme === 4 ? 0 : PI) + PI / z2;
	const gear3 = scheme === 1 ? gear2 : 0;
	const gear4 = scheme === 3 ? (PI - z3 * (gear3 - PI)) / z4 : (z3 * gear3 - PI) / z4;
	return {
		gear1: speeds.gear * angle,
		gear4,
		blocks: times(k, index => {
			const carried = angle + (2 * PI * index * (1 + k * turns)) / k;
			const spin = speeds.planet * carried;
			return {centre: polar(carrierRadius(train), carried), gear2: gear2 + spin, gear3: gear3 + spin};
		}),
	};
}
