import fc from 'fast-check';
import {expect, test} from 'vitest';
import {readAngle, readNumber} from '../../source/tasks/read-number.js';

test.each([
	['0,636', 0.636],
	['.5', 0.5],
	['1/33', 1 / 33],
	['1e-3', 0.001],
	['−0,4', -0.4],
	[' +7. ', 7],
	['1,5Е2', 150],
])('%s is a number', (text, value) => expect(readNumber(text)).toBe(value));

test.each(['', '-', '1,234.5', '1 000', '0x10', '1/0', '1e999', 'Infinity', '6mm', '1//2', "27°15'"])(
	'"%s" is not a number',
	text => expect(readNumber(text)).toBeUndefined(),
);

test.each([
	["27°15'", 27.25],
	['27d15′36″', 27.26],
	["-0°30'", -0.5],
	["30'", 0.5],
	['24d30', 24.5],
	['14,5°', 14.5],
	["10° 0' 36''", 10.01],
])('%s is an angle', (text, value) => expect(readAngle(text)).toBeCloseTo(value, 12));

test.each(["27°60'", '°', '27°5', "15'27°"])('"%s" is not an angle', text => expect(readAngle(text)).toBeUndefined());

test('any text reads as a finite number or as none', () => {
	fc.assert(
		fc.property(fc.string({unit: fc.constantFrom(...'0129.,/e-+°\'" d')}), text => {
			expect(Number.isFinite(readAngle(text) ?? 0)).toBe(true);
		}),
		{numRuns: 2000},
	);
});
