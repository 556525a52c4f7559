// Among holes there are many sleeves between two points, so the shortest path is searched for, by
// A* over the reflex vertices that see one another.
import { BOUNDS } from "../exact/bounds.ts";
import { compareLengths } from "../exact/lengths.ts";
import type { Point } from "../exact/point.ts";
import { orient } from "../exact/predicates.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { triangleOf } from "../polygon/mesh/half_edges.ts";
import { flood } from "./cone.ts";

const { ULP, UNDERFLOW } = BOUNDS;

/** A path from the start, as its last point and the path before that. */
interface Lead {
  readonly point: Point;
  readonly triangle: number;
  readonly before: Lead | null;
  /** Its length, and that with a straight leg on to the goal. */
  readonly length: number;
  readonly hope: number;
  /** A bound on the error of both. */
  readonly error: number;
}

/** The corners of a shortest path from `start` in triangle `first` to `goal` in triangle `last`. */
export function pathAmongHoles(
  boundary: Boundary,
  start: Point,
  first: number,
  goal: Point,
  last: number,
): Point[] {
  const extend = (before: Lead | null, point: Point, triangle: number): Lead => {
    const length = before ? before.length + distance(before.point, point) : 0;
    const hope = length + distance(point, goal);
    const error = (before?.error ?? 0) + 8 * (point.error + goal.error + hope * ULP) + UNDERFLOW;
    return { point, triangle, before, length, hope, error };
  };
  const order = (a: Lead, b: Lead): number =>
    Math.abs(a.hope - b.hope) > a.error + b.error
      ? a.hope - b.hope
      : compareLengths([...pointsOf(a), goal], [...pointsOf(b), goal]);

  const best = new Map<Point, Lead>(), open = [extend(null, start, first)];
  const offer = (lead: Lead): void => {
    const known = best.get(lead.point);
    if (known && order(known, lead) <= 0) return;
    best.set(lead.point, lead);
    // The list is kept with the most hopeful last.
    let low = 0;
    for (let high = open.length; low < high;) {
      const middle = (low + high) >> 1;
      if (order(open[middle], lead) >= 0) low = middle + 1;
      else high = middle;
    }
    open.splice(low, 0, lead);
  };

  for (;;) {
    const lead = open.pop()!;
    if (lead.before && best.get(lead.point) !== lead) continue;
    let arrived = false;
    const tried = new Set<number>();
    flood(boundary, lead.point, lead.triangle, (entry, cone) => {
      const triangle = triangleOf(entry);
      arrived ||= triangle === last && (!cone || cone.contains(goal));
      for (const vertex of boundary.mesh.origin.subarray(3 * triangle, 3 * triangle + 3)) {
        const point = boundary.point(vertex);
        if (tried.has(vertex) || (cone && !cone.contains(point))) continue;
        tried.add(vertex);
        if (boundary.turnAt(vertex) >= 0 || point.equals(lead.point)) continue;
        offer(extend(lead, point, triangle));
      }
      return !arrived;
    });
    if (!arrived) continue;
    // A corner that the path only grazes is no bend.
    return [...pointsOf(lead), goal].filter((point, i, all) =>
      i === 0 || i === all.length - 1 || orient(all[i - 1], point, all[i + 1]) !== 0
    );
  }
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.ax - b.ax, a.ay - b.ay);
}

function pointsOf(last: Lead): Point[] {
  const points: Point[] = [];
  for (let lead: Lead | null = last; lead; lead = lead.before) points.push(lead.point);
  return points.reverse();
}
