import type {Blank} from './gear.js';
import {involute} from './involute.js';
import {baseHelix} from './measure.js';

const {PI, acos, cos, sin, sqrt, tan} = Math;

/**
 * The tooth form factor YFa for a load at the tip, with the critical section where tangents at 30° touch the fillets
 * (ISO 6336-3). A helical gear is replaced by its virtual spur gear. Lengths are in modules.
 */
export function formFactor({rack, z, x, r, ra}: Blank): number {
	const {m, alpha, beta, ha, c, rhof} = rack;
	const zn = z / (cos(baseHelix(rack)) ** 2 * cos(beta));
	const E = PI / 4 - (ha + c) * tan(alpha) - ((1 - sin(alpha)) * rhof) / cos(alpha);
	const G = rhof - ha - c + x;
	const H = (2 / zn) * (PI / 2 - E) - PI / 3;
	let [theta, change] = [PI / 6, 1];
	for (let pass = 0; pass < 30 && Math.abs(change) > 1e-14; pass++) {
		change = (((2 * G) / zn) * tan(theta) - H - theta) / (1 - (2 * G) / zn / cos(theta) ** 2);
		theta += change;
	}
	if (!(Math.abs(change) < 1e-10)) return Number.NaN;

	const section = zn * sin(PI / 3 - theta) + sqrt(3) * (G / cos(theta) - rhof);
	const tipAngle = acos((zn * cos(alpha)) / (zn + (2 * (ra - r)) / m));
	const load = tipAngle - (PI / 2 + 2 * x * tan(alpha)) / zn - involute(alpha) + involute(tipAngle);
	const arm = (zn * (cos(alpha) / cos(load) - cos(PI / 3 - theta)) + rhof - G / cos(theta)) / 2;
	return (6 * arm * cos(load)) / (section ** 2 * cos(alpha));
}
