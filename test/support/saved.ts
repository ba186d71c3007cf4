import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {scratch} from './terminal.js';

/** Node decodes these code pages but cannot write them, so the table is turned round. */
function codePage(name) {
	const letters = new TextDecoder(name).decode(Uint8Array.from({length: 256}, (_, byte) => byte));
	return text => Buffer.from([...text].map(char => letters.indexOf(char)));
}

export const encodings = {
	'UTF-8': text => Buffer.from(text),
	'UTF-8 with a BOM': text => Buffer.from(`\ufeff${text}`),
	'UTF-16LE with a BOM': text => Buffer.from(`\ufeff${text}`, 'utf16le'),
	'UTF-16LE': text => Buffer.from(text, 'utf16le'),
	'UTF-16BE with a BOM': text => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
	cp1251: codePage('windows-1251'),
	cp866: codePage('ibm866'),
};

export function saved(content, name = 'rows.csv') {
	const file = join(scratch(), name);
	writeFileSync(file, content);
	return file;
}

const joined = mark => rows => rows.map(cells => cells.join(mark));
const commas = rows => rows.map(cells => cells.map(cell => cell.replace(/(?<=\d)\.(?=\d)/g, ',')));
const quoted = rows => rows.map(cells => cells.map(cell => `"${cell}"`));

const separators = {
	commas: joined(','),
	'commas and spaces': joined(', '),
	semicolons: joined(';'),
	tabs: joined('\t'),
	'semicolons and decimal commas': rows => joined(';')(commas(rows)),
	'tabs and decimal commas': rows => joined('\t')(commas(rows)),
	'quoted decimal commas': rows => joined(',')(quoted(commas(rows))),
};

const layouts = {
	plain: lines => lines.join('\n'),
	'Windows line ends': lines => `${lines.join('\r\n')}\r\n`,
	'empty rows': lines => `\n${lines.join('\n\n')}\n\n`,
	'a title': lines => `Задание на проект; группа А, весна\n\n${lines.join('\n')}\n`,
	capitals: ([head, ...rest]) => [head.replace(/[a-z]/g, char => char.toUpperCase()), ...rest].join('\n'),
	'Cyrillic look-alikes': ([head, ...rest]) => [head.replaceAll('x', 'х').replaceAll('o', 'о'), ...rest].join('\n'),
};

/** A table, header first, in each way of saving it: [what the way is called, the file's bytes in each encoding]. */
export const formsOf = rows =>
	Object.entries(separators).flatMap(([separator, lines]) =>
		Object.entries(layouts).map(([layout, text]) => [
			`${separator}, ${layout}`,
			Object.values(encodings).map(encode => encode(text(lines(rows)))),
		]),
	);
