import type { Point } from "../exact/point.ts";
import { orient } from "../exact/predicates.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { nextHalf, previousHalf, WALL } from "../polygon/mesh/half_edges.ts";
import type { Windings } from "../polygon/mesh/windings.ts";
import { clearPassage, trace } from "./sees.ts";

/** What a point sees of an edge, from the edge's start on. */
export interface EdgeView {
  /** The winding of the sight line from the edge to the point. */
  readonly winding: number;
  /** The vertex that hides the rest of the edge, or null if all of it is seen. */
  readonly blocker: Point | null;
}

/**
 * How much of `edge` is seen from `point`, which must not be behind it. Null unless the view takes
 * in the edge's start and some more. One who will not read the winding may give no `windings`.
 */
export function viewOfEdge(
  boundary: Boundary,
  point: Point,
  edge: number,
  windings: Windings | null = boundary.windings,
): EdgeView | null {
  const { origin, twin, wall } = boundary.mesh;
  const start = boundary.point(edge), end = boundary.point(boundary.next(edge));
  if (orient(start, end, point) === 0) {
    // From the edge's own line, a point sees all of it or nothing past its start.
    const winding = trace(boundary, end, boundary.triangleAt(edge), point);
    return winding === null ? null : { winding, blocker: null };
  }
  // Walk to the point from just past the start; a vertex on the line from the start is then on the
  // left. The vertices on the right are the ones that can hide the rest.
  let blocker = end, winding = 0;
  for (let entry = wall[edge], count = 0;; count++) {
    const back = previousHalf(entry), apex = origin[back];
    const passesLeft = boundary.sideOfVertex(start, point, apex) < 0;
    let door = passesLeft ? back : nextHalf(entry);
    if (boundary.sideOf(origin[door], origin[nextHalf(door)], point) >= 0) {
      winding += windings?.atEnd(entry, point) ?? 0;
      return { winding, blocker: blocker === end ? null : blocker };
    }
    if (twin[door] === WALL) return null;
    if (passesLeft && boundary.sideOfVertex(point, blocker, apex) < 0) {
      blocker = boundary.point(apex);
    }
    const longest = boundary.aisles.from(door, count);
    const passage = longest && clearPassage(boundary, longest, start, point, blocker);
    winding += passage?.winding ?? windings?.ofDoor[door] ?? 0;
    if (passage) {
      door = passage.last;
      for (let nearer; (nearer = passage.right.cornerLeftOf(blocker, point));) {
        blocker = nearer;
      }
    }
    entry = twin[door];
  }
}
