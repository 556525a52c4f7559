import { BOUNDS } from "../../exact/bounds.ts";
import type { Point } from "../../exact/point.ts";
import { compareAlong, turnOf } from "../../exact/predicates.ts";
import type { Vertices } from "../vertices.ts";

const { MARGIN, ULP, UNDERFLOW } = BOUNDS;

/** Up to this many corners, testing each is quicker than searching by angle. */
const FEW = 4;

/** How often both halves are asked, before the corners of the whole are worth finding. */
const PATIENCE = 4;

/** A row of vertices, as the left ends of a passage's doors are. Unless it is short it has halves. */
export interface LeftEnds {
  readonly size: number;
  leftAt(k: number): number;
  readonly shorter: { readonly left: Hull } | null;
  readonly rest: { readonly left: Hull };
}

/**
 * A row of vertices, to ask whether any of them is left of a line. Most lines pass well clear of it,
 * or of one half, so its convex hull is made only for those that do not.
 */
export class Hull {
  /** All of them are within `#width`, in x and in y, of the segment from the first to the last. */
  readonly #first: number;
  readonly #last: number;
  readonly #width: number;
  #corners: number[] | null = null;
  /** The place of the rightmost among them. */
  #turning = 0;
  /** About the direction of each side. */
  #bearings: number[] | null = null;
  /** How often a line came near both halves. */
  #doubts = 0;

  constructor(private readonly vertices: Vertices, private readonly row: LeftEnds) {
    const { xs, ys } = vertices, { size } = row;
    const a = this.#first = row.leftAt(0), b = this.#last = row.leftAt(size - 1);
    const ux = xs[b] - xs[a], uy = ys[b] - ys[a], scale = 1 / (ux * ux + uy * uy);
    let width = 0;
    for (let k = 1; k < size - 1; k++) {
      const vertex = row.leftAt(k), vx = xs[vertex] - xs[a], vy = ys[vertex] - ys[a];
      const along = (vx * ux + vy * uy) * scale, t = along > 0 ? Math.min(along, 1) : 0;
      width = Math.max(width, Math.abs(vx - t * ux), Math.abs(vy - t * uy));
    }
    const rounding = 2 * ULP * (Math.abs(ux) + Math.abs(uy)) + UNDERFLOW;
    this.#width = (width + rounding + vertices.slack) * MARGIN;
  }

  /** The corners of their convex hull, counter-clockwise from the leftmost (Andrew's method). */
  get corners(): number[] {
    if (this.#corners) return this.#corners;
    const { vertices, row } = this, { shorter } = row;
    const sorted: number[] = [];
    for (let k = 0; !shorter && k < row.size; k++) {
      const vertex = row.leftAt(k);
      if (vertex !== sorted.at(-1)) sorted.push(vertex);
    }
    sorted.sort((a, b) => vertices.compare(a, b));
    const [lower, upper] = [1, -1].map((way) =>
      shorter
        ? chainOf(vertices, shorter.left.#chain(way), row.rest.left.#chain(way), way)
        : chainOf(vertices, sorted, [], way)
    );
    this.#turning = lower.length - 1;
    for (let k = upper.length - 2; k > 0; k--) lower.push(upper[k]);
    return this.#corners = lower;
  }

  /** The corners from left to right, along the bottom for 1 and along the top for -1. */
  #chain(way: number): number[] {
    const { corners } = this;
    if (way > 0) return corners.slice(0, this.#turning + 1);
    const chain = corners.slice(this.#turning);
    chain.push(corners[0]);
    return chain.reverse();
  }

  /** A vertex strictly left of the line pq, or also on it when `closed`; null if there is none. */
  cornerLeftOf(p: Point, q: Point, closed = false): Point | null {
    return this.#isFarRightOf(p, q) ? null : this.#nearLeftOf(p, q, closed);
  }

  #nearLeftOf(p: Point, q: Point, closed: boolean): Point | null {
    const { row } = this;
    if (!this.#corners && row.shorter) {
      const first = row.shorter.left, second = row.rest.left;
      if (first.#isFarRightOf(p, q)) return second.cornerLeftOf(p, q, closed);
      if (second.#isFarRightOf(p, q)) return first.#nearLeftOf(p, q, closed);
      if (this.#doubts++ < PATIENCE) {
        return first.#nearLeftOf(p, q, closed) ?? second.#nearLeftOf(p, q, closed);
      }
    }
    const { vertices, corners } = this, least = closed ? 0 : 1, few = corners.length <= FEW;
    const first = few ? 0 : this.#farthestLeftOf(p, q), end = few ? corners.length : first + 1;
    for (let k = first; k < end; k++) {
      if (vertices.sideOfVertex(p, q, corners[k]) >= least) return vertices.point(corners[k]);
    }
    return null;
  }

  /** Of `first` and the vertices on the line pq, which has none on its left, the first along it. */
  firstOn(p: Point, q: Point, first: Point): Point {
    if (this.#isFarRightOf(p, q)) return first;
    const { row } = this;
    if (!this.#corners && row.shorter) {
      return row.rest.left.firstOn(p, q, row.shorter.left.firstOn(p, q, first));
    }
    const { vertices, corners } = this, size = corners.length, few = size <= FEW;
    const start = few ? 0 : this.#farthestLeftOf(p, q) + size - 1;
    for (let k = start; k < start + (few ? size : 3); k++) {
      if (vertices.sideOfVertex(p, q, corners[k % size]) !== 0) continue;
      const point = vertices.point(corners[k % size]);
      if (compareAlong(p, q, point, first) < 0) first = point;
    }
    return first;
  }

  /** Whether both ends of the segment are right of pq by more than the width, beyond doubt. */
  #isFarRightOf(p: Point, q: Point): boolean {
    const { xs, ys } = this.vertices, ux = q.ax - p.ax, uy = q.ay - p.ay;
    const vx = xs[this.#first] - p.ax, vy = ys[this.#first] - p.ay;
    const wx = xs[this.#last] - p.ax, wy = ys[this.#last] - p.ay;
    const error = 2 * p.error + q.error, length = Math.abs(ux) + Math.abs(uy);
    const size = length + Math.abs(vx) + Math.abs(vy) + Math.abs(wx) + Math.abs(wy) + error +
      2 * this.#width;
    const bound = this.#width * length * MARGIN + size * (size * ULP + 2 * error) + UNDERFLOW;
    return ux * vy - uy * vx < -bound && ux * wy - uy * wx < -bound;
  }

  #farthestLeftOf(p: Point, q: Point): number {
    const { vertices, corners } = this, { xs, ys } = vertices, size = corners.length;
    const bearings = this.#bearings ??= corners.map((from, k) => {
      const to = corners[(k + 1) % size];
      return bearing(xs[to] - xs[from], ys[to] - ys[from]);
    });
    // Doubles find about where a side runs against the line; exact steps from there find the farthest.
    const goal = bearing(p.ax - q.ax, p.ay - q.ay);
    let at = 0;
    for (let high = size; at < high;) {
      const middle = (at + high) >> 1;
      if (bearings[middle] < goal) at = middle + 1;
      else high = middle;
    }
    if (at === size) at = 0;
    const gains = (next: number): boolean =>
      turnOf(p, q, vertices.point(corners[at]), vertices.point(corners[next])) > 0;
    for (let next; gains(next = at + 1 < size ? at + 1 : 0);) at = next;
    for (let next; gains(next = (at || size) - 1);) at = next;
    return at;
  }
}

/** Of two lists of vertices from left to right, the bottom of their hull for 1 and its top for -1. */
function chainOf(vertices: Vertices, first: number[], second: number[], way: number): number[] {
  const kept: number[] = [];
  for (let i = 0, j = 0; i < first.length || j < second.length;) {
    const isFirst = j === second.length ||
      (i < first.length && vertices.compare(first[i], second[j]) <= 0);
    const vertex = isFirst ? first[i++] : second[j++];
    if (kept.length > 0 && vertex === kept[kept.length - 1]) continue;
    for (let n = kept.length; n > 1; n--, kept.pop()) {
      if (way * vertices.orient(kept[n - 2], kept[n - 1], vertex) > 0) break;
    }
    kept.push(vertex);
  }
  return kept;
}

/** A number that grows with the direction of a vector, from just past straight down. */
function bearing(x: number, y: number): number {
  const rise = y / (Math.abs(x) + Math.abs(y));
  return x > 0 ? rise : 2 - rise;
}
