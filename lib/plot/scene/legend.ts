// The entries of a legend: each kind of mark in small, as the picture draws it.
import type { Mark } from "../marks.ts";
import { type Look, rowOf } from "./rows.ts";
import { type DiscShape, type PathShape, shapeOf } from "./shapes.ts";
import { printable } from "./text.ts";
import type { XY } from "./viewport.ts";

/** Words, and their swatch: shapes within 8 pixels of (0, 0). */
export interface LegendEntry {
  text: string;
  shapes: (PathShape | DiscShape)[];
}

const BOX: XY[] = [[-7, -5.5], [7, -5.5], [7, 5.5], [-7, 5.5], [-7, -5.5]];
const HATCHES: XY[][] = [[[-7, 3], [1.5, -5.5]], [[-1.5, 5.5], [7, -3]]];
const SECTOR: XY[] = [[-7, 6], [7, 6], [6.4, 2], [4.8, -1.6], [2.2, -4.6], [-7, 6]];
const DASHES: XY[][] = [[[-8, 0], [-2, 0]], [[2, 0], [8, 0]]];

function swatch(mark: Mark): LegendEntry["shapes"] {
  const draw = (look: Omit<Look, "depth">, ...parts: XY[][]) => {
    const trails = parts.map((places) => ({ places }));
    const row = rowOf({ ...look, depth: "label" }, trails, { color: mark.color });
    return { ...shapeOf(row, { pixel: (place) => place }) as PathShape | DiscShape, round: false };
  };
  if (mark.kind === "area") {
    const lines = [...mark.outlined ? [BOX] : [], ...mark.hatched ? HATCHES : []];
    return [
      draw({ type: "area", opacity: mark.opacity }, BOX),
      ...lines.map((line) => draw({ type: "line", opacity: mark.dashed ? 0.5 : 1 }, line)),
    ];
  }
  if (mark.kind === "angle") {
    return [draw({ type: "area", opacity: 0.35 }, SECTOR), draw({ type: "line" }, SECTOR)];
  }
  if (mark.kind === "label") return [];
  if (mark.kind === "dot") {
    const size = Math.max(3.5, Math.min(mark.radius, 5.5));
    return [draw({ type: "dot", size, shape: mark.shape }, [[0, 0]])];
  }
  const look = { type: "line", size: Math.max(mark.width, 1.5), opacity: mark.opacity } as const;
  return [mark.dashed ? draw(look, ...DASHES) : draw(look, [[-8, 0], [8, 0]])];
}

/** One entry for each legend that some marks bear, in their order. */
export function legendOf(marks: readonly Mark[]): LegendEntry[] {
  const entries = new Map<string, Mark>();
  for (const mark of marks) {
    if (mark.legend && !entries.has(mark.legend)) entries.set(mark.legend, mark);
  }
  return [...entries].map(([text, mark]) => ({ text: printable(text), shapes: swatch(mark) }));
}
