import type { Convex } from "../exact/convex.ts";
import { Line, type Point } from "../exact/point.ts";
import { side } from "../exact/predicates.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { nextHalf, previousHalf, WALL } from "../polygon/mesh/half_edges.ts";
import { farSide, leftOf } from "./sleeve.ts";

/**
 * Follows the sight lines from some sources to a set, from the door `first` on, for as long as they
 * touch no vertex. They cannot branch there, and no vertex is in the set or hides any of it. Unless
 * it `mayEnter` the set, it stops short of that. Returns the last door passed, or null for a wall.
 */
export function followBeam(
  boundary: Boundary,
  first: number,
  sources: readonly Point[],
  set: Convex,
  mayEnter: boolean,
): number | null {
  const { origin, twin } = boundary.mesh;
  /** Whether a door faces the sources. */
  const isAhead = (door: number): boolean =>
    sources.every((source) => boundary.sideOf(origin[door], leftOf(boundary, door), source) > 0);
  /** Whether the set is wholly beyond a door, if it has to be. */
  const isBefore = (door: number): boolean =>
    mayEnter ||
    !set.reaches(farSide(boundary, door).reversed());
  if (!isAhead(first) || !isBefore(first)) return first;
  // Both lines have the beam on their right; `left` runs ahead, and `right` runs back.
  const left = flank(sources, set, boundary.point(origin[first]), true);
  const right = flank(sources, set, boundary.point(leftOf(boundary, first)), false);
  if (!left || !right) return first;
  const isPast = ({ p, q }: Line, vertex: number): boolean =>
    boundary.sideOfVertex(p, q, vertex) > 0;
  /** Whether a door reaches from one side of the beam to the other. */
  const spans = (door: number): boolean => {
    const r = origin[door], l = leftOf(boundary, door);
    return isPast(left, l) && isPast(right, r) && !isPast(left, r) && !isPast(right, l);
  };
  if (!spans(first)) return first;
  for (let door = first;;) {
    const entry = twin[door], apex = origin[previousHalf(entry)], onLeft = isPast(left, apex);
    const next = onLeft ? nextHalf(entry) : previousHalf(entry);
    if (onLeft === isPast(right, apex) || !isBefore(next)) return isAhead(door) ? door : first;
    door = next;
    if (twin[door] === WALL) return null;
    for (let passage = boundary.aisles.from(door, 0); passage; passage = passage.shorter) {
      if (!spans(passage.last) || !isBefore(passage.last)) continue;
      if (passage.left.cornerLeftOf(left.q, left.p, true)) continue;
      if (passage.right.cornerLeftOf(right.q, right.p, true)) continue;
      if (passage.right.cornerLeftOf(left.p, left.q)) continue;
      door = passage.last;
      break;
    }
  }
}

/** A line from a source to the set, or back, with all of both on its right. It turns from `start`. */
function flank(sources: readonly Point[], set: Convex, start: Point, ahead: boolean): Line | null {
  for (const source of sources) {
    let line: Line, corner: Point | null = start;
    do line = ahead ? new Line(source, corner) : new Line(corner, source); while (
      (corner = set.cornerLeftOf(line))
    );
    if (sources.every((other) => other === source || side(line, other) <= 0)) return line;
  }
  return null;
}
