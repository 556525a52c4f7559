import { checkOptions, POSITIVE, type Rule } from "../../options.ts";
import { groundScale } from "../../polygon/ground.ts";
import type { Polygon } from "../../polygon/polygon.ts";

/** What a camera can do. Each limit is optional, means the decimal as written, and may be met exactly. */
export interface CameraLimits {
  /** Degrees, up to 360: some wedge of this angle at the guard must hold its chain. */
  readonly fieldOfView?: number;
  /** No point of the chain may be farther off: in the input's units, or metres on the ground. */
  readonly range?: number;
  /** Degrees, up to 90: the most that a sight line may be from the normal of the wall it meets. */
  readonly maxIncidence?: number;
}

/** The limits that a result was found under. */
export interface Camera extends CameraLimits {
  /** For longitude and latitude, the whole metres to a degree of each that were taken. */
  readonly scale?: readonly [east: number, north: number];
}

const degreesUpTo = (most: number): Rule => [
  `a number of degrees above 0 and up to ${most}`,
  (value) => typeof value === "number" && value > 0 && value <= most,
];

/** Checks a camera, and leaves out what limits nothing; undefined if that is all of it. */
export function cameraOf(polygon: Polygon, stated: Camera | undefined): Camera | undefined {
  if (stated === undefined) return undefined;
  const ground = polygon.geographic ? groundScale(polygon) : undefined;
  // Another machine's cosine may round the other way, so a result's own scale is kept.
  const isGround = (value: unknown): boolean =>
    Array.isArray(value) && value.length === 2 && ground !== undefined &&
    value.every((metres, axis) => Number.isInteger(metres) && Math.abs(metres - ground[axis]) <= 1);
  checkOptions(stated, {
    fieldOfView: degreesUpTo(360),
    range: POSITIVE,
    maxIncidence: degreesUpTo(90),
    scale: [ground ? `left out, or this polygon's own, [${ground}]` : "left out", isGround],
  }, { of: "camera" });
  const { fieldOfView = 360, range, maxIncidence = 90, scale = ground } = stated;
  if (fieldOfView === 360 && range === undefined && maxIncidence === 90) return undefined;
  return {
    ...fieldOfView < 360 && { fieldOfView },
    ...range !== undefined && { range },
    ...maxIncidence < 90 && { maxIncidence },
    ...scale && { scale },
  };
}

/** The limits in words, such as "110° field of view, range 30 m". */
export function describeCamera({ fieldOfView, range, maxIncidence, scale }: Camera): string {
  return [
    fieldOfView && `${fieldOfView}° field of view`,
    range && `range ${range}${scale ? " m" : ""}`,
    maxIncidence && `incidence up to ${maxIncidence}°`,
  ].filter(Boolean).join(", ");
}
