export const inkTableFile = /ink-table[\\/]dist[\\/]index\.js$/;

/**
 * ink-table is CommonJS and requires Ink, which is ESM with a top-level await, so it gets its imports as ESM.
 * Its hash only keys rows. A constant lets React update a scrolled row, where a hash would rebuild it.
 */
export const inkTableAsModule = code => `
import * as ink from 'ink';
import react from 'react';
const exports = {};
const require = name => ({ink, react, 'object-hash': {sha1: () => ''}})[name];
${code.replace(/^\/\/# sourceMappingURL.*/m, '')}
export default exports.default;
`;
