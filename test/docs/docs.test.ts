import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {tmm} from '../support/cli.js';
import {open} from '../support/workbench.js';
import {keysPage, tasksPage} from './reference.js';

// `npm run docs` rewrites what these tests compare.
test('the reference pages follow the declarations', async () => {
	await expect(keysPage()).toMatchFileSnapshot('../../docs/keys.md');
	await expect(tasksPage()).toMatchFileSnapshot('../../docs/tasks.md');
});

const readme = readFileSync('README.md', 'utf8');

test("the README's capture is today's screen", async () => {
	const screen = open({task: 'gear-pair', colour: false}).screen().replace(/ +$/gm, '');
	await expect(readme.replace(/```text\n[^`]*```/, `\`\`\`text\n${screen}\n\`\`\``)).toMatchFileSnapshot(
		'../../README.md',
	);
});

test.each([...readme.matchAll(/^tmm (?!open)([a-z].*?)(?: +#.*)?$/gm)].map(match => match[1]))(
	'the README command tmm %s works',
	args => {
		expect(tmm(args)).toMatchObject({status: 0, stderr: ''});
	},
);
