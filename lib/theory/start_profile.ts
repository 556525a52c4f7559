import type { Point } from "../exact/point.ts";
import { greedyFrom } from "../guarding/walk/greedy.ts";
import { checkOptions, FLAG, wholeNumber, WORK } from "../options.ts";
import { fractionOf, positionAt } from "../polygon/along.ts";
import type { Position } from "../polygon/boundary.ts";
import { type Polygon, simpleBoundaryOf } from "../polygon/polygon.ts";
import { withProgress, type WorkOptions } from "../progress.ts";
import { plural } from "../text.ts";
import { sortedDistinct } from "./sorted_distinct.ts";

const MAX_SAMPLES = 100_000;

/** The choices of {@linkcode startProfile}. */
export interface StartProfileOptions extends WorkOptions {
  /** How many evenly spaced starts to try, 200 by default. Up to as many vertices are tried too. */
  samples?: number;
  /** Whether the greedy takes the paper's backward step; true by default. */
  backwardStep?: boolean;
}

/** What comes of starting at one point u of the boundary. */
export interface StartSample {
  /** The point u. */
  readonly start: Point;
  /** next(u), the farthest that one guard gets from u counter-clockwise. */
  readonly next: Point;
  /** How far round u is, as a share of the perimeter from the first vertex. */
  readonly startFraction: number;
  /** How far round next(u) is. It is above 1 past the first vertex, so that it grows with u. */
  readonly nextFraction: number;
  /** The number of guards that the greedy uses from u. */
  readonly count: number;
}

/** next(u) and the greedy's size at many starts u, from {@linkcode startProfile}. */
export class StartProfile {
  /** The polygon. */
  readonly polygon: Polygon;
  /** The starts, counter-clockwise from the first vertex. */
  readonly samples: readonly StartSample[];
  /** Whether the counts are those of the greedy with its backward step. */
  readonly backwardStep: boolean;

  /** @internal Use {@linkcode startProfile}. */
  constructor(polygon: Polygon, samples: readonly StartSample[], backwardStep: boolean) {
    this.polygon = polygon;
    this.samples = samples;
    this.backwardStep = backwardStep;
  }

  /** A one-line description. */
  toString(): string {
    const counts = this.samples.map((sample) => sample.count);
    const parts = sortedDistinct([...counts], (a, b) => a - b).map((count) => {
      const starts = counts.filter((other) => other === count).length;
      return `${plural(count, "guard")} from ${plural(starts, "start")}`;
    });
    return `Greedy: ${parts.join(", ")}`;
  }
}

/**
 * Samples next(u) and the greedy's size as functions of the start u. Each sample is exact, but a
 * start that saves a guard can lie between two samples.
 *
 * @param polygon A simple polygon.
 * @param options The number of samples, the form of the greedy, progress and a time budget.
 * @returns Both functions at each start tried.
 *
 * @example
 * ```ts
 * import { shapes, startProfile } from "../../mod.ts";
 *
 * console.log(`${startProfile(shapes.museum(), { samples: 50 })}`);
 * ```
 */
export function startProfile(polygon: Polygon, options: StartProfileOptions = {}): StartProfile {
  const boundary = simpleBoundaryOf(polygon, "A profile of the starts (Theorem 2)");
  checkOptions(options, { samples: wholeNumber(1, MAX_SAMPLES), backwardStep: FLAG, ...WORK });
  const { samples = 200, backwardStep = true } = options;
  const even = Array.from({ length: samples }, (_, i) => positionAt(boundary, i / samples));
  const vertices = boundary.size > samples ? [] : polygon.indices().map((i) => boundary.vertex(i));
  const starts = sortedDistinct([...even, ...vertices], (a, b) => boundary.order(a, b));
  return withProgress(options, "allow more time or ask for fewer samples", (tick) => {
    const sample = (start: Position, i: number): StartSample => {
      const pulse = (): void => tick(i / starts.length, "Greedy from each start");
      const { steps, count } = greedyFrom(polygon, start, backwardStep, pulse);
      const { end } = steps[0].chain, laps = boundary.order(end, start) <= 0 ? 1 : 0;
      return {
        start: start.point,
        next: end.point,
        startFraction: fractionOf(boundary, start),
        nextFraction: fractionOf(boundary, end) + laps,
        count,
      };
    };
    return new StartProfile(polygon, starts.map(sample), backwardStep);
  });
}
