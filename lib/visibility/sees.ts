import { Point, type PointLike } from "../exact/point.ts";
import { orient, segmentsMeet } from "../exact/predicates.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { findTriangle, holds, NOWHERE } from "../polygon/mesh/locate.ts";
import { nextHalf, previousHalf, triangleOf, WALL } from "../polygon/mesh/half_edges.ts";
import { boundaryOf, type Polygon } from "../polygon/polygon.ts";
import { leftOf } from "./sleeve.ts";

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
  return triangle !== NOWHERE && trace(boundary, from, triangle, to) !== null;
}

/** The doors on the sight line from `from`, which lies in `start`, to `to`; null if it is blocked. */
export function trace(boundary: Boundary, from: Point, start: number, to: Point): number[] | null {
  const { origin, twin } = boundary.mesh, way: number[] = [];
  if (holds(boundary, start, to)) return way;
  // A segment through a vertex meets several doors at once, so there may be more than one to try.
  // Each waits with the length of the way that leads to it.
  const open = [3 * start, 0, 3 * start + 1, 0, 3 * start + 2, 0];
  while (open.length > 0) {
    const length = open.pop()!, door = open.pop()!, entry = twin[door];
    if (entry === WALL) continue;
    if (!segmentsMeet(from, to, boundary.point(origin[door]), boundary.point(origin[entry]))) {
      continue;
    }
    if (way.length > length) way.length = length;
    way.push(door);
    if (holds(boundary, triangleOf(entry), to)) return way;
    open.push(nextHalf(entry), length + 1, previousHalf(entry), length + 1);
  }
  return null;
}

/** Whether `p`, before some doors, sees `q`, behind them, that way: their line must meet each. */
export function inSight(boundary: Boundary, p: Point, doors: number[], q: Point): boolean {
  const { origin } = boundary.mesh;
  for (const door of doors) {
    const right = orient(p, q, boundary.point(origin[door]));
    if (right * orient(p, q, boundary.point(leftOf(boundary, door))) > 0) return false;
  }
  return true;
}
