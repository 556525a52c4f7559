import { InputError } from "./errors.ts";
import { greedyFrom, startOf } from "./guarding/walk/greedy.ts";
import type { Guarding } from "./guarding/guarding.ts";
import { optimal } from "./guarding/walk/optimal.ts";
import { ANYTHING, checkOptions, FLAG, oneOf, type Rules, WORK } from "./options.ts";
import { problemOf } from "./guarding/problem.ts";
import type { WallPoint } from "./polygon/boundary.ts";
import { boundaryOf, type Polygon, simpleBoundaryOf } from "./polygon/polygon.ts";
import { withProgress, type WorkOptions } from "./progress.ts";
import { theorem1 } from "./theory/theorem1.ts";
import { theorem3 } from "./theory/theorem3.ts";
import type { CameraLimits } from "./visibility/camera/camera.ts";

/** The choices of {@linkcode solve}. */
export interface SolveOptions extends WorkOptions {
  /**
   * `"optimal"`, the default, is exact and near-linear. The others are the paper's: `"paper"` is
   * Theorem 3, exact but for small polygons; `"greedy"` is Theorem 2, at most one guard too many;
   * `"combinatorial"` is Theorem 1, at most ⌊(n − 2) / 2⌋ guards. Theorems 1 and 3 refuse holes.
   */
  method?: "optimal" | "paper" | "greedy" | "combinatorial";
  /** Allows guards at vertices only. For the optimal method. */
  vertexGuards?: boolean;
  /** Allows chains of whole edges only. For the optimal method. */
  wholeEdges?: boolean;
  /** Guards only the chain from one point, or vertex number, to another. For the optimal method. */
  stretch?: { readonly from: WallPoint; readonly to: WallPoint };
  /** Guards only these rings: 0 is the outer wall, and holes count from 1. For the optimal method. */
  rings?: readonly number[];
  /** Limits on each guard's field of view, range and angle to the wall. For the optimal method. */
  camera?: CameraLimits;
  /** The point of the boundary, or vertex number, to start from. For the greedy method. */
  start?: WallPoint;
}

const RULES: Rules<SolveOptions> = {
  ...WORK,
  method: oneOf("optimal", "paper", "greedy", "combinatorial"),
  vertexGuards: FLAG,
  wholeEdges: FLAG,
  stretch: ANYTHING,
  rings: ANYTHING,
  camera: ANYTHING,
  start: ANYTHING,
};

/**
 * Finds the fewest guards such that each watches one unbroken stretch of wall, and together they
 * watch all of it, with a witness that no fewer will do.
 *
 * @param polygon The polygon.
 * @param options Another method, a restricted problem, or a time budget.
 * @returns The guards, their chains and the lower bound.
 *
 * @example
 * ```ts
 * import { Polygon, solve } from "../mod.ts";
 *
 * const u = Polygon.from([[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * console.log(`${solve(u)}`); // 2 guards, proven optimal
 * ```
 */
export function solve(polygon: Polygon, options: SolveOptions = {}): Guarding {
  const boundary = boundaryOf(polygon);
  checkOptions(options, RULES);
  const { method = "optimal", start } = options;
  checkOwners(method, options);
  if (method === "paper" || method === "combinatorial") {
    simpleBoundaryOf(polygon, `The method "${method}" (Theorem ${method === "paper" ? 3 : 1})`);
  }
  const advice = `allow more time${
    method === "paper" ? ', or use the default method, "optimal"' : ""
  }`;
  return withProgress(options, advice, (tick) => {
    if (method === "combinatorial") return theorem1(polygon);
    if (method === "paper") return theorem3(polygon, tick);
    if (method === "greedy") {
      const from = startOf(boundary, start);
      return greedyFrom(polygon, from, true, (done) => tick(done, "Greedy")).guarding;
    }
    const turned = (done: number, turn: number): void => tick(done, `Turn ${turn} of the boundary`);
    return optimal(polygon, problemOf(polygon, options), turned);
  });
}

/** A restriction must not pass unheeded: the answer would be to another problem. */
function checkOwners(method: string, options: SolveOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (name === "method" || name in WORK || value === undefined || value === false) continue;
    const owner = name === "start" ? "greedy" : "optimal";
    if (owner === method) continue;
    throw new InputError("bad-option", `${name} is for the ${owner} method, not for "${method}"`);
  }
}
