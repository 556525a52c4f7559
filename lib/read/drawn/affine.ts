// Exact affine maps. A rotation by other than right angles has its sine and cosine rounded, and is
// then applied exactly: still an affine map, so straight walls stay straight and the count is kept.
import { InputError } from "../../errors.ts";
import { Point } from "../../exact/point.ts";
import { MAX_DIGITS, Rational } from "../../exact/rational.ts";
import type { Pair, Trace } from "./curves.ts";
import { tooMany } from "../limits.ts";

/** An exact point, before its transform. */
export type Exact = readonly [Rational, Rational];
/** SVG's `matrix(a b c d e f)`. */
export type Matrix = readonly Rational[];

export const ZERO = new Rational(0n), ONE = new Rational(1n);
export const IDENTITY: Matrix = [ONE, ZERO, ZERO, ONE, ZERO, ZERO];
const LONGEST = 10n ** BigInt(3 * MAX_DIGITS);

/** `a + b`, where a long sum of decimals keeps a short denominator. */
export function plus(a: Rational, b: Rational): Rational {
  if (a.den === b.den) return a.add(b);
  if (a.den % b.den === 0n) return new Rational(a.num + b.num * (a.den / b.den), a.den);
  return b.den % a.den === 0n ? plus(b, a) : a.add(b).reduced();
}

/** The map that applies `inner` and then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  if (outer === IDENTITY || inner === IDENTITY) return outer === IDENTITY ? inner : outer;
  const product = inner.map((_, i) => {
    const row = i % 2, column = i - row;
    const sum = plus(outer[row].mul(inner[column]), outer[row + 2].mul(inner[column + 1]));
    return (column === 4 ? plus(sum, outer[row + 4]) : sum).reduced();
  });
  if (product.every(({ num, den }) => den < LONGEST && num < LONGEST && -num < LONGEST)) {
    return product;
  }
  throw tooMany("A chain of transforms", 3 * MAX_DIGITS, "digits", "apply them in an editor");
}

export function translation(x: Rational, y: Rational): Matrix {
  return [ONE, ZERO, ZERO, ONE, x, y];
}

/** The image of a point. */
export function apply(matrix: Matrix, [x, y]: Exact): Point {
  const image = matrix === IDENTITY
    ? [x, y]
    : [0, 1].map((i) => plus(plus(matrix[i].mul(x), matrix[i + 2].mul(y)), matrix[i + 4]));
  const near = image.map((value) => value.toNumber());
  if (!near.every(Number.isFinite)) throw new InputError("limit", "A point is beyond ±1.79e308");
  // Points that doubles print exactly take the solver's quickest path.
  const plain = near.every((value, i) => Rational.from(value).compare(image[i]) === 0);
  return plain ? Point.ofNumbers(near[0], near[1]) : Point.ofRationals(image[0], image[1]);
}

/** The image of a vector (`weight` 0) or of a point (`weight` 1), in doubles. */
export function applyRoughly(matrix: Matrix, [x, y]: Pair, weight: 0 | 1): Pair {
  const [a, b, c, d, e, f] = matrix.map((value) => value.toNumber());
  return [a * x + c * y + weight * e, b * x + d * y + weight * f];
}

/** The image of a trace. */
export function transformed(matrix: Matrix, trace: Trace): Trace {
  if (matrix === IDENTITY) return trace;
  const stretch = Math.hypot(...matrix.slice(0, 4).map((value) => value.toNumber()));
  return trace.map((part) =>
    part instanceof Point
      ? apply(matrix, part.rationals())
      : { at: (t) => applyRoughly(matrix, part.at(t), 1), bend: part.bend * stretch }
  );
}

export function scaling(x: Rational, y: Rational): Matrix {
  return [x, ZERO, ZERO, y, ZERO, ZERO];
}

export function rotation(degrees: Rational): Matrix {
  const cos = ratio(Math.cos, degrees, 90n), sin = ratio(Math.sin, degrees, 90n);
  return [cos, sin, sin.neg(), cos, ZERO, ZERO];
}

/** The map that does about a point what `matrix` does about the origin. */
export function about([x, y]: Exact, matrix: Matrix): Matrix {
  return compose(compose(translation(x, y), matrix), translation(x.neg(), y.neg()));
}

/** A trigonometric ratio, which is a whole number at multiples of `whole` degrees. */
export function ratio(
  of: (radians: number) => number,
  { num, den }: Rational,
  whole: bigint,
): Rational {
  const value = of(new Rational(num % (360n * den), den).toNumber() * Math.PI / 180);
  return Rational.from(num % (whole * den) === 0n ? Math.round(value) : value);
}
