// Points that miss each other, or a line, only by the rounding of the program that drew them.
import type { Point } from "../../exact/point.ts";
import { onSegment } from "../../exact/predicates.ts";
import { boxOf, distance } from "../rings.ts";
import { BoxIndex, checkEdgeCount, type Edge, footOn, pointPool } from "./edges.ts";

/**
 * Moves each end onto an earlier one within `reach`, and leads each segment through the ends that
 * it passes that near. `moved` gets the points at which something changed.
 */
export function weld(segments: readonly Edge[], reach: number, moved: Set<Point>): Edge[] {
  const pooled = pointPool(), targets = new Map<Point, Point>();
  const all = segments.map((edge) => ({ ...edge, a: pooled(edge.a), b: pooled(edge.b) }));
  const ends = new BoxIndex([...new Set(all.flatMap(({ a, b }) => [a, b]))], (p) => boxOf([p]));
  for (const point of ends.items) {
    if (targets.has(point)) continue;
    for (const other of ends.near(point, reach)) {
      if (targets.has(other) || distance(point, other) > reach) continue;
      targets.set(other, point);
      if (other !== point) moved.add(point);
    }
  }

  let count = 0;
  return all.flatMap((edge) => {
    const a = targets.get(edge.a)!, b = targets.get(edge.b)!, whole = { a, b };
    if (a === b) return [];
    const [left, low, right, high] = boxOf([a, b]);
    const passed = ends.meeting([left - reach, low - reach, right + reach, high + reach])
      .filter((point) => targets.get(point) === point && point !== a && point !== b)
      .map((point) => ({ point, ...footOn(whole, point) }))
      .filter(({ distance }) => distance <= reach).sort((p, q) => p.t - q.t)
      .map(({ point }) => point);
    checkEdgeCount(count += passed.length + 1);
    for (const point of passed) if (!onSegment(a, b, point)) moved.add(point);
    return [...passed, b].map((to, i) => ({ ...edge, a: passed[i - 1] ?? a, b: to }));
  });
}
