// Whether a result is right, by brute force alone.
import { type Guarding, type Point, type ResultDocument, verify } from "../../mod.ts";
import { assert, assertEquals } from "../assert.ts";
import { type Exact, exact, toPoint } from "../oracle.ts";
import type { Plan, Stretch } from "./plan.ts";

/** Tells whether some guard that the problem allows covers a stretch. */
export type Coverable = (stretch: Stretch) => boolean;

export const stretchOf = (plan: Plan, { from, to }: { from: Point; to: Point }) =>
  plan.stretch(exact(from), exact(to));

/** The rings that a result must guard. */
export function ringsOf(plan: Plan, { problem: { rings, stretch } }: Guarding): readonly number[] {
  return stretch ? [plan.place(exact(stretch.from)).ring] : rings ?? [...plan.rings.keys()];
}

/** The wall of a ring that a result must guard, cut at its corners and at `points`. */
export function cutsOf(plan: Plan, { problem }: Guarding, ring: number, points: Exact[]): Exact[] {
  const { stretch } = problem;
  return stretch
    ? plan.cutsBetween(exact(stretch.from), exact(stretch.to), points)
    : plan.cuts(ring, points);
}

/** Asserts that each guard sees its chain, that the chains leave no gap, and that `verify` agrees. */
export function assertCovers(plan: Plan, guarding: Guarding): void {
  const { guards, problem } = guarding, chains = guards.map((guard) => stretchOf(plan, guard));
  for (const [i, guard] of guards.entries()) {
    assert(plan.covers(exact(guard.at), chains[i]), `${guard} does not see its chain`);
    assertEquals(guard.ring, plan.place(exact(guard.from)).ring);
  }
  for (const ring of ringsOf(plan, guarding)) {
    const cuts = cutsOf(plan, guarding, ring, chains.flat());
    for (const cut of problem.stretch ? cuts.slice(0, -1) : cuts) {
      const [, past] = plan.longer([cut]);
      assert(chains.some((chain) => plan.holds(chain, past)), `a gap after ${cut}`);
    }
  }
  assertEquals(verify(JSON.stringify(guarding)).problems, []);
}

/** Asserts that no guard gets from a point of the witness to beyond the next. */
export function assertWitness(plan: Plan, guarding: Guarding, coverable: Coverable): void {
  const { points, holes } = guarding.witness;
  for (const stops of [points, ...holes]) {
    for (let i = 1; i < stops.length; i++) {
      const step = stretchOf(plan, { from: stops[i - 1], to: stops[i] });
      assert(!coverable(plan.longer(step)), `a guard gets from ${stops[i - 1]} past ${stops[i]}`);
    }
  }
}

/** A result file with one guard moved. */
export function withGuardAt(result: ResultDocument, index: number, place: Exact): ResultDocument {
  const at = toPoint(place), guard = result.guards[index];
  const moved = { ...guard, at: at.toJSON(), exact: { ...guard.exact, at: at.exact } };
  return { ...result, guards: result.guards.with(index, moved) };
}

/** A result file for one ring, whose witness is one step: it claims that two guards are needed. */
export function withStep(
  result: ResultDocument,
  ring: number,
  from: Exact,
  to: Exact,
): ResultDocument {
  const step = [from, to].map((point) => toPoint(point).exact);
  const [points, ...holes] = [[], ...result.holes ?? []].map((_, k) => k === ring ? step : []);
  return { ...result, lowerBound: 2, witness: { points, holes } };
}
