import { InputError, quote } from "../errors.ts";
import { Point, type PointLike } from "../exact/point.ts";
import {
  checkOptions,
  demand,
  FLAG,
  refuseNew,
  type Rule,
  TEXT,
  unlessIndex,
  wholeNumber,
} from "../options.ts";
import { plural } from "../text.ts";
import { fractionOf, nearestPosition, positionAt } from "./along.ts";
import { Boundary, type WallPoint } from "./boundary.ts";
import { Chain } from "./chain.ts";
import { findTriangle, NOWHERE } from "./mesh/locate.ts";

/** What {@linkcode Polygon.from} may be told besides the points. */
export interface PolygonOptions {
  /** The outlines of columns, courtyards and other holes in the floor. All of them are wall. */
  holes?: Iterable<Iterable<PointLike>>;
  /** A name for titles and reports. */
  name?: string;
  /**
   * Whether x and y are degrees of longitude and latitude. Pictures, angles and lengths then allow
   * for the latitude; the guards do not change.
   */
  geographic?: boolean;
  /** Whether y grows down the page, as in SVG. It turns pictures over and changes nothing else. */
  yDown?: boolean;
  /** The name of the coordinates' reference system, such as "EPSG:32632", for GeoJSON output. */
  crs?: string;
}

const RINGS: Rule = [
  "a list of rings, each a list of points",
  (value) => typeof value === "object" && value !== null && Symbol.iterator in value,
];

/**
 * A polygon with exact coordinates: a simple outer wall, and perhaps holes.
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
  /** The name of the coordinates' reference system, if it is known. */
  readonly crs: string | undefined;
  #rings?: readonly (readonly Point[])[];

  /** @internal Use {@linkcode Polygon.from}. */
  constructor(boundary: Boundary, options: PolygonOptions = {}) {
    if (!(boundary instanceof Boundary)) refuseNew("Polygon", "Polygon.from(points)");
    this.boundary = boundary;
    this.name = options.name;
    this.geographic = options.geographic ?? false;
    this.yDown = options.yDown ?? false;
    this.crs = options.crs;
  }

  /**
   * Makes a polygon and checks that no ring crosses or touches itself or another. A ring may run
   * either way round; a point that repeats the one before it, or closes the ring, is dropped.
   *
   * @param points The outer wall's vertices in order, as `[x, y]` pairs or `{x, y}` objects; or a
   * list of rings, the outer one first.
   * @param options The holes, a name, and how to draw it.
   * @returns The polygon.
   * @throws {InputError} If a point cannot be read, or the rings do not bound a floor.
   */
  static from(
    points: Iterable<PointLike> | readonly (readonly PointLike[])[],
    options: PolygonOptions = {},
  ): Polygon {
    options = unlessIndex(options);
    checkOptions(options, { holes: RINGS, name: TEXT, geographic: FLAG, yDown: FLAG, crs: TEXT });
    const nested = Array.isArray(points) && Array.isArray(points[0]) &&
      typeof points[0][0] === "object" && points[0][0] !== null;
    return new Polygon(
      new Boundary([...nested ? points : [points], ...options.holes ?? []]),
      options,
    );
  }

  /** The number of vertices, those of holes included. */
  get size(): number {
    return this.boundary.size;
  }

  /** The vertices of the outer wall, in the order of the input. */
  get vertices(): readonly Point[] {
    return this.rings[0];
  }

  /** The vertices of each hole, in the order of the input. Hole k, counted from 1, is ring k. */
  get holes(): readonly (readonly Point[])[] {
    return this.rings.slice(1);
  }

  /** The vertices of the outer wall, which is ring 0, and then of each hole. */
  get rings(): readonly (readonly Point[])[] {
    return this.#rings ??= Object.freeze(
      this.boundary.rings().map((ring, k) =>
        Object.freeze(this.boundary.reversed[k] ? ring.splice(0, 1).concat(ring.reverse()) : ring)
      ),
    );
  }

  /** The vertices whose inner angle is above 180°, in the order of the input. */
  get reflexVertices(): Point[] {
    const { boundary } = this;
    return this.indices().filter((i) => boundary.turnAt(i) < 0).map((i) => boundary.point(i));
  }

  /** @internal The indices of `boundary`, in the order of the input. */
  indices(): number[] {
    const { size, reversed, ringOf, starts } = this.boundary;
    return Array.from({ length: size }, (_, i) => {
      const ring = ringOf[i];
      return reversed[ring] && i > starts[ring] ? starts[ring] + starts[ring + 1] - i : i;
    });
  }

  /**
   * Tells whether a point is on the floor or on a wall, and so not within a hole.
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
   * @param from A point of the boundary, or a vertex number.
   * @param to Another of the same ring, or the same one for the whole ring.
   * @returns The chain that runs from the first to the second with the floor on its left.
   */
  chain(from: WallPoint, to: WallPoint): Chain {
    const { boundary } = this, start = boundary.locate(from), end = boundary.locate(to);
    const [first, last] = [start, end].map(({ edge }) => boundary.ringOf[edge]);
    if (first === last) return new Chain(this, start, end);
    const places = `${start.point} is on ring ${first} and ${end.point} on ring ${last}`;
    throw new InputError("not-on-boundary", `A chain lies on one ring, but ${places}`);
  }

  /**
   * Names a point of the boundary by how far round it is.
   *
   * @param fraction A share of the ring's perimeter, from its first vertex, as a chain runs.
   * @param ring The outer wall by default, or a hole, counted from 1.
   * @returns A point exactly on the boundary, about that far round.
   */
  pointAt(fraction: number, ring = 0): Point {
    demand("ring", ring, wholeNumber(0, this.boundary.ringCount - 1));
    if (!Number.isFinite(fraction)) {
      const message = `Expected a share of the perimeter, such as 0.25, found ${quote(fraction)}`;
      throw new InputError("bad-number", message);
    }
    return positionAt(this.boundary, fraction, ring).point;
  }

  /**
   * Tells how far round the boundary a point is: the inverse of {@linkcode Polygon.pointAt}.
   *
   * @param point A point of the boundary, or a vertex number.
   * @returns The share of its ring's perimeter between the ring's first vertex and the point.
   */
  fractionOf(point: WallPoint): number {
    return fractionOf(this.boundary, this.boundary.locate(point));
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

  /**
   * The vertices as exact `[x, y]` pairs, which {@linkcode Polygon.from} reads back. With holes it
   * is a list of such rings, though the declared type is that of a simple polygon's.
   */
  toJSON(): [string, string][] {
    const rings = this.rings.map((ring) => ring.map((vertex) => vertex.exact));
    return rings.length === 1 ? rings[0] : rings as never;
  }

  /** A one-line description. */
  toString(): string {
    const size = plural(this.size, "vertex", "vertices"), { hasHoles, ringCount } = this.boundary;
    const holes = hasHoles ? ` and ${plural(ringCount - 1, "hole")}` : "";
    return `${this.name ? `${this.name}: polygon` : "Polygon"} with ${size}${holes}`;
  }
}

/** The working form of a public function's argument, which in a notebook may be anything. */
export function boundaryOf(polygon: Polygon): Boundary {
  if (polygon instanceof Polygon) return polygon.boundary;
  const found = (polygon as unknown) instanceof Promise ? "a promise; await it" : quote(polygon);
  throw new InputError("bad-option", `Expected a Polygon (see Polygon.from), found ${found}`);
}

/** As `boundaryOf`, for `what` the paper proves of simple polygons only. */
export function simpleBoundaryOf(polygon: Polygon, what: string): Boundary {
  const boundary = boundaryOf(polygon);
  if (!boundary.hasHoles) return boundary;
  throw new InputError(
    "holes",
    `${what} is for simple polygons, and this one has ${plural(boundary.ringCount - 1, "hole")}; ` +
      "Polygon.from(polygon.vertices) is its outer wall alone",
  );
}
