import { InputError } from "../errors.ts";
import type { Point } from "../exact/point.ts";
import type { Coordinate } from "../exact/rational.ts";
import { Guard } from "../guarding/guarding.ts";
import { shown } from "../options.ts";
import type { Chain } from "../polygon/chain.ts";
import { isWithin } from "../polygon/within.ts";
import { maximalChains } from "../visibility/walls_seen.ts";
import { type Extension, pointAlong } from "./extensions.ts";
import { type GuardFacts, guardFacts } from "./guard_facts.ts";

/**
 * Moves a guard along the extension of e(g), or along e(g) if it stands on it, as in Figure 12.
 *
 * @param guard A guard with its chain, in a simple polygon.
 * @param fraction Where to, from 0 to 1: an extension runs away from its edge, and an edge runs
 * counter-clockwise.
 * @param along For a guard that has no one e(g), any edge-extension that it lies on.
 * @returns The guard at the new place, with its maximal chain that holds the edge.
 *
 * @example
 * ```ts
 * import { placeGuards, Polygon, slideGuard } from "../../mod.ts";
 *
 * const u = Polygon.from([[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * const [guard] = placeGuards(u, [[2, 0.5]]).guards;
 * console.log(`${slideGuard(guard, "3/4").at}`); // (2, 0.25)
 * ```
 */
export function slideGuard(guard: Guard, fraction: Coordinate, along?: Extension): Guard {
  const facts = guardFacts(guard), { from, to, edge } = trackOf(facts, along);
  const at = pointAlong(from, to, fraction);
  // Every point of the track sees the edge, along the edge's own line.
  return new Guard(at, maximalChains(facts.polygon, at).find((chain) => isWithin(chain, edge))!);
}

function trackOf(facts: GuardFacts, along?: Extension): { from: Point; to: Point; edge: Chain } {
  const { guard, edge, place, extensions: { ofEdges } } = facts;
  if (along !== undefined) {
    if (ofEdges.includes(along)) return { ...along, edge: along.edge! };
    const message = `Expected an edge-extension through ${guard.at}, found ${shown(along)}`;
    throw new InputError("bad-option", message);
  }
  if (edge) {
    const { from, to } = place === "edge" ? edge : ofEdges[0];
    return { from, to, edge };
  }
  const advice = ofEdges.length > 0
    ? "pass one of guardFacts(guard).extensions.ofEdges to slide along"
    : place === "vertex"
    ? "it is at a vertex"
    : "it is on no edge and no edge-extension";
  throw new InputError("ambiguous", `The guard at ${guard.at} has no one edge e(g); ${advice}`);
}
