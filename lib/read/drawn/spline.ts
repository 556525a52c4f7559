import { InputError } from "../../errors.ts";
import type { Point } from "../../exact/point.ts";
import { distance } from "../rings.ts";
import { bezier, type Pair, pointNear, type Trace } from "./curves.ts";

const MAX_DEGREE = 11;
/** The places in each span at which its bend is measured. */
const SAMPLES = 16;

/** A rational B-spline, with a curve for each span between its knots. */
export function spline(
  degree: number,
  controls: readonly Point[],
  knots: readonly number[],
  weights: readonly number[] = [],
): Trace {
  const fits = Number.isInteger(degree) && degree >= 1 && degree <= MAX_DEGREE &&
    controls.length > degree && knots.length === controls.length + degree + 1;
  if (!fits || knots.some((knot, i) => knot < knots[i - 1]) || weights.some((w) => !(w > 0))) {
    throw new InputError("syntax", "The knots of a spline do not suit its points; export it again");
  }
  if (degree === 1) return [...controls];
  const trace: Trace = [];
  for (let span = degree; span < controls.length; span++) {
    if (knots[span] === knots[span + 1]) continue;
    // De Boor's algorithm, on points that carry their weights.
    const at = (t: number): Pair => {
      const u = knots[span] + t * (knots[span + 1] - knots[span]), first = span - degree;
      const row = controls.slice(first, span + 1).map(({ ax, ay }, i) => {
        const weight = weights[first + i] ?? 1;
        return [ax * weight, ay * weight, weight];
      });
      for (let r = 1; r <= degree; r++) {
        for (let j = degree; j >= r; j--) {
          const share = (u - knots[first + j]) / (knots[span + j + 1 - r] - knots[first + j]);
          row[j] = row[j].map((value, k) => row[j - 1][k] + share * (value - row[j - 1][k]));
        }
      }
      const [x, y, weight] = row[degree];
      return [x / weight, y / weight];
    };
    if (trace.length === 0) trace.push(pointNear(at(0)));
    trace.push({ at, bend: bendOf(at) }, pointNear(at(1)));
  }
  return trace;
}

/** Twice the largest second difference, since samples may miss the sharpest place. */
function bendOf(at: (t: number) => Pair): number {
  const samples = Array.from({ length: SAMPLES + 1 }, (_, i) => at(i / SAMPLES));
  const bends = samples.slice(2).map(([x, y], i) =>
    Math.hypot(samples[i][0] - 2 * samples[i + 1][0] + x, samples[i][1] - 2 * samples[i + 1][1] + y)
  );
  return 2 * SAMPLES ** 2 * Math.max(...bends);
}

/** A B-spline with even knots: a ring, or a line from its first point to its last. */
export function uniformSpline(controls: readonly Point[], closed: boolean): Trace {
  const degree = closed ? 3 : Math.min(controls.length - 1, 3);
  const points = closed ? [...controls, ...controls.slice(0, 3)] : controls;
  const knots = Array.from(
    { length: points.length + degree + 1 },
    (_, i) => closed ? i : Math.min(Math.max(i, degree), points.length),
  );
  return spline(degree, points, knots);
}

/** The cubic spline through points, timed by their distances, and unbent at its ends if it has any. */
export function splineThrough(points: readonly Point[], closed: boolean): Trace {
  // A ring's ends are led so far round it that they no longer matter.
  const lead = closed ? 24 : 0, { length } = points;
  const stops = Array.from(
    { length: length + 2 * lead },
    (_, i) => points.at((i - lead) % length)!,
  );
  const steps = stops.slice(1).map((stop, i) => distance(stops[i], stop));
  if (length < 2 || steps.includes(0)) {
    throw new InputError(
      "syntax",
      "A spline needs distinct points to run through; export it again",
    );
  }
  // The slopes that make the bend continuous, by elimination along a tridiagonal system.
  const [xs, ys] = (["ax", "ay"] as const).map((axis) => {
    const ratios: number[] = [], slopes: number[] = [];
    for (const [i, stop] of stops.entries()) {
      const before = 1 / (steps[i - 1] ?? Infinity), after = 1 / (steps[i] ?? Infinity);
      const pull = 3 * before ** 2 * (stop[axis] - (stops[i - 1] ?? stop)[axis]) +
        3 * after ** 2 * ((stops[i + 1] ?? stop)[axis] - stop[axis]);
      const pivot = 2 * (before + after) - before * (ratios[i - 1] ?? 0);
      ratios.push(after / pivot);
      slopes.push((pull - before * (slopes[i - 1] ?? 0)) / pivot);
    }
    for (let i = slopes.length - 2; i >= 0; i--) slopes[i] -= ratios[i] * slopes[i + 1];
    return slopes;
  });
  const trace: Trace = [points[0]];
  for (let i = lead; i < lead + length - (closed ? 0 : 1); i++) {
    const handle = (
      k: number,
      time: number,
    ): Pair => [stops[k].ax + time * xs[k], stops[k].ay + time * ys[k]];
    const third = steps[i] / 3;
    trace.push(
      bezier([handle(i, 0), handle(i, third), handle(i + 1, -third), handle(i + 1, 0)]),
      stops[i + 1],
    );
  }
  return trace;
}
