import type { Guard, Guarding } from "../guarding/guarding.ts";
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

type Pair = [number, number];

/**
 * The wedge up to the chain, as polygons without spikes; null if it has no area. They must still be
 * valid once rounded to doubles, so what is thinner than that rounding counts as a line.
 */
function fansOf(guard: Guard): Pair[][][] | null {
  const at = guard.at.toJSON(), points = guard.chain.points.map((point) => point.toJSON());
  if (guard.chain.isWhole) return [[points]];
  const blur = 2 ** -46 * points.flat().reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const apart = (a: Pair, b: Pair): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const turn = (a: Pair, b: Pair): { isWide: boolean; isRay: boolean } => {
    const [ux, uy, vx, vy] = [a[0] - at[0], a[1] - at[1], b[0] - at[0], b[1] - at[1]];
    const width = (ux * vy - uy * vx) / Math.max(apart(at, a), apart(at, b), apart(a, b));
    return { isWide: width > blur, isRay: Math.abs(width) <= blur && ux * vx + uy * vy > 0 };
  };
  const runs: Pair[][] = [];
  /** Goes on with a run, along a ray if need be. Tells whether the next points start on its ray. */
  const extend = (run: Pair[] | undefined, next: Pair[]): boolean => {
    if (!run || !turn(run.at(-1)!, next[0]).isRay) return false;
    for (const point of next.slice(apart(run.at(-1)!, next[0]) > blur ? 0 : 1)) run.push(point);
    return true;
  };
  for (let i = 1; i < points.length; i++) {
    const edge = [points[i - 1], points[i]];
    if (turn(edge[0], edge[1]).isWide && !extend(runs.at(-1), edge)) runs.push(edge);
  }
  // Two polygons may not share an edge, as the last and the first would along one ray.
  if (runs.length > 1 && extend(runs.at(-1), runs[0])) runs[0] = runs.pop()!;
  const rings = runs.map((run) => {
    if (run.length < 4 || !extend(run, [run[0]])) return [at, ...run, at];
    return run.with(-1, run[0]);
  });
  return rings.length > 0 ? rings.map((ring) => [ring]) : null;
}
