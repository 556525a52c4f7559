// The drawing under the user's hand. Unlike a polygon it may cross itself, so no move is refused.
import { InputError } from "../errors.ts";
import { type Point, readPoint } from "../exact/point.ts";
import { Rational } from "../exact/rational.ts";
import type { Guarding } from "../guarding/guarding.ts";
import { Polygon, type PolygonOptions } from "../polygon/polygon.ts";
import { solve } from "../solve.ts";
import type { Camera, CameraLimits } from "../visibility/camera/camera.ts";

export type Ring = readonly Point[];

export interface Draft {
  /** The outer wall, then the holes. */
  readonly rings: readonly Ring[];
  readonly options: Pick<PolygonOptions, "name" | "geographic" | "yDown" | "crs">;
  /** The outer wall as it was opened. Edits keep it, so that the window holds still. */
  readonly frame: Ring;
}

/** A point as `Point.from` reads it: each coordinate a number if one is exact, or else a fraction. */
export type Written = (number | string)[];

export function written(point: Point): Written {
  if (point.plain) return point.toJSON();
  const near = point.toJSON();
  return point.rationals().map((exact, axis) =>
    Rational.from(near[axis]).compare(exact) === 0 ? near[axis] : `${exact}`
  );
}

/** The same point, held as it would be if it were typed in. */
export function plainly(point: Point): Point {
  return readPoint(written(point), Infinity);
}

/** The most vertices that the explorer takes. */
export const MOST_VERTICES = 200_000;

/** The value of some work, or the reason why its input was refused. */
export function attempt<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** A function that works once for each object. */
export function remembered<K extends object, V>(work: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key)!;
  };
}

const sources = new WeakMap<Draft, Polygon>();

export function draftOf(polygon: Polygon): Draft {
  if (polygon.size > MOST_VERTICES) {
    const message = `${polygon} is too large to explore; use solve and plot, or a part of it`;
    throw new InputError("limit", message);
  }
  const { rings, name, geographic, yDown, crs } = polygon;
  const draft = { rings, options: { name, geographic, yDown, crs }, frame: rings[0] };
  sources.set(draft, polygon);
  return draft;
}

/** The polygon that a draft bounds, or its fault. */
export const polygonOf: (draft: Draft) => Polygon | InputError = remembered((draft) =>
  sources.get(draft) ?? attempt(() => Polygon.from(draft.rings, draft.options))
);

/** A camera without the scale of the ground, which changes as the polygon does. */
export function limitsOf({ scale: _scale, ...limits }: Camera): CameraLimits {
  return limits;
}

/** The seconds that one solve may hold up the page. */
const TIME_BUDGET = 10;
const NO_LIMITS: CameraLimits = {};

const optima = remembered((polygon: Polygon) =>
  remembered((camera: CameraLimits) =>
    attempt(() => solve(polygon, { camera, progress: false, timeBudget: TIME_BUDGET }))
  )
);

/** The fewest guards of a polygon. A refusal is remembered too, and thrown again. */
export function optimumOf(polygon: Polygon, camera = NO_LIMITS): Guarding {
  const optimum = optima(polygon)(camera);
  if (optimum instanceof InputError) throw optimum;
  return optimum;
}

/** The draft with one ring replaced, added after the last, or with no `ring` taken out. */
export function withRing(draft: Draft, index: number, ring?: Ring): Draft {
  return { ...draft, rings: draft.rings.toSpliced(index, 1, ...ring ? [ring] : []) };
}
