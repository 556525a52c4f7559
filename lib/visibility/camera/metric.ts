// Lengths and angles as a camera has them. Points stay in the input's coordinates; vectors are on
// the ground, which for longitude and latitude stretches each axis by a factor of its own.
import { BOUNDS } from "../../exact/bounds.ts";
import { Line, type Point } from "../../exact/point.ts";
import { Rational } from "../../exact/rational.ts";
import { HALF, pointAt, Real, ZERO } from "../../exact/real.ts";

const { ULP, UNDERFLOW } = BOUNDS;

export class Vector {
  constructor(readonly x: Real, readonly y: Real) {}

  dot({ x, y }: Vector): Real {
    return this.x.mul(x).add(this.y.mul(y));
  }

  cross({ x, y }: Vector): Real {
    return this.x.mul(y).sub(this.y.mul(x));
  }

  times(factor: Real): Vector {
    return new Vector(this.x.mul(factor), this.y.mul(factor));
  }

  /** Turned by the angle of another vector, and stretched by its length. */
  turned({ x, y }: Vector): Vector {
    return new Vector(this.x.mul(x).sub(this.y.mul(y)), this.x.mul(y).add(this.y.mul(x)));
  }

  /** Turned a quarter clockwise. */
  rightward(): Vector {
    return new Vector(this.y, ZERO.sub(this.x));
  }
}

/** A closed disc, with the square of its radius. */
export interface Disc {
  readonly centre: Point;
  readonly square: Real;
}

export class Metric {
  readonly #factors: readonly [number, number];
  readonly #scale: Vector | null;

  constructor(scale?: readonly [number, number]) {
    const [x, y] = scale?.map((factor) => Real.of(Rational.from(factor))) ?? [];
    this.#factors = scale ?? [1, 1];
    this.#scale = scale ? new Vector(x, y) : null;
  }

  vector(from: Point, to: Point): Vector {
    const x = Real.coordinate(to, 0).sub(Real.coordinate(from, 0));
    const y = Real.coordinate(to, 1).sub(Real.coordinate(from, 1));
    return this.#scale ? new Vector(x.mul(this.#scale.x), y.mul(this.#scale.y)) : new Vector(x, y);
  }

  moved(point: Point, { x, y }: Vector): Point {
    const scale = this.#scale;
    return pointAt(
      Real.coordinate(point, 0).add(scale ? x.div(scale.x) : x),
      Real.coordinate(point, 1).add(scale ? y.div(scale.y) : y),
    );
  }

  line(point: Point, direction: Vector): Line {
    return new Line(point, this.moved(point, direction));
  }

  /** The square of a distance. */
  square(a: Point, b: Point): Real {
    const gap = this.vector(a, b);
    return gap.dot(gap);
  }

  /** The square of a distance, in doubles. */
  roughSquare(a: Point, b: Point): number {
    const x = (b.ax - a.ax) * this.#factors[0], y = (b.ay - a.ay) * this.#factors[1];
    return x * x + y * y;
  }

  /**
   * The sign of the turn at `apex` from `first` to `last`, less the angle of `limit`, if doubles leave
   * no doubt, and otherwise 0. The two must be within half a turn, and `limit` about a unit long.
   */
  sureExcess(apex: Point, first: Point, last: Point, limit: Vector): number {
    const east = this.#factors[0], north = this.#factors[1];
    const ax = (first.ax - apex.ax) * east, ay = (first.ay - apex.ay) * north;
    const bx = (last.ax - apex.ax) * east, by = (last.ay - apex.ay) * north;
    const error = (2 * apex.error + first.error + last.error) * (east + north);
    const size = Math.abs(ax) + Math.abs(ay) + Math.abs(bx) + Math.abs(by);
    const excess = limit.x.value * (ax * by - ay * bx) - limit.y.value * (ax * bx + ay * by);
    return Math.abs(excess) > productError(size, error) ? Math.sign(excess) : 0;
  }

  /** The sign of the dot product of a line's direction and the vector from `from` to `to`. */
  dotSign(from: Point, to: Point, { p, q }: Line): number {
    const east = this.#factors[0], north = this.#factors[1];
    const ax = (to.ax - from.ax) * east, ay = (to.ay - from.ay) * north;
    const bx = (q.ax - p.ax) * east, by = (q.ay - p.ay) * north, dot = ax * bx + ay * by;
    const error = (from.error + to.error + p.error + q.error) * (east + north);
    if (
      Math.abs(dot) > productError(Math.abs(ax) + Math.abs(ay) + Math.abs(bx) + Math.abs(by), error)
    ) return Math.sign(dot);
    return this.vector(from, to).dot(this.vector(p, q)).sign();
  }

  /** Whether a disc holds a point. It is asked of every vertex of a chain, so doubles go first. */
  holds({ centre, square }: Disc, point: Point): boolean {
    const rough = this.roughSquare(centre, point);
    const shift = (centre.error + point.error) * (this.#factors[0] + this.#factors[1]);
    const error = 4 * shift * (Math.sqrt(rough) + shift) + 8 * ULP * (rough + square.value) +
      2 * square.error + UNDERFLOW;
    if (Math.abs(rough - square.value) > error) return rough < square.value;
    return this.square(centre, point).sub(square).sign() <= 0;
  }

  /**
   * The points whose power (squared distance less squared radius) is no less for `a` than for `b`.
   * That is a half-plane, or for two discs about one centre, all points or none.
   */
  fartherFrom(a: Disc, b: Disc): Line | boolean {
    const excess = a.square === b.square ? null : a.square.sub(b.square);
    if (a.centre.equals(b.centre)) return !excess || excess.sign() <= 0;
    const gap = this.vector(a.centre, b.centre);
    const share = excess ? HALF.add(HALF.mul(excess).div(gap.dot(gap))) : HALF;
    return this.line(this.moved(a.centre, gap.times(share)), gap.rightward());
  }
}

/**
 * A bound on the error of a dot product and a cross product together, of two vectors whose parts add
 * up to `size` and are off by `error` in all.
 */
function productError(size: number, error: number): number {
  return (size + error) * (4 * error + 16 * ULP * (size + error)) + UNDERFLOW;
}
