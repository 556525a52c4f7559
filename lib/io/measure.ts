// Angles and lengths for people. For longitude and latitude they are on the WGS 84 ellipsoid.
import { InputError, quote } from "../errors.ts";
import type { Point } from "../exact/point.ts";
import { type Guard, Guarding } from "../guarding/guarding.ts";
import { offset } from "../polygon/along.ts";
import { wedge } from "../theory/wedge.ts";

/** What someone who mounts a camera needs to know. */
export interface Measures {
  /** The middle of the wedge, in degrees from the x axis towards the y axis. */
  direction: number;
  /** The covering angle in degrees. */
  angle: number;
  /** The length of the chain: in metres on the ground, or else in the input's units. */
  length: number;
  /** On the ground, the direction in degrees clockwise from north. */
  bearing?: number;
}

const RADIANS = Math.PI / 180;
const RADIUS = 6_378_137, FLATTENING = 1 / 298.257223563, E2 = FLATTENING * (2 - FLATTENING);

/** A step in degrees at a latitude, as metres east and north. */
function onGround([dx, dy]: [number, number], latitude: number): [number, number] {
  const w2 = 1 - E2 * Math.sin(latitude * RADIANS) ** 2, across = RADIUS * RADIANS / Math.sqrt(w2);
  return [dx * across * Math.cos(latitude * RADIANS), dy * across * (1 - E2) / w2];
}

/** An edge is straight in degrees, as in GeoJSON. Simpson's rule, once for each degree it climbs. */
function groundLength(from: Point, to: Point): number {
  const step = offset(from, to),
    parts = 2 * Math.max(1, Math.ceil(Math.min(Math.abs(step[1]), 180)));
  let sum = 0;
  for (let i = 0; i <= parts; i++) {
    const weight = i === 0 || i === parts ? 1 : i % 2 === 1 ? 4 : 2;
    sum += weight * Math.hypot(...onGround(step, from.y + step[1] * i / parts));
  }
  return sum / (3 * parts);
}

/** Measures a guard's wedge and chain. */
export function measure(guard: Guard): Measures {
  const { at, chain: { points, polygon: { geographic } } } = guard;
  const { first, last, comparedToPi, isFull } = wedge(guard);
  const [start, end] = [first, last].map((point) => {
    const [dx, dy] = geographic ? onGround(offset(at, point), at.y) : offset(at, point);
    return Math.atan2(dy, dx) / RADIANS;
  });
  // Rounding must not turn a sliver into a full turn, so the exact comparison picks the side.
  const smaller = Math.min(Math.abs(end - start), 360 - Math.abs(end - start));
  const angle = isFull ? 360 : [smaller, 180, 360 - smaller][comparedToPi + 1];
  let length = 0;
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]];
    length += geographic ? groundLength(from, to) : Math.hypot(...offset(from, to));
  }
  const degrees = (value: number): number => Number(value.toFixed(6));
  const heading = (value: number): number => degrees((value + 720) % 360) % 360;
  return {
    direction: heading(start + angle / 2),
    angle: degrees(angle),
    length: Number(length.toPrecision(10)),
    ...geographic && { bearing: heading(90 - start - angle / 2) },
  };
}

/** Throws unless a public function's argument, which in a notebook may be anything, is a result. */
export function checkGuarding(guarding: Guarding): void {
  if (guarding instanceof Guarding) return;
  const message = `Expected a Guarding (see solve and parseGuarding), found ${quote(guarding)}`;
  throw new InputError("bad-option", message);
}
