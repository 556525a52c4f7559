/** The absolute value. */
export function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

/** -1, 0 or 1. */
export function sign(a: bigint): number {
  return a > 0n ? 1 : a < 0n ? -1 : 0;
}

/** The number of bits of `a` > 0, or up to 3 more. */
function roughBits(a: bigint): number {
  const near = Number(a);
  return near < Infinity ? Math.floor(Math.log2(near)) + 2 : a.toString(16).length * 4;
}

/** The square root of `a` ≥ 0, rounded down, by Newton's method from above. */
export function squareRoot(a: bigint): bigint {
  if (a < 2n) return a;
  for (let root = 1n << BigInt((roughBits(a) + 1) >> 1);;) {
    const better = (root + a / root) >> 1n;
    if (better >= root) return root;
    root = better;
  }
}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** The greatest common divisor, by Lehmer's method: most quotients are found in doubles. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first), b = abs(second);
  if (a < b) [a, b] = [b, a];
  while (b > SAFE) {
    const shift = BigInt(roughBits(a) - 50);
    let x = Number(a >> shift), y = Number(b >> shift);
    let p = 1, q = 0, r = 0, s = 1;
    while (y + r !== 0 && y + s !== 0) {
      const k = Math.floor((x + p) / (y + r));
      if (k !== Math.floor((x + q) / (y + s))) break;
      [p, q, r, s, x, y] = [r, s, p - k * r, q - k * s, y, x - k * y];
    }
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
  }
  if (b === 0n) return a;
  let x = Number(b), y = Number(a % b);
  while (y !== 0) [x, y] = [y, x % y];
  return BigInt(x);
}

/** The double nearest to `num / den`, for `den` > 0. */
export function nearestDouble(num: bigint, den: bigint): number {
  if (num === 0n) return 0;
  const size = abs(num);
  if (size <= SAFE && den <= SAFE) return Number(num) / Number(den);
  // Keep about 64 bits of the quotient, and one more that tells whether anything was cut off.
  const shift = Math.min(64 - roughBits(size) + roughBits(den), 1076);
  const top = shift > 0 ? size << BigInt(shift) : size;
  const bottom = shift < 0 ? den << BigInt(-shift) : den;
  const quotient = top / bottom;
  let bits = quotient << 1n | (quotient * bottom === top ? 0n : 1n);
  // A subnormal has fewer than 53 bits: round to its last place here, so as to round only once.
  if (shift === 1076 && bits < 1n << 56n) bits = (bits + 3n + (bits >> 3n & 1n)) >> 3n << 3n;
  const half = (shift + 1) >> 1;
  return sign(num) * Number(bits) * 2 ** -half * 2 ** (half - shift - 1);
}
