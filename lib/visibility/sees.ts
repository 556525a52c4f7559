import { Point, type PointLike } from "../exact/point.ts";
import { orient, segmentsMeet } from "../exact/predicates.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { findTriangle, holds, NOWHERE } from "../polygon/mesh/locate.ts";
import { nextHalf, previousHalf, triangleOf, WALL } from "../polygon/mesh/half_edges.ts";
import { boundaryOf, type Polygon } from "../polygon/polygon.ts";
import { doorToTriangle, leftOf } from "./sleeve.ts";

/**
 * Tells whether two points see each other. A sight line may graze a corner or run along a wall.
 *
 * @param polygon The polygon.
 * @param p Any point.
 * @param q Any point.
 * @returns Whether the segment from `p` to `q` lies in the closed polygon.
 *
 * @example
 * ```ts
 * import { Polygon, sees } from "../../mod.ts";
 *
 * const ell = Polygon.from([[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * console.log(sees(ell, [2, 0], [0, 2]), sees(ell, [2, 0.5], [0, 2])); // true false
 * ```
 */
export function sees(polygon: Polygon, p: PointLike, q: PointLike): boolean {
  const boundary = boundaryOf(polygon), from = Point.from(p), to = Point.from(q);
  const triangle = findTriangle(boundary, from);
  return triangle !== NOWHERE && trace(boundary, from, triangle, to) !== NOWHERE;
}

/** A triangle that holds `to` if `from`, which lies in `start`, sees it; otherwise NOWHERE. */
export function trace(boundary: Boundary, from: Point, start: number, to: Point): number {
  if (holds(boundary, start, to)) return start;
  const { origin, twin } = boundary.mesh;
  // A segment through a vertex meets several doors at once, so there may be more than one to try.
  const doors = [3 * start, 3 * start + 1, 3 * start + 2];
  for (let door = doors.pop(); door !== undefined; door = doors.pop()) {
    const entry = twin[door];
    if (entry === WALL) continue;
    if (!segmentsMeet(from, to, boundary.point(origin[door]), boundary.point(origin[entry]))) {
      continue;
    }
    if (holds(boundary, triangleOf(entry), to)) return triangleOf(entry);
    doors.push(nextHalf(entry), previousHalf(entry));
  }
  return NOWHERE;
}

/** Whether `p` in triangle `from` sees `q` in triangle `to`: their line must meet every door. */
export function inSight(boundary: Boundary, p: Point, from: number, q: Point, to: number): boolean {
  const { origin, twin } = boundary.mesh;
  for (let triangle = from; triangle !== to;) {
    const door = doorToTriangle(boundary, triangle, to);
    const right = orient(p, q, boundary.point(origin[door]));
    if (right * orient(p, q, boundary.point(leftOf(boundary, door))) > 0) return false;
    triangle = triangleOf(twin[door]);
  }
  return true;
}
