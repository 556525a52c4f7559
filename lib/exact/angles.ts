// An angle between rational vectors has a rational tangent. A rational number of degrees has one
// only at the multiples of 45 (Niven), so any other is enclosed, and never tied with.
import { Rational } from "./rational.ts";

/** A direction, as a vector of any length. */
export type Direction = readonly [x: Rational, y: Rational];

/**
 * Directions just before and just after an angle of 0 to 360 degrees, within its own quadrant and
 * less than 2^-bits radians from it. At a multiple of 45 degrees both are one and the same.
 */
export function enclose({ num, den }: Rational, bits: number): [Direction, Direction] {
  const quarters = Number(num / (90n * den)), rest = num % (90n * den);
  const turned = (x: bigint, y: bigint, unit: bigint): Direction => {
    for (let k = 0; k < quarters; k++) [x, y] = [-y, x];
    return [new Rational(x, unit), new Rational(y, unit)];
  };
  if (rest % (45n * den) === 0n) {
    const exact = turned(1n, rest === 0n ? 0n : 1n, 1n);
    return [exact, exact];
  }
  // The angle is at least 1 / den degrees from each axis, so these places keep it off them.
  const places = BigInt(Math.max(bits + 3, den.toString(2).length + 12));
  // Each term of a series is wrong by a few units of the last of these extra places.
  const extra = 40n, one = 1n << places + extra;
  const pi = 16n * arctanOfInverse(5n, one) - 4n * arctanOfInverse(239n, one);
  const angle = pi * rest / (180n * den), sums = [0n, 0n, 0n, 0n];
  for (let k = 0, term = one; term > 0n; term = term * angle / one / BigInt(++k)) {
    sums[k % 4] += term;
  }
  const cos = sums[0] - sums[2] >> extra, sin = sums[1] - sums[3] >> extra, unit = 1n << places;
  return [turned(cos + 2n, sin - 2n, unit), turned(cos - 2n, sin + 2n, unit)];
}

function arctanOfInverse(x: bigint, one: bigint): bigint {
  let sum = 0n;
  for (let k = 1n, power = one / x; power !== 0n; k += 2n, power /= -x * x) sum += power / k;
  return sum;
}
