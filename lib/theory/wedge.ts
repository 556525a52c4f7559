import { InputError } from "../errors.ts";
import { between } from "../exact/constructions.ts";
import { Point, type PointLike } from "../exact/point.ts";
import { comparePoints, orient } from "../exact/predicates.ts";
import { Rational } from "../exact/rational.ts";
import { Guard } from "../guarding/guarding.ts";
import { shown } from "../options.ts";
import { directionOf } from "../polygon/ground.ts";
import type { Polygon } from "../polygon/polygon.ts";

/** The part of the plane counter-clockwise from one ray to another, from {@linkcode wedge}. */
export class Wedge {
  /** The guard at the apex. */
  readonly guard: Guard;
  /** A point of the first ray other than the apex. */
  readonly first: Point;
  /** A point of the last ray other than the apex. */
  readonly last: Point;
  /** Whether the angle is exactly 2π. */
  readonly isFull: boolean;
  /** -1, 0 or 1 as the exact angle is less than π, equal to it or greater. */
  readonly comparedToPi: -1 | 0 | 1;

  /** @internal Use {@linkcode wedge}. `isFull` tells 2π from 0 where the rays are the same. */
  constructor(guard: Guard, first: Point, last: Point, isFull: boolean) {
    const turn = orient(guard.at, first, last);
    this.guard = guard;
    this.first = first;
    this.last = last;
    this.isFull = isFull;
    this.comparedToPi = isFull || turn < 0 ? 1 : turn > 0 || onRay(guard.at, first, last) ? -1 : 0;
  }

  /** The polygon. */
  get polygon(): Polygon {
    return this.guard.chain.polygon;
  }

  /** The point at which both rays start. */
  get apex(): Point {
    return this.guard.at;
  }

  /** The angle in radians, from 0 to 2π, rounded; for w(g), the covering angle. */
  get angle(): number {
    const { apex, first, last, comparedToPi } = this;
    if (orient(apex, first, last) === 0) return Math.PI * (comparedToPi + 1);
    const [a, b] = [first, last].map((point) => directionOf(this.polygon, apex, point));
    // Rounding must not turn a sliver into a full turn, so the exact comparison picks the side.
    const smaller = Math.min(Math.abs(b - a), 2 * Math.PI - Math.abs(b - a));
    return comparedToPi > 0 ? 2 * Math.PI - smaller : smaller;
  }

  /** α(g), between the backward extensions of the rays; null for an angle less than π. */
  get alpha(): Wedge | null {
    if (this.comparedToPi < 0) return null;
    const behind = (point: Point): Point => between(point, this.apex, Rational.from(2));
    return new Wedge(this.guard, behind(this.last), behind(this.first), false);
  }

  /**
   * Tells whether the wedge, with its rays, holds a point. Walls play no part.
   *
   * @param point Any point.
   * @returns Whether it is in the closed wedge.
   */
  contains(point: PointLike): boolean {
    const { apex, first, last } = this, exact = Point.from(point);
    return this.surrounds(exact) || exact.equals(apex) ||
      onRay(apex, first, exact) || onRay(apex, last, exact);
  }

  /** @internal Whether a point is in the interior of the wedge. */
  surrounds(point: Point): boolean {
    const pastFirst = orient(this.apex, this.first, point) > 0;
    const beforeLast = orient(this.apex, this.last, point) < 0;
    return this.isFull ||
      (this.comparedToPi > 0 ? pastFirst || beforeLast : pastFirst && beforeLast);
  }

  /** A one-line description. */
  toString(): string {
    return `Wedge of ${Number((this.angle * 180 / Math.PI).toFixed(2))}° at ${this.apex}`;
  }
}

/**
 * Finds the wedge w(g) of Section 3, from a guard's ray to the first endpoint of its chain round to
 * its ray to the last. If the guard stands on an endpoint, that ray runs along the chain.
 *
 * @param guard A guard with its chain, from any guarding.
 * @returns The wedge, with the covering angle and α(g).
 *
 * @example
 * ```ts
 * import { shapes, solve, wedge } from "../../mod.ts";
 *
 * const { angle, comparedToPi, alpha } = wedge(solve(shapes.museum()).guards[0]);
 * console.log(angle, comparedToPi, `${alpha}`);
 * ```
 */
export function wedge(guard: Guard): Wedge {
  if (!(guard instanceof Guard)) {
    const found = shown(guard);
    throw new InputError("bad-option", `Expected a Guard (see placeGuards), found ${found}`);
  }
  const { at, chain } = guard, points = chain.points.filter((point) => !point.equals(at));
  const first = points[0], last = chain.isWhole ? first : points[points.length - 1];
  const isFull = onRay(at, first, last) && !points.every((point) => onRay(at, first, point));
  return new Wedge(guard, first, last, isFull);
}

/** Whether `point` is on the ray from `apex` through `through`, and is not the apex. */
export function onRay(apex: Point, through: Point, point: Point): boolean {
  return orient(apex, through, point) === 0 &&
    comparePoints(apex, through) === comparePoints(apex, point);
}
