import { InputError } from "../errors.ts";
import { type Guard, Guarding } from "../guarding/guarding.ts";
import { shown } from "../options.ts";
import { chainLength } from "../polygon/chain_length.ts";
import { directionOf } from "../polygon/ground.ts";
import { wedge } from "../theory/wedge.ts";

/** What someone who mounts a camera needs to know. */
export interface Measures {
  /** The ring that the chain lies on. */
  ring: number;
  /** Where to point a camera, measured as `direction` is. */
  aim: number;
  /** The narrowest view, in degrees, that holds the chain. */
  fieldOfView: number;
  /** On the ground, the aim in degrees clockwise from north. */
  aimBearing?: number;
  /** The middle of the paper's wedge w(g), in degrees from the x axis towards the y axis. */
  direction: number;
  /** The covering angle, that of w(g), in degrees. */
  angle: number;
  /** The length of the chain: in metres on the ground, or else in the input's units. */
  length: number;
  /** On the ground, the direction in degrees clockwise from north. */
  bearing?: number;
}

const DEGREES = 180 / Math.PI;

/** Measures a guard's wedge and chain. */
export function measure(guard: Guard): Measures {
  const { at, chain, ring, aim, fieldOfView } = guard, { polygon } = chain, view = wedge(guard);
  const start = directionOf(polygon, at, view.first) * DEGREES, angle = view.angle * DEGREES;
  const degrees = (value: number): number => Number(value.toFixed(6));
  const heading = (value: number): number => degrees((value + 720) % 360) % 360;
  return {
    direction: heading(start + angle / 2),
    angle: degrees(angle),
    length: Number(chainLength(chain).toPrecision(10)),
    ...polygon.geographic && { bearing: heading(90 - start - angle / 2) },
    ring,
    aim,
    fieldOfView,
    ...polygon.geographic && { aimBearing: heading(90 - aim) },
  };
}

/** Throws unless a public function's argument, which in a notebook may be anything, is a result. */
export function checkGuarding(guarding: Guarding): void {
  if (guarding instanceof Guarding) return;
  const message = `Expected a Guarding (see solve and parseGuarding), found ${shown(guarding)}`;
  throw new InputError("bad-option", message);
}
