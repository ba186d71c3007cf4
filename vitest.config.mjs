import {defineConfig} from 'vitest/config';
import {inkTableAsModule, inkTableFile} from './scripts/ink-table.mjs';

export default defineConfig({
	plugins: [{name: 'ink-table', transform: (code, id) => (inkTableFile.test(id) ? inkTableAsModule(code) : undefined)}],
	test: {
		include: ['test/**/*.test.{ts,tsx}'],
		setupFiles: ['test/support/setup.ts'],
		server: {deps: {inline: ['ink-table']}},
		env: {FORCE_COLOR: '1'},
		testTimeout: 120_000,
	},
});
