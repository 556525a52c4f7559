// Section 5 builds sets of up to n², n³ and n⁴ members. Each size is checked before the work on it
// starts, so that input that is too large is turned away at once.
import { InputError } from "../errors.ts";
import { grouped } from "../text.ts";

/** Throws if the polygon has more than `most` of some `things` from which `result` is built. */
export function checkLimit(result: string, things: string, count: number, most: number): void {
  if (count <= most) return;
  throw new InputError(
    "limit",
    `The polygon is too large for ${result}: it has more than ${grouped(most)} ${things}; ` +
      `to guard it, use the default method, "optimal"`,
  );
}
