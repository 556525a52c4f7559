import { between, parameter } from "../../exact/constructions.ts";
import { Rational } from "../../exact/rational.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import type { Bounds } from "./orbit.ts";
import type { Step } from "./step.ts";

type Next = (from: Position) => Step;

/** How many crossings deep a stop may lie before it is rounded, at first. */
const FIRST_DEPTH = 12;
/** The bits kept of a rounded stop's place on its edge, for each level of depth allowed. */
const BITS_PER_DEPTH = 4;

/**
 * Runs `walk` with short numbers and still gets the exact answer.
 *
 * Where guards slide, each stop is built on the last and its digits pile up. A witness needs only
 * next(w) ≤ w', so stops rounded forward still prove the bound; a cover needs only overlap, so stops
 * rounded back still give guards. Precision is raised until the two agree, as at last they must,
 * because with enough of it nothing is rounded.
 */
export function withShortNumbers(
  boundary: Boundary,
  next: Next,
  walk: (next: Next) => Bounds,
  firstDepth = FIRST_DEPTH,
): Bounds {
  for (let depth = firstDepth;; depth *= 4) {
    let exact = true;
    const rounded = (forward: boolean): Next => (from) => {
      const step = next(from);
      if (!step.blocker || step.to.point.depth <= depth) return step;
      exact = false;
      return { ...step, to: round(boundary, step.to, depth * BITS_PER_DEPTH, forward) };
    };
    const proof = walk(rounded(true));
    if (exact) return proof;
    const { cover } = walk(rounded(false));
    if (cover.guards.length === proof.bound) return { ...proof, cover };
  }
}

function round(boundary: Boundary, stop: Position, bits: number, forward: boolean): Position {
  const { p, q } = boundary.line(stop.edge), { num, den } = parameter(p, q, stop.point);
  const scale = 1n << BigInt(bits);
  const steps = (num * scale + (forward ? den - 1n : 0n)) / den;
  return boundary.position(stop.edge, between(p, q, new Rational(steps, scale)));
}
