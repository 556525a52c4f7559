import { BOUNDS } from "./bounds.ts";
import { sign } from "./integer.ts";
import { type Line, Origin, Point } from "./point.ts";
import { Rational } from "./rational.ts";

const { MARGIN, ULP, UNDERFLOW } = BOUNDS;

type Operation = "add" | "sub" | "mul" | "div";

/**
 * A rational number for formulas that have no predicate of their own. It is a double with a proven
 * error bound, and remembers how it was made, so as to work out its exact value if that must decide.
 */
export class Real {
  // Declared only, so that the engine never sees them undefined and keeps the doubles as doubles.
  declare readonly value: number;
  declare readonly error: number;
  declare private how: Operation | Rational | Point;
  declare private readonly first: Real | 0 | 1;
  declare private readonly second: Real | null;

  private constructor(
    value: number,
    error: number,
    how: Real["how"],
    first: Real | 0 | 1,
    second: Real | null,
  ) {
    this.value = value;
    this.error = error;
    this.how = how;
    this.first = first;
    this.second = second;
  }

  static of(exact: Rational): Real {
    const value = exact.toNumber(), whole = exact.den === 1n && Number.isSafeInteger(value);
    return new Real(value, whole ? 0 : Math.abs(value) * ULP + UNDERFLOW, exact, 0, null);
  }

  /** The x coordinate of a point for axis 0, or its y for axis 1. */
  static coordinate(point: Point, axis: 0 | 1): Real {
    return new Real(axis === 0 ? point.ax : point.ay, point.error, point, axis, null);
  }

  add(other: Real): Real {
    return this.made("add", other, this.value + other.value, this.error + other.error);
  }

  sub(other: Real): Real {
    return this.made("sub", other, this.value - other.value, this.error + other.error);
  }

  mul(other: Real): Real {
    const error = this.error * (Math.abs(other.value) + other.error) +
      other.error * Math.abs(this.value);
    return this.made("mul", other, this.value * other.value, error);
  }

  /** `other` must not be zero. */
  div(other: Real): Real {
    const value = this.value / other.value, least = Math.abs(other.value) - other.error;
    const error = least > other.error
      ? (this.error + Math.abs(value) * other.error + UNDERFLOW) / least
      : Infinity;
    return new Real(value, error * MARGIN + Math.abs(value) * ULP + UNDERFLOW, "div", this, other);
  }

  /** -1, 0 or 1. */
  sign(): number {
    const { value, error } = this;
    return value > error ? 1 : value < -error ? -1 : error === 0 ? 0 : sign(this.exact().num);
  }

  exact(): Rational {
    const { how, first, second } = this;
    if (how instanceof Rational) return how;
    if (how instanceof Point) return this.how = how.rationals()[first as 0 | 1];
    return this.how = (first as Real).exact()[how](second!.exact());
  }

  private made(how: Operation, other: Real, value: number, error: number): Real {
    const whole = this.error === 0 && other.error === 0 && Number.isSafeInteger(value) &&
      Number.isInteger(this.value) && Number.isInteger(other.value);
    const bound = whole ? 0 : error * MARGIN + Math.abs(value) * ULP + UNDERFLOW;
    return new Real(value, bound, how, this, other);
  }
}

export const ZERO = Real.of(new Rational(0n)), ONE = Real.of(new Rational(1n));
export const HALF = Real.of(new Rational(1n, 2n));

/** The point (x, y), whose exact value is computed only if it is needed. It may be known to be `on` a line. */
export function pointAt(x: Real, y: Real, on: Line | null = null): Point {
  const error = Math.max(x.error, y.error);
  if (error === 0 && Number.isSafeInteger(x.value) && Number.isSafeInteger(y.value)) {
    return Point.ofNumbers(x.value + 0, y.value + 0);
  }
  if (!(error < Infinity)) return Point.ofRationals(x.exact(), y.exact());
  // In lowest terms, or points made from such points would multiply their lengths.
  return new Point(
    x.value,
    y.value,
    error,
    new Origin(0, () => [x.exact().reduced(), y.exact().reduced()], on),
  );
}

/** As `between`, a share of the way from a line's first point to its second, but as lazy. */
export function pointOn(line: Line, share: Real): Point {
  const mix = (axis: 0 | 1): Real => {
    const start = Real.coordinate(line.p, axis);
    return start.add(Real.coordinate(line.q, axis).sub(start).mul(share));
  };
  return pointAt(mix(0), mix(1), line);
}
