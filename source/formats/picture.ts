import type {Figure} from '../figure/figure.js';
import {firstView, plot, type Surface} from '../figure/plot.js';
import type {Voice} from '../locales/voice.js';
import {asText} from './text.js';

/** A figure in plain characters. Construction lines are left out, as without colour they bury the rest. */
export function pictureText(figure: Figure, voice: Voice): string {
	const surface: Surface = {columns: 79, rows: 30, mode: voice.ascii ? 'ascii' : 'braille', voice, colour: false};
	const layers = figure.layers(0).filter(({guide}) => !guide);
	const rows = plot(figure, layers, firstView(figure, surface), surface).map(row => row.map(({char}) => char).join(''));
	return asText([voice.say(figure.title), ...rows].map(text => ({text})));
}
