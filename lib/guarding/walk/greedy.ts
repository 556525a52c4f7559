import type { Point } from "../../exact/point.ts";
import type { Boundary, Position, WallPoint } from "../../polygon/boundary.ts";
import { boundaryOf, type Polygon } from "../../polygon/polygon.ts";
import { ANYTHING, checkOptions, FLAG, unlessIndex } from "../../options.ts";
import { type Guard, Guarding } from "../guarding.ts";
import { Witness } from "../witness.ts";
import { inBoundaryOrder } from "./optimal.ts";
import { type Reach, reachFrom } from "./reach.ts";

/** The choices of {@linkcode greedy}. */
export interface GreedyOptions {
  /** p₁, a point of the boundary or a vertex number. Each other ring starts at its first vertex. */
  start?: WallPoint;
  /** Whether to take the paper's backward step from p₂ to p₁′; true by default. */
  backwardStep?: boolean;
}

/** One run of the greedy algorithm, step by step, from {@linkcode greedy}. */
export class GreedyTrace {
  /** Each use of Lemma 4 in turn: p₁ to p₂, back to p₁′ if that step is taken, p₂ to p₃, and on. */
  readonly steps: readonly Reach[];
  /** The guards, with the lower bound that the run's own points prove. */
  readonly guarding: Guarding;

  /** @internal Use {@linkcode greedy}. */
  constructor(steps: readonly Reach[], guarding: Guarding) {
    this.steps = steps;
    this.guarding = guarding;
  }

  /** The starting point, p₁. */
  get start(): Point {
    return this.steps[0].start;
  }

  /** The number of guards. */
  get count(): number {
    return this.guarding.count;
  }

  /** A one-line description. */
  toString(): string {
    return `Greedy from ${this.start}: ${this.guarding}`;
  }
}

/**
 * Runs the greedy algorithm of the paper's Section 4. It uses at most one guard more than the
 * optimum, and none more if it starts where two chains of an optimal guarding meet (Theorem 2).
 * With holes it walks each ring in turn, that of the start first, and this holds of each.
 *
 * @param polygon The polygon.
 * @param options The starting point, and whether to take the backward step.
 * @returns The steps and the guarding.
 *
 * @example
 * ```ts
 * import { greedy, Polygon } from "../../../mod.ts";
 *
 * const u = Polygon.from([[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * console.log(greedy(u, { start: [1.5, 0] }).steps.join("\n"));
 * ```
 */
export function greedy(polygon: Polygon, options: GreedyOptions = {}): GreedyTrace {
  const boundary = boundaryOf(polygon);
  options = unlessIndex(options);
  checkOptions(options, { start: ANYTHING, backwardStep: FLAG });
  return greedyFrom(polygon, startOf(boundary, options.start), options.backwardStep);
}

/** Where the greedy starts: at the given point of the boundary, or else at the first vertex. */
export function startOf(boundary: Boundary, start?: WallPoint): Position {
  return start === undefined ? boundary.vertex(0) : boundary.locate(start);
}

/** `greedy` from a known position. `onStep` is told the share of the boundary that is done. */
export function greedyFrom(
  polygon: Polygon,
  start: Position,
  backwardStep = true,
  onStep?: (fraction: number) => void,
): GreedyTrace {
  const { boundary } = polygon, steps: Reach[] = [], guards: Guard[] = [], stops: Position[] = [];
  let done = 0;
  const walk = (start: Position): void => {
    steps.push(reachFrom(polygon, start));
    if (backwardStep && !steps.at(-1)!.chain.isWhole) {
      steps.push(reachFrom(polygon, steps.at(-1)!.chain.end, { direction: "cw" }));
    }
    const { guard, chain } = steps.at(-1)!;
    guards.push(guard);
    if (chain.isWhole) return;
    // next(p₁′) is p₂ as well, so from p₁′ on these points are one orbit, and so a witness.
    stops.push(chain.start, chain.end);
    for (let overshoot = -1; overshoot < 0;) {
      const from = stops.at(-1)!, step = reachFrom(polygon, from), { end } = step.chain;
      steps.push(step);
      guards.push(step.guard);
      overshoot = boundary.orderFrom(from, end, chain.start);
      if (overshoot <= 0) stops.push(end);
      onStep?.(Math.min(1, (done += boundary.distance(from.edge, end.edge)) / boundary.size));
    }
  };
  walk(start);
  for (let ring = 0; ring < boundary.ringCount; ring++) {
    if (ring !== boundary.ringOf[start.edge]) walk(boundary.vertex(boundary.starts[ring]));
  }
  const guarding = new Guarding({
    polygon,
    method: "greedy",
    guards: inBoundaryOrder(guards),
    witness: new Witness(polygon, stops),
  });
  return new GreedyTrace(steps, guarding);
}
