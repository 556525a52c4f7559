import { type Direction, enclose } from "../../exact/angles.ts";
import type { Line, Point } from "../../exact/point.ts";
import { orient } from "../../exact/predicates.ts";
import { Rational } from "../../exact/rational.ts";
import { Real, ZERO } from "../../exact/real.ts";
import type { Camera } from "./camera.ts";
import { Metric, Vector } from "./metric.ts";

/** The precision that angles are first taken to. */
export const FIRST_BITS = 24;

/** A camera whose angles are those of rational vectors, so that all about it can be decided. */
export class Lens {
  readonly metric: Metric;
  /** The range, and its square. */
  readonly range: Real | undefined;
  readonly square: Real | undefined;
  /** The sign of the field of view less 180°. */
  readonly wide: number;

  constructor(
    camera: Camera,
    /** The field of view. */
    readonly view: Vector | undefined,
    /** The least angle between a sight line and its wall. */
    readonly tilt: Vector | undefined,
  ) {
    this.metric = new Metric(camera.scale);
    this.range = camera.range === undefined ? undefined : Real.of(Rational.from(camera.range));
    this.square = this.range?.mul(this.range);
    this.wide = Math.sign((camera.fieldOfView ?? 360) - 180);
  }

  /**
   * Whether the field of view holds the turn at `apex`, counter-clockwise from `first` to `last`.
   * Where the two lie in one direction, that is no turn if `narrow`, and else a whole one.
   */
  spans(apex: Point, first: Point, last: Point, narrow: boolean): boolean {
    const { view, wide, metric } = this;
    if (!view) return true;
    const half = orient(apex, first, last);
    if (half !== 0 && half * wide >= 0) return half > 0;
    const sure = half === 0 ? 0 : metric.sureExcess(apex, first, last, view);
    if (sure !== 0) return sure < 0;
    const a = metric.vector(apex, first), b = metric.vector(apex, last);
    if (half === 0) return a.dot(b).sign() > 0 ? narrow : wide >= 0;
    return a.turned(view).cross(b).sign() <= 0;
  }

  /** Where a guard must be so as not to see the point `at` of a wall from too far ahead. */
  notAhead(wall: Line, at: Point): Line {
    return this.metric.line(at, this.metric.vector(wall.p, wall.q).turned(this.tilt!));
  }

  /** Where a guard must be so as not to see the point `at` of a wall from too far behind. */
  notBehind(wall: Line, at: Point): Line {
    const { x, y } = this.tilt!, mirrored = new Vector(x, ZERO.sub(y));
    return this.metric.line(at, this.metric.vector(wall.p, wall.q).turned(mirrored));
  }
}

/** Two lenses that enclose a camera. They are one and the same if its angles need no rounding. */
export interface Lenses {
  readonly stricter: Lens;
  readonly kinder: Lens;
}

const made = new WeakMap<Camera, Map<number, Lenses>>();

/** The lenses whose angles are within 2^-bits of a camera's. */
export function lensesOf(camera: Camera, bits = FIRST_BITS): Lenses {
  const known = made.get(camera) ?? new Map<number, Lenses>();
  made.set(camera, known);
  if (!known.has(bits)) {
    const { fieldOfView, maxIncidence } = camera;
    const views = fieldOfView ? enclose(Rational.from(fieldOfView), bits) : [];
    const tilts = maxIncidence
      ? enclose(new Rational(90n).sub(Rational.from(maxIncidence)), bits)
      : [];
    const vector = (way?: Direction): Vector | undefined =>
      way && new Vector(Real.of(way[0]), Real.of(way[1]));
    const stricter = new Lens(camera, vector(views[0]), vector(tilts[1]));
    const exact = views[0] === views[1] && tilts[0] === tilts[1];
    const kinder = exact ? stricter : new Lens(camera, vector(views[1]), vector(tilts[0]));
    known.set(bits, { stricter, kinder });
  }
  return known.get(bits)!;
}

/**
 * The least precision at which the stricter lens passes a test of given points, or 0 if the camera
 * fails it. One of the two is so at last, as no such test can tie with a rounded angle.
 */
export function precisionToPass(camera: Camera, passes: (lens: Lens) => boolean): number {
  for (let bits = FIRST_BITS;; bits *= 2) {
    const { stricter, kinder } = lensesOf(camera, bits);
    if (passes(stricter)) return bits;
    if (kinder === stricter || !passes(kinder)) return 0;
  }
}
