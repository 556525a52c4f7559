// Rays through reflex vertices, of which extensions, F(q) and the bounds of a wedge are all made.
import { meet } from "../exact/constructions.ts";
import { Line, type Point } from "../exact/point.ts";
import { comparePoints, side } from "../exact/predicates.ts";
import type { Boundary, Position } from "../polygon/boundary.ts";
import { nextHalf, previousHalf, triangleOf, WALL } from "../polygon/mesh/half_edges.ts";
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
 * Where the ray from `source` through `vertex` leaves the closed polygon, at that vertex or after
 * it. Like a sight line, the ray goes on past corners that it grazes and along walls.
 */
export function exitBeyond(boundary: Boundary, source: Point, vertex: number): Position {
  const { origin, twin } = boundary.mesh, start = boundary.point(vertex);
  const ray = new Line(source, start), forward = comparePoints(start, source);
  let exit = boundary.vertex(vertex);
  const offer = (position: Position): void => {
    if (comparePoints(position.point, exit.point) === forward) exit = position;
  };
  const first = 3 * boundary.triangleAt(vertex), doors = [first, first + 1, first + 2];
  for (let door = doors.pop(); door !== undefined; door = doors.pop()) {
    const a = origin[door], b = origin[nextHalf(door)];
    const across = new Line(boundary.point(a), boundary.point(b));
    const sideA = side(ray, across.p), sideB = side(ray, across.q);
    const touched = [a, b].filter((end) =>
      (end === a ? sideA : sideB) === 0 && comparePoints(boundary.point(end), start) !== -forward
    );
    const crosses = sideA * sideB < 0 && side(across, start) === sideB;
    if (!crosses && touched.length === 0) continue;
    for (const end of touched) offer(boundary.vertex(end));
    if (twin[door] !== WALL) doors.push(nextHalf(twin[door]), previousHalf(twin[door]));
    else if (crosses) offer({ edge: a, point: meet(ray, across) });
  }
  return exit;
}
