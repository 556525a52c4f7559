// What a self-check answers. The runner reads the ✓ or ✗ at its start.
import { NotSimpleError, plot, type Plottable } from "../../mod.ts";
import { Guarding } from "../../lib/guarding/guarding.ts";
import { PALETTE } from "../../lib/plot/colors.ts";
import { brief } from "../../lib/plot/draw/pen.ts";

const DISPLAY = Symbol.for("Jupyter.display");

type Bundle = Record<string, unknown>;

/** A verdict in words, with a picture if there is something to see. */
export class Feedback {
  constructor(readonly isRight: boolean, readonly words: string, readonly picture?: Plottable) {}

  get #verdict(): string {
    return this.isRight ? "✓ Right" : "✗ Not yet";
  }

  toString(): string {
    return `${this.#verdict}. ${this.words}`;
  }

  async [DISPLAY](): Promise<Bundle> {
    const text = { "text/plain": `${this}` };
    if (!this.picture) return text;
    // Once colours repeat, guards need their numbers, and room for them.
    const crowded = this.picture instanceof Guarding && this.picture.count > PALETTE.length;
    const figure = plot(this.picture, {
      title: this.#verdict,
      caption: this.words,
      axes: true,
      ...crowded ? { width: 760, height: 520 } : { numbers: false, height: 320 },
    });
    return { ...await (figure as unknown as Record<symbol, () => Bundle>)[DISPLAY](), ...text };
  }
}

export const right = (words: string, picture?: Plottable): Feedback =>
  new Feedback(true, words, picture);

export const notYet = (words: string, picture?: Plottable): Feedback =>
  new Feedback(false, words, picture);

/** Runs a check so that a reader's mistake gets an answer, and never a stack trace. */
export function kindly(judge: () => Feedback, picture?: Plottable): Feedback {
  try {
    return judge();
  } catch (error) {
    const words = brief(error instanceof Error ? error.message : error);
    return notYet(words, error instanceof NotSimpleError ? error : picture);
  }
}
