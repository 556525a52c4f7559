// The self-checks, which a notebook calls as `check.guards(…)`. Each answers, and none throws.
import {
  type CameraLimits,
  candidateGuards,
  type Chain,
  coveringRegion as regionOf,
  type Guard,
  guardFacts,
  layers,
  parsePolygon,
  placeGuards,
  type PointLike,
  Polygon,
  sees,
  solve,
  visibilityRegion,
} from "../../mod.ts";
import { type Feedback, kindly, notYet, right } from "./feedback.ts";
import { alpha, degrees, journey, moveTo } from "./moves.ts";
import { names } from "./pictures.ts";

export * from "./check_code.ts";

/** Whether at most so many guards, at the given places, leave no wall unseen. */
export function guards(polygon: Polygon, places: PointLike[], most: number): Feedback {
  return kindly(() => {
    const placed = placeGuards(polygon, places);
    if (placed.unseen.length > 0) return notYet(`${placed}.`, placed);
    if (placed.count > most) return notYet(`${placed}, but ${most} will do.`, placed);
    return right(`${placed}.`, placed);
  }, polygon);
}

/** Whether the polygon with these corners, or in this text, needs exactly so many guards. */
export function needs(count: number, outline: PointLike[] | string): Feedback {
  return kindly(() => {
    const best = solve(typeof outline === "string" ? parsePolygon(outline) : Polygon.from(outline));
    return best.count === count
      ? right(`${best}.`, best)
      : notYet(`${best}; the aim is ${count}.`, best);
  });
}

/** Whether a camera's range is the shortest whole one with which so many cameras do. */
export function shortestRange(
  polygon: Polygon,
  camera: CameraLimits & { range: number },
  most: number,
): Feedback {
  return kindly(() => {
    const plan = solve(polygon, { camera }), range = Math.ceil(camera.range) - 1;
    if (plan.count > most) return notYet(`That takes ${plan.count} cameras.`, plan);
    const shorter = solve(polygon, { camera: { ...camera, range } });
    return shorter.count > most
      ? right(`${plan.count} cameras do, and a range of ${range} takes ${shorter.count}.`, plan)
      : notYet(`${plan.count} cameras do, but a shorter range is enough.`, plan);
  }, polygon);
}

/** Whether a point sees both ends of a chain, and yet not all of it. */
export function hiddenMiddle(chain: Chain, g: PointLike): Feedback {
  const { polygon, from: a, to: b } = chain;
  return kindly(() => {
    const picture = [visibilityRegion(polygon, g), layers.labels({ a, b }), names({ g })];
    if (!sees(polygon, g, a)) return notYet("g does not see a.", picture);
    if (!sees(polygon, g, b)) return notYet("g does not see b.", picture);
    return regionOf(chain).contains(g)
      ? notYet("g sees all of the wall from a to b.", picture)
      : right("g sees a and b, but not all of the wall between them.", picture);
  }, chain);
}

/** Whether a guard that moves to a point loses no wall, and does what no guard of Γ* can do. */
export function move(before: Guard, to: PointLike): Feedback {
  const { polygon } = before.chain;
  return kindly(() => {
    const after = moveTo(before, to), breaksLemma12 = guardFacts(before).lemmas[12] === false;
    const picture = [journey(before, after), breaksLemma12 && alpha(before)];
    if (after.at.equals(before.at)) return notYet("The guard has not moved.", before);
    if (!after.chain.contains(before.chain)) return notYet("It loses wall.", picture);
    const gains = [
      !before.chain.contains(after.chain) && "gains wall",
      degrees(after) > degrees(before) && "widens its wedge",
      candidateGuards(polygon).kindOf(after.at) && "ends in Q",
    ].filter((gain) => typeof gain === "string");
    return gains.length > 0
      ? right(`It ${new Intl.ListFormat("en-GB").format(["loses nothing", ...gains])}.`, picture)
      : notYet("It loses nothing, but gains nothing either, and is not yet in Q.", picture);
  }, before);
}
