import { InputError } from "../../errors.ts";
import type { Point } from "../../exact/point.ts";
import { orient } from "../../exact/predicates.ts";
import type { Boundary } from "../boundary.ts";

/** No triangle. */
export const NOWHERE = -1;

/** Whether a closed triangle of the mesh holds a point. */
export function holds(boundary: Boundary, triangle: number, point: Point): boolean {
  const { origin } = boundary.mesh;
  const a = boundary.point(origin[3 * triangle]), b = boundary.point(origin[3 * triangle + 1]);
  const c = boundary.point(origin[3 * triangle + 2]);
  return orient(a, b, point) >= 0 && orient(b, c, point) >= 0 && orient(c, a, point) >= 0;
}

/** A triangle that holds `point`, or NOWHERE. It takes time linear in the size of the polygon. */
export function findTriangle(boundary: Boundary, point: Point): number {
  const { xs, mesh: { origin } } = boundary, { x } = point;
  for (let triangle = 0; 3 * triangle < origin.length; triangle++) {
    const half = 3 * triangle;
    const a = xs[origin[half]], b = xs[origin[half + 1]], c = xs[origin[half + 2]];
    if (x < Math.min(a, b, c) || x > Math.max(a, b, c)) continue;
    if (holds(boundary, triangle, point)) return triangle;
  }
  return NOWHERE;
}

/** As `findTriangle`, but a point outside the polygon is an `InputError`. */
export function locateTriangle(boundary: Boundary, point: Point): number {
  const triangle = findTriangle(boundary, point);
  if (triangle === NOWHERE) throw new InputError("outside", `${point} is outside the polygon`);
  return triangle;
}
