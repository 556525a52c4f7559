import { Point, type PointLike } from "../exact/point.ts";
import { comparePoints } from "../exact/predicates.ts";
import type { Position } from "../polygon/boundary.ts";
import { Chain } from "../polygon/chain.ts";
import { WALL } from "../polygon/mesh/half_edges.ts";
import type { Polygon } from "../polygon/polygon.ts";
import type { Region } from "./region.ts";
import { visibilityRegion } from "./regions.ts";

/** The two ends of each of a region's parts of an edge, in order. A lone point is left out. */
export function wallSeen(region: Region, edge: number): [Position, Position][] {
  const { boundary } = region.polygon, wall = boundary.line(edge);
  const parts: [Position, Position][] = [];
  for (const cell of region.cells.get(boundary.triangleAt(edge)) ?? []) {
    const ends = cell.within([wall.reversed()])?.vertices() ?? [];
    if (ends.length < 2) continue;
    if (comparePoints(wall.p, wall.q) > 0) ends.reverse();
    parts.push([boundary.position(edge, ends[0]), boundary.position(edge, ends[1])]);
  }
  return parts.sort((a, b) => boundary.order(a[0], b[0]));
}

/**
 * Finds each unbroken stretch of wall that a point sees. A guard there may be given any one of
 * them. A point of the wall that is seen all alone is no chain and is left out.
 *
 * @param polygon The polygon.
 * @param guard A point inside it or on its boundary.
 * @returns The maximal chains, ring by ring in boundary order.
 *
 * @example
 * ```ts
 * import { maximalChains, Polygon } from "../../mod.ts";
 *
 * const ell = Polygon.from([[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * console.log(maximalChains(ell, [2, 0]).join("\n"));
 * ```
 */
export function maximalChains(polygon: Polygon, guard: PointLike): Chain[] {
  const region = visibilityRegion(polygon, Point.from(guard));
  const { boundary } = polygon, { origin, twin } = boundary.mesh;
  const edges = [...region.cells.keys()]
    .flatMap((triangle) => [3 * triangle, 3 * triangle + 1, 3 * triangle + 2])
    .filter((half) => twin[half] === WALL)
    .map((half) => origin[half])
    .sort((a, b) => a - b);
  const byRing = new Map<number, [Position, Position][]>();
  for (const seen of edges.flatMap((edge) => wallSeen(region, edge))) {
    const ring = boundary.ringOf[seen[0].edge], runs = byRing.get(ring), last = runs?.at(-1);
    if (last && boundary.order(last[1], seen[0]) === 0) last[1] = seen[1];
    else if (!runs?.push(seen)) byRing.set(ring, [seen]);
  }
  return [...byRing.values()].flatMap((runs) => {
    const last = runs.at(-1)!;
    if (runs.length > 1 && boundary.order(last[1], runs[0][0]) === 0) last[1] = runs.shift()![1];
    return runs.map(([start, end]) => new Chain(polygon, start, end));
  });
}
