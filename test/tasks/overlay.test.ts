import {expect, test} from 'vitest';
import {json, tmm} from '../support/cli.js';
import {presets, solve} from '../support/tasks.js';

test.each([
	['linkage --preset engine force=100', {load: 'force', force: 100, l1: 50, position: 0}],
	['linkage --preset yoke force=100', {load: 'force', force: 100, position: 3}],
	['flywheel --preset engine force=100', {source: 'linkage', load: 'force', force: 100}],
	['project --preset engine force=100', {load: 'force', force: 100}],
	['gear-pair --preset wear x1=0.5 x2=0.2', {goal: 'typed', x1: 0.5, z2: 40}],
	['project --preset shaper x1=0.5 x2=0.2', {goal: 'typed', x1: 0.5}],
])('in %s the typed input wins', (args, inputs) => {
	expect(tmm(args).stderr).toBe('');
	expect(json(args).inputs).toMatchObject(inputs);
});

test('an input that no longer applies sways no default', () => {
	const search = 'find=search scheme=3 u=-5 k=3';
	expect(json(`planetary --preset drive ${search}`).inputs).toEqual(json(`planetary ${search} m1=3`).inputs);
});

test.each([
	['linkage --preset engine l0=100', 'l0 = 100 does not apply with kind = slider-crank'],
	['linkage --preset engine force=100 bore=90', 'force = 100 does not apply with bore = 90'],
	['linkage --preset crank-rocker force=100', 'force = 100 does not apply with kind = four-bar'],
])('in %s nothing can give way', (args, message) => {
	expect(tmm(args)).toMatchObject({status: 2, stderr: expect.stringContaining(message)});
});

test("a project's overrides win by the same rules", () => {
	const [, , sheet] = presets.find(([name]) => name === 'project engine');
	const {checks, values, advice} = solve('project', {...sheet, linkage: 'force=100; omega=20', cam: 'arm=100'});
	expect(checks).toMatchObject({linkage: true, flywheel: true});
	// 100 N over a stroke of 0.1 m in each turn.
	expect(values['flywheel.power']).toBeCloseTo((20 * 100 * 0.1) / (2 * Math.PI), 2);
	expect(advice('cam')).toContain('arm = 100 does not apply with follower = flat');
});

test("a typed table of forces does not take the places of a preset's indicator diagram", () => {
	expect(json('linkage --preset engine forward=1;2;3;4;5;6;7').inputs).not.toHaveProperty('places');
	expect(json('linkage --preset yoke forward=1;2;3;4;5;6').inputs.places).toHaveLength(6);
});
