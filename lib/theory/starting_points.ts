import { Point, type PointLike } from "../exact/point.ts";
import { checkOptions, WORK } from "../options.ts";
import type { Boundary, Position } from "../polygon/boundary.ts";
import { locateTriangle } from "../polygon/mesh/locate.ts";
import { type Polygon, simpleBoundaryOf } from "../polygon/polygon.ts";
import { type ProgressListener, withProgress, type WorkOptions } from "../progress.ts";
import { plural } from "../text.ts";
import { candidateGuards } from "./candidate_guards.ts";
import { checkLimit } from "./limits.ts";
import { exitBeyond, reflexInSight } from "./rays.ts";
import { sortedDistinct } from "./sorted_distinct.ts";

const MAX_VERTICES = 200, MAX_RAYS = 200_000;

/** The set S, from {@linkcode startingPoints}, or its part F(q), from {@linkcode firstEndpoints}. */
export class StartingPoints {
  /** The polygon whose boundary holds the points. */
  readonly polygon: Polygon;
  /** The points, each once, counter-clockwise from the first vertex. */
  readonly points: readonly Point[];
  /** The point q, for F(q). */
  readonly viewpoint: Point | undefined;
  /** @internal The points with their edges. */
  readonly positions: readonly Position[];

  /** @internal Use {@linkcode startingPoints} or {@linkcode firstEndpoints}. */
  constructor(polygon: Polygon, positions: Position[], viewpoint?: Point) {
    this.polygon = polygon;
    this.positions = sortedDistinct(positions, (a, b) => polygon.boundary.order(a, b));
    this.points = this.positions.map((position) => position.point);
    this.viewpoint = viewpoint;
  }

  /** A one-line description. */
  toString(): string {
    const name = this.viewpoint ? `F(q) for q = ${this.viewpoint}` : "S";
    return `${name}: ${plural(this.points.length, "point")} of the boundary`;
  }
}

/**
 * Finds the set F(q) of Section 5, which holds the endpoints of all maximal chains of a guard at q.
 *
 * @param polygon A simple polygon.
 * @param q A point inside it or on its boundary.
 * @returns Each reflex vertex that q sees, and the point where the ray through it leaves the polygon.
 *
 * @example
 * ```ts
 * import { firstEndpoints, Polygon } from "../../mod.ts";
 *
 * const ell = Polygon.from([[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * console.log(firstEndpoints(ell, [1.5, 0]).points.join(" ")); // (1, 1) (0.5, 2)
 * ```
 */
export function firstEndpoints(polygon: Polygon, q: PointLike): StartingPoints {
  const boundary = simpleBoundaryOf(polygon, "The set F(q) (Section 5)"), viewpoint = Point.from(q);
  const reflex = reflexInSight(boundary, viewpoint, locateTriangle(boundary, viewpoint));
  return new StartingPoints(polygon, endpoints(boundary, viewpoint, reflex), viewpoint);
}

/**
 * Finds the set S of Section 5, one of whose points two guards of some optimal solution both cover.
 *
 * @param polygon A simple polygon of up to 200 vertices; S can have of the order of n⁴ points.
 * @param options A listener for progress, or a time budget.
 * @returns The union of F(q) over all q in Q.
 *
 * @example
 * ```ts
 * import { shapes, startingPoints } from "../../mod.ts";
 *
 * console.log(`${startingPoints(shapes.comb(3))}`);
 * ```
 */
export function startingPoints(polygon: Polygon, options: WorkOptions = {}): StartingPoints {
  simpleBoundaryOf(polygon, "The set S (Theorem 3)");
  checkOptions(options, WORK);
  return withProgress(options, "allow more time", (tick) => findStartingPoints(polygon, tick));
}

/** `startingPoints`, as a part of longer work. */
export function findStartingPoints(polygon: Polygon, tick: ProgressListener): StartingPoints {
  const { boundary } = polygon, result = "the set S of the paper's method";
  checkLimit(result, "vertices", boundary.size, MAX_VERTICES);
  const { points } = candidateGuards(polygon);
  let rays = 0;
  const inSight = points.map((q, i) => {
    tick(i / points.length, "Looking out from each point of Q");
    const reflex = reflexInSight(boundary, q, locateTriangle(boundary, q));
    checkLimit(result, "rays from Q through reflex vertices", rays += reflex.length, MAX_RAYS);
    return reflex;
  });
  const positions = points.flatMap((q, i) => {
    tick(i / points.length, "Finding the set S");
    return endpoints(boundary, q, inSight[i]);
  });
  return new StartingPoints(polygon, positions);
}

/** The paper names only the far point of each ray, but a chain can as well start at the vertex. */
function endpoints(boundary: Boundary, q: Point, reflex: readonly number[]): Position[] {
  return reflex.flatMap((r) =>
    q.equals(boundary.point(r))
      ? [boundary.vertex(r)]
      : [boundary.vertex(r), exitBeyond(boundary, q, r)]
  );
}
