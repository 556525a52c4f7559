import type { Point } from "../exact/point.ts";
import type { Position } from "../polygon/boundary.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { plural } from "../text.ts";
import { type Problem, ringsOf, UNRESTRICTED } from "./problem.ts";

/** A witness's part on one ring. */
export interface RingWitness {
  readonly ring: number;
  readonly stops: readonly Position[];
  readonly turns: number;
  readonly bound: number;
}

/**
 * A proof that fewer guards cannot do: points in order round a ring, such that no guard covers the
 * wall from one of them to beyond the next. With j steps between them over at most m turns, every
 * guarding has at least ⌈j / m⌉ guards on that ring. Among holes each ring needs at least 2,
 * and so it does with a camera if it has a step.
 */
export class Witness {
  /** The polygon whose boundary holds the points. */
  readonly polygon: Polygon;
  /** The problem that it speaks of: what a guard may do, and which wall needs guarding. */
  readonly problem: Problem;
  /** The points on the outer wall, each less than a turn ahead of the one before. */
  readonly points: readonly Point[];
  /** The same for each hole. */
  readonly holes: readonly (readonly Point[])[];
  /** The turns that the points span, rounded up; with holes, the most on any ring. */
  readonly turns: number;
  /** @internal The part on each ring that has wall to guard. */
  readonly parts: readonly RingWitness[];

  /** @internal Witnesses come from {@linkcode solve} and its kin. */
  constructor(polygon: Polygon, stops: readonly Position[] = [], problem: Problem = UNRESTRICTED) {
    const byRing = polygon.boundary.hasHoles ? sortedOut(polygon, stops) : [stops];
    const points = byRing.map((stops) => stops === NONE ? NONE : stops.map((stop) => stop.point));
    this.polygon = polygon;
    this.problem = problem;
    this.points = points[0];
    this.holes = points.slice(1);
    this.parts = ringsOf(polygon, problem).map((k) => ringWitness(polygon, problem, k, byRing[k]));
    this.turns = this.parts.reduce((most, { turns }) => Math.max(most, turns), 0);
  }

  /** The number of guards that the points prove necessary. */
  get bound(): number {
    return this.parts.reduce((sum, { bound }) => sum + bound, 0);
  }

  /** A one-line description. */
  toString(): string {
    const { parts, turns, bound } = this;
    if (bound === 1 && turns === 0) return "Witness: none is needed for one guard";
    const count = parts.reduce((sum, { stops }) => sum + Math.max(stops.length - 1, 0), 0);
    if (count === 0) return `Witness: no guard sees a whole ring, so at least ${bound} guards`;
    const span = parts.length > 1
      ? `on ${plural(parts.length, "ring")}`
      : `within ${plural(turns, "turn")}`;
    return `Witness: ${plural(count, "step")} ${span}, so at least ${plural(bound, "guard")}`;
  }
}

/** What most holes have. */
const NONE: readonly never[] = Object.freeze([]);

function sortedOut({ boundary }: Polygon, stops: readonly Position[]): (readonly Position[])[] {
  const found = new Map<number, Position[]>();
  for (const stop of stops) {
    const ring = boundary.ringOf[stop.edge];
    if (!found.get(ring)?.push(stop)) found.set(ring, [stop]);
  }
  const byRing = new Array<readonly Position[]>(boundary.ringCount).fill(NONE);
  for (const [ring, stops] of found) byRing[ring] = stops;
  return byRing;
}

function ringWitness(
  { boundary }: Polygon,
  problem: Problem,
  ring: number,
  stops: readonly Position[],
): RingWitness {
  let turns = 0;
  for (let i = 1; i < stops.length; i++) if (boundary.order(stops[i], stops[i - 1]) <= 0) turns++;
  if (stops.length > 1 && boundary.order(stops.at(-1)!, stops[0]) > 0) turns++;
  // Each step holds a cut. A stretch has one more chain than it has cuts; a ring has as many.
  if (problem.stretch) return { ring, stops, turns, bound: Math.max(stops.length, 1) };
  const cuts = turns > 0 ? Math.ceil((stops.length - 1) / turns) : 1;
  // One guard that saw all of a ring would see all of the floor within it, or all round a hole.
  // Nor can it where there is a step, which is less than a turn; version 1 has no such rule.
  const several = boundary.hasHoles || (problem.camera && turns > 0);
  return { ring, stops, turns, bound: several ? Math.max(cuts, 2) : cuts };
}
