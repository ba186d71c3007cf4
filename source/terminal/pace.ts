/** Asks for the terminal's status. Its answer shows that all before it has been drawn. */
const question = '\x1b[5n';

/** Characters between two questions, and the questions that may be on their way at once. */
const [stride, mostOpen] = [1000, 2];

/** An answer that takes longer than this, in ms, is taken for lost. */
const patience = 5000;

/**
 * Keeps the output from running ahead of a slow link. SSH buffers megabytes, so a write never blocks in time, and only
 * the terminal can tell how far it has got. One that does not answer is never waited for.
 */
export class Pace {
	#answers = false;
	#open = 0;
	#unasked = 0;
	#timer?: NodeJS.Timeout;

	/** `onProgress` is called when the terminal has got further. */
	constructor(private readonly onProgress: () => void) {}

	/** Frames should be dropped. */
	get behind(): boolean {
		return this.#open >= mostOpen;
	}

	/** An answer is on its way, and would land in the shell if the terminal were given back now. */
	get expecting(): boolean {
		return this.#open > 0;
	}

	/** Finds out whether this terminal answers. */
	greeting(): string {
		[this.#answers, this.#open, this.#unasked] = [false, 0, 0];
		return question;
	}

	/** The codes, with a question after them if one is due. */
	marked(codes: string): string {
		this.#unasked += codes.length;
		if (!codes || !this.#answers || this.#unasked < stride) return codes;
		this.#unasked = 0;
		this.#expect(this.#open + 1);
		return codes + question;
	}

	answered(): void {
		this.#answers = true;
		this.#expect(Math.max(0, this.#open - 1));
		this.onProgress();
	}

	#expect(open: number): void {
		this.#open = open;
		clearTimeout(this.#timer);
		if (open === 0) return;
		this.#timer = setTimeout(() => {
			[this.#answers, this.#open] = [false, 0];
			this.onProgress();
		}, patience);
	}
}
