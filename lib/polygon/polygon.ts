import { InputError, quote } from "../errors.ts";
import { Point, type PointLike } from "../exact/point.ts";
import { plural } from "../text.ts";
import { fractionOf, nearestPosition, positionAt } from "./along.ts";
import { Boundary } from "./boundary.ts";
import { Chain } from "./chain.ts";
import { findTriangle, NOWHERE } from "./mesh/locate.ts";

/** What {@linkcode Polygon.from} may be told besides the points. */
export interface PolygonOptions {
  /** A name for titles and reports. */
  name?: string;
  /**
   * Whether x and y are degrees of longitude and latitude. Pictures, angles and lengths then allow
   * for the latitude; the guards do not change.
   */
  geographic?: boolean;
  /** Whether y grows down the page, as in SVG. It turns pictures over and changes nothing else. */
  yDown?: boolean;
}

/**
 * A simple polygon with exact coordinates.
 *
 * @example
 * ```ts
 * import { Polygon } from "../../mod.ts";
 *
 * const room = Polygon.from([[0, 0], [4, 0], [4, "1/3"], [1.5, "1/3"], [1.5, 3], [0, 3]]);
 * console.log(`${room}`); // Polygon with 6 vertices
 * ```
 */
export class Polygon {
  /** @internal The working form. */
  readonly boundary: Boundary;
  /** The name for titles and reports, if it has one. */
  readonly name: string | undefined;
  /** Whether x and y are degrees of longitude and latitude. */
  readonly geographic: boolean;
  /** Whether pictures show y growing down the page. */
  readonly yDown: boolean;
  #vertices?: readonly Point[];

  /** @internal Use {@linkcode Polygon.from}. */
  constructor(boundary: Boundary, options: PolygonOptions = {}) {
    this.boundary = boundary;
    this.name = options.name;
    this.geographic = options.geographic ?? false;
    this.yDown = options.yDown ?? false;
  }

  /**
   * Makes a polygon and checks that it is simple. The points may run either way round; a point
   * that repeats the one before it, or closes the ring, is dropped.
   *
   * @param points The vertices in order, as `[x, y]` pairs or `{x, y}` objects.
   * @param options A name, and how to draw it.
   * @returns The polygon.
   * @throws {InputError} If a point cannot be read, or the outline is not simple or has no area.
   */
  static from(points: Iterable<PointLike>, options?: PolygonOptions): Polygon {
    return new Polygon(new Boundary(points), options);
  }

  /** The number of vertices. */
  get size(): number {
    return this.boundary.size;
  }

  /** The vertices, in the order of the input. */
  get vertices(): readonly Point[] {
    return this.#vertices ??= Object.freeze(this.indices().map((i) => this.boundary.point(i)));
  }

  /** The vertices whose inner angle is above 180°, in the order of the input. */
  get reflexVertices(): Point[] {
    const { boundary } = this;
    return this.indices().filter((i) => boundary.turnAt(i) < 0).map((i) => boundary.point(i));
  }

  /** @internal The indices of `boundary`, in the order of the input. */
  indices(): number[] {
    const { size, reversed } = this.boundary;
    return Array.from({ length: size }, (_, i) => reversed ? (size - i) % size : i);
  }

  /**
   * Tells whether a point is inside the polygon or on its boundary.
   *
   * @param point Any point.
   * @returns Whether the closed polygon holds it.
   */
  contains(point: PointLike): boolean {
    return findTriangle(this.boundary, Point.from(point)) !== NOWHERE;
  }

  /**
   * Picks out a stretch of wall.
   *
   * @param from A point of the boundary.
   * @param to Another, or the same one for the whole boundary.
   * @returns The chain that runs counter-clockwise from the first to the second.
   */
  chain(from: PointLike, to: PointLike): Chain {
    const { boundary } = this;
    return new Chain(this, boundary.locate(Point.from(from)), boundary.locate(Point.from(to)));
  }

  /**
   * Names a point of the boundary by how far round it is.
   *
   * @param fraction A share of the perimeter, counter-clockwise from the first vertex.
   * @returns A point exactly on the boundary, about that far round.
   */
  pointAt(fraction: number): Point {
    if (!Number.isFinite(fraction)) {
      const message = `Expected a share of the perimeter, such as 0.25, found ${quote(fraction)}`;
      throw new InputError("bad-number", message);
    }
    return positionAt(this.boundary, fraction).point;
  }

  /**
   * Tells how far round the boundary a point is: the inverse of {@linkcode Polygon.pointAt}.
   *
   * @param point A point of the boundary.
   * @returns The share of the perimeter between the first vertex and the point.
   */
  fractionOf(point: PointLike): number {
    return fractionOf(this.boundary, this.boundary.locate(Point.from(point)));
  }

  /**
   * Snaps a point to the boundary.
   *
   * @param point Any point.
   * @returns A point exactly on the boundary, at or next to the nearest one.
   */
  nearest(point: PointLike): Point {
    return nearestPosition(this.boundary, Point.from(point)).point;
  }

  /** The vertices as exact `[x, y]` pairs, which {@linkcode Polygon.from} reads back. */
  toJSON(): [string, string][] {
    return this.vertices.map((vertex) => vertex.exact);
  }

  /** A one-line description. */
  toString(): string {
    const size = plural(this.size, "vertex", "vertices");
    return `${this.name ? `${this.name}: polygon` : "Polygon"} with ${size}`;
  }
}

/** The working form of a public function's argument, which in a notebook may be anything. */
export function boundaryOf(polygon: Polygon): Boundary {
  if (polygon instanceof Polygon) return polygon.boundary;
  const found = (polygon as unknown) instanceof Promise ? "a promise; await it" : quote(polygon);
  throw new InputError("bad-option", `Expected a Polygon (see Polygon.from), found ${found}`);
}
