import {expect, test} from 'vitest';
import {presets, solve} from '../support/tasks.js';

const sheet = name => presets.find(([title]) => title === `project ${name}`)[2];
const shaper = sheet('shaper');
const partOf = ({result}, name) => result.parts.find(part => part.name === name);

test('each part of the shaper is the task run by hand on the earlier results', () => {
	const {values} = solve('project', shaper);
	const pair = solve('gear-pair', {z1: 13, z2: 18, m: 6, goal: 'table'}).values;
	const {l1, l3, l4, guide} = solve('linkage-synthesis', {kind: 'shaper', l0: 250, kv: 2.2, stroke: 200}).values;
	const {force, m3, m4, m5, js1, js3, js4} = shaper;
	const machine = {
		kind: 'shaper',
		l0: 250,
		l1,
		l3,
		l4,
		guide,
		n: -134,
		start: 'extreme',
		force,
		m3,
		m4,
		m5,
		js1,
		js3,
		js4,
	};
	expect(values['gears.aw']).toBe(pair.aw);
	expect(values['reducer.uPlanetary']).toBeCloseTo(1902 / 134 / (18 / 13), 9);
	expect(values['linkage.kv']).toBeCloseTo(2.2, 4);
	expect(values['linkage.stroke']).toBeCloseTo(200, 3);
	// The cutting force does its work over one stroke in each turn.
	expect(values['flywheel.mdrive']).toBeCloseTo((2150 * 0.2) / (2 * Math.PI), 1);
	expect(values['flywheel.jf']).toBeCloseTo(solve('flywheel', {...machine, delta: '1/33'}).values.jf, 3);
	expect(values['cam.r0']).toBeCloseTo(191.275, 2);
});

test('an override reaches the later parts, and replaces the goal that would keep it out', () => {
	const done = solve('project', {...shaper, gears: 'Z2=26; х1=0,5 x2=0.2', linkage: 'm5=100'});
	expect(done.values['gears.x1']).toBe(0.5);
	expect(done.values['reducer.uPair']).toBe(2);
	expect(Number(partOf(done, 'linkage').inputs.rw)).toBeCloseTo(done.values['gears.rw2'], 4);
	expect(partOf(done, 'flywheel').inputs.m5).toBe('100');
});

test('a part that fails says why, and the independent parts still run', () => {
	const {checks, advice} = solve('project', {...shaper, kv: 1, cam: 'rollr=5'});
	expect(checks).toEqual({gears: true, reducer: true, synthesis: false, linkage: false, flywheel: false, cam: false});
	expect(advice('synthesis')).toContain('kv');
	expect(advice('linkage')).toContain('Synthesis');
	expect(advice('cam')).toContain('roller');
});

test('what the sheet lacks is left out, with a note', () => {
	const {checks, result} = solve('project', {kind: 'shaper', n: 100, l0: 300, kv: 1.5, stroke: 400});
	expect(Object.keys(checks)).toEqual(['synthesis', 'linkage']);
	expect(result.notes[0].en).toBe('Not on the sheet: Gear pair, Reducer, Flywheel, Cam.');
});

test("an engine drives its reducer, and turns its cam at half the crank's speed", () => {
	const done = solve('project', sheet('engine'));
	expect(done.values['reducer.uTotal']).toBe(8);
	expect(partOf(done, 'cam').inputs.n).toBe('1200');
	expect(partOf(done, 'linkage').inputs.rw).toBeUndefined();
});

test.each([
	['a four-stroke engine', {}],
	['a two-stroke engine', {intake: undefined, exhaust: undefined}],
])('%s works from its top dead centre in both parts, and has its plans drawn in the expansion', (_, change) => {
	const done = solve('project', {...sheet('engine'), ...change});
	expect(done.values['synthesis.extreme']).toBeCloseTo(0, 6);
	expect(done.values['linkage.extreme']).toBeCloseTo(0, 6);
	const {phi1, load} = done.table('linkage.positions')[partOf(done, 'linkage').inputs.position];
	expect(phi1).toBeCloseTo(60, 6);
	// At 0.297 of the stroke the diagram gives 0.454 of 3.5 MPa, on a bore of 80 mm.
	expect(load / ((3.5 * Math.PI * 80 ** 2) / 4)).toBeCloseTo(0.454, 3);
});

test('a slider-crank against a force works from its other dead centre', () => {
	const {values} = solve('project', {kind: 'slider-crank', n: 300, vmean: 2, ratio: 4, force: 500});
	for (const part of ['synthesis', 'linkage']) expect(Math.abs(values[`${part}.extreme`])).toBeCloseTo(180, 6);
});
