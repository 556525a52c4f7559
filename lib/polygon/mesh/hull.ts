import type { Line, Point } from "../../exact/point.ts";
import { comparePoints, side, turnOf } from "../../exact/predicates.ts";
import type { Vertices } from "../vertices.ts";

/** Up to this many corners, testing each is quicker than searching by angle. */
const FEW = 4;

/** The convex hull of some vertices, to ask whether any of them is left of a line. */
export class Hull {
  /** The vertices at its corners, counter-clockwise from the leftmost. */
  readonly corners: number[];
  readonly #points: Point[];
  /** About the direction of each side. */
  readonly #bearings: number[];

  /** Builds the lower and the upper side from left to right (Andrew). It sorts `among` in place. */
  constructor(vertices: Vertices, among: number[]) {
    among.sort((a, b) => vertices.compare(a, b));
    const [lower, upper] = [1, -1].map((way) => {
      const kept: number[] = [];
      for (const vertex of among) {
        if (vertex === kept[kept.length - 1]) continue;
        for (let n = kept.length; n > 1; n--, kept.pop()) {
          if (way * vertices.orient(kept[n - 2], kept[n - 1], vertex) > 0) break;
        }
        kept.push(vertex);
      }
      return kept;
    });
    this.corners = lower.concat(upper.slice(1, -1).reverse());
    const points = this.#points = this.corners.map((vertex) => vertices.point(vertex));
    this.#bearings = points.length <= FEW
      ? []
      : points.map((p, k) => bearing(p, points[k + 1] ?? points[0]));
  }

  /** A vertex strictly left of `line`, or also on it when `closed`; null if there is none. */
  cornerLeftOf(line: Line, closed = false): Point | null {
    const points = this.#points, size = points.length, least = closed ? 0 : 1;
    if (size <= FEW) {
      for (const point of points) if (side(line, point) >= least) return point;
      return null;
    }
    const farthest = points[this.#farthestLeftOf(line)];
    return side(line, farthest) >= least ? farthest : null;
  }

  /** Of the vertices on a line that has none on its left, the first along it. There must be one. */
  firstOn(line: Line): Point {
    const points = this.#points, at = points.length > FEW ? this.#farthestLeftOf(line) : 0;
    const near = points.length > FEW
      ? [at - 1, at, at + 1].map((k) => points.at(k % points.length)!)
      : points;
    const way = comparePoints(line.p, line.q);
    return near.filter((point) => side(line, point) === 0).reduce((a, b) =>
      comparePoints(b, a) === way ? b : a
    );
  }

  #farthestLeftOf(line: Line): number {
    const points = this.#points, size = points.length;
    // Doubles find about where a side runs against the line; exact steps from there find the farthest.
    const { p, q } = line, bearings = this.#bearings, goal = bearing(q, p);
    let at = 0;
    for (let high = size; at < high;) {
      const middle = (at + high) >> 1;
      if (bearings[middle] < goal) at = middle + 1;
      else high = middle;
    }
    if (at === size) at = 0;
    for (let next; turnOf(p, q, points[at], points[next = at + 1 < size ? at + 1 : 0]) > 0;) {
      at = next;
    }
    for (let next; turnOf(p, q, points[at], points[next = (at || size) - 1]) > 0;) at = next;
    return at;
  }
}

/** A number that grows with the direction from one point to another, from just past straight down. */
function bearing(from: Point, to: Point): number {
  const x = to.ax - from.ax, y = to.ay - from.ay, rise = y / (Math.abs(x) + Math.abs(y));
  return x > 0 ? rise : 2 - rise;
}
