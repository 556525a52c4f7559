/**
 * What bounds on rounding errors are made of. A module takes them apart into constants of its own,
 * as the engine compiles those in but fetches an imported one at each use.
 */
export const BOUNDS = {
  /** Twice the largest relative error of one rounding. */
  ULP: 2 ** -52,
  /** Added to every error bound, to cover what underflow loses. */
  UNDERFLOW: 2 ** -1000,
  /** Covers the roundings made while an error bound is itself computed. */
  MARGIN: 1 + 2 ** -40,
} as const;
