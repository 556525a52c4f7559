import { InputError, quote } from "../errors.ts";
import { refuseNew } from "../options.ts";
import { BOUNDS } from "./bounds.ts";
import { decimalTails, refine, type Tails } from "./fine.ts";
import { abs, nearestDouble } from "./integer.ts";
import { type Coordinate, plainNumber, Rational } from "./rational.ts";

const { ULP, UNDERFLOW } = BOUNDS;

/** A point as users write it: an `[x, y]` pair, an `{x, y}` object, or a {@linkcode Point}. */
export type PointLike =
  | Point
  | readonly Coordinate[]
  | { readonly x: Coordinate; readonly y: Coordinate };

/** The point (X / W, Y / W), with W > 0 and common factors left in. */
export type Homogeneous = readonly [X: bigint, Y: bigint, W: bigint];

/** Works out the coordinates of a point. */
type Later = () => readonly [Rational, Rational];

/** The line from `p` through `q`. As a half-plane it is the closed side to its left. */
export class Line {
  constructor(readonly p: Point, readonly q: Point) {}

  /** The same line run the other way, which is the other closed half-plane. */
  reversed(): Line {
    return new Line(this.q, this.p);
  }
}

/** What is known of a point besides its estimates. A vertex mostly has none, and so stays small. */
export class Origin {
  /** Found on first use. */
  tails: Tails | null = null;

  constructor(
    /** How many rounds of line crossings lie behind the point, or else PLAIN. */
    readonly depth: number,
    /** The exact value, or what gives it. */
    public exact: Homogeneous | Later | null,
    /** A line that the point was made on. With `second`, it is their crossing. */
    readonly first: Line | null = null,
    readonly second: Line | null = null,
  ) {}
}

/** The depth of a point whose coordinates are the decimals that its estimates print as. */
const PLAIN = -1;

/** A deeper point gets no tails, so that finding them never recurses far. */
const MAX_FINE_DEPTH = 5;

/** The tails of a plain point with no error. */
const SIXTEENTHS: Tails = [0, 0, 0, 0, 1e-4];

/** The most characters in a coordinate of a point. Constructed ones are longer than any input. */
const MAX_POINT_DIGITS = 1_000_000;

/** How far a double can be from the decimal it prints as: 0 for integers and short sixteenths. */
export function plainError(value: number): number {
  const size = Math.abs(value);
  const exact = size < 1e11 ? Number.isInteger(value * 16) : Number.isSafeInteger(value);
  return exact ? 0 : size * ULP + UNDERFLOW;
}

/** How far `near`, the double nearest to `value`, can be from it. */
function roundingError({ num, den }: Rational, near: number): number {
  const dyadic = (den & (den - 1n)) === 0n && den <= 1n << 60n && abs(num) <= 1n << 53n;
  return dyadic ? 0 : Math.abs(near) * ULP + UNDERFLOW;
}

/** The two coordinates of a pair or an `{x, y}` object, unchecked. */
export function coordinatesOf(value: unknown): readonly [Coordinate, Coordinate] {
  if (Array.isArray(value) && value.length >= 2) return value as [Coordinate, Coordinate];
  if (typeof value === "object" && value !== null && "x" in value && "y" in value) {
    return [value.x as Coordinate, value.y as Coordinate];
  }
  throw new InputError("bad-point", `Expected a point as [x, y] or {x, y}, found ${quote(value)}`);
}

/**
 * A point with exact rational coordinates.
 *
 * @example
 * ```ts
 * import { Point } from "../../mod.ts";
 *
 * const point = Point.from(["1/3", 0.1]);
 * console.log(point.x, point.exact); // 0.3333333333333333 [ "1/3", "1/10" ]
 * ```
 */
export class Point {
  /** @internal An estimate of x, within `error` of the truth. */
  ax: number;
  /** @internal An estimate of y, within `error` of the truth. */
  ay: number;
  /** @internal A proven bound on the error of each estimate. */
  error: number;
  #origin: Origin | null;

  /** @internal Use {@linkcode Point.from}. */
  constructor(ax: number, ay: number, error: number, origin: Origin | null) {
    if (origin === undefined) refuseNew("Point", "Point.from([x, y])");
    this.ax = ax;
    this.ay = ay;
    this.error = error;
    this.#origin = origin;
  }

  /**
   * Reads a point.
   *
   * @param point An `[x, y]` pair or an `{x, y}` object.
   * @returns The point, with the coordinates as they are written.
   */
  static from(point: PointLike): Point {
    return readPoint(point, MAX_POINT_DIGITS);
  }

  /** @internal The point whose coordinates are the decimals that two finite numbers print as. */
  static ofNumbers(x: number, y: number): Point {
    return new Point(x, y, Math.max(plainError(x), plainError(y)), null);
  }

  /** @internal The point with the given exact coordinates. */
  static ofRationals(x: Rational, y: Rational): Point {
    const ax = x.toNumber(), ay = y.toNumber();
    const error = Math.max(roundingError(x, ax), roundingError(y, ay));
    return new Point(ax, ay, error, new Origin(0, homogeneous(x, y)));
  }

  /** @internal As in its origin. */
  get depth(): number {
    return this.#origin === null ? PLAIN : this.#origin.depth;
  }

  /** @internal Whether the coordinates are the decimals that `ax` and `ay` print as. */
  get plain(): boolean {
    return this.depth === PLAIN;
  }

  /** @internal How it was made. */
  get origin(): Origin | null {
    return this.#origin;
  }

  /** The double nearest to the x coordinate. */
  get x(): number {
    if (this.plain || this.error === 0) return this.ax;
    const [x, , w] = this.homogeneous();
    return nearestDouble(x, w);
  }

  /** The double nearest to the y coordinate. */
  get y(): number {
    if (this.plain || this.error === 0) return this.ay;
    const [, y, w] = this.homogeneous();
    return nearestDouble(y, w);
  }

  /** The exact coordinates, each as `"p"` or `"p/q"` in lowest terms. */
  get exact(): [string, string] {
    if (this.plain && Number.isSafeInteger(this.ax) && Number.isSafeInteger(this.ay)) {
      return [`${this.ax}`, `${this.ay}`];
    }
    const [x, y] = this.rationals();
    return [`${x}`, `${y}`];
  }

  /** @internal The exact coordinates. */
  rationals(): [Rational, Rational] {
    const [x, y, w] = this.homogeneous();
    return [new Rational(x, w), new Rational(y, w)];
  }

  /** @internal What the estimates leave off, as far as is known. Those of a crossing get better. */
  tails(): Tails {
    if (this.plain && this.error === 0) return SIXTEENTHS;
    const origin = this.#origin ??= new Origin(PLAIN, null);
    if (origin.tails) return origin.tails;
    if (this.plain) return origin.tails = decimalTails(this.ax, this.ay);
    if (!origin.second || this.depth > MAX_FINE_DEPTH) return [0, 0, this.error, this.error, 0];
    return origin.tails = refine(this, origin.first!, origin.second);
  }

  /** @internal The exact value, worked out on first use. */
  homogeneous(): Homogeneous {
    // Whole numbers are quicker to convert again than to keep.
    if (this.plain && Number.isSafeInteger(this.ax) && Number.isSafeInteger(this.ay)) {
      return [BigInt(this.ax), BigInt(this.ay), 1n];
    }
    const origin = this.#origin ??= new Origin(PLAIN, null);
    if (typeof origin.exact === "function") origin.exact = homogeneous(...origin.exact());
    if (this.plain) origin.exact ??= homogeneous(Rational.from(this.ax), Rational.from(this.ay));
    if (origin.exact) return origin.exact;
    const [x, y, w] = cross(coefficients(origin.first!), coefficients(origin.second!));
    if (w === 0n) throw new RangeError("Parallel lines do not cross");
    const exact: Homogeneous = w > 0n ? [x, y, w] : [-x, -y, -w];
    if (this.error !== 0) {
      origin.tails = null;
      // Three roundings when all three integers fit a double, else one.
      const fits = Math.abs(Number(x)) + Math.abs(Number(y)) + Math.abs(Number(w)) < Infinity;
      this.ax = fits ? Number(x) / Number(w) : nearestDouble(exact[0], exact[2]);
      this.ay = fits ? Number(y) / Number(w) : nearestDouble(exact[1], exact[2]);
      this.error = 2 * ULP * Math.max(Math.abs(this.ax), Math.abs(this.ay)) + UNDERFLOW;
    }
    return origin.exact = exact;
  }

  /**
   * Compares two points exactly.
   *
   * @param other Another point.
   * @returns Whether both coordinates are equal.
   */
  equals(other: PointLike): boolean {
    const that = other instanceof Point ? other : Point.from(other);
    if (this === that) return true;
    if (this.plain && that.plain) return this.ax === that.ax && this.ay === that.ay;
    const slack = 2 * (this.error + that.error);
    if (Math.abs(this.ax - that.ax) > slack || Math.abs(this.ay - that.ay) > slack) return false;
    const [x, y, w] = this.homogeneous(), [ox, oy, ow] = that.homogeneous();
    return x * ow === ox * w && y * ow === oy * w;
  }

  /** The nearest doubles, so that `const [x, y] = point` works. */
  [Symbol.iterator](): Iterator<number> {
    return this.toJSON()[Symbol.iterator]();
  }

  /** The nearest doubles, as `[x, y]`. */
  toJSON(): [number, number] {
    return [this.x, this.y];
  }

  /** The nearest doubles, as `(x, y)`. */
  toString(): string {
    return `(${this.x}, ${this.y})`;
  }
}

/** `Point.from`, with a chosen limit on the length of a written number. */
export function readPoint(value: unknown, maxDigits: number): Point {
  if (value instanceof Point) return value;
  const [x, y] = coordinatesOf(value);
  const ax = plainNumber(x), ay = plainNumber(y);
  if (!Number.isNaN(ax) && !Number.isNaN(ay)) return Point.ofNumbers(ax, ay);
  const point = Point.ofRationals(Rational.from(x, maxDigits), Rational.from(y, maxDigits));
  if (Number.isFinite(point.ax) && Number.isFinite(point.ay)) return point;
  const large = Number.isFinite(point.ax) ? y : x;
  throw new InputError("limit", `The coordinate ${quote(large)} is beyond ±1.79e308`);
}

function homogeneous(x: Rational, y: Rational): Homogeneous {
  if (x.den === y.den) return [x.num, y.num, x.den];
  // Of two decimals, or two binary fractions, one denominator divides the other.
  if (x.den % y.den === 0n) return [x.num, y.num * (x.den / y.den), x.den];
  if (y.den % x.den === 0n) return [x.num * (y.den / x.den), y.num, y.den];
  return [x.num * y.den, y.num * x.den, x.den * y.den];
}

function cross([ax, ay, aw]: Homogeneous, [bx, by, bw]: Homogeneous): Homogeneous {
  return [ay * bw - aw * by, aw * bx - ax * bw, ax * by - ay * bx];
}

/** The integers (a, b, c) for which ax + by + c is positive left of `line` and zero on it. */
export function coefficients(line: Line): Homogeneous {
  const p = line.p.homogeneous(), q = line.q.homogeneous();
  if (p[2] !== q[2]) return cross(p, q);
  const w = p[2], a = p[1] - q[1], b = q[0] - p[0], c = p[0] * q[1] - p[1] * q[0];
  return w === 1n ? [a, b, c] : [a * w, b * w, c];
}
