import {origin, type Point, placement, polar} from '../numeric/point.js';
import {withoutRepeats} from '../numeric/polygon.js';
import {times} from '../numeric/range.js';
import {arc, trace} from '../numeric/trace.js';
import {filletPoint, type Gear, involutePoint, type Polar} from './gear.js';
import type {Mesh} from './pair.js';
import {rackOutline} from './rack-mesh.js';

const {PI} = Math;

export const toPoint = ({radius, angle}: Polar): Point => polar(radius, angle);

/** How far a part's outline may stray from the true curves: a micrometre, and less on fine teeth. */
export const cuttingTolerance = (m: number): number => Math.min(0.001, m / 2000);

/** The involute between two radii of curvature, on the upper flank of a tooth that points along +x. */
export const involuteFlank = (gear: Gear, from: number, to: number, tolerance: number): Point[] =>
	trace(rho => toPoint(involutePoint(gear, rho)), from, to, tolerance);

/** The fillet, from the involute down to the root circle. */
const filletFlank = (gear: Gear, tolerance: number): Point[] =>
	trace(theta => toPoint(filletPoint(gear, theta)), gear.thetaForm, PI / 2, tolerance);

/** One pitch of the rim, upward from the middle of a space to the middle of the next. The tooth points along +x. */
export function toothProfile(gear: Gear, tolerance: number): Point[] {
	// A ring's fillet depends on the shaper cutter, so its involute is carried to the root.
	const root = gear.z > 0 ? filletPoint(gear, PI / 2) : involutePoint(gear, gear.rhoForm);
	const half = [
		...arc(origin, gear.rTip, 0, involutePoint(gear, gear.rhoTip).angle, tolerance),
		...involuteFlank(gear, gear.rhoTip, gear.rhoForm, tolerance),
		...(gear.z > 0 ? filletFlank(gear, tolerance) : []),
		...arc(origin, root.radius, root.angle, PI / gear.z, tolerance),
	];
	// The pieces share their ends, and a pointed tip or a fully rounded root has no length.
	const points = withoutRepeats(half, tolerance / 100);
	const mirrored = points.slice(1).map(([x, y]): Point => [x, -y]);
	return [...mirrored.reverse(), ...points];
}

/** The closed rim, counter-clockwise, with a tooth pointing in the direction `turn`. */
export function rimOutline(gear: Gear, turn: number, tolerance: number): Point[] {
	const tooth = toothProfile(gear, tolerance).slice(1);
	const rim = times(Math.abs(gear.z), index => tooth.map(placement(turn + (2 * PI * index) / gear.z))).flat();
	return gear.z > 0 ? rim : rim.reverse();
}

/** Teeth on each side of the pinion in a rack's outline: enough for the whole contact. */
const rackSide = ({gears: [{ra}], rack}: Mesh): number => Math.min(12, Math.max(3, Math.ceil(ra / rack.pt)));

/** A ring's axis lies on the side away from the contact, so the pose that puts it at +aw is turned by a half. */
export const halfTurn = ({aw}: Mesh): number => (aw < 0 ? PI : 0);

/** Both outlines about their own axes. With the mate at (|aw|, 0), a tooth of gear 1 stands in the middle of a space. */
export function pairOutlines(mesh: Mesh, tolerance = cuttingTolerance(mesh.rack.m)): [Point[], Point[]] {
	const [one, two] = mesh.gears;
	const turn = halfTurn(mesh);
	return [
		rimOutline(one, turn, tolerance),
		two ? rimOutline(two, turn + PI + PI / two.z, tolerance) : rackOutline(mesh, rackSide(mesh)),
	];
}
