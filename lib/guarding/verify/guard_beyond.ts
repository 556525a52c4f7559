// The check behind a witness. It shares no reasoning with the fast step: it builds the covering
// region cell by cell, as the core cut by what the chain's two ends see, and looks for a point.
import type { Convex } from "../../exact/convex.ts";
import { Line, type Point } from "../../exact/point.ts";
import { side } from "../../exact/predicates.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import type { Camera } from "../../visibility/camera/camera.ts";
import { FIRST_BITS, type Lens, lensesOf } from "../../visibility/camera/lens.ts";
import { CameraSearch } from "../../visibility/camera/search.ts";
import type { Found } from "../../visibility/camera/shot.ts";
import type { Cone } from "../../visibility/cone.ts";
import { Core } from "../../visibility/core.ts";
import { type Quest, searchCells } from "../../visibility/covering_cells.ts";
import { FEW_EDGES } from "../../visibility/edge_run.ts";
import type { Problem } from "../problem.ts";

/** The finest that a camera's angles are taken. */
const LAST_BITS = 4096;
/** How many parts of the floor a short look takes in. */
const FEW_LOOKS = 16;

/**
 * A guard that covers the wall from `from` to some point beyond `to`, or null if there is none.
 * With whole edges, it must get to the next vertex.
 */
export function guardBeyond(
  boundary: Boundary,
  from: Position,
  to: Position,
  { vertexGuards, wholeEdges }: Problem,
): Point | null {
  const steps = boundary.verticesPassed(from, to), last = boundary.line(to.edge);

  const core = new Core(boundary, from.edge, steps + 1), end = wholeEdges ? last.q : to.point;
  const pick = seeingBeyond(last, wholeEdges);
  const seeingOn = (set: Convex | null, view: Cone): Point | null =>
    set && core.settle(set, (set) => pick(set, view));
  const quest: Quest<Point> = {
    atVertices: vertexGuards,
    promising: (set, view) => core.mayHold(set, (set) => pick(set, view)),
    find({ triangle, set, endView }): Point | null {
      if (!vertexGuards) return seeingOn(set, endView);
      // A corner of the triangle is what is left of it outside the two sides that meet there.
      const sides = boundary.triangle(triangle).lines;
      const corner = (k: number): Convex | null =>
        set.within([sides[k].reversed(), sides.at(k - 1)!.reversed()]);
      return sides.find((_, k) => seeingOn(corner(k), endView))?.p ?? null;
    },
  };
  if (steps > FEW_EDGES) {
    // The way along a long wall is spared if a short look shows that no point of the core sees on.
    let looks = FEW_LOOKS;
    const promising = (set: Convex, view: Cone): unknown =>
      looks-- > 0 && quest.promising!(set, view);
    const place = { edge: to.edge, point: end };
    const seesOn = searchCells(boundary, place, 0, end, core.bound, { ...quest, promising });
    if (!seesOn && looks >= 0) return null;
  }
  return searchCells(boundary, from, steps, end, core.bound, quest);
}

/**
 * The same within a camera's limits, but a guard that gets to `to` within them counts if it sees
 * on. The guard is `true` where one exists, or cannot be ruled out, and none can be named.
 */
export function cameraBeyond(
  boundary: Boundary,
  from: Position,
  to: Position,
  { vertexGuards, wholeEdges }: Problem,
  camera: Camera,
): Point | boolean {
  const steps = boundary.verticesPassed(from, to), last = boundary.line(to.edge);
  const seeingOn = seeingBeyond(last, wholeEdges);
  const find = (lens: Lens): Found | null => {
    const search = new CameraSearch(boundary, lens, from, vertexGuards);
    return search.find(
      steps,
      wholeEdges ? last.q : to.point,
      (shot, part, cell) => seeingOn(cell.set, cell.endView) && search.guardIn(shot, part, cell),
    );
  };
  for (let bits = FIRST_BITS; bits <= LAST_BITS; bits *= 2) {
    const { stricter, kinder } = lensesOf(camera, bits);
    if (!find(kinder)) return false;
    const found = find(stricter);
    if (found) return found() ?? true;
  }
  return true;
}

/**
 * Gives a point of a set, which lies in a view from a point of the edge `last`, that also sees a
 * little farther along. All do but those on the view's forward edge that are behind the corner
 * which it grazes.
 */
function seeingBeyond(
  last: Line,
  wholeEdges: boolean,
): (set: Convex | null, view: Cone) => Point | null {
  return (set, { right }) => {
    if (!set) return null;
    if (wholeEdges || side(last, right.q) === 0) return set.simplest();
    return set.cornerLeftOf(right) ?? set.within([new Line(last.q, right.q)])?.simplest() ?? null;
  };
}
