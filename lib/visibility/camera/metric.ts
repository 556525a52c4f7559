// Lengths and angles as a camera has them. Points stay in the input's coordinates; vectors are on
// the ground, which for longitude and latitude stretches each axis by a factor of its own.
import { Line, type Point, ULP, UNDERFLOW } from "../../exact/point.ts";
import { Rational } from "../../exact/rational.ts";
import { HALF, pointAt, Real, ZERO } from "../../exact/real.ts";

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
