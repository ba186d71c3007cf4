import {readdirSync, readFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {tmm} from './support/cli.js';

// `printed` figures are from the course literature, `computed` ones from an independent program, `rule` is a refusal.
describe.each(readdirSync('test/cases'))('%s', file => {
	test.each(JSON.parse(readFileSync(`test/cases/${file}`, 'utf8')))('$origin: $name', sample => {
		const {status, stdout, stderr} = tmm([...sample.args, '--format', 'json', '--lang', 'en']);
		expect(status, stderr).toBe(sample.exit ?? 0);
		if (sample.exit) {
			expect(stderr).toContain(sample.stderr);
			return;
		}
		const result = JSON.parse(stdout);
		for (const [place, wanted] of Object.entries(sample.expect)) {
			const found = place.split('.').reduce((node, key) => node?.[key], result);
			if (!Array.isArray(wanted)) expect(found, place).toBe(wanted);
			else
				expect(typeof found === 'number' && Math.abs(found - wanted[0]) <= wanted[1], `${place} = ${found}`).toBe(true);
		}
		for (const [table, rows] of Object.entries(sample.contains ?? {})) {
			for (const row of rows) expect(result.tables[table]).toContainEqual(expect.objectContaining(row));
		}
	});
});
