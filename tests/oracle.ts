// Slow, plain geometry in fractions, sharing nothing with the library but its Rational class.
import { Rational } from "../lib/exact/rational.ts";
import { Point, type PointLike } from "../mod.ts";

export type Exact = [Rational, Rational];

const ZERO = new Rational(0n), ONE = new Rational(1n), HALF = new Rational(1n, 2n);

export const exact = (point: PointLike): Exact => Point.from(point).rationals();

export const toPoint = ([x, y]: Exact) => Point.from([`${x}`, `${y}`]);

export function cross(a: Exact, b: Exact, c: Exact): Rational {
  return b[0].sub(a[0]).mul(c[1].sub(a[1])).sub(b[1].sub(a[1]).mul(c[0].sub(a[0])));
}

export const turnOf = (a: Exact, b: Exact, c: Exact) => cross(a, b, c).compare(ZERO);

export function mix(a: Exact, b: Exact, t: Rational): Exact {
  return [a[0].add(b[0].sub(a[0]).mul(t)), a[1].add(b[1].sub(a[1]).mul(t))];
}

export function lies(p: Exact, a: Exact, b: Exact): boolean {
  return [0, 1].every((k) => a[k].compare(p[k]) * b[k].compare(p[k]) <= 0) && turnOf(a, b, p) === 0;
}

export const edgesOf = <T>(ring: readonly T[]) =>
  ring.map((a, i) => [a, ring[(i + 1) % ring.length]]);

/** Whether the closed polygon holds a point, by counting crossings. */
export function inside(ring: Exact[], p: Exact): boolean {
  let odd = false;
  for (const [a, b] of edgesOf(ring)) {
    if (lies(p, a, b)) return true;
    const up = b[1].compare(p[1]) > 0;
    if (up !== a[1].compare(p[1]) > 0 && up === turnOf(a, b, p) > 0) odd = !odd;
  }
  return odd;
}

/** Cuts the segment wherever the line of an edge crosses it, and tests the middle of each piece. */
export function visible(ring: Exact[], p: Exact, q: Exact): boolean {
  const cuts = [ZERO, ONE];
  for (const [a, b] of edgesOf(ring)) {
    const from = cross(a, b, p), to = cross(a, b, q);
    if (from.compare(ZERO) * to.compare(ZERO) < 0) cuts.push(from.div(from.sub(to)));
  }
  cuts.sort((s, t) => s.compare(t));
  return cuts.slice(1).every((t, i) => inside(ring, mix(p, q, t.add(cuts[i]).mul(HALF))));
}

/** Whether a ring with no repeated neighbours is simple, by trying each pair of edges. */
export function simple(ring: Exact[]): boolean {
  const edges = edgesOf(ring);
  return ring.length >= 3 && edges.every(([a, b], i) =>
    edges.every(([c, d], j) => {
      if (i === j) return true;
      if ((c !== b && lies(c, a, b)) || (d !== a && lies(d, a, b))) return false;
      return turnOf(a, b, c) * turnOf(a, b, d) >= 0 || turnOf(c, d, a) * turnOf(c, d, b) >= 0;
    })
  );
}
