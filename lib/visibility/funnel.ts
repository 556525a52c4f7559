import type { Point } from "../exact/point.ts";
import { orient } from "../exact/predicates.ts";
import type { Boundary, Position } from "../polygon/boundary.ts";
import { previousHalf } from "../polygon/mesh/half_edges.ts";
import type { Leg } from "../polygon/mesh/passages.ts";
import { legsAlong } from "./sleeve.ts";

/**
 * The shortest paths from one source to both ends of a door (Lee and Preparata). Each path is the
 * first `length` points of its array; they agree up to index `apex`, and bend strictly.
 */
export class Funnel {
  readonly left: Point[];
  readonly right: Point[];
  leftLength = 1;
  rightLength = 1;
  apex = 0;
  /** Whether the shared part, apex included, bends round a vertex on its left, or on its right. */
  bendsLeft = false;
  bendsRight = false;

  constructor(source: Point) {
    // Room for a short path spares the arrays from growing at once.
    this.left = [source, source, source, source, source, source];
    this.right = [source, source, source, source, source, source];
  }

  /** Moves the door's left end to `point`. */
  addLeft(point: Point): void {
    const { left, right } = this;
    let n = this.leftLength;
    while (n - 1 > this.apex && orient(left[n - 2], left[n - 1], point) <= 0) n--;
    while (
      n - 1 === this.apex && n < this.rightLength && orient(right[n - 1], right[n], point) < 0
    ) {
      left[n] = right[n];
      this.apex = n++;
      this.bendsRight = true;
    }
    left[n] = point;
    this.leftLength = n + 1;
  }

  /** Moves the door's right end to `point`. */
  addRight(point: Point): void {
    const { left, right } = this;
    let n = this.rightLength;
    while (n - 1 > this.apex && orient(right[n - 2], right[n - 1], point) >= 0) n--;
    while (n - 1 === this.apex && n < this.leftLength && orient(left[n - 1], left[n], point) > 0) {
      right[n] = left[n];
      this.apex = n++;
      this.bendsLeft = true;
    }
    right[n] = point;
    this.rightLength = n + 1;
  }
}

/** The shortest paths along the wall, to both ends of the edge `steps` on; `right` to its start. */
export function funnelToEdge(boundary: Boundary, from: Position, steps: number): Funnel {
  const { wall } = boundary.mesh, funnel = new Funnel(from.point);
  if (!boundary.isVertex(from)) funnel.addLeft(boundary.point(from.edge));
  funnel.addRight(boundary.point(boundary.next(from.edge)));
  const legs = legsAlong(boundary, from.edge, steps);
  legs.push(wall[boundary.advance(from.edge, steps)]);
  pull(boundary, funnel, wall[from.edge], legs);
  return funnel;
}

/** Moves a funnel from the side by which it entered a triangle through some legs. Returns the last such side. */
function pull(boundary: Boundary, funnel: Funnel, entry: number, legs: Leg[]): number {
  const { origin, twin } = boundary.mesh;
  for (let k = 0; k < legs.length; k++) {
    const leg = legs[k];
    if (typeof leg !== "number" && !leg.strip) {
      entry = pull(boundary, funnel, entry, leg.legs);
      continue;
    }
    const far = previousHalf(entry), apex = boundary.point(origin[far]);
    if ((typeof leg === "number" ? leg : leg.first) === far) funnel.addRight(apex);
    else funnel.addLeft(apex);
    entry = twin[typeof leg === "number" ? leg : leg.last];
    if (typeof leg === "number") continue;
    for (const vertex of leg.strip!) {
      if (vertex >= 0) funnel.addRight(boundary.point(vertex));
      else funnel.addLeft(boundary.point(~vertex));
    }
  }
  return entry;
}
