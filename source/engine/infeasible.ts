/** Thrown for inputs that describe nothing real. `cause` holds a `reason` and the numbers that explain it. */
export class Infeasible<Cause extends {reason: string}> extends Error {
	constructor(override readonly cause: Cause) {
		super(cause.reason);
	}
}

/** The outcome of a calculation, or undefined where it is infeasible. */
export function ifFeasible<T>(calculate: () => T): T | undefined {
	try {
		return calculate();
	} catch (error) {
		if (error instanceof Infeasible) return undefined;
		throw error;
	}
}
