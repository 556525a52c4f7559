// Lengths of paths are sums of square roots, and are compared exactly.
import { sign, squareRoot } from "./integer.ts";
import type { Point } from "./point.ts";

/** The number (num / den) √root. */
interface Term {
  num: bigint;
  den: bigint;
  readonly root: bigint;
}

/** The sign of the length of the path through `first` less that of the path through `second`. */
export function compareLengths(first: readonly Point[], second: readonly Point[]): number {
  // Roots whose product is no square are independent over the rationals. So once like terms are
  // gathered the sum is zero only if each is, and otherwise enough digits tell its sign.
  const terms: Term[] = [];
  for (const [path, way] of [[first, 1n], [second, -1n]] as const) {
    for (let i = 1; i < path.length; i++) {
      const [ax, ay, aw] = path[i - 1].homogeneous(), [bx, by, bw] = path[i].homogeneous();
      const root = (bx * aw - ax * bw) ** 2n + (by * aw - ay * bw) ** 2n;
      if (root > 0n) gather(terms, { num: way, den: aw * bw, root });
    }
  }
  const left = terms.filter(({ num }) => num !== 0n);
  for (let bits = 64n; left.length > 0; bits *= 2n) {
    // Each term is short of its true size by less than 1.
    let sum = 0n;
    for (const { num, den, root } of left) {
      sum += BigInt(sign(num)) * (squareRoot(num * num * root << 2n * bits) / den);
    }
    if (sum >= left.length || -sum >= left.length) return sign(sum);
  }
  return 0;
}

function gather(terms: Term[], term: Term): void {
  for (const like of terms) {
    const product = like.root * term.root, whole = squareRoot(product);
    if (whole * whole !== product) continue;
    // √b is (√(ab) / a) √a.
    const den = term.den * like.root;
    like.num = like.num * den + term.num * whole * like.den;
    like.den *= den;
    return;
  }
  terms.push(term);
}
