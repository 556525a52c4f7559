import { refuseNew } from "../options.ts";
import type { Drawing, Pen } from "./draw/pen.ts";

/**
 * Something for {@linkcode plot} to draw over a polygon, made by one of the {@linkcode layers}.
 *
 * @example
 * ```ts
 * import { layers, plot, shapes } from "../../mod.ts";
 *
 * const door = layers.labels({ door: [0, 0] });
 * plot([shapes.comb(), door]);
 * ```
 */
export class Layer {
  /** @internal Draws the layer. */
  readonly draw: (pen: Pen) => Drawing;
  readonly #description: string;

  /** @internal Use {@linkcode layers}. */
  constructor(description: string, draw: (pen: Pen) => Drawing) {
    if (typeof draw !== "function") refuseNew("Layer", "one of the layers, such as layers.points");
    this.#description = description;
    this.draw = draw;
  }

  /** A one-line description. */
  toString(): string {
    return this.#description;
  }
}
