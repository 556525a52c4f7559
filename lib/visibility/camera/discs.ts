import type { Convex } from "../../exact/convex.ts";
import type { Point } from "../../exact/point.ts";
import { side } from "../../exact/predicates.ts";
import { pointOn } from "../../exact/real.ts";
import type { Disc, Metric } from "./metric.ts";

/**
 * A point of a convex set that is in all the discs, or null if there is none.
 *
 * It closes in on the point whose greatest power is least, which is rational. When that point for
 * some of the discs is outside one more, the new disc has the greatest power at the next such point:
 * that is the nearest to its centre of the points where it does.
 */
export function inAllDiscs(metric: Metric, set: Convex, discs: readonly Disc[]): Point | null {
  const heeded: Disc[] = [];
  for (let point = set.simplest();;) {
    const disc = missed(metric, discs, point);
    if (!disc) return point;
    const part = set.copy();
    for (const other of heeded) {
      const half = metric.fartherFrom(disc, other);
      if (half === false || (half !== true && !part.clip(half))) return null;
    }
    point = nearest(metric, part, disc.centre);
    if (!metric.holds(disc, point)) return null;
    heeded.push(disc);
  }
}

/** A disc that does not hold a point, and about the one that misses it by most; null if all do. */
export function missed(metric: Metric, discs: readonly Disc[], point: Point): Disc | null {
  let worst: Disc | null = null, most = -Infinity;
  for (const disc of discs) {
    const power = metric.roughSquare(disc.centre, point) - disc.square.value;
    if ((worst && !(power > most)) || metric.holds(disc, point)) continue;
    worst = disc;
    most = power;
  }
  return worst;
}

/** The point of a set that is nearest to `goal`. */
function nearest(metric: Metric, set: Convex, goal: Point): Point {
  const { lines, corners } = set;
  // If the goal is outside, the nearest point is on a side that faces it.
  let best: Point | undefined;
  for (const [k, line] of lines.entries()) {
    if (side(line, goal) >= 0) continue;
    const start = corners[k], end = corners[(k + 1) % corners.length];
    const isPast = (corner: Point): number => metric.dotSign(corner, goal, line);
    const corner = isPast(start) <= 0 ? start : isPast(end) >= 0 ? end : null;
    if (!corner) {
      const along = metric.vector(line.p, line.q);
      return pointOn(line, metric.vector(line.p, goal).dot(along).div(along.dot(along)));
    }
    if (corner === best) continue;
    if (!best || metric.square(corner, goal).sub(metric.square(best, goal)).sign() < 0) {
      best = corner;
    }
  }
  return best ?? goal;
}
