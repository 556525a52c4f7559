import type { Point } from "../../exact/point.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import type { Next } from "./step.ts";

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

/** Told, now and then, the turn that a walk is on (from 1) where it has got to, and in how many steps. */
export type Pulse = (turn: number, at: Position, steps: number) => void;

/** When a walk may stop short of proving its own cover the best. */
export interface Limits {
  /** A cover of this many guards is known to be the best. */
  readonly least: number;
  /** Whether to give up after so many steps and whole turns. */
  spent(steps: number, turns: number): boolean;
}

/**
 * Walks x, next(x), next(next(x)), ... round the ring of `start` until the bounds meet. If s steps
 * make a turn, s guards suffice. If k m + 1 steps stay within m turns, k guards do not.
 */
export function walkOrbit(
  boundary: Boundary,
  start: Position,
  next: Next,
  limits: Limits,
  pulse: Pulse,
): Bounds {
  const stops = [start], laps = [0], guards: Point[] = [];
  /** The sign of stop j less stop i, less m turns. */
  const lead = (i: number, j: number, m: number): number =>
    laps[j] - laps[i] - m || boundary.order(stops[j], stops[i]);
  /** Whether the k m + 1 steps up to stop t stay within m turns. */
  const fits = (t: number, k: number, m: number): boolean => lead(t - k * m - 1, t, m) <= 0;
  let fewest = Infinity, first = 0;
  for (let t = 1, behind = 0;; t++) {
    const { guard, to } = next(stops[t - 1]);
    guards.push(guard);
    laps.push(laps[t - 1] + (boundary.order(to, stops[t - 1]) <= 0 ? 1 : 0));
    stops.push(to);
    pulse(laps[t] + 1, to, t);
    for (; lead(behind, t, 1) >= 0; behind++) {
      if (t - behind < fewest) [fewest, first] = [t - behind, behind];
    }
    if (fewest > t) continue;
    // Every k steps so far fall short of a turn, so the longest run of k m + 1 is the first to fit.
    const k = fewest - 1, met = k > 0 && fits(t, k, Math.floor((t - 1) / k));
    const least = fewest <= limits.least;
    if (!met && !least && !limits.spent(t, laps[t])) continue;
    const cover = {
      stops: stops.slice(first, first + fewest + 1),
      guards: guards.slice(first, first + fewest),
    };
    if (!met) return { cover, witness: stops.slice(0, fewest), bound: least ? fewest : k };
    let turns = 1;
    while (!fits(t, k, turns)) turns++;
    return { cover, witness: stops.slice(t - k * turns - 1), bound: fewest };
  }
}

/** Walks from `start` until a step gets to `end`. On a stretch with two ends that is optimal. */
export function walkStretch(
  boundary: Boundary,
  next: Next,
  { start, end }: { start: Position; end: Position },
  pulse: Pulse,
): Bounds {
  const stops = [start], guards: Point[] = [];
  for (let from = start; from !== end; stops.push(from)) {
    const { guard, to } = next(from);
    guards.push(guard);
    from = boundary.orderFrom(from, end, to) <= 0 ? end : to;
    pulse(1, from, guards.length);
  }
  const witness = guards.length > 1 ? stops.slice(0, -1) : [];
  return { cover: { stops, guards }, witness, bound: guards.length };
}
