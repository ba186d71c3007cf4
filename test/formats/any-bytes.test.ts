import {readdirSync, readFileSync, truncateSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {readJob} from '../../source/formats/job.js';
import {listReader} from '../../source/formats/list-file.js';
import {KeyDecoder} from '../../source/terminal/keys.js';
import {scratch} from '../support/terminal.js';

const numRuns = 5 * fc.readConfigureGlobal().numRuns;
const noise = fc.uint8Array({maxLength: 60}).map(bytes => Buffer.from(bytes));
const pieces = fc.constantFrom(...'[]{}=".,;\t\n#-1я', '[[inputs]]', '__proto__', 'nan', '1979-05-27', '9'.repeat(20));

/** Noise is refused at the door, so most cases are a sound file with a stretch replaced. */
const damaged = samples =>
	fc.oneof(
		noise,
		...[noise, pieces, pieces].map(patch =>
			fc.tuple(fc.constantFrom(...samples), fc.nat(1000), fc.nat(6), patch).map(([sample, place, length, bytes]) => {
				const from = place % sample.length;
				return Buffer.concat([sample.subarray(0, from), Buffer.from(bytes), sample.subarray(from + length)]);
			}),
		),
	);

async function expectReadOrDeclined(samples, read) {
	const file = join(scratch(), 'file');
	const seen = new Set();
	await fc.assert(
		fc.asyncProperty(damaged(samples), async bytes => {
			writeFileSync(file, bytes);
			try {
				await read(file);
				seen.add('read');
			} catch (error) {
				if (error.kind !== 'input') throw error;
				expect(error.text.en).not.toMatch(/undefined|\[object/);
				seen.add('declined');
			}
		}),
		{numRuns},
	);
	expect(seen).toEqual(new Set(['read', 'declined']));
}

test('any bytes are a job, or are declined with a message', async () => {
	const jobs = readdirSync('presets').map(name => readFileSync(join('presets', name)));
	await expectReadOrDeclined(jobs, async file => {
		for (const text of Object.values((await readJob(file)).inputs)) expect(text).toBeTypeOf('string');
	});
});

test('any bytes are a list of numbers, or are declined with a message', async () => {
	const tables = ['φ;M\n0;1,5\n30;2\n60;-4\n', '1.5\n2\n3\n', 'Title\na,M\n1,2\n3,4\n'].map(text => Buffer.from(text));
	await expectReadOrDeclined(tables, file => expect(listReader()(file, 'M', 'numbers')).not.toMatch(/NaN|undefined/));
});

test('any bytes are keys that type no control code, and leave the reader ready for the next', () => {
	fc.assert(
		fc.property(damaged([Buffer.from('13\t\x1b[A\x1bOP\x1b[200~ф\x1b[201~\x1b]0;\x07\x1b[15~')]), bytes => {
			const decoder = new KeyDecoder();
			const keys = [...decoder.push(bytes.toString()), ...decoder.flush()];
			for (const {name, text} of keys) if (name === 'char') expect(text).toMatch(/^\P{Cc}$/u);
			expect(decoder.push('\x11')).toEqual([{name: 'ctrl-q'}]);
		}),
		{numRuns},
	);
});

test('a file over the limit is declined by its size', async () => {
	const file = join(scratch(), 'large.toml');
	writeFileSync(file, '');
	truncateSync(file, 20 * 2 ** 20 + 1);
	await expect(readJob(file)).rejects.toMatchObject({kind: 'input', text: {en: expect.stringContaining('20 MB')}});
});
