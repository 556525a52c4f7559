import type { Point } from "../../exact/point.ts";
import { checkOptions, unlessIndex, WORK } from "../../options.ts";
import type { Position } from "../../polygon/boundary.ts";
import { Chain } from "../../polygon/chain.ts";
import { gapsBetween } from "../../polygon/gaps.ts";
import type { WallFinder } from "../../polygon/mesh/wall_finder.ts";
import { isWithin } from "../../polygon/within.ts";
import { type ProgressListener, withProgress, type WorkOptions } from "../../progress.ts";
import { plural } from "../../text.ts";
import { limitBroken } from "../../visibility/camera/limits.ts";
import { EdgeRun, NO_EDGE } from "../../visibility/edge_run.ts";
import { seesStart, trace } from "../../visibility/sees.ts";
import { ringsOf } from "../problem.ts";
import { type Claim, type ClaimedGuard, finderFor, readClaim } from "../read_result.ts";
import type { ResultDocument } from "../write_result.ts";
import type { Guarding } from "../guarding.ts";
import { Witness } from "../witness.ts";
import { cameraBeyond, guardBeyond } from "./guard_beyond.ts";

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
 * @param options A time budget, and how to show progress.
 * @returns Whether all holds, and what does not.
 * @throws {InputError} If the argument is not a result at all, or the time runs out.
 *
 * @example
 * ```ts
 * import { Polygon, solve, verify } from "../../../mod.ts";
 *
 * const u = Polygon.from([[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * console.log(verify(solve(u))); // { ok: true, problems: [] }
 * ```
 */
export function verify(result: Guarding | ResultDocument | string, options?: WorkOptions): Verdict;
/**
 * The same with no options, so that it can be given to `map`.
 *
 * @param result A guarding, the text of a result file, or that text parsed.
 * @returns Whether all holds, and what does not.
 */
export function verify(result: Guarding | ResultDocument | string): Verdict;
export function verify(
  result: Guarding | ResultDocument | string,
  options: WorkOptions = {},
): Verdict {
  options = unlessIndex(options);
  checkOptions(options, WORK);
  return withProgress(options, "allow more time", (tick) => {
    const claim = readClaim(result), find = finderFor(claim), problems: string[] = [];
    for (const check of [coverFaults, witnessFaults]) {
      for (const fault of check(claim, find, tick)) {
        if (problems.push(fault) === MAX_PROBLEMS) return { ok: false, problems };
      }
    }
    return { ok: problems.length === 0, problems };
  });
}

function* coverFaults(claim: Claim, find: WallFinder, tick: ProgressListener): Generator<string> {
  const { polygon, guards, count, problem: { stretch } } = claim, { boundary } = polygon;
  if (count !== guards.length) {
    yield `The count is ${count}, but the result lists ${plural(guards.length, "guard")}`;
  }
  const chains = stretch ? [new Chain(polygon, stretch.end, stretch.start)] : [];
  const wanted = new Set(ringsOf(polygon, claim.problem));
  let hint = 0;
  for (const [index, guard] of guards.entries()) {
    tick(index / guards.length, "Checking the guards");
    const start = find(guard.from, hint),
      end = start && find(guard.to, start.edge);
    let fault;
    if (start && end && boundary.ringOf[start.edge] !== boundary.ringOf[end.edge]) {
      fault = "has a chain whose ends are on different rings";
    } else if (start && end) {
      const chain = new Chain(polygon, start, end);
      chains.push(chain);
      hint = end.edge;
      fault = sightFault(guard.at, chain) ?? ruleFault(claim, guard.at, chain, find) ??
        copyFault(guard, chain) ??
        (wanted.has(chain.ring) ? undefined : `is on ring ${chain.ring}, which was not asked for`);
    } else {
      fault = `has a chain end, ${start ? guard.to : guard.from}, that is not on the boundary`;
    }
    if (fault) yield `Guard ${index} at ${guard.at} ${fault}`;
  }
  for (const gap of gapsBetween(polygon, chains)) {
    if (!wanted.has(gap.ring)) continue;
    const edge = boundary.edgeName(gap.start.edge);
    yield `Gap: no guard watches the wall from ${gap.from}, on edge ${edge}, to ${gap.to}`;
  }
}

/**
 * A point on the inner side of each edge sweeps the chain without turning back. If it also sees
 * both ends, the rest of the boundary has no way into the swept fan, so it sees the whole chain
 * unless a hole stands there. The windings of the two sight lines and of the chain count those.
 */
function sightFault(guard: Point, chain: Chain): string | undefined {
  const { boundary } = chain.polygon;
  const hiding = new EdgeRun(boundary, chain.start.edge, chain.edgeCount).hiding(guard);
  if (hiding !== NO_EDGE) return `is behind edge ${boundary.edgeName(hiding)} of its chain`;
  const { start, end } = chain;
  const sight = ({ edge, point }: Position): number | null =>
    trace(boundary, point, boundary.triangleAt(edge), guard);
  const winding = sight(end);
  if (
    winding !== null &&
    seesStart(boundary, start, boundary.verticesPassed(start, end), guard, winding)
  ) return;
  const hidden = [start, end].find((end) => sight(end) === null);
  if (hidden) return `does not see ${hidden.point}, an end of its chain`;
  return "has a hole between it and part of its chain";
}

function ruleFault(
  { polygon, problem }: Claim,
  guard: Point,
  chain: Chain,
  find: WallFinder,
): string | undefined {
  const { boundary } = polygon, { start, end } = chain, { stretch } = problem;
  if (problem.vertexGuards) {
    const place = find(guard, start.edge);
    if (!place || !boundary.isVertex(place)) return "is not at a vertex";
  }
  if (problem.wholeEdges && !(boundary.isVertex(start) && boundary.isVertex(end))) {
    return "has a chain that is not made of whole edges";
  }
  if (stretch && !isWithin(stretch, chain)) return "has a chain that leaves the stretch";
  return problem.camera && limitBroken(problem.camera, guard, chain);
}

/** People and plots read the doubles, so they must tell the same story as the exact values. */
function copyFault(guard: ClaimedGuard, { ring }: Chain): string | undefined {
  if ((guard.shown?.ring ?? ring) !== ring) return `has a "ring" that is not its chain's, ${ring}`;
  for (const key of ["at", "from", "to"] as const) {
    const shown = guard.shown?.[key];
    if (shown === undefined) continue;
    if (!Array.isArray(shown) || shown[0] !== guard[key].x || shown[1] !== guard[key].y) {
      return `has an "${key}" that differs from its exact value, ${guard[key]}`;
    }
  }
}

function* witnessFaults(claim: Claim, find: WallFinder, tick: ProgressListener): Generator<string> {
  const { polygon, problem, lowerBound } = claim;
  const { boundary } = polygon, { stretch, camera } = problem, all: Position[] = [];
  const named = (ring: number): string => ring === 0 ? "" : ` of hole ${ring}`;
  for (const [ring, points] of claim.witness.entries()) {
    for (const [i, point] of points.entries()) {
      const before = i > 0 ? all.at(-1) : undefined;
      // A witness is long where its steps are alike, so look first one more such step on.
      const stride = i > 1 ? boundary.distance(all.at(-2)!.edge, before!.edge) : 0;
      const stop = find(
        point,
        before ? boundary.advance(before.edge, stride) : boundary.starts[ring],
      );
      const fault = (text: string): string => `Witness point ${i}${named(ring)}, ${point}, ${text}`;
      if (!stop) return yield fault("is not on the boundary");
      if (boundary.ringOf[stop.edge] !== ring) return yield fault("is on another ring");
      if (before && boundary.order(before, stop) === 0) {
        return yield fault("repeats the one before it");
      }
      const strays = stretch &&
        (ring !== stretch.ring || boundary.orderFrom(stretch.start, stop, stretch.end) >= 0 ||
          (before && boundary.orderFrom(stretch.start, stop, before) < 0));
      if (strays) return yield fault("is not in order within the stretch");
      all.push(stop);
    }
  }
  const { bound, parts } = new Witness(polygon, all, problem);
  if (bound < lowerBound) {
    yield `The lower bound is given as ${lowerBound}, but the witness proves only ${bound}`;
  }
  let done = 0;
  for (const { ring, stops } of parts) {
    for (let i = 1; i < stops.length; i++) {
      tick(done++ / all.length, "Checking the witness");
      const from = stops[i - 1], to = stops[i];
      const guard = camera
        ? cameraBeyond(boundary, from, to, problem, camera)
        : guardBeyond(boundary, from, to, problem);
      if (!guard) continue;
      const who = guard === true ? "a guard may cover" : `a guard at ${guard} covers`;
      yield `Witness interval ${i - 1}-${i}${
        named(ring)
      } fails: ${who} the wall from ${from.point} ` +
        (camera ? `to ${to.point} and sees on` : `to beyond ${to.point}`);
    }
  }
}
