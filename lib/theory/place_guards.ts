import { InputError } from "../errors.ts";
import { Point, type PointLike } from "../exact/point.ts";
import { Guard, Guarding } from "../guarding/guarding.ts";
import { UNRESTRICTED } from "../guarding/problem.ts";
import { inBoundaryOrder } from "../guarding/walk/optimal.ts";
import type { ResultDocument } from "../guarding/write_result.ts";
import { ANYTHING, checkOptions, shown } from "../options.ts";
import type { WallPoint } from "../polygon/boundary.ts";
import { Chain } from "../polygon/chain.ts";
import { gapsBetween } from "../polygon/gaps.ts";
import { boundaryOf, type Polygon } from "../polygon/polygon.ts";
import { isOn, isWithin } from "../polygon/within.ts";
import { plural } from "../text.ts";
import {
  type Camera,
  type CameraLimits,
  cameraOf,
  describeCamera,
} from "../visibility/camera/camera.ts";
import { limitBroken } from "../visibility/camera/limits.ts";
import { maximalChains } from "../visibility/walls_seen.ts";
import { centredOn, type Outlook, runsOf, turnings } from "./placing/camera_chains.ts";
import { chooseChains } from "./placing/choose_chains.ts";

/**
 * A guard placed by hand: a point alone; a point `facing` a point of the wall, to take the maximal
 * chain that holds it; or a point with the two ends of its chain, as a {@linkcode Guard} has, and
 * an entry of a result file under `exact`. A vertex number will do for a point of the wall.
 */
export type PlacedGuard =
  | PointLike
  | { readonly at: PointLike; readonly facing?: WallPoint }
  | { readonly at: PointLike; readonly from: WallPoint; readonly to: WallPoint }
  | { readonly at: PointLike; readonly chain: Chain }
  | ResultDocument["guards"][number];

/** The choices of {@linkcode placeGuards}. */
export interface PlaceOptions {
  /** Limits for every guard. One that is `facing` a point has it in the middle of its view. */
  camera?: CameraLimits;
}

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
  constructor(polygon: Polygon, guards: readonly Guard[], camera?: Camera) {
    const problem = { ...UNRESTRICTED, ...camera && { camera } };
    super({ polygon, method: "manual", problem, guards: inBoundaryOrder(guards) });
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
 * @param options A camera's limits.
 * @returns A guarding of method `"manual"`, with the walls left unseen.
 * @throws {InputError} If a guard is outside the polygon, or cannot cover the wall named for it.
 *
 * @example
 * ```ts
 * import { placeGuards, Polygon } from "../../mod.ts";
 *
 * const u = Polygon.from([[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * console.log(`${placeGuards(u, [[0.5, 0.5]])}`); // 1 guard, 1 stretch of wall unseen
 * console.log(`${placeGuards(u, [[0.5, 0.5], [2.5, 0.5]])}`); // 2 guards, no wall unseen
 * console.log(placeGuards(u, [[0.5, 0.5]], { camera: { range: 1 } }).unseen.join("\n"));
 * ```
 */
export function placeGuards(
  polygon: Polygon,
  guards: readonly PlacedGuard[],
  options: PlaceOptions = {},
): Placement {
  boundaryOf(polygon);
  checkOptions(options, { camera: ANYTHING });
  const camera = cameraOf(polygon, options.camera);
  if (!Array.isArray(guards)) {
    throw new InputError(
      "bad-point",
      `Expected a list of guards, such as [[1, 2]] or guarding.guards, found ${shown(guards)}`,
    );
  }
  const read = Array.from(guards, (guard, i) => {
    try {
      return readGuard(polygon, guard, camera);
    } catch (error) {
      if (error instanceof InputError) error.message = `Guard ${i}: ${error.message}`;
      throw error;
    }
  });
  const chains = chooseChains(
    polygon,
    camera ? turnings(camera, read) : read.map(({ runs }) => runs),
  );
  return new Placement(polygon, read.map(({ at }, i) => new Guard(at, chains[i])), camera);
}

/** The fields that place a guard, whichever way it was given. */
function fieldsOf(guard: PlacedGuard): Named {
  // An array has an `at` too: its method.
  if (Array.isArray(guard) || typeof guard !== "object" || !guard || !("at" in guard)) {
    return { at: guard as PointLike };
  }
  // A Guard, or a copy of one, which has lost the getters for its chain's ends.
  if ("chain" in guard && guard.chain instanceof Chain) {
    return { at: guard.at as PointLike, from: guard.chain.from, to: guard.chain.to };
  }
  // The doubles in a result file are for show: a guard moved to them may lose sight of its wall.
  if ("exact" in guard) return fieldsOf(guard.exact);
  checkOptions(guard as Named, FIELDS, { of: "a guard" });
  return guard as Named;
}

/** Where a guard stands, and the chains that it may take: with a camera, any part of one. */
function readGuard(polygon: Polygon, guard: PlacedGuard, camera?: Camera): Outlook {
  const named = fieldsOf(guard), { from, to, facing } = named;
  const at = Point.from(named.at), seen = maximalChains(polygon, at);
  if (from !== undefined || to !== undefined) {
    if (from === undefined || to === undefined || facing !== undefined) {
      throw new InputError("bad-option", 'Expected either "facing", or both "from" and "to"');
    }
    const chain = polygon.chain(from, to);
    const way = chain.ring === 0 ? "counter-clockwise" : `of hole ${chain.ring} clockwise`;
    const fault = seen.some((longest) => isWithin(longest, chain))
      ? camera && limitBroken(camera, at, chain)
      : `does not see all of the wall ${way} from ${chain.from} to ${chain.to}`;
    if (fault) throw new InputError("bad-option", `${at} ${fault}`);
    return { at, runs: [chain] };
  }
  const position = facing === undefined ? undefined : polygon.boundary.locate(facing);
  const runs = (camera ? seen.flatMap((chain) => runsOf(camera, at, chain)) : seen)
    .filter((chain) => !position || isOn(chain, position))
    .flatMap((run) => camera && position ? centredOn(camera, at, run, position) ?? [] : run);
  if (runs.length > 0) return { at, runs };
  const where = position ? ` at ${position.point}` : "";
  const limits = camera ? ` within its limits (${describeCamera(camera)})` : "";
  throw new InputError("bad-option", `${at} sees no stretch of wall${where}${limits}`);
}
