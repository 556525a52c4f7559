// Rays, of which extensions, F(q) and the bounds of a wedge are all made.
import { InputError } from "../errors.ts";
import { meet } from "../exact/constructions.ts";
import { Line, Point, type PointLike } from "../exact/point.ts";
import { comparePoints, side } from "../exact/predicates.ts";
import type { Boundary, Position } from "../polygon/boundary.ts";
import { nextHalf, previousHalf, triangleOf, WALL } from "../polygon/mesh/half_edges.ts";
import { locateTriangle } from "../polygon/mesh/locate.ts";
import { boundaryOf, type Polygon } from "../polygon/polygon.ts";
import { flood } from "../visibility/cone.ts";

/** The reflex vertices that `point`, which lies in triangle `start`, sees; in boundary order. */
export function reflexInSight(boundary: Boundary, point: Point, start: number): number[] {
  const { origin } = boundary.mesh, seen = new Set<number>();
  flood(boundary, point, start, (entry, cone) => {
    const triangle = triangleOf(entry);
    for (const vertex of origin.subarray(3 * triangle, 3 * triangle + 3)) {
      if (seen.has(vertex) || boundary.turnAt(vertex) >= 0) continue;
      if (!cone || cone.contains(boundary.point(vertex))) seen.add(vertex);
    }
    return true;
  });
  return [...seen].sort((a, b) => a - b);
}

/**
 * Follows a ray to where it first leaves the closed polygon. Like a sight line, it goes on past
 * corners that it grazes and along walls.
 *
 * @param polygon The polygon.
 * @param from Where the ray starts: a point inside the polygon or on its boundary.
 * @param through Any other point, which gives the direction.
 * @returns A point exactly on the boundary; `from` itself if the ray leaves at once.
 *
 * @example
 * ```ts
 * import { Polygon, rayEnd } from "../../mod.ts";
 *
 * const ell = Polygon.from([[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * console.log(`${rayEnd(ell, [1.5, 0], [1, 1])}`); // (0.5, 2)
 * ```
 */
export function rayEnd(polygon: Polygon, from: PointLike, through: PointLike): Point {
  const boundary = boundaryOf(polygon), ray = new Line(Point.from(from), Point.from(through));
  if (ray.p.equals(ray.q)) {
    throw new InputError("bad-point", `A ray needs two different points, found ${ray.p} twice`);
  }
  return exitOf(boundary, ray, ray.p, locateTriangle(boundary, ray.p)).point;
}

/** Where the ray from `source` through `vertex` leaves the polygon, at that vertex or after it. */
export function exitBeyond(boundary: Boundary, source: Point, vertex: number): Position {
  const start = boundary.point(vertex);
  return exitOf(boundary, new Line(source, start), start, boundary.triangleAt(vertex));
}

/** Where a line, followed on from its point `start` in a triangle, leaves the closed polygon. */
function exitOf(boundary: Boundary, ray: Line, start: Point, triangle: number): Position {
  const { origin, twin } = boundary.mesh, forward = comparePoints(ray.q, ray.p);
  let exit: Position | undefined;
  const offer = (position: Position): void => {
    if (!exit || comparePoints(position.point, exit.point) === forward) exit = position;
  };
  const first = 3 * triangle, doors = [first, first + 1, first + 2];
  for (let door = doors.pop(); door !== undefined; door = doors.pop()) {
    const a = origin[door], b = origin[nextHalf(door)];
    const across = new Line(boundary.point(a), boundary.point(b));
    const sideA = side(ray, across.p), sideB = side(ray, across.q);
    const touched = [a, b].filter((end) =>
      (end === a ? sideA : sideB) === 0 && comparePoints(boundary.point(end), start) !== -forward
    );
    const crosses = sideA * sideB < 0 && side(across, start) !== sideA;
    if (!crosses && touched.length === 0) continue;
    for (const end of touched) offer(boundary.vertex(end));
    if (twin[door] !== WALL) doors.push(nextHalf(twin[door]), previousHalf(twin[door]));
    else if (crosses) offer({ edge: a, point: meet(ray, across) });
  }
  return exit!;
}
