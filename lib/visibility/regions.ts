import { InputError, quote } from "../errors.ts";
import type { Convex } from "../exact/convex.ts";
import { Point, type PointLike } from "../exact/point.ts";
import { ANYTHING, checkOptions, unlessIndex } from "../options.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { Chain } from "../polygon/chain.ts";
import { locateTriangle } from "../polygon/mesh/locate.ts";
import { triangleOf } from "../polygon/mesh/half_edges.ts";
import { boundaryOf, type Polygon } from "../polygon/polygon.ts";
import { type CameraLimits, cameraOf } from "./camera/camera.ts";
import { limitBroken } from "./camera/limits.ts";
import { cameraCells } from "./camera/region.ts";
import { flood } from "./cone.ts";
import { searchCells } from "./covering_cells.ts";
import { Region } from "./region.ts";

/**
 * Finds all that a point sees: V(P, q) in the paper.
 *
 * @param polygon The polygon.
 * @param point A point inside it, on an edge or at a vertex.
 * @returns The points that see `point`.
 *
 * @example
 * ```ts
 * import { Polygon, visibilityRegion } from "../../mod.ts";
 *
 * const ell = Polygon.from([[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * console.log(visibilityRegion(ell, [2, 0]).area); // 2.5
 * ```
 */
export function visibilityRegion(polygon: Polygon, point: PointLike): Region {
  const viewpoint = Point.from(point);
  return viewFrom(polygon, viewpoint, locateTriangle(boundaryOf(polygon), viewpoint));
}

/** The visibility region of a point whose triangle is known. */
export function viewFrom(polygon: Polygon, viewpoint: Point, start: number): Region {
  const { boundary } = polygon, cells: [number, Convex][] = [];
  flood(boundary, viewpoint, start, (entry, cone) => {
    const triangle = triangleOf(entry), cell = boundary.triangle(triangle);
    if (!cone || cone.cut(cell)) cells.push([triangle, cell]);
    return true;
  });
  return new Region(polygon, cells, { viewpoint });
}

/**
 * Finds the points that see all of a chain. In a simple polygon they are those that see each of its
 * vertices (Lemmas 2 and 3); a hole can hide the wall between two.
 *
 * @param chain A segment of an edge, or any longer stretch of wall.
 * @param options A camera, within whose limits the points must cover it.
 * @returns C(P, δ) in the paper; it is empty when no one guard covers the chain.
 *
 * @example
 * ```ts
 * import { coveringRegion, Polygon } from "../../mod.ts";
 *
 * const ell = Polygon.from([[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * console.log(coveringRegion(ell.chain([2, 1], [1, 2])).area); // 1
 * ```
 */
export function coveringRegion(chain: Chain, options?: { camera?: CameraLimits }): Region;
/**
 * The same with no options, so that it can be given to `map`.
 *
 * @param chain A stretch of wall.
 * @returns The points that see all of it.
 */
export function coveringRegion(chain: Chain): Region;
export function coveringRegion(chain: Chain, options: { camera?: CameraLimits } = {}): Region {
  if (!(chain instanceof Chain)) {
    const message = `Expected a Chain (see polygon.chain), found ${quote(chain)}`;
    throw new InputError("bad-option", message);
  }
  const { polygon, start, edgeCount } = chain, { boundary } = polygon;
  options = unlessIndex(options);
  checkOptions(options, { camera: ANYTHING });
  const camera = cameraOf(polygon, options.camera);
  if (camera) {
    const seeing = coveringRegion(chain);
    const holds = (point: Point): boolean =>
      seeing.contains(point) && !limitBroken(camera, point, chain);
    return new Region(polygon, cameraCells(chain, camera), { chain, holds });
  }
  const inner = core(boundary, start.edge, edgeCount);
  const cells: [number, Convex][] = [];
  searchCells(boundary, start, edgeCount - 1, chain.to, inner, {
    find: ({ triangle, set }) => (cells.push([triangle, set]), null),
  });
  return new Region(polygon, cells, { chain });
}

/**
 * Finds the points that see the whole polygon.
 *
 * @param polygon The polygon.
 * @returns Its kernel, which is empty unless the polygon is star-shaped, and so if it has a hole.
 *
 * @example
 * ```ts
 * import { kernel, Polygon } from "../../mod.ts";
 *
 * const ell = Polygon.from([[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * console.log(kernel(ell).contains([1, 1])); // true
 * ```
 */
export function kernel(polygon: Polygon): Region {
  const boundary = boundaryOf(polygon), cells: [number, Convex][] = [];
  if (boundary.hasHoles) return new Region(polygon, cells);
  const whole = core(boundary, 0, boundary.size);
  for (let triangle = 0; !whole.isEmpty && triangle < boundary.size - 2; triangle++) {
    const cell = whole.within(boundary.triangle(triangle).lines);
    if (cell) cells.push([triangle, cell]);
  }
  return new Region(polygon, cells);
}

/** The core of `count` edges from `first`, with all its sides: a box round the polygon, cut by their half-planes. */
export function core(boundary: Boundary, first: number, count: number): Convex {
  const set = boundary.box();
  for (let k = 0; k < count && set.clip(boundary.line(boundary.advance(first, k))); k++);
  return set;
}
