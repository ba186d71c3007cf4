export const median = values => values.toSorted((a, b) => a - b)[values.length >> 1];

export function printTable(method, header, rows) {
	console.log(`\n${method}\n`);
	for (const row of [header, header.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
}
