import {join, type Part, type Text} from './text.js';
import {type Unit, units} from './units.js';

/** "Module, mm". */
export const labelOf = ({label, unit}: {label: Part; unit?: Unit}): Text =>
	join(unit ? [label, units[unit]] : [label], ', ');
