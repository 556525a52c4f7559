import { InputError, quote } from "../errors.ts";
import { mirrored } from "../exact/constructions.ts";
import { Convex } from "../exact/convex.ts";
import { Line, Point, type PointLike } from "../exact/point.ts";
import { compareAlong, onSegment } from "../exact/predicates.ts";
import { bridgeHoles } from "./mesh/bridges.ts";
import { type Mesh, nextHalf, triangleOf } from "./mesh/half_edges.ts";
import { Aisles } from "./mesh/passages.ts";
import { Windings } from "./mesh/windings.ts";
import { pockets } from "./mesh/pockets.ts";
import { sweep } from "./mesh/sweep.ts";
import { orientRings } from "./orientation.ts";
import { Vertices } from "./vertices.ts";

/** A point of the boundary with its edge. A vertex is on the edge it starts, as `point(edge)`. */
export interface Position {
  readonly edge: number;
  readonly point: Point;
}

type Bounds = readonly [minX: number, minY: number, maxX: number, maxY: number];

/** A point exactly on the boundary, or the number of a vertex: its place in the input, from 0. */
export type WallPoint = PointLike | number;

/**
 * The working form of a polygon. Whichever way the input ran, its indices run with the floor on
 * their left: counter-clockwise round ring 0, the outer wall, and clockwise round each hole. Edge i
 * leads from vertex i to the next of its ring.
 */
export class Boundary extends Vertices {
  /** For each ring, whether the input ran the other way. */
  readonly reversed: readonly boolean[];
  /** For each ring, its first vertex from the left. */
  readonly leftmost: Int32Array;
  readonly mesh: Mesh;
  readonly aisles: Aisles = new Aisles(this);
  readonly #turns: Int8Array;
  #bounds?: Bounds;
  #box?: Convex;
  #mirror?: Boundary;
  #pockets?: Uint8Array;
  #windings?: Windings;
  readonly #derived = new Map<unknown, unknown>();

  /** Throws an `InputError` unless the rings bound a polygon. */
  constructor(rings: readonly Iterable<unknown>[]) {
    super(rings);
    const { reversed, leftmost, turns } = orientRings(this);
    this.reversed = reversed;
    this.leftmost = leftmost;
    this.#turns = turns;
    this.mesh = sweep(this);
    bridgeHoles(this);
  }

  /** What `make` gives for this boundary, made on first use and kept under that function. */
  derived<T>(make: (boundary: Boundary) => T): T {
    if (!this.#derived.has(make)) this.#derived.set(make, make(this));
    return this.#derived.get(make) as T;
  }

  /** How many edges lie behind a half-edge of the mesh, or on it; Infinity if a hole does too. */
  edgesBehind(half: number): number {
    if (this.hasHoles && (this.#pockets ??= pockets(this.mesh))[half] === 0) return Infinity;
    return this.distance(this.mesh.origin[half], this.mesh.origin[nextHalf(half)]);
  }

  /** What tells the ways round holes apart; null if there are none. */
  get windings(): Windings | null {
    return this.hasHoles ? this.#windings ??= new Windings(this) : null;
  }

  /** 1 at a convex vertex, -1 at a reflex one, 0 at a straight one. */
  turnAt(vertex: number): number {
    return this.#turns[vertex];
  }

  /** The line of an edge, which is its inner half-plane. */
  line(edge: number): Line {
    return new Line(this.point(edge), this.point(this.next(edge)));
  }

  /** The position of a vertex. */
  vertex(index: number): Position {
    return { edge: index, point: this.point(index) };
  }

  isVertex({ edge, point }: Position): boolean {
    return point === this.point(edge);
  }

  /** The position of a point known to lie on the closed edge. */
  position(edge: number, point: Point): Position {
    const next = this.next(edge);
    if (point.equals(this.point(next))) return this.vertex(next);
    return point.equals(this.point(edge)) ? this.vertex(edge) : { edge, point };
  }

  /** The position of a point, or null if it is off the boundary. The search starts at `hint`. */
  find(point: Point, hint = 0): Position | null {
    const { xs, ys } = this, slack = 2 * point.error;
    const minX = point.ax - slack, maxX = point.ax + slack;
    const minY = point.ay - slack, maxY = point.ay + slack;
    for (let step = 0; step < this.size; step++) {
      const offset = step & 1 ? (step + 1) >> 1 : this.size - (step >> 1);
      const a = (hint + offset) % this.size, b = this.next(a);
      // A double that is below the one nearest to a coordinate is below the coordinate too.
      if ((maxX < xs[a] && maxX < xs[b]) || (minX > xs[a] && minX > xs[b])) continue;
      if ((maxY < ys[a] && maxY < ys[b]) || (minY > ys[a] && minY > ys[b])) continue;
      if (this.sideOf(a, b, point) !== 0) continue;
      if (onSegment(this.point(a), this.point(b), point)) return this.position(a, point);
    }
    return null;
  }

  /** The position that a user names. One that is off the boundary is an `InputError`. */
  locate(place: WallPoint): Position {
    if (typeof place === "number") return this.#numbered(place);
    const point = Point.from(place), position = this.find(point);
    if (position) return position;
    throw new InputError(
      "not-on-boundary",
      `${point} is not exactly on the boundary; polygon.nearest(point) gives a point that is`,
    );
  }

  #numbered(number: number): Position {
    const index = this.numbers.indexOf(number);
    if (index >= 0) return this.vertex(index);
    const last = this.numbers.reduce((a, b) => Math.max(a, b));
    const message = Number.isInteger(number) && number >= 0 && number < last
      ? `Vertex ${number} repeats its neighbour and was dropped; name that one`
      : `Expected a point of the boundary or a vertex number from 0 to ${last}, found ${
        quote(number)
      }; polygon.pointAt(share) names a point by how far round it is`;
    throw new InputError("not-on-boundary", message);
  }

  /** Orders positions ring by ring, and within a ring from its first vertex on. */
  order(a: Position, b: Position): number {
    if (a.edge !== b.edge) return a.edge < b.edge ? -1 : 1;
    if (a.point === b.point) return 0;
    return compareAlong(this.point(a.edge), this.point(this.next(a.edge)), a.point, b.point);
  }

  /** How many vertices lie after `from`, up to `to` and including it; a whole ring's if they agree. */
  verticesPassed(from: Position, to: Position): number {
    const wraps = from.edge === to.edge && this.order(to, from) <= 0;
    return wraps ? this.around(from.edge) : this.distance(from.edge, to.edge);
  }

  /** Orders positions of one ring from `start`, which comes first. */
  orderFrom(start: Position, a: Position, b: Position): number {
    const wrapsA = this.order(a, start) < 0, wrapsB = this.order(b, start) < 0;
    return wrapsA === wrapsB ? this.order(a, b) : wrapsA ? 1 : -1;
  }

  /** The triangle that lies on an edge. */
  triangleAt(edge: number): number {
    return triangleOf(this.mesh.wall[edge]);
  }

  /** A triangle of the mesh as a set that may be cut. */
  triangle(index: number): Convex {
    const { origin } = this.mesh;
    return Convex.of([0, 1, 2].map((k) => this.point(origin[3 * index + k])));
  }

  /** A box round the polygon, as a set that may be cut. */
  box(): Convex {
    return (this.#box ??= this.#makeBox()).copy();
  }

  /** The least and greatest of the doubles nearest to the coordinates. */
  bounds(): Bounds {
    if (this.#bounds) return this.#bounds;
    const { xs, ys } = this;
    let minX = xs[0], minY = ys[0], maxX = minX, maxY = minY;
    for (let i = 1; i < this.size; i++) {
      const x = xs[i], y = ys[i];
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
    }
    return this.#bounds = [minX, minY, maxX, maxY];
  }

  #makeBox(): Convex {
    // Whole numbers keep the predicates on their quickest path; any box that is large enough does.
    const [minX, minY, maxX, maxY] = this.bounds();
    // A tiny polygon, such as a building in degrees, gets a tiny one: far corners have large errors.
    const unit = Math.min(1, Math.max(maxX - minX, maxY - minY) || 1);
    const beyond = (value: number, way: number): number => {
      const moved = value + way * (unit + Math.abs(value) * 2 ** -40);
      const far = unit < 1 ? moved : Math.round(moved);
      return Math.max(-Number.MAX_VALUE, Math.min(far, Number.MAX_VALUE)) + 0;
    };
    const [left, bottom] = [beyond(minX, -1), beyond(minY, -1)];
    const [right, top] = [beyond(maxX, 1), beyond(maxY, 1)];
    const corners = [[left, bottom], [right, bottom], [right, top], [left, top]];
    return Convex.of(corners.map(([x, y]) => Point.ofNumbers(x, y)));
  }

  /** The mirror image in the y axis. Each ring starts at the same vertex and runs the other way. */
  get mirror(): Boundary {
    if (!this.#mirror) {
      this.#mirror = new Boundary(this.rings().map((ring) => ring.map(mirrored)));
      this.#mirror.#mirror = this;
    }
    return this.#mirror;
  }

  /** The image of a position, on `mirror`. */
  mirrored(position: Position): Position {
    const ring = this.ringOf[position.edge];
    const edge = this.starts[ring] + this.starts[ring + 1] - 1 - position.edge;
    if (this.isVertex(position)) return this.mirror.vertex(this.next(edge));
    return { edge, point: mirrored(position.point) };
  }

  /** An edge as the user numbers it, such as "3-4". */
  edgeName(edge: number): string {
    const ends = [this.numbers[edge], this.numbers[this.next(edge)]];
    return (this.reversed[this.ringOf[edge]] ? ends.reverse() : ends).join("-");
  }
}
