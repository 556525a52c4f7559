// Among holes no guard covers a whole ring, so any two that do are the fewest and need no witness.
// A guard at a vertex covers the two edges that meet there, whatever else is in the room.
import { meet } from "../../exact/constructions.ts";
import type { Point } from "../../exact/point.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { Chain } from "../../polygon/chain.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { viewOfEdge } from "../../visibility/view_of_edge.ts";
import { Guard } from "../guarding.ts";
import type { Next } from "./step.ts";

/** Two guards that cover half of a ring each, or null. It never fails on three or four edges. */
export function halves(polygon: Polygon, ring: number, atVertices: boolean): Guard[] | null {
  const { boundary } = polygon, first = boundary.starts[ring], end = boundary.starts[ring + 1];
  const half = (end - first) >> 1, rest = end - first - half;
  if (rest > 3) return null;
  // Equal halves only swap places after half a turn.
  for (let start = first; start < (half === rest ? first + half : end); start++) {
    const middle = boundary.advance(start, rest), one = guardOf(boundary, start, rest, atVertices);
    const other = one && guardOf(boundary, middle, half, atVertices);
    if (!other) continue;
    const from = boundary.vertex(start), to = boundary.vertex(middle);
    const there = new Guard(one, new Chain(polygon, from, to));
    const back = new Guard(other, new Chain(polygon, to, from));
    return start < middle ? [there, back] : [back, there];
  }
  return null;
}

/** A guard for up to three edges, who stands in line with two and so need only see the third. */
function guardOf(boundary: Boundary, a: number, edges: number, atVertices: boolean): Point | null {
  const b = boundary.next(a), c = boundary.next(b);
  if (edges < 3) return boundary.point(b);
  if (boundary.turnAt(c) >= 0) return ifSeeing(boundary, boundary.point(b), c);
  if (boundary.turnAt(b) >= 0) return ifSeeing(boundary, boundary.point(c), a);
  if (atVertices || boundary.turn(a, b, c, boundary.next(c)) >= 0) return null;
  return ifSeeing(boundary, meet(boundary.line(a), boundary.line(c)), b);
}

function ifSeeing(boundary: Boundary, guard: Point, edge: number): Point | null {
  return viewOfEdge(boundary, guard, edge, null)?.blocker === null ? guard : null;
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
