import { existsSync } from "node:fs";
import { Polygon } from "../../mod.ts";
import { anyPolygon, fc, U_SHAPE } from "../arbitraries.ts";
import { granted } from "../permissions.ts";

const HARD = new URL("../../../shared/polygons/hard/", import.meta.url);

/** Whether the optional collection of hard polygons, kept beside the repository, is absent. */
export const noHardPolygons = granted("read") && !existsSync(HARD);

/** One polygon of that collection. */
export function hardPolygon(name: string): Polygon {
  const lines = Deno.readTextFileSync(new URL(`${name}.txt`, HARD)).trim().split("\n");
  return Polygon.from(lines.map((line) => line.split(" ")));
}

/** General and degenerate polygons, given either way round. */
export const polygons = (most = 20): fc.Arbitrary<Polygon> =>
  fc.tuple(anyPolygon(most), fc.boolean()).map(([points, reversed]) => {
    const ring = reversed ? points.toReversed() : points;
    return Object.assign(Polygon.from(ring), { [fc.toStringMethod]: () => JSON.stringify(ring) });
  });

export const ell = Polygon.from([[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]);
export const u = Polygon.from(U_SHAPE);
