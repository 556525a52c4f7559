import type { Point } from "../exact/point.ts";
import { orient } from "../exact/predicates.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { nextHalf, previousHalf, WALL } from "../polygon/mesh/half_edges.ts";

/** What a point sees of an edge, from the edge's start on. */
export interface EdgeView {
  /** The doors from the edge to the point. */
  readonly doors: number[];
  /** The vertex that hides the rest of the edge, or null if all of it is seen. */
  readonly blocker: Point | null;
}

/**
 * How much of `edge` is seen from `point`, which must be strictly on its inner side. Null unless
 * the view takes in the edge's start and some more.
 */
export function viewOfEdge(boundary: Boundary, point: Point, edge: number): EdgeView | null {
  const { origin, twin, wall } = boundary.mesh;
  const start = boundary.point(edge), end = boundary.point(boundary.next(edge));
  // Walk to the point from just past the start; a vertex on the line from the start is then on the
  // left. The vertices on the right are the ones that can hide the rest.
  const doors: number[] = [];
  let left = start, right = end, blocker = end;
  for (let entry = wall[edge]; entry !== WALL;) {
    const back = previousHalf(entry), apex = boundary.point(origin[back]);
    const passesLeft = orient(start, point, apex) < 0;
    if (passesLeft ? orient(apex, left, point) >= 0 : orient(right, apex, point) >= 0) {
      return { doors, blocker: blocker === end ? null : blocker };
    }
    if (passesLeft && orient(point, blocker, apex) < 0) blocker = apex;
    if (passesLeft) right = apex;
    else left = apex;
    const door = passesLeft ? back : nextHalf(entry);
    doors.push(door);
    entry = twin[door];
  }
  return null;
}
