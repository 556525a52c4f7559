// A scene, laid out: rows of geometry, each with the look of the layer that draws it.
import { INK, PAPER } from "../colors.ts";
import type { Dot, Mark } from "../marks.ts";
import { printable } from "./text.ts";
import type { XY } from "./viewport.ts";

/** What lies over what, from the bottom up. */
const DEPTHS = [
  "floor",
  "area",
  "line",
  "outline",
  "wall",
  "raised",
  "head",
  "dot",
  "badge",
  "label",
] as const;

/** What the rows of one layer have in common. */
export interface Look {
  type: "area" | "line" | "dot" | "text";
  depth: (typeof DEPTHS)[number];
  /** The width of a line, the radius of a dot or the size of text. */
  size?: number;
  opacity?: number;
  dashed?: boolean;
  shape?: Dot["shape"];
  /** For text: bold and without a halo, as inside a dot. */
  inset?: boolean;
}

/** Places in the plane, each moved by some pixels that do not grow with the zoom. */
export interface Trail {
  places: XY[];
  shifts?: XY[];
}

export type Style = Pick<Mark, "color" | "tip" | "group">;

/** One shape: the rings of an area, the pieces of a line, or the one place of a dot or a text. */
export interface Row extends Style {
  look: Look;
  trails: Trail[];
  text?: string;
}

/** A row in the style of a mark. */
export function rowOf(look: Look, trails: Trail[], { color, tip, group }: Style): Row {
  return { look, trails, color, tip: tip && printable(tip), group };
}

/** Orders looks from the bottom up. Of two dots the larger goes underneath, so that both show. */
export function heightOf({ type, depth, size = 1 }: Look): number {
  return DEPTHS.indexOf(depth) + (type === "dot" ? 1 / (2 + size) : 0);
}

/** How a look is stroked. */
export interface Pencil {
  width: number;
  /** The colour of a rim or a halo, round a fill in the row's own. */
  rim?: string;
  dash?: number[];
  round?: boolean;
}

/** How a look is stroked, in every output. A width of 0 is no stroke. */
export function pencilOf({ type, size = 1, dashed, shape, inset }: Look): Pencil {
  if (type === "area" || inset) return { width: 0 };
  // A halo keeps a label legible on top of lines.
  if (type === "text") return { width: 3, rim: PAPER };
  if (type === "line") {
    // Round ends close the notch where two chains meet, but slow down thousands of thin lines.
    return dashed ? { width: size, dash: [5, 4] } : { width: size, round: size >= 2 };
  }
  if (shape === "ring") return { width: 2 };
  return { width: size < 2 ? 0 : size < 4 ? 0.6 : 1.25, rim: size > 8 ? PAPER : INK };
}
