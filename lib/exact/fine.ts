// Cross products and crossings to about twice the precision of doubles. They decide for walls that
// are nearly in line, as decimals often are, at a small part of the cost of BigInt.
import { BOUNDS } from "./bounds.ts";
import type { Line, Point } from "./point.ts";

const { MARGIN, ULP, UNDERFLOW } = BOUNDS;

const POWERS = Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
/** Splits a double into halves whose products do not round (Veltkamp). */
const SPLITTER = 2 ** 27 + 1;

/**
 * What a point's coordinates exceed their doubles by, bounds on the errors that are then left, and
 * a unit that both coordinates are whole multiples of, or 0.
 */
export type Tails = readonly [x: number, y: number, xError: number, yError: number, grain: number];

/** The tails of the decimals that two doubles print as. */
export function decimalTails(x: number, y: number): Tails {
  const xScale = scaleOf(x), yScale = scaleOf(y);
  const left = (value: number, scale: number): number =>
    Math.abs(value) * ULP * (scale ? 2 * ULP : 1) + UNDERFLOW;
  const grain = xScale && yScale ? 1 / Math.max(xScale, yScale) : 0;
  return [tailOf(x, xScale), tailOf(y, yScale), left(x, xScale), left(y, yScale), grain];
}

/** The power of ten that makes a decimal whole; 0 for one that is very large or very small. */
function scaleOf(value: number): number {
  if (Number.isSafeInteger(value)) return 1;
  const text = `${Math.abs(value)}`, point = text.indexOf(".");
  return point < 0 || text.includes("e") ? 0 : POWERS[text.length - 1 - point] ?? 0;
}

/** A decimal less its double, within two roundings. */
function tailOf(value: number, scale: number): number {
  if (scale <= 1) return 0;
  // The digits are a whole number within 20 of the product, so the last three of them tell which.
  const size = Math.abs(value), product = size * scale;
  const digits = Number(`${size}`.slice(-4).replace(".", "").slice(-3));
  const gap = digits - product % 1000, near = gap - 1000 * Math.round(gap / 1000);
  return Math.sign(value) * (near - productError(size, scale, product)) / scale;
}

/** A number as two doubles, within an error. A few are used again and again, to spare the garbage collector. */
class Fine {
  high = NaN;
  low = NaN;
  error = NaN;

  get value(): number {
    return this.high + this.low;
  }

  /** Becomes the difference of two coordinates. */
  difference(from: number, a: Tails, to: number, b: Tails, axis: 0 | 1): void {
    const high = this.high = to - from;
    this.low = sumError(to, -from, high) + (b[axis] - a[axis]);
    const lows = ULP * Math.abs(high) + Math.abs(a[axis]) + Math.abs(b[axis]);
    this.error = a[2 + axis] + b[2 + axis] + 2 * ULP * lows;
  }

  /** Becomes a product. */
  product(a: Fine, b: Fine): void {
    const high = this.high = a.high * b.high, bValue = b.value;
    const first = a.high * b.low, second = a.low * bValue;
    this.low = productError(a.high, b.high, high) + first + second;
    this.error = 3 * ULP * (ULP * Math.abs(high) + Math.abs(first) + Math.abs(second)) +
      a.error * (Math.abs(bValue) + b.error) + b.error * Math.abs(a.value);
  }

  /** Becomes a cross product, rounded to one double. */
  cross(u: Vector, v: Vector): void {
    FIRST.product(u.x, v.y);
    SECOND.product(u.y, v.x);
    const low = FIRST.low - SECOND.low, value = this.high = FIRST.high - SECOND.high + low;
    const rounding = 2 * ULP * (Math.abs(value) + Math.abs(low));
    this.low = 0;
    this.error = (FIRST.error + SECOND.error + rounding) * MARGIN + UNDERFLOW;
  }

  /** Becomes (a u - b v) / den, rounded to one double. The error holds if `den` exceeds its own. */
  quotient(a: Fine, u: Fine, b: Fine, v: Fine, den: Fine): void {
    const uSize = Math.abs(u.value), uError = u.error + 2 * ULP * uSize;
    const vSize = Math.abs(v.value), vError = v.error + 2 * ULP * vSize;
    const size = Math.abs(this.high = (a.value * u.value - b.value * v.value) / den.value);
    const numError = Math.abs(a.value) * uError + a.error * (uSize + uError) +
      Math.abs(b.value) * vError + b.error * (vSize + vError) + UNDERFLOW;
    const error = (numError + size * den.error) / (Math.abs(den.value) - den.error) + ULP * size;
    this.low = 0;
    this.error = error * MARGIN + UNDERFLOW;
  }
}

class Vector {
  readonly x = new Fine();
  readonly y = new Fine();

  set(from: Point, a: Tails, to: Point, b: Tails): this {
    this.x.difference(from.ax, a, to.ax, b, 0);
    this.y.difference(from.ay, a, to.ay, b, 1);
    return this;
  }
}

const U = new Vector(), V = new Vector(), W = new Vector();
const FIRST = new Fine(), SECOND = new Fine();
const UV = new Fine(), OFF_U = new Fine(), OFF_V = new Fine();
const NO_TAILS: Tails = [0, 0, 0, 0, 0];

/** The sign of the cross product of pq and rs, or null if it is still in doubt. */
export function fineTurn(p: Point, q: Point, r: Point, s: Point): number | null {
  const a = p.tails(), b = q.tails(), c = r.tails(), d = s.tails();
  UV.cross(U.set(p, a, q, b), V.set(r, c, s, d));
  const { value, error } = UV;
  if (Math.abs(value) > error) return value > 0 ? 1 : -1;
  // The product is a whole multiple of the two vectors' grains.
  const grain = Math.min(a[4], b[4]) * Math.min(c[4], d[4]);
  return (Math.abs(value) + error) * MARGIN < grain ? 0 : null;
}

/**
 * Moves the estimates of a point to where two lines cross, by how far it is from each, and gives its
 * tails. If the lines are too nearly parallel for that to help, it leaves the point alone.
 */
export function refine(point: Point, { p, q }: Line, { p: r, q: s }: Line): Tails {
  const a = p.tails(), b = q.tails(), c = r.tails(), d = s.tails();
  UV.cross(U.set(p, a, q, b), V.set(r, c, s, d));
  OFF_U.cross(U, W.set(p, a, point, NO_TAILS));
  OFF_V.cross(V, W.set(r, c, point, NO_TAILS));
  W.x.quotient(OFF_V, U.x, OFF_U, V.x, UV);
  W.y.quotient(OFF_V, U.y, OFF_U, V.y, UV);
  const { value: dx, error: xError } = W.x, { value: dy, error: yError } = W.y;
  const x = point.ax + dx, xTail = sumError(point.ax, dx, x);
  const y = point.ay + dy, yTail = sumError(point.ay, dy, y);
  const error = Math.max(Math.abs(xTail) + xError, Math.abs(yTail) + yError) * MARGIN;
  if (
    !(Math.abs(UV.value) > 2 * UV.error && Math.max(xError, yError) < point.error &&
      error < Infinity)
  ) {
    return [0, 0, point.error, point.error, 0];
  }
  point.ax = x;
  point.ay = y;
  point.error = error;
  return [xTail, yTail, xError, yError, 0];
}

/** Exactly what `sum`, the rounded a + b, falls short by (Knuth). */
function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** Exactly what `product`, the rounded a b, falls short by (Dekker). */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a), aLow = a - aHigh;
  const bHigh = SPLITTER * b - (SPLITTER * b - b), bLow = b - bHigh;
  return aLow * bLow - (product - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
}
