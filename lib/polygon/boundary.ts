import { InputError } from "../errors.ts";
import { mirrored } from "../exact/constructions.ts";
import { Convex } from "../exact/convex.ts";
import { Line, Point } from "../exact/point.ts";
import { comparePoints, onSegment } from "../exact/predicates.ts";
import { type Mesh, triangleOf } from "./mesh/half_edges.ts";
import { NotSimpleError } from "./not_simple_error.ts";
import { sweep } from "./mesh/sweep.ts";
import { MAX_VERTICES, Vertices } from "./vertices.ts";

/** A point of the boundary with its edge. A vertex is on the edge it starts, as `point(edge)`. */
export interface Position {
  readonly edge: number;
  readonly point: Point;
}

/**
 * The working form of a simple polygon. Its indices run counter-clockwise whichever way the input
 * ran, and edge i leads from vertex i to the next.
 */
export class Boundary extends Vertices {
  /** Whether the input ran clockwise. */
  readonly reversed: boolean;
  readonly mesh: Mesh;
  #box?: Convex;
  #mirror?: Boundary;

  /**
   * Throws an `InputError` unless the points bound a simple polygon. A `mesh` vouches that they do,
   * counter-clockwise.
   */
  constructor(input: Iterable<unknown>, mesh?: Mesh) {
    super(input, mesh ? Infinity : MAX_VERTICES);
    this.#checkArea();
    let first = 0;
    for (let i = 0; i < this.size; i++) {
      const before = this.previous(i), after = this.next(i);
      if (this.compare(before, i) === this.compare(after, i) && this.turnAt(i) === 0) {
        throw new NotSimpleError(this, before, i);
      }
      if (this.compare(i, first) < 0) first = i;
    }
    this.reversed = this.turnAt(first) < 0;
    if (this.reversed) this.reverse();
    this.mesh = mesh ?? sweep(this);
  }

  #checkArea(): void {
    for (let i = 2; i < this.size; i++) if (this.orient(0, 1, i) !== 0) return;
    let distinct = Math.min(this.size, 2);
    for (let i = 2; i < this.size; i++) if (this.compare(i % 2, i) !== 0) distinct = 3;
    if (distinct < 3) {
      const message = `A polygon needs at least 3 distinct points, found ${distinct}`;
      throw new InputError("too-few-points", message);
    }
    const line = `the line through ${this.point(0)} and ${this.point(1)}`;
    throw new InputError("no-area", `The outline has no area: all its points lie on ${line}`);
  }

  /** 1 at a convex vertex, -1 at a reflex one, 0 at a straight one. */
  turnAt(vertex: number): number {
    return this.orient(this.previous(vertex), vertex, this.next(vertex));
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
      if (onSegment(this.point(a), this.point(b), point)) return this.position(a, point);
    }
    return null;
  }

  /** As `find`, but a point off the boundary is an `InputError`. */
  locate(point: Point): Position {
    const position = this.find(point);
    if (position) return position;
    throw new InputError(
      "not-on-boundary",
      `${point} is not exactly on the boundary; polygon.nearest(point) gives a point that is`,
    );
  }

  /** Orders positions counter-clockwise from vertex 0. */
  order(a: Position, b: Position): number {
    if (a.edge !== b.edge) return a.edge < b.edge ? -1 : 1;
    if (a.point === b.point) return 0;
    return this.compare(a.edge, this.next(a.edge)) * comparePoints(b.point, a.point) || 0;
  }

  /** Orders positions counter-clockwise from `start`, which comes first. */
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
  bounds(): [minX: number, minY: number, maxX: number, maxY: number] {
    const { xs, ys } = this;
    let minX = xs[0], minY = ys[0], maxX = minX, maxY = minY;
    for (let i = 1; i < this.size; i++) {
      minX = Math.min(minX, xs[i]);
      maxX = Math.max(maxX, xs[i]);
      minY = Math.min(minY, ys[i]);
      maxY = Math.max(maxY, ys[i]);
    }
    return [minX, minY, maxX, maxY];
  }

  #makeBox(): Convex {
    // Whole numbers keep the predicates on their quickest path; any box that is large enough does.
    const [minX, minY, maxX, maxY] = this.bounds();
    const beyond = (value: number, way: number): number => {
      const far = Math.round(value + way * (1 + Math.abs(value) * 2 ** -40));
      return Math.max(-Number.MAX_VALUE, Math.min(far, Number.MAX_VALUE)) + 0;
    };
    const [left, bottom] = [beyond(minX, -1), beyond(minY, -1)];
    const [right, top] = [beyond(maxX, 1), beyond(maxY, 1)];
    const corners = [[left, bottom], [right, bottom], [right, top], [left, top]];
    return Convex.of(corners.map(([x, y]) => Point.ofNumbers(x, y)));
  }

  /** The mirror image in the y axis. Its vertex i is the image of vertex -i, modulo the size. */
  get mirror(): Boundary {
    if (!this.#mirror) {
      this.#mirror = new Boundary(this.points().map(mirrored));
      this.#mirror.#mirror = this;
    }
    return this.#mirror;
  }

  /** The image of a position, on `mirror`. */
  mirrored(position: Position): Position {
    if (this.isVertex(position)) return this.mirror.vertex((this.size - position.edge) % this.size);
    return { edge: this.size - 1 - position.edge, point: mirrored(position.point) };
  }

  /** An edge as the user numbers it, such as "3-4". */
  edgeName(edge: number): string {
    const ends = [this.numbers[edge], this.numbers[this.next(edge)]];
    return (this.reversed ? ends.reverse() : ends).join("-");
  }
}
