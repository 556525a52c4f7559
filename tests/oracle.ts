// Slow, plain geometry in fractions, sharing nothing with the library but its Rational class.
import { Rational } from "../lib/exact/rational.ts";
import { Point, type PointLike } from "../mod.ts";

export type Exact = [Rational, Rational];

export const ZERO = new Rational(0n), ONE = new Rational(1n), HALF = new Rational(1n, 2n);
/** The share of a length that stands in for "a little". */
export const HAIR = new Rational(1n, 1n << 80n);

export const exact = (point: PointLike): Exact => Point.from(point).rationals();

export const toPoint = ([x, y]: Exact) => Point.from([`${x}`, `${y}`]);

export function cross(a: Exact, b: Exact, c: Exact): Rational {
  return b[0].sub(a[0]).mul(c[1].sub(a[1])).sub(b[1].sub(a[1]).mul(c[0].sub(a[0])));
}

export const same = (a: Exact, b: Exact) => a[0].compare(b[0]) === 0 && a[1].compare(b[1]) === 0;

/** The point (X / W, Y / W), or the line Xx + Yy + W = 0. */
export type Triple = [X: bigint, Y: bigint, W: bigint];

export const triple = ([x, y]: Exact): Triple =>
  x.den === y.den ? [x.num, y.num, x.den] : [x.num * y.den, y.num * x.den, x.den * y.den];

/** The line through two points, or the point on two lines. */
export const join = (p: Triple, q: Triple): Triple => [
  p[1] * q[2] - p[2] * q[1],
  p[2] * q[0] - p[0] * q[2],
  p[0] * q[1] - p[1] * q[0],
];

/** 1 for a point left of a line, -1 for one to its right, and 0 on it. */
export function sideOf(line: Triple, point: Triple): number {
  const value = line[0] * point[0] + line[1] * point[1] + line[2] * point[2];
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}

export const turnOf = (a: Exact, b: Exact, c: Exact) =>
  sideOf(join(triple(a), triple(b)), triple(c));

export function mix(a: Exact, b: Exact, t: Rational): Exact {
  return [a[0].add(b[0].sub(a[0]).mul(t)), a[1].add(b[1].sub(a[1]).mul(t))];
}

export function lies(p: Exact, a: Exact, b: Exact): boolean {
  return [0, 1].every((k) => a[k].compare(p[k]) * b[k].compare(p[k]) <= 0) && turnOf(a, b, p) === 0;
}

export const edgesOf = <T>(ring: readonly T[]) =>
  ring.map((a, i) => [a, ring[(i + 1) % ring.length]]);

/** One ring, or an outer ring and its holes. */
type Outline = Exact[] | Exact[][];

const wallsOf = (outline: Outline) =>
  (Array.isArray(outline[0][0]) ? outline as Exact[][] : [outline as Exact[]]).flatMap(edgesOf);

/** Whether the closed polygon holds a point, by counting crossings. */
export function inside(outline: Outline, p: Exact): boolean {
  let odd = false;
  for (const [a, b] of wallsOf(outline)) {
    if (lies(p, a, b)) return true;
    const up = b[1].compare(p[1]) > 0;
    if (up !== a[1].compare(p[1]) > 0 && up === turnOf(a, b, p) > 0) odd = !odd;
  }
  return odd;
}

/** Cuts the segment wherever the line of an edge crosses it, and tests the middle of each piece. */
export function visible(outline: Outline, p: Exact, q: Exact): boolean {
  const cuts = [ZERO, ONE];
  for (const [a, b] of wallsOf(outline)) {
    const from = cross(a, b, p), to = cross(a, b, q);
    if (from.compare(ZERO) * to.compare(ZERO) < 0) cuts.push(from.div(from.sub(to)));
  }
  cuts.sort((s, t) => s.compare(t));
  return cuts.slice(1).every((t, i) => inside(outline, mix(p, q, t.add(cuts[i]).mul(HALF))));
}

/** Whether a ring with no repeated neighbours is simple, by trying each pair of edges. */
export function simple(ring: Exact[]): boolean {
  const edges = edgesOf(ring);
  return ring.length >= 3 && edges.every(([a, b], i) =>
    edges.every(([c, d], j) => {
      if (i === j) return true;
      if ((c !== b && lies(c, a, b)) || (d !== a && lies(d, a, b))) return false;
      return !crossing(a, b, c, d);
    })
  );
}

/** Whether two segments cross at a point inside both. */
export function crossing(a: Exact, b: Exact, c: Exact, d: Exact): boolean {
  return turnOf(a, b, c) * turnOf(a, b, d) < 0 && turnOf(c, d, a) * turnOf(c, d, b) < 0;
}

/** Whether a simple ring stands free on the floor of a polygon, with no hole inside it. */
export function fits(rings: Exact[][], hole: Exact[]): boolean {
  const meets = ([a, b]: Exact[], [c, d]: Exact[]) =>
    lies(a, c, d) || lies(c, a, b) || crossing(a, b, c, d);
  return inside(rings, hole[0]) && !rings.some(([corner]) => inside(hole, corner)) &&
    !edgesOf(hole).some((edge) => wallsOf(rings).some((wall) => meets(edge, wall)));
}
