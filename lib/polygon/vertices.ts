import { InputError, quote } from "../errors.ts";
import { coordinatesOf, plainError, Point } from "../exact/point.ts";
import { comparePoints, crossError, orient } from "../exact/predicates.ts";
import { plainNumber } from "../exact/rational.ts";
import { grouped } from "../text.ts";

/** The most vertices in one polygon. */
export const MAX_VERTICES = 2_000_000;

/** A ring of points in flat arrays, with exact predicates on their indices. */
export class Vertices {
  readonly size: number;
  /** The double nearest to each coordinate. */
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** The place of each vertex in the user's input, from 0. */
  readonly numbers: Int32Array;
  /** Filled from the start where the doubles do not tell the value, and otherwise on demand. */
  readonly #points: (Point | undefined)[];
  /** Twice the largest error in `xs` and `ys`. */
  readonly #slack: number;
  /** Whether equal doubles mean equal coordinates. */
  readonly #faithful: boolean;

  /** Reads the user's points, dropping each that repeats the one before it round the ring. */
  constructor(input: Iterable<unknown>, limit: number) {
    const list = listOf(input, limit);
    const xs = new Float64Array(list.length), ys = new Float64Array(list.length);
    const numbers = new Int32Array(list.length);
    this.xs = xs;
    this.ys = ys;
    this.#points = new Array(list.length);
    let size = 0, error = 0, plain = true, i = 0;
    try {
      for (; i < list.length; i++) {
        const item = list[i];
        const pair = item instanceof Point ? null : coordinatesOf(item);
        const x = pair ? plainNumber(pair[0]) : NaN, y = pair ? plainNumber(pair[1]) : NaN;
        if (Number.isNaN(x) || Number.isNaN(y)) {
          const point = this.#points[size] = Point.from(item as Point);
          xs[size] = point.x;
          ys[size] = point.y;
          error = Math.max(error, point.error);
          plain &&= point.plain;
        } else {
          xs[size] = x;
          ys[size] = y;
          error = Math.max(error, plainError(x), plainError(y));
        }
        if (size > 0 && this.#same(size - 1, size)) this.#points[size] = undefined;
        else numbers[size++] = i;
      }
    } catch (cause) {
      if (cause instanceof InputError) cause.message = `Vertex ${i}: ${cause.message}`;
      throw cause;
    }
    if (size > 1 && this.#same(0, size - 1)) size--;
    if (size > limit) throw tooManyVertices();
    this.size = this.#points.length = size;
    this.xs = size === list.length ? xs : xs.slice(0, size);
    this.ys = size === list.length ? ys : ys.slice(0, size);
    this.numbers = size === list.length ? numbers : numbers.slice(0, size);
    this.#slack = 2 * error;
    this.#faithful = plain || error === 0;
  }

  #same(i: number, j: number): boolean {
    return this.xs[i] === this.xs[j] && this.ys[i] === this.ys[j] &&
      this.point(i).equals(this.point(j));
  }

  /** Vertex `i`, always as the same object. */
  point(i: number): Point {
    return this.#points[i] ??= Point.ofNumbers(this.xs[i], this.ys[i]);
  }

  /** All the vertices, in a new array. */
  points(): Point[] {
    return Array.from({ length: this.size }, (_, i) => this.point(i));
  }

  next(i: number): number {
    return i + 1 === this.size ? 0 : i + 1;
  }

  previous(i: number): number {
    return (i === 0 ? this.size : i) - 1;
  }

  /** How many steps forward lead from index `from` to index `to`. */
  distance(from: number, to: number): number {
    return to < from ? to - from + this.size : to - from;
  }

  /** `orient` on three vertices. */
  orient(a: number, b: number, c: number): number {
    const { xs, ys } = this;
    const ux = xs[b] - xs[a], uy = ys[b] - ys[a], vx = xs[c] - xs[a], vy = ys[c] - ys[a];
    const det = ux * vy - uy * vx;
    const bound = crossError(ux, uy, this.#slack, vx, vy, this.#slack);
    if (det > bound) return 1;
    if (det < -bound) return -1;
    if (this.#faithful && ((ux === 0 && vx === 0) || (uy === 0 && vy === 0))) return 0;
    return orient(this.point(a), this.point(b), this.point(c));
  }

  /** `comparePoints` on two vertices. Rounding to nearest keeps order, so only ties need care. */
  compare(a: number, b: number): number {
    const { xs, ys } = this;
    if (xs[a] !== xs[b]) return xs[a] < xs[b] ? -1 : 1;
    if (!this.#faithful) return comparePoints(this.point(a), this.point(b));
    return ys[a] < ys[b] ? -1 : ys[a] > ys[b] ? 1 : 0;
  }

  /** Runs the ring the other way, keeping vertex 0 first. */
  reverse(): void {
    for (const array of [this.xs, this.ys, this.numbers]) array.subarray(1).reverse();
    const points = this.#points;
    for (let i = 1, j = this.size - 1; i < j; i++, j--) {
      const point = points[i];
      points[i] = points[j];
      points[j] = point;
    }
  }
}

function listOf(input: Iterable<unknown>, limit: number): readonly unknown[] {
  if (typeof input !== "object" || input === null || !(Symbol.iterator in input)) {
    throw new InputError("bad-point", `Expected a list of points, found ${quote(input)}`);
  }
  // One more than the limit leaves room for a repeated closing point.
  if (Array.isArray(input)) {
    if (input.length > limit + 1) throw tooManyVertices();
    return input;
  }
  const list: unknown[] = [];
  for (const item of input) if (list.push(item) > limit + 1) throw tooManyVertices();
  return list;
}

/** The refusal of an outline past the limit. */
export function tooManyVertices(): InputError {
  return new InputError(
    "limit",
    `The outline has more than ${grouped(MAX_VERTICES)} vertices; simplify it first`,
  );
}
