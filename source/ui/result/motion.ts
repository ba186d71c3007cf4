import {useContext, useEffect, useRef, useState} from 'react';
import {modulo} from '../../engine/numeric/range.js';
import type {Figure} from '../../figure/figure.js';
import type {Commands} from '../bindings.js';
import {ActiveContext} from '../context.js';

const frameTime = 80;

/** Where the figures that the arrows step all stand. */
export type SharedPhase = {current: number};

type Motion = {phase: number; commands: Commands; beforeKey: () => void; step: (by: number) => void};

/** The phase of a moving figure. It follows the clock, so a slow link drops frames and the motion keeps its pace. */
export function useMotion({motion}: Figure, shared: SharedPhase): Motion {
	const [phase, setPhase] = useState(motion?.arrows ? shared.current : 0);
	if (motion?.arrows) shared.current = phase;
	const [start, setStart] = useState<{time: number; phase: number}>();
	const active = useContext(ActiveContext);
	const wasRunning = useRef(false);
	useEffect(() => {
		if (!start || !motion || !active) return;
		const timer = setInterval(
			() => setPhase(modulo(start.phase + (performance.now() - start.time) / 1000 / motion.seconds, 1)),
			frameTime,
		);
		return () => clearInterval(timer);
	}, [start, motion, active]);

	const steps = motion?.steps ?? 1;
	const step = (by: number): void => setPhase(modulo(Math.round(phase * steps) + by, steps) / steps);
	const animate = (): void => setStart(wasRunning.current ? undefined : {time: performance.now(), phase});
	return {
		phase,
		step,
		commands: motion ? {animate, stepOn: () => step(1), stepBack: () => step(-1)} : {},
		beforeKey(): void {
			wasRunning.current = start !== undefined;
			setStart(undefined);
		},
	};
}
