import { checkChoice, InputError, quote } from "./errors.ts";
import type { PointLike } from "./exact/point.ts";
import { greedyFrom, startOf } from "./guarding/walk/greedy.ts";
import type { Guarding, Problem } from "./guarding/guarding.ts";
import { optimal } from "./guarding/walk/optimal.ts";
import { boundaryOf, type Polygon } from "./polygon/polygon.ts";
import { withProgress, type WorkOptions } from "./progress.ts";
import { theorem1 } from "./theory/theorem1.ts";
import { theorem3 } from "./theory/theorem3.ts";

/** The choices of {@linkcode solve}. */
export interface SolveOptions extends WorkOptions {
  /**
   * `"optimal"`, the default, is exact and near-linear. The others are the paper's: `"paper"` is
   * Theorem 3, exact but for small polygons; `"greedy"` is Theorem 2, at most one guard too many;
   * `"combinatorial"` is Theorem 1, at most ⌊(n − 2) / 2⌋ guards.
   */
  method?: "optimal" | "paper" | "greedy" | "combinatorial";
  /** Allows guards at vertices only. For the optimal method. */
  vertexGuards?: boolean;
  /** Allows chains of whole edges only. For the optimal method. */
  wholeEdges?: boolean;
  /** Guards only the wall counter-clockwise from one point to another. For the optimal method. */
  stretch?: { readonly from: PointLike; readonly to: PointLike };
  /** The point of the boundary to start from. For the greedy method. */
  start?: PointLike;
}

/** The method that each option belongs to, or null if it suits all. */
const OPTIONS: Record<keyof SolveOptions, string | null> = {
  method: null,
  progress: null,
  timeBudget: null,
  vertexGuards: "optimal",
  wholeEdges: "optimal",
  stretch: "optimal",
  start: "greedy",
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
  const boundary = boundaryOf(polygon), { method = "optimal", start } = options;
  checkOptions(method, options);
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
    const pulse = (turn: number, done: number): void => tick(done, `Turn ${turn} of the boundary`);
    return optimal(polygon, problemOf(polygon, options), pulse);
  });
}

/** A misspelt restriction must not pass unnoticed: the answer would be to another problem. */
function checkOptions(method: string, options: SolveOptions): void {
  if (typeof options !== "object") {
    throw new InputError("bad-option", `Expected an object of options, found ${quote(options)}`);
  }
  checkChoice("method", method, ["optimal", "paper", "greedy", "combinatorial"]);
  for (const [name, value] of Object.entries(options)) {
    checkChoice("each option", name, Object.keys(OPTIONS));
    const owner = OPTIONS[name as keyof SolveOptions];
    if (owner && owner !== method && value !== undefined && value !== false) {
      throw new InputError("bad-option", `${name} is for the ${owner} method, not for "${method}"`);
    }
  }
}

function problemOf(polygon: Polygon, options: SolveOptions): Problem {
  const { vertexGuards = false, wholeEdges = false } = options;
  checkChoice("vertexGuards", vertexGuards, [true, false]);
  checkChoice("wholeEdges", wholeEdges, [true, false]);
  const stretch = options.stretch && polygon.chain(options.stretch.from, options.stretch.to);
  if (!stretch || stretch.isWhole) return { vertexGuards, wholeEdges };
  const loose = [stretch.start, stretch.end].find((end) => !polygon.boundary.isVertex(end));
  if (wholeEdges && loose) {
    const message = `With whole edges a stretch must end at vertices, and ${loose.point} is none`;
    throw new InputError("bad-option", message);
  }
  return { vertexGuards, wholeEdges, stretch };
}
