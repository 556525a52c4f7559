// Among holes no guard covers a whole ring, so any two that do are the fewest and need no witness.
// A guard at a vertex covers the two edges that meet there, whatever else is in the room.
import { meet } from "../../exact/constructions.ts";
import type { Point } from "../../exact/point.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { viewOfEdge } from "../../visibility/view_of_edge.ts";
import type { Bounds } from "./orbit.ts";
import type { Next } from "./step.ts";

/** Two guards that cover half of a ring each, or null. It never fails on three or four edges. */
export function halves(boundary: Boundary, first: number, atVertices: boolean): Bounds | null {
  const size = boundary.around(first), half = size >> 1;
  for (let k = 0; size <= 6 && k < size; k++) {
    const start = boundary.advance(first, k), middle = boundary.advance(start, size - half);
    const one = guardOf(boundary, start, size - half, atVertices);
    const other = one && guardOf(boundary, middle, half, atVertices);
    if (!other) continue;
    const stop = boundary.vertex(start), stops = [stop, boundary.vertex(middle), stop];
    return { cover: { stops, guards: [one, other] }, witness: [], bound: 2 };
  }
  return null;
}

/** A guard for up to three edges, who stands in line with two and so need only see the third. */
function guardOf(boundary: Boundary, a: number, edges: number, atVertices: boolean): Point | null {
  const b = boundary.next(a), c = boundary.next(b);
  const seeing = (guard: Point, edge: number): Point | null =>
    viewOfEdge(boundary, guard, edge)?.blocker === null ? guard : null;
  if (edges < 3) return boundary.point(b);
  if (boundary.turnAt(c) >= 0) return seeing(boundary.point(b), c);
  if (boundary.turnAt(b) >= 0) return seeing(boundary.point(c), a);
  if (atVertices || boundary.turn(a, b, c, boundary.next(c)) >= 0) return null;
  return seeing(meet(boundary.line(a), boundary.line(c)), b);
}

/**
 * `next` for one walk, which ends as soon as two guards cover the ring. A step need only get round to
 * the start of the last one, or to within two edges of its own, as a vertex then covers the rest.
 */
export function closing(boundary: Boundary, next: Next): Next {
  let before: Position | undefined;
  return (from) => {
    const last = before, corner = boundary.next(from.edge);
    before = from;
    const own = boundary.around(corner) - (boundary.isVertex(from) ? 2 : 1);
    if (!last) return next(from, own);
    const left = boundary.verticesPassed(from, last) + (boundary.isVertex(last) ? 0 : 1);
    if (left > 2) return next(from, Math.min(left, own));
    return {
      guard: boundary.point(corner),
      to: boundary.vertex(boundary.next(corner)),
      blocker: null,
    };
  };
}
