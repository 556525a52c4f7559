// Among holes no guard covers a whole ring, so any two that do are the fewest and need no witness.
// A guard at a vertex covers the two edges that meet there, whatever else is in the room.
import type { Boundary, Position } from "../../polygon/boundary.ts";
import type { Run } from "./orbit.ts";
import type { Next } from "./step.ts";

/** Two guards for a ring of three or four edges. */
export function cornerPair(boundary: Boundary, ring: number): Run {
  const first = boundary.starts[ring], start = boundary.vertex(first);
  return {
    stops: [start, boundary.vertex(first + 2), start],
    guards: [boundary.point(first + 1), boundary.point(boundary.next(first + 2))],
  };
}

/** `next` for one walk, but a step that leaves at most two edges of the ring is followed by a vertex's. */
export function closing(boundary: Boundary, next: Next): Next {
  let before: Position | undefined;
  return (from) => {
    const last = before, corner = boundary.next(from.edge);
    before = from;
    const to = boundary.vertex(boundary.next(corner));
    const closes = last && boundary.orderFrom(from, last, to) <= 0;
    return closes ? { guard: boundary.point(corner), to, blocker: null } : next(from);
  };
}
