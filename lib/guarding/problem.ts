import { InputError, quote } from "../errors.ts";
import { check, demand, FLAG, wholeNumber } from "../options.ts";
import type { WallPoint } from "../polygon/boundary.ts";
import type { Chain } from "../polygon/chain.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { type Camera, cameraOf } from "../visibility/camera/camera.ts";

/** The problem that a guarding solves, and that its lower bound is for. */
export interface Problem {
  /** Whether guards may stand only at vertices. */
  readonly vertexGuards: boolean;
  /** Whether chains must consist of whole edges. */
  readonly wholeEdges: boolean;
  /** The one stretch of wall to guard; absent for the whole boundary. */
  readonly stretch?: Chain;
  /** The only rings to guard, in rising order; absent for all. Ring 0 is the outer wall. */
  readonly rings?: readonly number[];
  /** The limits that each guard keeps; absent for the paper's guards, which have none. */
  readonly camera?: Camera;
}

/** The problem of the paper. */
export const UNRESTRICTED: Problem = Object.freeze({ vertexGuards: false, wholeEdges: false });

/** A problem as a user or a result file states it. */
export interface StatedProblem {
  readonly vertexGuards?: boolean;
  readonly wholeEdges?: boolean;
  readonly stretch?: { readonly from: WallPoint; readonly to: WallPoint };
  readonly rings?: readonly number[];
  readonly camera?: Camera;
}

/** Checks a problem, and leaves out what restricts nothing. */
export function problemOf(polygon: Polygon, stated: StatedProblem): Problem {
  const { vertexGuards = false, wholeEdges = false } = stated, { boundary } = polygon;
  check("vertexGuards", vertexGuards, FLAG);
  check("wholeEdges", wholeEdges, FLAG);
  const camera = cameraOf(polygon, stated.camera);
  const rules = { vertexGuards, wholeEdges, ...camera && { camera } };
  // `wanted && { from, to }` and `null` both ask for none.
  const none = [undefined, null, false].includes(stated.stretch as never);
  const stretch = none ? undefined : stretchOf(polygon, stated.stretch!);
  if (stretch && stated.rings !== undefined) {
    throw new InputError(
      "bad-option",
      "Give a stretch or rings, not both: a stretch names its ring",
    );
  }
  if (stretch && !stretch.isWhole) {
    const loose = [stretch.start, stretch.end].find((end) => !boundary.isVertex(end));
    if (!wholeEdges || !loose) return { ...rules, stretch };
    const message = `With whole edges a stretch must end at vertices, and ${loose.point} is none`;
    throw new InputError("bad-option", message);
  }
  const chosen = stretch ? [stretch.ring] : stated.rings;
  if (chosen === undefined) return rules;
  if (!Array.isArray(chosen) || chosen.length === 0) {
    const expected = "a list such as [0, 2], in which 0 is the outer wall and holes count from 1";
    throw new InputError("bad-option", `Expected rings to be ${expected}, found ${quote(chosen)}`);
  }
  for (const ring of chosen) demand("each ring", ring, wholeNumber(0, boundary.ringCount - 1));
  const rings = [...new Set(chosen)].sort((a, b) => a - b);
  return rings.length < boundary.ringCount ? { ...rules, rings } : rules;
}

function stretchOf(polygon: Polygon, stretch: NonNullable<StatedProblem["stretch"]>): Chain {
  if (stretch.from === undefined || stretch.to === undefined) {
    const message = `Expected stretch to be { from, to } or a chain, found ${quote(stretch)}`;
    throw new InputError("bad-option", message);
  }
  return polygon.chain(stretch.from, stretch.to);
}

/** The rings that have wall to guard. */
export function ringsOf({ boundary }: Polygon, { stretch, rings }: Problem): readonly number[] {
  if (stretch || rings) return rings ?? [stretch!.ring];
  const all = new Array<number>(boundary.ringCount);
  for (let k = 0; k < all.length; k++) all[k] = k;
  return all;
}
