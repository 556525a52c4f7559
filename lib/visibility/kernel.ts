import type { Point } from "../exact/point.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { Core } from "./core.ts";
import { FEW_EDGES } from "./edge_run.ts";

/** The kernel of the polygon. A hole's own edges leave nothing of it. */
function kernelOf(boundary: Boundary): Core {
  const first = boundary.starts[boundary.ringCount - 1];
  const size = boundary.around(first), bound = boundary.box();
  // Most often a few edges from all round leave nothing.
  for (let k = 0; k < size; k += Math.ceil(size / FEW_EDGES)) bound.clip(boundary.line(first + k));
  return new Core(boundary, first, size, bound);
}

/** A point that sees the whole polygon, or null if it is not star-shaped. */
export function centreOf(boundary: Boundary): Point | null {
  return boundary.derived(findCentre);
}

function findCentre(boundary: Boundary): Point | null {
  const kernel = kernelOf(boundary), isSmall = boundary.size <= FEW_EDGES;
  // In a large polygon the choice must not depend on which cuts happen to have been made.
  return kernel.settle(
    kernel.bound,
    (set) => isSmall ? set.simplest() : set.rightmost(boundary.line(0)),
  );
}

/** A vertex that sees the whole polygon, or null. */
export function centreVertex(boundary: Boundary): Point | null {
  const kernel = kernelOf(boundary);
  if (!kernel.settle(kernel.bound, (set) => set.simplest())) return null;
  for (let vertex = 0; vertex < boundary.size; vertex++) {
    const point = boundary.point(vertex);
    if (kernel.bound.contains(point) && kernel.admits(point)) return point;
  }
  return null;
}
