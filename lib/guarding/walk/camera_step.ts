// next(u) for a camera may be irrational, but only decisions are needed: can one guard cover the wall
// from u to v? Gallop over the vertices, then close in along the last edge. The last success is a
// stop for the cover, and the first failure one for the witness.
import { InputError } from "../../errors.ts";
import { parameter } from "../../exact/constructions.ts";
import type { Point } from "../../exact/point.ts";
import { Rational, simplestBetween } from "../../exact/rational.ts";
import { pointOn, Real } from "../../exact/real.ts";
import { offset } from "../../polygon/along.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import type { Lens, Lenses } from "../../visibility/camera/lens.ts";
import { CameraSearch } from "../../visibility/camera/search.ts";
import type { Found } from "../../visibility/camera/shot.ts";
import type { Problem } from "../problem.ts";
import { lastSuccess } from "./gallop.ts";
import type { Enclosure } from "./rounding.ts";
import type { Next, Step } from "./step.ts";
import { Trails } from "./trails.ts";

const START = new Rational(0n), END = new Rational(1n);
/** A step that gets nowhere in so many tries, more than its precision asks for, never will. */
const PATIENCE = 200;

/** What is known of next(u). */
interface Bracket {
  /** The farthest place that one guard was found to get to. */
  readonly reached: readonly [to: Position, found: Found] | null;
  /** No guard gets beyond this place. */
  readonly limit: Position;
}

/** Steps for a camera, each within a share 2^-bits of its length from next(u). */
export function cameraSteps(
  boundary: Boundary,
  problem: Omit<Problem, "camera">,
  { stricter, kinder }: Lenses,
  bits: number,
  trails: Trails = new Trails(),
): Enclosure {
  let last = 1;
  const bracket = (lens: Lens, from: Position, near?: Position, named = false): Bracket => {
    const search = new CameraSearch(boundary, lens, from, problem.vertexGuards);
    const guess = near ? boundary.distance(from.edge, near.edge) : last;
    const found = bracketOf(search, problem, { bits, guess, near, named });
    last = boundary.distance(from.edge, found.limit.edge);
    return found;
  };
  // No guard need get as far as a witness's stop; the start stands in for one.
  const forward: Next = (from) => ({
    guard: from.point,
    to: bracket(kinder, from).limit,
    blocker: null,
  });
  /** The stop of the forward walk that the walk back is just behind. */
  let near: Position | undefined;
  const back: Next = (from) => {
    const ahead = trails.forward.get(from.point) ?? (near && trails.forward.get(near.point));
    near = ahead?.to;
    // Naming a guard is dear, so it is left to last, unless that one turns out to be irrational.
    for (const named of [false, true]) {
      const [to, found] = bracket(stricter, from, near, named).reached ?? [], guard = found?.();
      if (guard) return { guard, to: to!, blocker: null };
    }
    throw unguardable(boundary, from, problem);
  };
  const along = (trail: Map<Point, Step>, next: Next): Next => (from) => {
    if (!trail.has(from.point)) trail.set(from.point, next(from));
    return trail.get(from.point)!;
  };
  trails.keepAgreed();
  return { exact: false, forward: along(trails.forward, forward), back: along(trails.back, back) };
}

interface Manner {
  readonly bits: number;
  /** How many edges on the step may be expected to end, and perhaps about where. */
  readonly guess: number;
  readonly near?: Position;
  /** Whether only a guard that is a rational point counts. */
  readonly named: boolean;
}

function bracketOf(
  search: CameraSearch,
  problem: Omit<Problem, "camera">,
  { bits, guess, near, named }: Manner,
): Bracket {
  const { boundary, from } = search, { vertexGuards, wholeEdges, stretch } = problem;
  const goal = stretch?.end ?? from;
  let reached: Bracket["reached"] = null;
  const edges = boundary.verticesPassed(from, goal) + (boundary.isVertex(goal) ? 0 : 1);
  /** Where the edge so many steps on begins, as far as it is on the way to the goal. */
  const station = (steps: number): Position =>
    steps === 0
      ? from
      : steps === edges
      ? goal
      : boundary.vertex(boundary.advance(from.edge, steps));
  const reaches = (steps: number, to: Position): boolean => {
    const found = search.covers(steps, to.point);
    if (!found || (named && !found())) return false;
    if (to !== from || steps > 0) reached = [to, found];
    return true;
  };

  if (wholeEdges) {
    const count = lastSuccess(edges, guess, (count) => reaches(count - 1, station(count)));
    if (count === 0) throw unguardable(boundary, from, problem);
    return { reached, limit: station(count) };
  }
  // A chain of no length on the next edge asks whether a guard can get onto that edge.
  const steps = lastSuccess(edges - 1, guess, (steps) => reaches(steps, station(steps)));
  if (steps === 0 && vertexGuards && !reaches(0, from)) throw unguardable(boundary, from, problem);
  const start = station(steps);
  let limit = station(steps + 1);
  if (reaches(steps, limit)) return { reached, limit };

  const wall = boundary.line(start.edge), failed = limit;
  const shareOf = (place: Position, atVertex: Rational): Rational =>
    boundary.isVertex(place) ? atVertex : parameter(wall.p, wall.q, place.point);
  let low = shareOf(start, START), high = shareOf(limit, END);
  const probe = (share: Rational): void => {
    const to = { edge: start.edge, point: pointOn(wall, Real.of(share)) };
    if (reaches(steps, to)) low = share;
    else [high, limit] = [share, to];
  };
  const first = low, before = distance(from.point, start.point) / distance(wall.p, wall.q);
  if (near && (near.edge === start.edge || near.point === limit.point)) {
    // Gallop back from there, by strides that start at the precision asked for.
    const share = shareOf(near, near.edge === start.edge ? START : END),
      length = before + share.sub(first).toNumber();
    if (share.compare(low) > 0 && share.compare(high) < 0) probe(share);
    for (
      let gap = length / 2 ** bits;
      gap > 0 && low === first && gap < high.sub(low).toNumber();
      gap *= 4
    ) {
      const [from, to] = [gap, gap / 2].map((back) => high.sub(Rational.from(back)));
      if (from.compare(low) <= 0) break;
      probe(simplestBetween(from, to));
    }
  }
  for (let tries = 0; tries < 2 * bits + PATIENCE; tries++) {
    const width = high.sub(low), length = before + low.sub(first).toNumber();
    // A witness's step must be less than a turn, so it has to find a failure short of the goal.
    if (width.toNumber() * 2 ** bits <= length && (limit !== failed || limit !== goal)) break;
    // Short numbers keep the predicates quick, and the ties of a plan lie at such places.
    const margin = width.mul(new Rational(2n, 5n));
    probe(simplestBetween(low.add(margin), high.sub(margin)));
  }
  const tie = simplestBetween(low, high);
  if (tie.compare(low) > 0 && tie.compare(high) < 0) probe(tie);
  return { reached, limit };
}

function distance(a: Point, b: Point): number {
  return Math.hypot(...offset(a, b));
}

function unguardable(
  boundary: Boundary,
  from: Position,
  problem: Omit<Problem, "camera">,
): InputError {
  const edge = `edge ${boundary.edgeName(from.edge)}`;
  const who = problem.vertexGuards ? "No camera at a vertex" : "No camera";
  const what = problem.wholeEdges ? `all of ${edge}` : `${edge} just past ${from.point}`;
  const rules = [problem.vertexGuards && "vertex guards", problem.wholeEdges && "whole edges"];
  const advice = rules.some(Boolean)
    ? `, or do without ${rules.filter(Boolean).join(" and ")}`
    : "";
  return new InputError(
    "unguardable",
    `${who} covers ${what} within the limits; ease them${advice}`,
  );
}
