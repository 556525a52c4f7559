import { InputError, quote } from "../errors.ts";
import { grouped } from "../text.ts";
import { gcd, nearestDouble, sign } from "./integer.ts";

/**
 * A number that means what is written: a JS number (the decimal it prints as), a bigint, or a
 * string such as `"0.1"`, `"9.4E-4"` or `"-3/7"`.
 */
export type Coordinate = number | bigint | string;

/** The most characters in one written coordinate. */
export const MAX_DIGITS = 1000;
/** The largest written power of ten, of either sign. */
const MAX_EXPONENT = 1000;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
const FRACTION = /^([+-]?\d+)\/([+-]?\d+)$/;

const TENS = Array.from({ length: 32 }, (_, power) => 10n ** BigInt(power));

function tenTo(power: number): bigint {
  return TENS[power] ?? 10n ** BigInt(power);
}

/** An exact fraction with a positive denominator. It is put in lowest terms only when printed. */
export class Rational {
  readonly num: bigint;
  readonly den: bigint;

  constructor(num: bigint, den = 1n) {
    if (den === 0n) throw new RangeError("Division by zero");
    this.num = den < 0n ? -num : num;
    this.den = den < 0n ? -den : den;
  }

  /** The exact value of a coordinate; throws an `InputError` for anything that is not one. */
  static from(value: Coordinate, maxDigits = MAX_DIGITS): Rational {
    if (typeof value === "bigint") return new Rational(value);
    if (Number.isSafeInteger(value)) return new Rational(BigInt(value));
    const text = typeof value === "string" || typeof value === "number" ? `${value}`.trim() : "";
    if (text.length > maxDigits) {
      throw new InputError(
        "limit",
        `The number ${quote(text)} has more than ${grouped(maxDigits)} digits`,
      );
    }
    const point = typeof value === "number" && !text.includes("e") ? text.indexOf(".") : -1;
    if (point > 0) {
      return new Rational(BigInt(text.replace(".", "")), tenTo(text.length - 1 - point));
    }
    const fraction = FRACTION.exec(text);
    if (fraction) {
      const den = BigInt(fraction[2]);
      if (den === 0n) throw new InputError("bad-number", `${quote(text)} divides by zero`);
      return new Rational(BigInt(fraction[1]), den);
    }
    const decimal = DECIMAL.exec(text);
    if (!decimal) {
      throw new InputError("bad-number", `Expected a finite number, found ${quote(value)}`);
    }
    const [, minus, whole, places = "", exponent = "0"] = decimal;
    if (Math.abs(Number(exponent)) > MAX_EXPONENT) {
      throw new InputError(
        "limit",
        `The exponent of ${quote(text)} is beyond ±${grouped(MAX_EXPONENT)}`,
      );
    }
    const digits = BigInt(minus + whole + places);
    const power = Number(exponent) - places.length;
    const scale = tenTo(Math.abs(power));
    return power < 0 ? new Rational(digits, scale) : new Rational(digits * scale);
  }

  add(other: Rational): Rational {
    if (this.den === other.den) return new Rational(this.num + other.num, this.den);
    return new Rational(this.num * other.den + other.num * this.den, this.den * other.den);
  }

  sub(other: Rational): Rational {
    return this.add(other.neg());
  }

  mul(other: Rational): Rational {
    return new Rational(this.num * other.num, this.den * other.den);
  }

  div(other: Rational): Rational {
    return new Rational(this.num * other.den, this.den * other.num);
  }

  neg(): Rational {
    return new Rational(-this.num, this.den);
  }

  /** The sign of `this - other`. */
  compare(other: Rational): number {
    return sign(this.num * other.den - other.num * this.den);
  }

  /** The same value in lowest terms. */
  reduced(): Rational {
    const divisor = this.den === 1n ? 1n : gcd(this.num, this.den);
    return divisor === 1n ? this : new Rational(this.num / divisor, this.den / divisor);
  }

  /** The nearest double. */
  toNumber(): number {
    return nearestDouble(this.num, this.den);
  }

  /** `"p"` or `"p/q"`, in lowest terms. */
  toString(): string {
    const { num, den } = this.reduced();
    return den === 1n ? `${num}` : `${num}/${den}`;
  }
}

/** The fraction with the least denominator from `low` to `high`, where 0 ≤ `low` ≤ `high`. */
export function simplestBetween(low: Rational, high: Rational): Rational {
  // Follow the continued fractions of the two for as long as they agree.
  let [a, b, c, d] = [low.num, low.den, high.num, high.den], [p, q, r, s] = [1n, 0n, 0n, 1n];
  for (;;) {
    const whole = a / b, last = whole * b === a ? whole : whole + 1n;
    if (last * d <= c) return new Rational(last * p + r, last * q + s);
    [p, q, r, s] = [whole * p + r, whole * q + s, p, q];
    [a, b, c, d] = [d, c - whole * d, b, a - whole * b];
  }
}

const SHORT_DECIMAL = /^-?\d+(?:\.\d+)?$/;

/**
 * The JS number that prints as the value of `coordinate`, or NaN when there is none or it takes
 * exact arithmetic to tell. Such a number stands for the coordinate with no BigInt beside it.
 */
export function plainNumber(coordinate: unknown): number {
  if (typeof coordinate === "number") return Number.isFinite(coordinate) ? coordinate + 0 : NaN;
  if (typeof coordinate === "bigint") {
    return Number.isSafeInteger(Number(coordinate)) ? Number(coordinate) : NaN;
  }
  if (typeof coordinate !== "string") return NaN;
  const value = Number(coordinate) + 0;
  if (!Number.isFinite(value)) return NaN;
  // Up to 15 digits always survive the trip through a double.
  const short = coordinate.length <= 15 && SHORT_DECIMAL.test(coordinate);
  return short || `${value}` === coordinate ? value : NaN;
}
