import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import fc from 'fast-check';
import {afterAll} from 'vitest';

// SEED and RUNS widen the search by hand; left alone, every run tests the same cases.
fc.configureGlobal({seed: Number(process.env.SEED ?? 1992), numRuns: Number(process.env.RUNS ?? 100)});

const root = mkdtempSync(join(tmpdir(), 'tmm-test-'));
process.env.TMM_TEST_ROOT = root;
afterAll(() => rmSync(root, {recursive: true, force: true}));
