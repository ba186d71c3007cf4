import Papa from 'papaparse';
import {fileText} from '../locales/files.js';
import {readText, unreadable} from './files.js';

/** A row that is not blank, with its line in the file. */
export type FileRow = {line: number; cells: string[]};

function parse(file: string, text: string, delimiter: string): FileRow[] {
	const rows: FileRow[] = [];
	let line = 1;
	Papa.parse<string[]>(text, {
		delimiter,
		newline: '\n',
		step({data, errors}): void {
			if (errors.length > 0) throw unreadable(file, fileText.badQuotes({line}));
			const cells = data.map(cell => cell.trim());
			if (cells.some(Boolean)) rows.push({line, cells});
			line += data.join('').split('\n').length;
		},
	});
	return rows;
}

/** The rows of a CSV file, split by each separator that it may use, the likeliest first. */
export function readings(file: string): {delimiter: string; rows: () => FileRow[]}[] {
	const whole = readText(file);
	// Excel's own hint, which keeps its line so that the numbers of the others hold.
	const [hint, named] = /^"?sep=(.)"?(?=\n)/i.exec(whole) ?? [];
	const text = whole.slice(hint?.length ?? 0);
	const lines = text
		.replace(/"[^"]*"/g, '')
		.split('\n')
		.filter(line => line.trim());
	const share = (mark: string): number => lines.filter(line => line.includes(mark)).length / lines.length;
	const marks = ['\t', ';', ','].filter(mark => share(mark) > 0);
	// A mark that only a title has is no separator.
	const common = marks.filter(mark => share(mark) > 0.5 || lines.at(-1)?.includes(mark));
	const delimiters = named ? [named] : [...common, ...marks, ';'];
	return [...new Set(delimiters)].map(delimiter => ({delimiter, rows: () => parse(file, text, delimiter)}));
}
