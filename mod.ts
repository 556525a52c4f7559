/**
 * Contiguous boundary guarding: the fewest guards in a polygon such that each watches one unbroken
 * stretch of wall. Exact on every input, with a proof of each optimum.
 *
 * @example
 * ```ts
 * import { Polygon, solve, verify } from "./mod.ts";
 *
 * const u = Polygon.from([[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * const guarding = solve(u);
 * console.log(guarding.count, verify(guarding).ok); // 2 true
 * ```
 *
 * @module
 */

import "./lib/notebook/display.ts";
import "./lib/notebook/explorer_display.ts";

export { InputError, type InputErrorCode } from "./lib/errors.ts";
export { Point, type PointLike } from "./lib/exact/point.ts";
export type { Coordinate } from "./lib/exact/rational.ts";
export type { WallPoint } from "./lib/polygon/boundary.ts";
export type { Chain } from "./lib/polygon/chain.ts";
export { NotSimpleError } from "./lib/polygon/not_simple_error.ts";
export { Polygon, type PolygonOptions } from "./lib/polygon/polygon.ts";

export * from "./lib/visibility/mod.ts";

export * from "./lib/guarding/mod.ts";
export type { ProgressListener, WorkOptions } from "./lib/progress.ts";
export { solve, type SolveOptions } from "./lib/solve.ts";

export * from "./lib/theory/mod.ts";
export * from "./lib/shapes/mod.ts";
export * from "./lib/read/mod.ts";
export * from "./lib/write/mod.ts";
export * from "./lib/plot/mod.ts";
export * from "./lib/explore/mod.ts";
