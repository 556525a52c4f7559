import { InputError, quote } from "../errors.ts";
import { between, meet } from "../exact/constructions.ts";
import { Line, Point, type PointLike } from "../exact/point.ts";
import { comparePoints, onSegment, side, turn } from "../exact/predicates.ts";
import { type Coordinate, Rational } from "../exact/rational.ts";
import { demand } from "../options.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { Chain } from "../polygon/chain.ts";
import { type Polygon, simpleBoundaryOf } from "../polygon/polygon.ts";
import { plural } from "../text.ts";
import { checkLimit } from "./limits.ts";
import { exitBeyond, reflexInSight } from "./rays.ts";
import { sortedDistinct } from "./sorted_distinct.ts";

const MAX_VERTICES = 10_000, MAX_PAIRS = 50_000;

/** A segment of Section 5. It ends where its line leaves the closed polygon. */
export class Extension {
  /** The polygon that holds the segment. */
  readonly polygon: Polygon;
  /** Whether it extends an edge past a reflex vertex, or runs through two reflex vertices. */
  readonly kind: "edge" | "vertex";
  /** One end; for an edge-extension, the reflex vertex. */
  readonly from: Point;
  /** The other end. */
  readonly to: Point;
  /** The edge that is extended; null for a vertex-extension. */
  readonly edge: Chain | null;
  /** The numbers in the input of the edge's ends, the reflex one last, or of two reflex vertices. */
  readonly vertexNumbers: readonly [number, number];
  /** @internal The line through those two vertices. */
  readonly line: Line;

  /** @internal Use {@linkcode extensions}. The extension runs from vertex `a` towards vertex `b`. */
  constructor(polygon: Polygon, kind: "edge" | "vertex", a: number, b: number) {
    const { boundary } = polygon, line = new Line(boundary.point(a), boundary.point(b));
    this.polygon = polygon;
    this.kind = kind;
    this.from = kind === "edge" ? line.q : exitBeyond(boundary, line.q, a).point;
    this.to = exitBeyond(boundary, line.p, b).point;
    this.edge = kind === "edge" ? edgeChain(polygon, boundary.next(a) === b ? a : b) : null;
    this.vertexNumbers = [boundary.numbers[a], boundary.numbers[b]];
    this.line = line;
  }

  /**
   * Tells whether the closed segment holds a point.
   *
   * @param point Any point.
   * @returns Whether it is exactly on the extension.
   */
  contains(point: PointLike): boolean {
    return onSegment(this.from, this.to, Point.from(point));
  }

  /**
   * Finds where two extensions cross or touch. An overlap is no crossing, and adds no point to Q.
   *
   * @param other Another extension.
   * @returns Their one common point; null if they are apart, or on one line.
   */
  crossing(other: Extension): Point | null {
    demand("the other", other, ["an Extension (see extensions)", (it) => it instanceof Extension]);
    const { line } = this;
    const meets = side(line, other.from) * side(line, other.to) <= 0 &&
      side(other.line, this.from) * side(other.line, this.to) <= 0;
    return meets && turn(line, other.line) !== 0 ? meet(line, other.line) : null;
  }

  /**
   * Names a point of the extension by how far along it is.
   *
   * @param fraction From 0, at `from`, to 1, at `to`.
   * @returns A point exactly on the extension.
   */
  pointAt(fraction: Coordinate): Point {
    return pointAlong(this.from, this.to, fraction);
  }

  /** A one-line description. */
  toString(): string {
    const [a, b] = this.vertexNumbers;
    const what = this.kind === "edge"
      ? `Edge-extension of edge ${a}-${b}`
      : `Vertex-extension through vertices ${a} and ${b}`;
    return `${what}, from ${this.from} to ${this.to}`;
  }
}

/** Some or all of a polygon's extensions, from {@linkcode extensions}. */
export class Extensions {
  /** The polygon. */
  readonly polygon: Polygon;
  /** The edge-extensions, of which each reflex vertex has two. */
  readonly ofEdges: readonly Extension[];
  /** The vertex-extensions. Three or more reflex vertices in line make only one. */
  readonly ofVertices: readonly Extension[];

  /** @internal Use {@linkcode extensions}. */
  constructor(polygon: Polygon, ofEdges: Extension[], ofVertices: Extension[]) {
    this.polygon = polygon;
    this.ofEdges = Object.freeze(ofEdges);
    this.ofVertices = Object.freeze(ofVertices);
  }

  /**
   * Picks out the extensions on which a point lies.
   *
   * @param point Any point.
   * @returns Those that hold it.
   */
  through(point: PointLike): Extensions {
    const exact = Point.from(point), holds = (one: Extension): boolean => one.contains(exact);
    return new Extensions(this.polygon, this.ofEdges.filter(holds), this.ofVertices.filter(holds));
  }

  /** The edge-extensions, then the vertex-extensions. */
  [Symbol.iterator](): Iterator<Extension> {
    return [...this.ofEdges, ...this.ofVertices].values();
  }

  /** A one-line description. */
  toString(): string {
    const ofEdges = plural(this.ofEdges.length, "edge-extension");
    return `${ofEdges} and ${plural(this.ofVertices.length, "vertex-extension")}`;
  }
}

const known = new WeakMap<Polygon, Extensions>();

/**
 * Finds the edge-extensions and vertex-extensions of Section 5 and Figure 6.
 *
 * @param polygon A simple polygon of up to 10,000 vertices.
 * @returns Its extensions.
 *
 * @example
 * ```ts
 * import { extensions, shapes } from "../../mod.ts";
 *
 * console.log(`${extensions(shapes.comb(3))}`); // 8 edge-extensions and 1 vertex-extension
 * ```
 */
export function extensions(polygon: Polygon): Extensions {
  simpleBoundaryOf(polygon, "Finding extensions (Section 5)");
  if (!known.has(polygon)) known.set(polygon, findExtensions(polygon));
  return known.get(polygon)!;
}

function findExtensions(polygon: Polygon): Extensions {
  const { boundary } = polygon;
  checkLimit("its extensions", "vertices", boundary.size, MAX_VERTICES);
  const reflex = polygon.indices().filter((vertex) => boundary.turnAt(vertex) < 0);
  const ofVertices = sortedDistinct(
    pairsInSight(boundary, reflex).map(([a, b]) => new Extension(polygon, "vertex", a, b)),
    (a, b) => comparePoints(a.from, b.from) || comparePoints(a.to, b.to),
  );
  const ofEdges = reflex.flatMap((r) =>
    [boundary.previous(r), boundary.next(r)].map((end) => new Extension(polygon, "edge", end, r))
  );
  return new Extensions(polygon, ofEdges, ofVertices);
}

/** The pairs of reflex vertices that see each other; all pairs on one line run the same way. */
function pairsInSight(boundary: Boundary, reflex: readonly number[]): [number, number][] {
  const pairs: [number, number][] = [];
  for (const a of reflex) {
    for (const b of reflexInSight(boundary, boundary.point(a), boundary.triangleAt(a))) {
      if (boundary.compare(a, b) < 0) pairs.push([a, b]);
    }
    checkLimit("its extensions", "pairs of reflex vertices in sight", pairs.length, MAX_PAIRS);
  }
  return pairs;
}

/** One whole edge, as a chain. */
export function edgeChain(polygon: Polygon, edge: number): Chain {
  const { boundary } = polygon;
  return new Chain(polygon, boundary.vertex(edge), boundary.vertex(boundary.next(edge)));
}

/** The point that a user's `fraction` names on a segment. */
export function pointAlong(from: Point, to: Point, fraction: Coordinate): Point {
  const share = Rational.from(fraction);
  if (share.num >= 0n && share.num <= share.den) return between(from, to, share);
  throw new InputError("bad-number", `Expected a fraction from 0 to 1, found ${quote(fraction)}`);
}
