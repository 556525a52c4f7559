import { InputError } from "../errors.ts";
import { Point, type PointLike } from "../exact/point.ts";
import { Guard, Guarding } from "../guarding/guarding.ts";
import { inBoundaryOrder } from "../guarding/walk/optimal.ts";
import type { ResultDocument } from "../guarding/write_result.ts";
import { ANYTHING, checkOptions, shown } from "../options.ts";
import type { WallPoint } from "../polygon/boundary.ts";
import type { Chain } from "../polygon/chain.ts";
import { gapsBetween } from "../polygon/gaps.ts";
import { boundaryOf, type Polygon } from "../polygon/polygon.ts";
import { isOn, isWithin } from "../polygon/within.ts";
import { plural } from "../text.ts";
import { maximalChains } from "../visibility/walls_seen.ts";
import { chooseChains } from "./choose_chains.ts";

/**
 * A guard placed by hand: a point alone; a point `facing` a point of the wall, to take the maximal
 * chain that holds it; or a point with the two ends of its chain, as a {@linkcode Guard} has, and
 * an entry of a result file under `exact`. A vertex number will do for a point of the wall.
 */
export type PlacedGuard =
  | PointLike
  | { readonly at: PointLike; readonly facing?: WallPoint }
  | { readonly at: PointLike; readonly from: WallPoint; readonly to: WallPoint }
  | ResultDocument["guards"][number];

interface Named {
  readonly at: PointLike;
  readonly facing?: WallPoint;
  readonly from?: WallPoint;
  readonly to?: WallPoint;
}

const FIELDS = { at: ANYTHING, facing: ANYTHING, from: ANYTHING, to: ANYTHING };

/** Guards placed by hand, which may leave some wall unseen, from {@linkcode placeGuards}. */
export class Placement extends Guarding {
  /** The stretches of wall that are in no guard's chain, ring by ring in boundary order. */
  readonly unseen: readonly Chain[];

  /** @internal Use {@linkcode placeGuards}. */
  constructor(polygon: Polygon, guards: readonly Guard[]) {
    super({ polygon, method: "manual", guards: inBoundaryOrder(guards) });
    this.unseen = gapsBetween(polygon, guards.map((guard) => guard.chain));
  }

  /** A one-line summary, such as "3 guards, 2 stretches of wall unseen". */
  override toString(): string {
    const { length } = this.unseen;
    const left = length > 0 ? `${plural(length, "stretch", "stretches")} of wall` : "no wall";
    return `${plural(this.count, "guard")}, ${left} unseen`;
  }
}

/**
 * Checks guards of your own. A guard with no chain named takes one of its maximal chains, and a
 * search of bounded length looks for choices that together watch all the wall in sight.
 *
 * @param polygon The polygon.
 * @param guards Where each guard stands, and if you wish, what it watches.
 * @returns A guarding of method `"manual"`, with the walls left unseen.
 * @throws {InputError} If a guard is outside the polygon, or does not see the wall named for it.
 *
 * @example
 * ```ts
 * import { placeGuards, Polygon } from "../../mod.ts";
 *
 * const u = Polygon.from([[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * console.log(`${placeGuards(u, [[0.5, 0.5]])}`); // 1 guard, 1 stretch of wall unseen
 * console.log(`${placeGuards(u, [[0.5, 0.5], [2.5, 0.5]])}`); // 2 guards, no wall unseen
 * ```
 */
export function placeGuards(polygon: Polygon, guards: readonly PlacedGuard[]): Placement {
  boundaryOf(polygon);
  if (!Array.isArray(guards)) {
    throw new InputError("bad-point", `Expected a list of guards, found ${shown(guards)}`);
  }
  const read = Array.from(guards, (guard, i) => {
    try {
      return readGuard(polygon, guard);
    } catch (error) {
      if (error instanceof InputError) error.message = `Guard ${i}: ${error.message}`;
      throw error;
    }
  });
  const chains = chooseChains(polygon, read.map(({ choices }) => choices));
  return new Placement(polygon, read.map(({ at }, i) => new Guard(at, chains[i])));
}

/** The fields that place a guard, whichever way it was given. */
function fieldsOf(guard: PlacedGuard): Named {
  if (guard instanceof Guard) return guard;
  // An array has an `at` too: its method.
  if (Array.isArray(guard) || typeof guard !== "object" || !guard || !("at" in guard)) {
    return { at: guard as PointLike };
  }
  // The doubles in a result file are for show: a guard moved to them may lose sight of its wall.
  if ("exact" in guard) return fieldsOf(guard.exact);
  checkOptions(guard as Named, FIELDS, { of: "a guard" });
  return guard as Named;
}

/** Where a guard stands, and the chains that it may take. */
function readGuard(polygon: Polygon, guard: PlacedGuard): { at: Point; choices: Chain[] } {
  const named = fieldsOf(guard), { from, to, facing } = named;
  const at = Point.from(named.at), seen = maximalChains(polygon, at);
  if (from !== undefined || to !== undefined) {
    if (from === undefined || to === undefined || facing !== undefined) {
      throw new InputError("bad-option", 'Expected either "facing", or both "from" and "to"');
    }
    const chain = polygon.chain(from, to);
    if (seen.some((longest) => isWithin(longest, chain))) return { at, choices: [chain] };
    const way = chain.ring === 0 ? "counter-clockwise" : `of hole ${chain.ring} clockwise`;
    const wall = `the wall ${way} from ${chain.from} to ${chain.to}`;
    throw new InputError("bad-option", `${at} does not see all of ${wall}`);
  }
  if (facing === undefined) return { at, choices: seen };
  const position = polygon.boundary.locate(facing);
  const choices = seen.filter((chain) => isOn(chain, position));
  if (choices.length > 0) return { at, choices };
  throw new InputError("bad-option", `${at} sees no stretch of wall at ${position.point}`);
}
