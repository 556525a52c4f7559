import type { Point } from "../../exact/point.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import type { Step } from "./step.ts";

/** Consecutive steps of a walk: `guards[i]` goes from `stops[i]` to `stops[i + 1]`. */
export interface Run {
  readonly stops: Position[];
  readonly guards: Point[];
}

/** The two halves of an answer: guards that suffice, and a witness that it takes `bound`. */
export interface Bounds {
  readonly cover: Run;
  readonly witness: Position[];
  readonly bound: number;
}

/** Told, now and then, the turn that a walk is on (from 1) and the share of it that is done. */
export type Pulse = (turn: number, fraction: number) => void;

/**
 * Walks x, next(x), next(next(x)), ... round the boundary until the bounds meet. If s steps make a
 * turn, s guards suffice. If k m + 1 steps stay within m turns, k guards do not.
 */
export function walkOrbit(
  boundary: Boundary,
  next: (from: Position) => Step,
  pulse: Pulse,
): Bounds {
  const stops = [boundary.vertex(0)], laps = [0], guards: Point[] = [];
  /** The sign of stop j less stop i, less m turns. */
  const lead = (i: number, j: number, m: number): number =>
    laps[j] - laps[i] - m || boundary.order(stops[j], stops[i]);
  let fewest = Infinity, first = 0;
  for (let t = 1, behind = 0;; t++) {
    const { guard, to } = next(stops[t - 1]);
    guards.push(guard);
    laps.push(laps[t - 1] + (boundary.order(to, stops[t - 1]) <= 0 ? 1 : 0));
    stops.push(to);
    pulse(laps[t] + 1, to.edge / boundary.size);
    for (; lead(behind, t, 1) >= 0; behind++) {
      if (t - behind < fewest) [fewest, first] = [t - behind, behind];
    }
    // Every k steps so far fall short of a turn, so the longest run of k m + 1 is the first to fit.
    const k = fewest - 1, fits = (m: number): boolean => lead(t - k * m - 1, t, m) <= 0;
    if (fewest > t || !fits(Math.floor((t - 1) / k))) continue;
    let turns = 1;
    while (!fits(turns)) turns++;
    const cover = {
      stops: stops.slice(first, first + fewest + 1),
      guards: guards.slice(first, first + fewest),
    };
    return { cover, witness: stops.slice(t - k * turns - 1), bound: fewest };
  }
}

/** Walks from `start` until a step gets to `end`. On a stretch with two ends that is optimal. */
export function walkStretch(
  boundary: Boundary,
  next: (from: Position) => Step,
  { start, end }: { start: Position; end: Position },
  pulse: Pulse,
): Bounds {
  const stops = [start], guards: Point[] = [];
  for (let from = start; from !== end; stops.push(from)) {
    const { guard, to } = next(from);
    guards.push(guard);
    from = boundary.orderFrom(from, end, to) <= 0 ? end : to;
    pulse(1, boundary.distance(start.edge, from.edge) / boundary.size);
  }
  const witness = guards.length > 1 ? stops.slice(0, -1) : [];
  return { cover: { stops, guards }, witness, bound: guards.length };
}
