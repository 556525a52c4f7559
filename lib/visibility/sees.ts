import { Point, type PointLike } from "../exact/point.ts";
import type { Boundary, Position } from "../polygon/boundary.ts";
import { findTriangle, NOWHERE } from "../polygon/mesh/locate.ts";
import { nextHalf, previousHalf, WALL } from "../polygon/mesh/half_edges.ts";
import type { Passage } from "../polygon/mesh/passages.ts";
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

/**
 * Walks the sight line from `from`, which lies in triangle `start`, to `to`. Returns null if it is
 * blocked, and otherwise its winding, which in a simple polygon is 0.
 */
export function trace(boundary: Boundary, from: Point, start: number, to: Point): number | null {
  const { mesh: { origin, twin, wall }, windings } = boundary;

  // The line leaves a triangle by a door whose right end is not on its left, nor the left end on its
  // right, and which does not lie along it. `right` and `left` are the sides of those two ends.
  let door = 3 * start,
    right = boundary.sideOfVertex(from, to, origin[door]),
    left = boundary.sideOfVertex(from, to, origin[door + 1]);
  for (; door < 3 * start + 2 && !(right <= 0 && left >= 0 && right !== left); door++) {
    right = left;
    left = boundary.sideOfVertex(from, to, leftOf(boundary, door + 1));
  }
  if (from.equals(to)) return windings?.atEnd(door, to) ?? 0;

  for (let winding = 0, count = 0;; count++) {
    if (boundary.sideOf(origin[door], leftOf(boundary, door), to) >= 0) {
      return winding + (windings?.atEnd(door, to) ?? 0);
    }
    let entry = twin[door];
    if (entry !== WALL) {
      const longest = boundary.aisles.from(door, count);
      const passage = longest && clearPassage(boundary, longest, from, to);
      winding += passage?.winding ?? windings?.ofDoor[door] ?? 0;
      if (passage) {
        entry = twin[passage.last];
        right = boundary.sideOfVertex(from, to, origin[passage.last]);
        left = boundary.sideOfVertex(from, to, origin[entry]);
      }
    } else {
      // The line may graze a reflex end of this wall, and go on beside the other wall there.
      const edge = origin[door], corner = left === 0 ? boundary.next(edge) : edge;
      if ((left !== 0 && right !== 0) || boundary.turnAt(corner) >= 0) return null;
      const other = left === 0 ? corner : boundary.previous(corner);
      if (windings) {
        winding += left === 0 ? windings.alongWall(edge, 1) : -windings.alongWall(other, 1);
      }
      entry = wall[other];
      right = boundary.sideOfVertex(from, to, boundary.next(other));
      left = boundary.sideOfVertex(from, to, other);
      if (right > 0 || left < 0) return null;
    }
    const apex = boundary.sideOfVertex(from, to, origin[previousHalf(entry)]);
    const onLeft = apex > 0 || (apex === 0 && right !== 0);
    door = onLeft ? nextHalf(entry) : previousHalf(entry);
    if (onLeft) left = apex;
    else right = apex;
  }
}

/**
 * The longest passage, of `longest` and its first halves, that the line from `from` to `to` gets
 * through. It may graze the vertices on its left, and those on its right unless it minds a `blocker`.
 *
 * The passage may run on past `to` if nothing depends on where that is: no winding, and no nearer
 * blocker. The walk then ends at the next door, and is spared the search for `to`.
 */
export function clearPassage(
  boundary: Boundary,
  longest: Passage,
  from: Point,
  to: Point,
  blocker?: Point,
): Passage | null {
  for (let passage: Passage | null = longest; passage; passage = passage.shorter) {
    const r = boundary.mesh.origin[passage.last], l = leftOf(boundary, passage.last);
    const past = boundary.sideOf(r, l, to);
    if (past === 0 || (past > 0 && boundary.hasHoles)) continue;
    if (boundary.sideOfVertex(from, to, r) > 0 || boundary.sideOfVertex(from, to, l) < 0) continue;
    if (passage.right.cornerLeftOf(from, to, !!blocker)) continue;
    if (past > 0 && blocker && passage.right.cornerLeftOf(blocker, to)) continue;
    if (!passage.left.cornerLeftOf(to, from)) return passage;
  }
  return null;
}

/**
 * Whether a guard in a chain's core sees the chain's start with no hole in between, given the
 * `winding` of its sight line from the chain's last edge, which is `steps` further on.
 */
export function seesStart(
  boundary: Boundary,
  { edge, point }: Position,
  steps: number,
  guard: Point,
  winding: number,
): boolean {
  const along = boundary.windings?.alongWall(edge, steps) ?? 0;
  return trace(boundary, point, boundary.triangleAt(edge), guard) === along + winding;
}
