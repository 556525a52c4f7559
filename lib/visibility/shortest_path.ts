import { Point, type PointLike } from "../exact/point.ts";
import { holds, locateTriangle } from "../polygon/mesh/locate.ts";
import { triangleOf } from "../polygon/mesh/half_edges.ts";
import { boundaryOf, type Polygon } from "../polygon/polygon.ts";
import { plural } from "../text.ts";
import { Funnel } from "./funnel.ts";
import { pathAmongHoles } from "./path_among_holes.ts";
import { doorsBetween, leftOf } from "./sleeve.ts";

/** A path of straight legs inside a polygon, as {@linkcode shortestPath} returns it. */
export class Path {
  /** The polygon that holds the path. */
  readonly polygon: Polygon;
  /** The start, the vertices at which the path bends, and the end. */
  readonly points: readonly Point[];

  /** @internal Use {@linkcode shortestPath}. */
  constructor(polygon: Polygon, points: readonly Point[]) {
    this.polygon = polygon;
    this.points = points;
  }

  /** A one-line description. */
  toString(): string {
    const { points } = this;
    return `Path from ${points[0]} to ${points.at(-1)} with ${plural(points.length - 2, "bend")}`;
  }
}

/**
 * Finds the shortest path between two points that stays in the closed polygon.
 *
 * @param polygon The polygon.
 * @param from A point inside it or on its boundary.
 * @param to Another such point.
 * @returns The path, or among holes one of those that tie. It has no bend exactly when the points
 * see each other.
 *
 * @example
 * ```ts
 * import { Polygon, shortestPath } from "../../mod.ts";
 *
 * const ell = Polygon.from([[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * console.log(shortestPath(ell, [2, 1], [1, 2]).points.join(" ")); // (2, 1) (1, 1) (1, 2)
 * ```
 */
export function shortestPath(polygon: Polygon, from: PointLike, to: PointLike): Path {
  const boundary = boundaryOf(polygon), start = Point.from(from), end = Point.from(to);
  const first = locateTriangle(boundary, start), last = locateTriangle(boundary, end);
  if (boundary.hasHoles) {
    return new Path(polygon, pathAmongHoles(boundary, start, first, end, last));
  }
  const doors = doorsBetween(boundary, first, last);
  const funnel = new Funnel(start);
  let left = -1, right = -1;
  for (const door of doors) {
    if (holds(boundary, triangleOf(door), end)) break;
    if (holds(boundary, triangleOf(boundary.mesh.twin[door]), start)) continue;
    const newLeft = leftOf(boundary, door), newRight = boundary.mesh.origin[door];
    if (newLeft !== left) funnel.addLeft(boundary.point(left = newLeft));
    if (newRight !== right) funnel.addRight(boundary.point(right = newRight));
  }
  funnel.addLeft(end);
  return new Path(polygon, funnel.left);
}
