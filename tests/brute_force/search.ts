// Guards found by trying places, and the fewest found by trying starts.
import { Rational } from "../../lib/exact/rational.ts";
import { type Exact, join, same, sideOf, triple, visible } from "../oracle.ts";
import type { Plan, Stretch } from "./plan.ts";

/**
 * Places among which is a guard for a stretch, if it has any. A guard can move until a wall stops
 * it, or a corner stops its line of sight to a point of the stretch, and then along that line until
 * it is stopped again. So every crossing of two such lines, or of `more`, is tried.
 */
export function* places(plan: Plan, stretch: Stretch, more: Exact[][] = []): Generator<Exact> {
  const lineOf = ([a, b]: Exact[]) => join(triple(a), triple(b));
  const lines = [...plan.walls, ...plan.sightLines(stretch), ...more].map(lineOf);
  const fronts = stretch.slice(1).map((b, i) => lineOf([stretch[i], b]));
  for (const [i, line] of lines.entries()) {
    for (const other of lines.slice(0, i)) {
      const point = join(line, other), [x, y, w] = point, behind = w < 0n ? 1 : -1;
      // A place behind one of the walls is not worth a closer look.
      if (w === 0n || fronts.some((front) => sideOf(front, point) === behind)) continue;
      yield [new Rational(x, w), new Rational(y, w)];
    }
  }
}

/** A point that sees all of a stretch, if there is one. */
export function guardFor(plan: Plan, stretch: Stretch): Exact | undefined {
  for (const place of places(plan, stretch)) if (plan.covers(place, stretch)) return place;
}

/**
 * The fewest chains from cut to cut that cover a ring, or else the wall from the first cut to the
 * last. `fine` tells whether one guard can have a chain.
 */
export function fewest(cuts: Exact[], isRing: boolean, fine: (chain: Stretch) => boolean): number {
  const row = isRing ? [...cuts, ...cuts] : cuts, pieces = cuts.length - (isRing ? 0 : 1);
  const spans: number[] = [];
  for (let start = 0, end = 0; start < pieces; start++) {
    const last = isRing ? start + pieces : pieces;
    end = Math.max(end, start);
    while (end < last && fine(row.slice(start, end + 2))) end++;
    spans.push(end - start);
  }
  const countFrom = (start: number) => {
    let count = 0;
    for (let at = start; at < start + pieces; at += spans[at % pieces], count++) {
      if (spans[at % pieces] === 0) return Infinity;
    }
    return count;
  };
  return isRing ? Math.min(...spans.map((_, start) => countFrom(start))) : countFrom(0);
}

/** The ends of each longest stretch of a ring that a point sees, in no set order. */
export function longestSeen(plan: Plan, ring: number, guard: Exact): Exact[][] {
  const cuts = plan.cuts(ring, plan.shadowEnds(guard)), { length } = cuts;
  const seen = cuts.map((cut, i) => plan.covers(guard, [cut, cuts[(i + 1) % length]]));
  if (!seen.includes(false)) return [[cuts[0], cuts[0]]];
  return cuts.flatMap((cut, i) => {
    if (!seen[i] || seen.at(i - 1)) return [];
    while (seen[i % length]) i++;
    return [[cut, cuts[i % length]]];
  });
}

/** The length of a shortest way between two points, by relaxing every line of sight. */
export function distance(plan: Plan, from: Exact, to: Exact): number {
  const nodes = [from, ...plan.corners, to];
  const gap = (a: Exact, b: Exact) => Math.hypot(...[0, 1].map((k) => a[k].sub(b[k]).toNumber()));
  const steps = nodes.map((a) =>
    nodes.map((b) => visible(plan.rings, a, b) ? gap(a, b) : Infinity)
  );
  let best = nodes.map((node) => same(node, from) ? 0 : Infinity);
  for (const _ of nodes) {
    best = steps.map((row) => Math.min(...row.map((step, j) => step + best[j])));
  }
  return best.at(-1)!;
}
