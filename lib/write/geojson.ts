import type { Point } from "../exact/point.ts";
import { onSegment, orient } from "../exact/predicates.ts";
import type { Guard, Guarding } from "../guarding/guarding.ts";
import { onRay } from "../theory/wedge.ts";
import { checkGuarding, measure } from "./measure.ts";

/**
 * Lays out a guarding for a map: the polygon, and each guard's position, chain and wedge, told
 * apart by the property `kind`.
 *
 * @param guarding Any guarding.
 * @returns The text of a GeoJSON FeatureCollection, in the polygon's own coordinates.
 *
 * @example
 * ```ts
 * import { parsePolygon, solve, toGeoJson } from "../../mod.ts";
 *
 * const { features } = JSON.parse(toGeoJson(solve(parsePolygon("0 0\n4 0\n0 3"))));
 * console.log(features.length); // 4: the polygon, a wedge, a chain and a guard
 * ```
 */
export function toGeoJson(guarding: Guarding): string {
  checkGuarding(guarding);
  const { polygon: { name, crs, boundary }, guards, count, lowerBound, method } = guarding;
  const feature = (properties: object, type: string, coordinates: unknown): string =>
    JSON.stringify({ type: "Feature", properties, geometry: coordinates && { type, coordinates } });
  const facts = guards.map((guard, i) => ({ guard: i, ...measure(guard) }));
  const layer = (kind: string, type: string, shape: (guard: Guard) => unknown): string[] =>
    guards.map((guard, i) => feature({ kind, ...facts[i] }, type, shape(guard)));
  // With the floor on the left, the outer ring runs counter-clockwise and holes clockwise.
  const rings = boundary.rings().map((ring) => [...ring, ring[0]]);
  // The standard has dropped this member, but without it GDAL takes any coordinates for degrees.
  const system = crs ? `"crs":${JSON.stringify({ type: "name", properties: { name: crs } })},` : "";
  // In the order of painting, so that a map shows the guards on top.
  const features = [
    feature({ kind: "polygon", name, method, count, lowerBound }, "Polygon", rings),
    ...layer("wedge", "MultiPolygon", fansOf),
    ...layer("chain", "LineString", ({ chain }) => chain.points),
    ...layer("guard", "Point", ({ at }) => at),
  ];
  return `{"type":"FeatureCollection",${system}"features":[\n${features.join(",\n")}\n]}\n`;
}

/** The wedge up to the chain, as polygons without spikes; null if it has no area. */
function fansOf({ at, chain }: Guard): Point[][][] | null {
  const { points } = chain, runs: Point[][] = [];
  if (chain.isWhole) return [[points]];
  // The edges along a ray count only between two that the guard sees face on.
  let end = -1;
  for (let i = 1; i < points.length; i++) {
    if (onSegment(points[i - 1], points[i], at)) end = -1;
    else if (orient(at, points[i - 1], points[i]) > 0) {
      if (end < 0) runs.push([points[end = i - 1]]);
      while (end < i) runs.at(-1)!.push(points[++end]);
    }
  }
  // Two polygons may not share an edge, as the last and the first would along one ray.
  if (runs.length > 1 && onRay(at, runs.at(-1)!.at(-1)!, runs[0][0])) {
    runs[0] = [...runs.pop()!, ...runs[0]];
  }
  const rings = runs.map((run) =>
    onRay(at, run[0], run.at(-1)!) ? [...run, run[0]] : [at, ...run, at]
  );
  return rings.length > 0 ? rings.map((ring) => [ring]) : null;
}
