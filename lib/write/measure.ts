import { InputError } from "../errors.ts";
import { type Guard, Guarding } from "../guarding/guarding.ts";
import { shown } from "../options.ts";
import { directionOf, lengthOf } from "../polygon/ground.ts";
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

const DEGREES = 180 / Math.PI;

/** Measures a guard's wedge and chain. */
export function measure(guard: Guard): Measures {
  const { at, chain: { points, polygon } } = guard, view = wedge(guard);
  const start = directionOf(polygon, at, view.first) * DEGREES, angle = view.angle * DEGREES;
  let length = 0;
  for (let i = 1; i < points.length; i++) length += lengthOf(polygon, points[i - 1], points[i]);
  const degrees = (value: number): number => Number(value.toFixed(6));
  const heading = (value: number): number => degrees((value + 720) % 360) % 360;
  return {
    direction: heading(start + angle / 2),
    angle: degrees(angle),
    length: Number(length.toPrecision(10)),
    ...polygon.geographic && { bearing: heading(90 - start - angle / 2) },
  };
}

/** Throws unless a public function's argument, which in a notebook may be anything, is a result. */
export function checkGuarding(guarding: Guarding): void {
  if (guarding instanceof Guarding) return;
  const message = `Expected a Guarding (see solve and parseGuarding), found ${shown(guarding)}`;
  throw new InputError("bad-option", message);
}
