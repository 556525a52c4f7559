// Directions and lengths for people. For longitude and latitude they are on the WGS 84 ellipsoid.
import type { Point } from "../exact/point.ts";
import { offset } from "./along.ts";
import type { Polygon } from "./polygon.ts";

const RADIANS = Math.PI / 180;
const RADIUS = 6_378_137, FLATTENING = 1 / 298.257223563, E2 = FLATTENING * (2 - FLATTENING);

/** A step in degrees at a latitude, as metres east and north. */
function onGround([dx, dy]: [number, number], latitude: number): [number, number] {
  const w2 = 1 - E2 * Math.sin(latitude * RADIANS) ** 2, across = RADIUS * RADIANS / Math.sqrt(w2);
  return [dx * across * Math.cos(latitude * RADIANS), dy * across * (1 - E2) / w2];
}

/** The whole metres in a degree of longitude and in one of latitude, at the polygon's middle. */
export function groundScale({ boundary }: Polygon): [east: number, north: number] {
  const [, south, , north] = boundary.bounds(), [x, y] = onGround([1, 1], (south + north) / 2);
  return [Math.max(1, Math.round(x)), Math.round(y)];
}

/** The direction in which `to` lies from `from`, in radians from the x axis towards the y axis. */
export function directionOf({ geographic }: Polygon, from: Point, to: Point): number {
  const [dx, dy] = geographic ? onGround(offset(from, to), from.y) : offset(from, to);
  return Math.atan2(dy, dx);
}

/** The length of a segment: in metres on the ground, or else in the input's units. */
export function lengthOf({ geographic }: Polygon, from: Point, to: Point): number {
  const step = offset(from, to);
  if (!geographic) return Math.hypot(...step);
  // An edge is straight in degrees, as in GeoJSON. Simpson's rule, once for each degree it climbs.
  const parts = 2 * Math.max(1, Math.ceil(Math.min(Math.abs(step[1]), 180)));
  let sum = 0;
  for (let i = 0; i <= parts; i++) {
    const weight = i === 0 || i === parts ? 1 : i % 2 === 1 ? 4 : 2;
    sum += weight * Math.hypot(...onGround(step, from.y + step[1] * i / parts));
  }
  return sum / (3 * parts);
}
