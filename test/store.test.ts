import {mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {Store} from '../source/store/store.js';
import {scratch} from './support/terminal.js';

const job = z1 => ({task: 'gear-pair', title: '', inputs: {z1}});

function stored(text) {
	const folder = scratch();
	writeFileSync(join(folder, 'settings.json'), text);
	return folder;
}

test('settings of format 1 open whole', () => {
	const settings = {
		options: {language: 'uk', plot: 'blocks', name: 'Ім’я', group: 'ТМ-21'},
		last: {'gear-pair': {z1: '13', x1: '0,6'}},
		history: {'gear-pair': {z1: ['13', '12']}},
		recent: [{task: 'gear-pair', title: 'T', inputs: {z1: '13'}, file: '/jobs/a.toml'}],
	};
	expect(new Store(stored(JSON.stringify({format: 1, ...settings}))).settings).toEqual(settings);
});

test("two copies keep each other's history", () => {
	const folder = scratch();
	const [first, second] = [new Store(folder), new Store(folder)];
	first.remember(job('11'));
	second.remember(job('12'));
	first.remember(job('11'));
	expect(new Store(folder).settings.history['gear-pair'].z1).toEqual(['11', '12']);
	expect(JSON.parse(readFileSync(join(folder, 'settings.json'), 'utf8'))).toMatchObject({
		format: 1,
		recent: [job('11'), job('12')],
	});
});

test.each(['{"format": 1, "opt', '[]', ''])('the torn file %j is set aside, not destroyed', text => {
	const folder = stored(text);
	const store = new Store(folder);
	store.remember(job('11'));
	expect(store.takeNotice().en).toContain('could not be read');
	expect(
		readFileSync(
			join(
				folder,
				readdirSync(folder).find(name => name.includes('broken')),
			),
			'utf8',
		),
	).toBe(text);
	expect(new Store(folder).settings.recent).toHaveLength(1);
});

test('settings from a newer release are left alone', () => {
	const folder = stored('{"format": 2}');
	const store = new Store(folder);
	store.remember(job('11'));
	expect(store.takeNotice().en).toContain('format 2');
	expect(readFileSync(join(folder, 'settings.json'), 'utf8')).toBe('{"format": 2}');
});

test('where nothing can be written it works in memory, with one notice', () => {
	const folder = scratch();
	mkdirSync(join(folder, 'settings.json'));
	const store = new Store(folder);
	expect(store.takeNotice().en).toContain('cannot be saved');
	store.remember(job('11'));
	expect(store.settings.recent).toEqual([job('11')]);
	expect(store.takeNotice()).toBeUndefined();
});
