// The check behind a witness. It shares no reasoning with the fast step: it builds the covering
// region cell by cell, as the core cut by what the chain's two ends see, and looks for a point.
import type { Convex } from "../../exact/convex.ts";
import { Line, type Point } from "../../exact/point.ts";
import { side } from "../../exact/predicates.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import type { Cone } from "../../visibility/cone.ts";
import { coveringCells } from "../../visibility/covering_cells.ts";
import { Cores } from "../cores.ts";
import type { Problem } from "../problem.ts";

/**
 * A guard that covers the wall from `from` to some point beyond `to`, or null if there is none.
 * With whole edges, it must get to the next vertex.
 */
export function guardBeyond(
  boundary: Boundary,
  from: Position,
  to: Position,
  { vertexGuards, wholeEdges }: Problem,
  cores: Cores = new Cores(boundary),
): Point | null {
  const steps = boundary.verticesPassed(from, to), last = boundary.line(to.edge);

  /**
   * A point of `set`, which lies in `view`, that also sees a little beyond `to`. All do but those
   * on the view's forward edge that are behind the corner which it grazes.
   */
  const seeingOn = (set: Convex | null, { right }: Cone): Point | null => {
    if (!set) return null;
    if (wholeEdges || side(last, right.q) === 0) return set.simplest();
    return set.cornerLeftOf(right) ?? set.within([new Line(last.q, right.q)])?.simplest() ?? null;
  };

  const core = cores.of(from.edge, steps + 1), end = wholeEdges ? last.q : to.point;
  for (
    const { triangle, set, endView } of coveringCells(boundary, from, steps, end, core, seeingOn)
  ) {
    const sides = vertexGuards ? boundary.triangle(triangle).lines : [];
    // A corner of the triangle is what is left of it outside the two sides that meet there.
    const corner = (k: number): Convex | null =>
      set.within([sides[k].reversed(), sides.at(k - 1)!.reversed()]);
    const guard = vertexGuards
      ? sides.find((_, k) => seeingOn(corner(k), endView))?.p
      : seeingOn(set, endView);
    if (guard) return guard;
  }
  return null;
}
