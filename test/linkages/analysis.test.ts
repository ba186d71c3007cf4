import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {json, tmm} from '../support/cli.js';
import {real} from '../support/geometry.js';
import {presets, solve, trySolve} from '../support/tasks.js';
import {scratch} from '../support/terminal.js';

const {PI, abs, cos, sin} = Math;
const rad = angle => (angle * PI) / 180;
const preset = name => presets.find(([other]) => other === `linkage ${name}`)[2];
const bar = real(20, 300);

test('any four-bar keeps its branch over all that its crank can reach, and turns fully just when Grashof says', () => {
	fc.assert(
		fc.property(bar, bar, bar, bar, fc.constantFrom('open', 'crossed'), (l0, l1, l2, l3, branch) => {
			fc.pre(abs(l0 + l1 - l2 - l3) > 0.01 && abs(abs(l0 - l1) - abs(l2 - l3)) > 0.01 && abs(l0 - l1) > 1);
			const done = trySolve('linkage', {kind: 'four-bar', l0, l1, l2, l3, branch, omega: 5, steps: 90});
			const longest = Math.max(l0, l1, l2, l3);
			expect(done === undefined).toBe(2 * longest > l0 + l1 + l2 + l3);
			if (!done) return;
			expect(done.checks.fullTurn).toBe(l0 + l1 < l2 + l3 && abs(l0 - l1) > abs(l2 - l3));
			for (const {phi1, phi2, phi3} of done.table('positions')) {
				expect(l1 * cos(rad(phi1)) + l2 * cos(rad(phi2)) - l3 * cos(rad(phi3))).toBeCloseTo(l0, 5);
				expect(sin(rad(phi3 - phi2)) * (branch === 'open' ? 1 : -1)).toBeGreaterThan(-1e-6);
			}
		}),
	);
});

test('a crank that cannot turn fully gets its range, with no velocity at the ends', () => {
	const {values, table, advice} = solve('linkage', {kind: 'slider-crank', l1: 100, l2: 50, omega: 10, m3: 1});
	expect([values.crankMin, values.crankMax]).toEqual([expect.closeTo(-30, 6), expect.closeTo(30, 6)]);
	expect(table('positions').map(({v}) => v === null)).toEqual([true, ...Array(11).fill(false), true]);
	expect(advice('fullTurn')).toContain('from -30° to 30°');
});

test("a parallelogram's dead points are named, and a gap narrower than a degree is found", () => {
	expect(
		solve('linkage', {kind: 'four-bar', l0: 200, l1: 50, l2: 200, l3: 50, omega: 1}).advice('noDeadPoints'),
	).toContain('angles 0, 180°');
	expect(solve('linkage', {kind: 'slider-crank', l1: 50, l2: 79.9999, offset: 30, omega: 1}).checks.fullTurn).toBe(
		false,
	);
});

test("an engine's mean moment is the area of its indicator diagram over two turns", () => {
	const {values, table} = solve('linkage', preset('engine'));
	const places = [0, 0.1, 0.2, 0.4, 0.5, 0.8, 1];
	const area = name =>
		preset('engine')
			[name].split('; ')
			.map(Number)
			.reduce(
				(sum, p, index, all) => (index ? sum + ((p + all[index - 1]) / 2) * (places[index] - places[index - 1]) : 0),
				0,
			);
	const work = (area('intake') - area('compression') + area('expansion') - area('exhaust')) * 3.5 * PI * 40 ** 2 * 0.1;
	expect(values.mredMean / (work / (4 * PI))).toBeCloseTo(1, 3);
	expect(table('positions')).toHaveLength(24);
});

test('a gear that drives the crank has the balancing moment, and loads the bearing', () => {
	const given = {kind: 'slider-crank', l1: 50, l2: 200, omega: 10, force: 1000, gravity: 0, start: 270};
	const [plain, geared] = [given, {...given, rw: 100, alphaw: 20, pinionAt: 90}].map(
		inputs => solve('linkage', inputs).table('positions')[0],
	);
	expect(plain.mbal).toBeCloseTo(50, 9);
	expect(geared.fbal).toBeCloseTo(500 / cos(rad(20)), 9);
	// The rod pushes the pin back and down; the pinion pushes the top of the wheel back and down too.
	expect(geared.r01).toBeCloseTo(Math.hypot(1500, 1000 * Math.tan(Math.asin(0.25)) + 500 * Math.tan(rad(20))), 6);
});

test('the documented six-bar runs, and is the preset', () => {
	const home = scratch();
	writeFileSync(join(home, 'job.toml'), /```toml\n([^`]*)/.exec(readFileSync('docs/custom-mechanisms.md', 'utf8'))[1]);
	const {values, tables} = json('run job.toml', {home});
	expect(values).toMatchObject({
		moving: 5,
		p5: 7,
		mobility: 1,
		stroke: solve('linkage', preset('six-bar')).values.stroke,
	});
	expect(tables.structure.map(({pairs}) => pairs)).toEqual(['R', 'RRR', 'RRP']);
});

test('a named kind and the same chain drawn by hand agree', () => {
	const drawn = {
		kind: 'custom',
		joints: 'O 0 0; A 0 30; B 40 0',
		links: '0 O; 1 O A; 2 A B; 3 B',
		guides: '3 0 B 0',
		bodies: '2 1,2 0,006; 3 0.9',
	};
	const [named, custom] = [{kind: 'slider-crank', l1: 30, l2: 50, m2: 1.2, js2: 0.006, m3: 0.9}, drawn].map(
		inputs => solve('linkage', {...inputs, omega: 50, force: 99}).table('positions')[8],
	);
	for (const name of Object.keys(named)) expect(custom[name], name).toBeCloseTo(named[name], 8);
});

const joints = 'O 0 0; A 0 40; B 90 90; C 150 140; D 170 60; E 260 200; F 220 -30; G 300 90';

test.each([
	['0 O F; 1 O A; 2 A B; 3 B C; 4 C F', /W = 3·4 − 2·5 − 0 = 2/],
	['0 O E F; 1 O A; 2 A B; 3 B C D; 4 C E; 5 D F', /Links 2, 3, 4, 5 form an Assur group of class III/],
	['0 O G; 1 O A; 2 A B D; 3 B C; 4 C F G; 5 D F', /group of class IV/],
	['0 O F; 1 O A; 2 A Z; 3 B F', /row "2 A Z".*no point Z/],
	['0 O F; 1 O A; 5 A B; 3 B F', /without gaps/],
])('the chain %s is declined with its reason', (links, message) => {
	expect(() => solve('linkage', {kind: 'custom', joints, links, omega: 1})).toThrow(message);
});

test('each plan has the lengths of the table, at the scale that it states', () => {
	const {result, table} = solve('linkage', preset('shaper'));
	const row = table('positions')[2];
	const plan = name => {
		const figure = result.figures.find(other => other.name === name);
		const layers = figure.layers(0).filter(layer => !layer.name.startsWith('mechanism'));
		const scale = Number(/ = ([\d.]+) /.exec(figure.key(0)[1].en)[1]);
		const point = text => layers.flatMap(({shapes}) => shapes).find(shape => shape.text === text).at;
		return {layers, length: (a, b) => scale * Math.hypot(a[0] - b[0], a[1] - b[1]), point};
	};
	const [velocities, accelerations, forces] = ['velocities', 'accelerations', 'forces45'].map(plan);
	expect(velocities.length(velocities.point('p'), velocities.point('d'))).toBeCloseTo(abs(row.v), 9);
	const sliding = velocities.length(velocities.point('a3'), velocities.point('a'));
	expect(accelerations.length(accelerations.point('a3'), accelerations.point('k'))).toBeCloseTo(
		2 * abs(row.omega3) * sliding,
		9,
	);
	expect(accelerations.length(accelerations.point('b'), accelerations.point('n4'))).toBeCloseTo(
		0.06 * row.omega4 ** 2,
		9,
	);
	const vector = name => forces.layers.find(layer => layer.name === name).shapes[0].points;
	expect(forces.length(...vector('r45'))).toBeCloseTo(row.r45, 6);
	expect(forces.length(vector('r34')[0], vector('r05')[1])).toBeCloseTo(0, 6);
});

test('a hundred thousand steps come out whole', () => {
	const rows = solve('linkage', {...preset('crank-rocker'), steps: 100_000}).result.tables[0].rows();
	expect([rows.length, rows.every(row => row.every(Number.isFinite))]).toEqual([100_000, true]);
});

test.each([
	['a column', 'Сили\n\n0\n1500,5\n0\n'],
	['a row', '0;1500,5;0\n'],
	['a named column', 'Variant 7\nn,Forward (N),back\n0,0,9\n1,1500.5,9\n2,0,9\n'],
	['a named row', 'forward\t0\t1500,5\t0\nback\t1\t2\t3\n'],
])('a table is read from a file with %s', (_, text) => {
	const home = scratch();
	writeFileSync(join(home, 'forces.csv'), text);
	expect(json('linkage kind=slider-crank l1=50 l2=200 omega=5 forward=@forces.csv', {home}).inputs.forward).toEqual([
		0, 1500.5, 0,
	]);
});

test.each([
	['a;b\n1;2\n3;4\n', 'no column is headed forward'],
	['0,10\n1,25\n2,40\n', 'the comma in line 1'],
	['forward\n1\nx\n3\n', '"x" in line 3'],
])('the doubtful table %j is declined', (text, message) => {
	const home = scratch();
	writeFileSync(join(home, 'forces.csv'), text);
	expect(tmm('linkage kind=slider-crank l1=50 l2=200 omega=5 forward=@forces.csv', {home})).toMatchObject({
		status: 2,
		stderr: expect.stringContaining(message),
	});
});

const notesOf = ({result}) => result.notes.map(({en}) => en).join(' ');

test.each([
	[100, 40],
	[40, 100],
])('the parallelogram %d by %d stays one, and so does its antiparallelogram', (l0, l1) => {
	const given = {kind: 'four-bar', l0, l1, l2: l0, l3: l1, omega: 10, start: 1, steps: 180};
	const [open, crossed] = ['open', 'crossed'].map(branch => solve('linkage', {...given, branch}));
	for (const {phi1, phi2, phi3, omega3} of open.table('positions'))
		expect([phi2, phi3, omega3]).toEqual([0, phi1, 10].map(value => expect.closeTo(value, 6)));
	// The crossed chain's cranks turn as two rolling conics do.
	for (const {phi1, omega3} of crossed.table('positions'))
		expect(omega3).toBeCloseTo((10 * (l1 ** 2 - l0 ** 2)) / (l0 ** 2 + l1 ** 2 - 2 * l0 * l1 * cos(rad(phi1))), 6);
	expect(notesOf(open)).toContain('as a parallelogram');
	expect(notesOf(crossed)).toContain('as an antiparallelogram');
});

test('another change-point chain says where it switches, and the ends of a range are no such place', () => {
	const given = {kind: 'four-bar', l0: 100, l1: 40, l2: 80, l3: 60, omega: 10};
	expect(notesOf(solve('linkage', given))).toMatch(/At 180° .* switches/);
	expect(notesOf(solve('linkage', {...given, l3: 50}))).not.toContain('switches');
});

test.each([0, 20])("an engine's working stroke is its expansion, from the first row, at offset %d", offset => {
	const {values, table} = solve('linkage', {...preset('engine'), offset, start: 'extreme'});
	const [top, bottom] = [Math.asin(offset / 250), PI + Math.asin(offset / 150)];
	expect(rad(values.extreme)).toBeCloseTo(top, 8);
	expect(rad(values.workAngle)).toBeCloseTo(bottom - top, 8);
	expect(table('positions')[0].phi1).toBeCloseTo(values.extreme, 8);
});

test('a crank pin that passes through the pivot of its slotted link is one dead point', () => {
	const {result, advice} = solve('linkage', {kind: 'slotted-link', l0: 100, l1: 100, omega: 10});
	expect(result.checks.find(({id}) => id === 'noDeadPoints').value).toBe(1);
	expect(advice('noDeadPoints')).toContain('angle -90°');
	expect(advice('fullTurn')).toMatch(/-90°, where two hinges meet.*crank or of the frame/);
	const narrow = solve('linkage', {kind: 'slider-crank', l1: 50, l2: 79.9999, offset: 30, omega: 1});
	expect(narrow.result.checks.find(({id}) => id === 'noDeadPoints').value).toBe(2);
});

test('a Whitworth drive that only swings says so, and keeps its guide at 0', () => {
	const given = {kind: 'whitworth', l0: 300, l1: 120, l3: 200, l4: 400, omega: -5};
	const swinging = solve('linkage', given);
	expect(notesOf(swinging)).toContain('needs l1 > l0');
	for (const {yD} of swinging.table('points')) expect(yD).toBeCloseTo(0, 9);
	expect(notesOf(solve('linkage', {...given, l0: 50}))).not.toContain('needs');
	expect(notesOf(solve('linkage', {...given, kind: 'shaper', l0: 50}))).toContain('needs l1 < l0');
});

test("typed inputs displace a preset's speed, and a position beyond the table", () => {
	const inputsOf = words => json(`linkage --preset engine ${words}`).inputs;
	expect(['steps=4', 'strokes=2', 'steps=8'].map(words => inputsOf(words).position)).toEqual([0, 0, 13]);
	expect(inputsOf('omega=100')).toMatchObject({omega: 100, position: 13});
	expect(json('flywheel --preset known n=300').inputs).not.toHaveProperty('omega');
	for (const words of ['omega=100 n=900', 'steps=4 position=13'])
		expect(tmm(`linkage --preset engine ${words}`).status).toBe(2);
});

test("each plan's caption has the table's values, at every step of the crank", () => {
	const {result, table} = solve('linkage', {...preset('shaper'), position: 0});
	const figure = name => result.figures.find(other => other.name === name);
	table('positions').forEach((row, index) => {
		const caption = name =>
			figure(name)
				.key(index / 12)
				.map(({en}) => en);
		expect(caption('velocities')).toContain(`vD = ${abs(row.v).toFixed(3)} m/s`);
		expect(caption('accelerations')).toContain(`aD = ${abs(row.a).toFixed(2)} m/s²`);
		expect(caption('accelerations')).toContain(`ε3 = ${row.eps3.toFixed(2).replace('-0.00', '0.00')} rad/s²`);
		expect(caption('forces45')).toContain(`R34 = ${row.r34.toFixed(1)} N`);
		expect(caption('forces1')).toContain(`Mb = ${row.mbal.toFixed(2).replace('-0.00', '0.00')} N·m`);
	});
	// That pen is dark blue on a terminal.
	expect(
		figure('accelerations')
			.layers(0)
			.map(({pen}) => pen),
	).not.toContain('third');
});

test('groups have their classes in Roman numerals, and quantities the names of the course', () => {
	const {table, task, result} = solve('linkage', preset('shaper'));
	expect(table('structure').map(row => row.class)).toEqual(['I', 'II', 'II']);
	expect(task.fields.js2.label).toMatchObject({uk: 'Момент інерції 2', ru: 'Момент инерции 2'});
	expect(result.values.find(({name}) => name === 'kv').label.uk).toContain('середньої');
});

test.each([
	{kind: 'four-bar', l0: 200, l1: 90, l2: 180, l3: 50},
	{kind: 'four-bar', l0: 100, l1: 90, l2: 180, l3: 120},
	{kind: 'slider-crank', l1: 100, l2: 110, offset: -25},
])('the longest crank that is advised for %o is the limit of a full turn', sizes => {
	const inputs = {...sizes, omega: 10, start: sizes.kind === 'four-bar' && sizes.l0 === 100 ? 180 : 0};
	const most = Number(/shorter than ([\d.]+) mm/.exec(solve('linkage', inputs).advice('fullTurn'))[1]);
	const turns = l1 => solve('linkage', {...inputs, l1}).checks.fullTurn;
	expect([turns(most - 0.01), turns(most + 0.01)]).toEqual([true, false]);
});

test('masses without a load are named', () => {
	const inputs = {kind: 'slider-crank', l1: 50, l2: 200, omega: 10, m3: 24};
	const notes = more =>
		solve('linkage', {...inputs, ...more})
			.result.notes.map(({en}) => en)
			.join();
	expect(notes()).toContain('masses alone: m3 = 24');
	expect(notes({force: 100})).not.toContain('masses alone');
});
