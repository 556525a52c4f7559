// Lemma 4 for the reader's own loops. An endless loop would hang the kernel, so steps are counted.
import { farthestReach, type Point, type PointLike, type Polygon } from "../../mod.ts";

const MOST_STEPS = 5000;
let steps = 0;

function step(polygon: Polygon, start: PointLike, direction: "ccw" | "cw"): Point {
  // The count starts again once the cell has ended.
  if (steps++ === 0) queueMicrotask(() => steps = 0);
  if (steps > MOST_STEPS) throw new Error(`Stopped after ${MOST_STEPS} steps: does the loop end?`);
  return farthestReach(polygon, start, { direction }).end;
}

/** The farthest point that one guard gets to from `u`, counter-clockwise. */
export const next = (polygon: Polygon, u: PointLike): Point => step(polygon, u, "ccw");

/** The farthest point that one guard gets to from `u`, clockwise. */
export const previous = (polygon: Polygon, u: PointLike): Point => step(polygon, u, "cw");
