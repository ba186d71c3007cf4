import {type Piece, stateAt} from '../../engine/cams/laws.js';
import {offsetPoint} from '../../engine/cams/profile.js';
import {angleBetween, degrees, fromRpm, size} from '../../engine/numeric/point.js';
import {at, divide} from '../../engine/numeric/range.js';
import {camResults as text} from '../../locales/cams/results.js';
import {type Cell, finite, quantities, type Table} from '../result.js';
import type {Design} from './design.js';
import {liftUnits} from './values.js';

export function profileTable(design: Design): Table {
	const {inputs, motion, follower, roller, cutter, sizes} = design;
	const units = liftUnits(design);
	const [mm, deg] = [{unit: 'mm'}, {unit: 'deg', digits: 2}] as const;
	const omega = inputs.n && fromRpm(inputs.n);
	const metres = sizes.rocker ? 1 : 1000;
	const first = follower.trace({s: 0, ds: 0, dds: 0}).point;

	const rowsOf = (pieces: readonly Piece[]): Cell[][] =>
		divide(at(pieces, 0).from, at(pieces, -1).to, inputs.steps).map(phi => {
			const state = stateAt(pieces, phi);
			const {point, rho} = follower.trace(state);
			const polar = phi + angleBetween(first, point);
			const touch = offsetPoint(design, phi, state, -roller);
			const centre = offsetPoint(design, phi, state, 0);
			const surface = [size(touch), degrees(polar + angleBetween(centre, touch))];
			const real = omega ? [(state.ds * omega) / metres, (state.dds * omega ** 2) / metres] : [];
			const shape = [
				degrees(phi),
				size(point),
				degrees(polar),
				units.lift(state.s),
				state.ds,
				state.dds,
				degrees(follower.pressure(state)),
			];
			// A stretch that is all but straight has no radius worth printing.
			return [
				...shape,
				Math.abs(rho) < 1e7 ? rho : null,
				...offsetPoint(design, phi, state, cutter - roller),
				...real,
				...(roller > 0 ? surface : []),
			].map(finite);
		});
	return {
		name: 'profile',
		title: text.profile,
		columns: quantities({
			phi: {label: text.phi, symbol: 'φ', ...deg},
			r: {label: inputs.follower === 'flat' ? text.contactRadius : text.r, ...mm},
			polar: {label: text.polar, symbol: 'β', ...deg, digits: 3},
			s: {label: text.s, unit: units.s},
			ds: {label: text.ds, symbol: "s'", unit: units.ds},
			dds: {label: text.dds, symbol: "s''", unit: units.dds},
			pressure: {label: text.pressure, symbol: 'ϑ', ...deg},
			rho: {label: text.rho, symbol: 'ρ', ...mm, digits: 1},
			x: {label: text.cutterAt, symbol: 'X', ...mm},
			y: {label: text.cutterAt, symbol: 'Y', ...mm},
			...(omega ? {v: {label: text.v, unit: units.v}, a: {label: text.a, unit: units.a}} : {}),
			...(roller > 0
				? {
						rSurface: {label: text.surfaceAt, symbol: 'R', ...mm},
						polarSurface: {label: text.surfaceAt, symbol: 'βR', ...deg, digits: 3},
					}
				: {}),
		}),
		rows: () => [...rowsOf(motion.rise), ...rowsOf(motion.fall)],
	};
}
