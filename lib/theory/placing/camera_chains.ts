// The chains that a camera at a given place can take. Range and incidence cut what it sees into runs,
// whose ends may be irrational; they are then taken a hair short. A field of view slides along a run.
import { between, parameter } from "../../exact/constructions.ts";
import type { Point } from "../../exact/point.ts";
import { Rational, simplestBetween } from "../../exact/rational.ts";
import type { Position } from "../../polygon/boundary.ts";
import { Chain } from "../../polygon/chain.ts";
import { isOn } from "../../polygon/within.ts";
import type { Camera } from "../../visibility/camera/camera.ts";
import { limitBroken } from "../../visibility/camera/limits.ts";
import { Metric } from "../../visibility/camera/metric.ts";

/** The share of an edge to which the end of a chain is found. */
const HAIR = new Rational(1n, 1n << 56n);
const NONE = new Rational(0n), ALL = new Rational(1n), MARGIN = new Rational(2n, 5n);
/** How many ways of turning the cameras are offered, besides those that start or end a run. */
const MAX_TURNS = 2000;

/** A guard's place, and the longest chains that keep all its limits but the field of view. */
export interface Outlook {
  readonly at: Point;
  readonly runs: readonly Chain[];
}

/** The longest parts of a chain in sight that are within range, and not seen at too flat an angle. */
export function runsOf(camera: Camera, at: Point, seen: Chain): Chain[] {
  const allRound = { ...camera, fieldOfView: undefined }, metric = new Metric(camera.scale);
  // A field of view may be too narrow even for a hair of wall.
  const isUseful = (run: Chain): boolean => grown(camera, at, run, run.start, "on") !== null;
  if (!limitBroken(allRound, at, seen)) return [seen].filter(isUseful);
  const { boundary } = seen.polygon, stops = stopsOf(seen), runs: Chain[] = [];
  for (let i = 1; i < stops.length; i++) {
    // If any of a piece keeps both limits, its point nearest to the guard does.
    const { edge, point } = stops[i - 1], along = metric.vector(point, stops[i].point);
    const foot = metric.vector(point, at).dot(along).div(along.dot(along)).exact();
    const share = foot.compare(NONE) < 0 ? NONE : foot.compare(ALL) > 0 ? ALL : foot;
    const nearest = boundary.position(edge, between(point, stops[i].point, share));
    if ([runs[0], runs.at(-1)].some((run) => run && isOn(run, nearest))) continue;
    // The piece is tried alone first, as that takes no time however long the chain.
    const piece = new Chain(seen.polygon, stops[i - 1], stops[i]);
    const run = around(allRound, at, piece, nearest) && around(allRound, at, seen, nearest);
    if (run) runs.push(run);
  }
  return runs.filter(isUseful);
}

/** The longest chain of a run that has a point of it in the middle of the view, as far as may be. */
export function centredOn(camera: Camera, at: Point, run: Chain, point: Position): Chain | null {
  const half = { ...camera, fieldOfView: camera.fieldOfView && camera.fieldOfView / 2 };
  const chain = around(camera, at, run, point, half);
  return chain && (grown(camera, at, run, chain.end, "back") ?? chain);
}

/**
 * The chains to choose from for each guard. In a cover each can be turned on until it starts where
 * another ends, so such ends are followed from camera to camera, as far as a budget allows.
 */
export function turnings(camera: Camera, outlooks: readonly Outlook[]): Chain[][] {
  const choices = outlooks.map((): Chain[] => []), ends = new Map<string, Position>();
  const offer = (guard: number, chain: Chain | null): void => {
    if (!chain) return;
    choices[guard].push(chain);
    ends.set(`${chain.to.exact}`, chain.end);
  };
  const wide = outlooks.flatMap(({ at, runs }, guard) =>
    runs.flatMap((run) => {
      const fits = !limitBroken(camera, at, run);
      offer(guard, fits ? run : grown(camera, at, run, run.start, "on"));
      if (!fits) offer(guard, grown(camera, at, run, run.end, "back"));
      return fits ? [] : [{ guard, at, run }];
    })
  );
  let left = MAX_TURNS;
  for (const end of ends.values()) {
    for (const { guard, at, run } of wide) {
      if (!isOn(run, end)) continue;
      if (left-- === 0) return choices;
      offer(guard, grown(camera, at, run, end, "on"));
    }
  }
  return choices;
}

/** The chain that starts as far before a point as `before` allows, and goes on as far as it can. */
function around(
  camera: Camera,
  at: Point,
  seen: Chain,
  point: Position,
  before = camera,
): Chain | null {
  const start = grown(before, at, seen, point, "back")?.start ?? point;
  return grown(camera, at, seen, start, "on");
}

/** The longest chain within `seen` that keeps the limits and starts, or ends, at `from`. */
function grown(
  camera: Camera,
  at: Point,
  seen: Chain,
  from: Position,
  way: "on" | "back",
): Chain | null {
  const { polygon } = seen, { boundary } = polygon, onward = way === "on";
  const goal = seen.isWhole ? from : onward ? seen.end : seen.start;
  if (!seen.isWhole && boundary.order(from, goal) === 0) return null;
  const chainTo = (to: Position): Chain =>
    onward ? new Chain(polygon, from, to) : new Chain(polygon, to, from);
  const keeps = (to: Position): boolean => !limitBroken(camera, at, chainTo(to));
  const stops = stopsOf(chainTo(goal));
  if (!onward) stops.reverse();

  let good = 0, bad = stops.length;
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (keeps(stops[middle])) good = middle;
    else bad = middle;
  }
  if (bad === stops.length) return chainTo(goal);

  // Shares are of the whole edge, from the end at which it is entered, so that ties are short numbers.
  const { edge } = stops[onward ? good : bad], wall = boundary.line(edge);
  const { p, q } = onward ? wall : wall.reversed();
  let best = stops[good],
    low = parameter(p, q, best.point),
    high = parameter(p, q, stops[bad].point);
  const probe = (share: Rational): boolean => {
    if (share.compare(low) <= 0 || share.compare(high) >= 0) return false;
    const to = { edge, point: between(p, q, share) }, kept = keeps(to);
    if (kept) [low, best] = [share, to];
    else high = share;
    return kept;
  };
  const first = low.add(HAIR);
  if (first.compare(high) >= 0 || !keeps({ edge, point: between(p, q, first) })) high = low;
  while (high.sub(low).compare(HAIR) > 0) {
    const margin = high.sub(low).mul(MARGIN);
    probe(simplestBetween(low.add(margin), high.sub(margin)));
  }
  probe(simplestBetween(low, high));
  return best === from ? null : chainTo(best);
}

/** The positions of a chain's ends, and of the vertices between. */
function stopsOf({ polygon: { boundary }, start, end, edgeCount }: Chain): Position[] {
  const vertex = (k: number): Position => boundary.vertex(boundary.advance(start.edge, k + 1));
  return [start, ...Array.from({ length: edgeCount - 1 }, (_, k) => vertex(k)), end];
}
