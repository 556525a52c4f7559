import type { Chain } from "./chain.ts";
import { lengthOf } from "./ground.ts";

/** The length of a chain: in metres on the ground, or else in the input's units. */
export function chainLength({ polygon, points }: Chain): number {
  let length = 0;
  for (let i = 1; i < points.length; i++) length += lengthOf(polygon, points[i - 1], points[i]);
  return length;
}
