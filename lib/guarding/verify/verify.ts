import type { Point } from "../../exact/point.ts";
import { side } from "../../exact/predicates.ts";
import { balanced } from "../../polygon/mesh/balance.ts";
import type { Position } from "../../polygon/boundary.ts";
import { Chain } from "../../polygon/chain.ts";
import { gapsBetween } from "../../polygon/gaps.ts";
import { NOWHERE } from "../../polygon/mesh/locate.ts";
import { refine, type Refinement, unrefined } from "../../polygon/mesh/refine.ts";
import { isWithin } from "../../polygon/within.ts";
import { plural } from "../../text.ts";
import { trace } from "../../visibility/sees.ts";
import { type Claim, type ClaimedGuard, readClaim } from "../read_result.ts";
import { Cores } from "../cores.ts";
import type { ResultDocument } from "../write_result.ts";
import { type Guarding, Witness } from "../guarding.ts";
import { guardBeyond } from "./guard_beyond.ts";

/** What {@linkcode verify} found. */
export interface Verdict {
  /** Whether the guards cover the wall and the witness proves the lower bound. */
  ok: boolean;
  /** One line for each fault, up to 20, naming the guard, gap or interval. Guards count from 0. */
  problems: string[];
}

const MAX_PROBLEMS = 20;

/**
 * Checks a result exactly, by other means than those that found it: that each guard sees its
 * chain, that the chains cover the wall, and that the witness proves `lowerBound`.
 *
 * @param result A guarding, the text of a result file, or that text parsed.
 * @returns Whether all holds, and what does not.
 * @throws {InputError} If the argument is not a result at all.
 *
 * @example
 * ```ts
 * import { Polygon, solve, verify } from "../../../mod.ts";
 *
 * const u = Polygon.from([[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * console.log(verify(solve(u))); // { ok: true, problems: [] }
 * ```
 */
export function verify(result: Guarding | ResultDocument | string): Verdict {
  const claim = readClaim(result), problems: string[] = [];
  const fine = refine(claim.polygon.boundary);
  for (const check of [coverFaults, witnessFaults]) {
    for (const fault of check(claim, fine)) {
      if (problems.push(fault) === MAX_PROBLEMS) return { ok: false, problems };
    }
  }
  return { ok: problems.length === 0, problems };
}

function* coverFaults(claim: Claim, fine: Refinement): Generator<string> {
  const { polygon, guards, count, problem: { stretch } } = claim, { boundary } = polygon;
  if (count !== guards.length) {
    yield `The count is ${count}, but the result lists ${plural(guards.length, "guard")}`;
  }
  const chains = stretch ? [new Chain(polygon, stretch.end, stretch.start)] : [];
  let hint = 0;
  for (const [index, guard] of guards.entries()) {
    const start = boundary.find(guard.from, hint),
      end = start && boundary.find(guard.to, start.edge);
    let fault;
    if (start && end) {
      const chain = new Chain(polygon, start, end);
      chains.push(chain);
      hint = end.edge;
      fault = sightFault(guard.at, chain, fine) ?? ruleFault(claim, guard.at, chain) ??
        copyFault(guard);
    } else {
      fault = `has a chain end, ${start ? guard.to : guard.from}, that is not on the boundary`;
    }
    if (fault) yield `Guard ${index} at ${guard.at} ${fault}`;
  }
  for (const gap of gapsBetween(polygon, chains)) {
    const edge = boundary.edgeName(gap.start.edge);
    yield `Gap: no guard watches the wall from ${gap.from}, on edge ${edge}, to ${gap.to}`;
  }
}

/**
 * A point on the inner side of each edge sweeps the chain without turning back. If it also sees
 * both ends, the rest of the boundary has no way into the swept fan, so it sees the whole chain.
 */
function sightFault(guard: Point, chain: Chain, fine: Refinement): string | undefined {
  const { boundary } = chain.polygon;
  for (let k = 0, count = chain.edgeCount; k < count; k++) {
    const edge = (chain.start.edge + k) % boundary.size;
    if (side(boundary.line(edge), guard) < 0) {
      return `is behind edge ${boundary.edgeName(edge)} of its chain`;
    }
  }
  for (const { edge, point } of [chain.start, chain.end].map(fine.into)) {
    if (trace(fine.boundary, point, fine.boundary.triangleAt(edge), guard) === NOWHERE) {
      return `does not see ${point}, an end of its chain`;
    }
  }
}

function ruleFault({ polygon, problem }: Claim, guard: Point, chain: Chain): string | undefined {
  const { boundary } = polygon, { start, end } = chain, { stretch } = problem;
  if (problem.vertexGuards) {
    const place = boundary.find(guard, start.edge);
    if (!place || !boundary.isVertex(place)) return "is not at a vertex";
  }
  if (problem.wholeEdges && !(boundary.isVertex(start) && boundary.isVertex(end))) {
    return "has a chain that is not made of whole edges";
  }
  if (stretch && !isWithin(stretch, chain)) return "has a chain that leaves the stretch";
}

/** People and plots read the doubles, so they must tell the same story as the exact values. */
function copyFault(guard: ClaimedGuard): string | undefined {
  for (const key of ["at", "from", "to"] as const) {
    const shown = guard.shown?.[key];
    if (shown === undefined) continue;
    if (!Array.isArray(shown) || shown[0] !== guard[key].x || shown[1] !== guard[key].y) {
      return `has an "${key}" that differs from its exact value, ${guard[key]}`;
    }
  }
}

function* witnessFaults(claim: Claim, fine: Refinement): Generator<string> {
  const { polygon, problem, witness, lowerBound } = claim;
  const { boundary } = polygon, { stretch } = problem, stops: Position[] = [];
  for (const [i, point] of witness.entries()) {
    const before = stops.at(-1), stop = boundary.find(point, before?.edge);
    if (!stop) return yield `Witness point ${i}, ${point}, is not on the boundary`;
    if (before && boundary.order(before, stop) === 0) {
      return yield `Witness point ${i}, ${point}, repeats the one before it`;
    }
    const strays = stretch && (boundary.orderFrom(stretch.start, stop, stretch.end) >= 0 ||
      (before && boundary.orderFrom(stretch.start, stop, before) < 0));
    if (strays) return yield `Witness point ${i}, ${point}, is not in order within the stretch`;
    stops.push(stop);
  }
  const { bound, turns } = new Witness(polygon, stops, problem);
  if (bound < lowerBound) {
    yield `The lower bound is given as ${lowerBound}, but the witness proves only ${bound}`;
  }
  // Added vertices would change what the restrictions allow.
  const ground = problem.vertexGuards || problem.wholeEdges ? unrefined(boundary) : fine;
  const mesh = turns > 2 ? balanced(ground.boundary) : ground.boundary, cores = new Cores(mesh);
  for (let i = 1; i < stops.length; i++) {
    const guard = guardBeyond(
      mesh,
      ground.into(stops[i - 1]),
      ground.into(stops[i]),
      problem,
      cores,
    );
    if (!guard) continue;
    yield `Witness interval ${i - 1}-${i} fails: a guard at ${guard} covers the wall from ${
      witness[i - 1]
    } to beyond ${witness[i]}`;
  }
}
