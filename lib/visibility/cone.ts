import type { Convex } from "../exact/convex.ts";
import { Line, type Point } from "../exact/point.ts";
import { side } from "../exact/predicates.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { nextHalf, previousHalf, WALL } from "../polygon/mesh/half_edges.ts";
import type { Leg, Passage } from "../polygon/mesh/passages.ts";
import { leftOf } from "./sleeve.ts";

/** The sight lines from a source that pass some doors: two closed half-planes, perhaps one ray. */
export class Cone {
  /** `left` runs from the left blocker to the source, `right` from the source to the right one. */
  constructor(readonly source: Point, readonly left: Line, readonly right: Line) {}

  /** All that a point of an edge could see of the edge's inner side. */
  static fromWall(source: Point, edge: Line): Cone {
    return new Cone(source, edge, edge);
  }

  /** The sight lines that also pass `door`, a side of the triangle they are in; null for none. */
  through(boundary: Boundary, door: Leg): Cone | null {
    if (typeof door !== "number") return this.#throughPassage(door);
    const { left, right } = this;
    const l = leftOf(boundary, door), r = boundary.mesh.origin[door];
    if (boundary.sideOfVertex(right.p, right.q, l) < 0) return null;
    if (boundary.sideOfVertex(left.p, left.q, r) < 0) return null;
    return this.within(boundary, door);
  }

  /** As `through`, for any door that some of its sight lines are known to cross, however far off. */
  within(boundary: Boundary, door: number): Cone {
    const { source, left, right } = this;
    const l = leftOf(boundary, door), r = boundary.mesh.origin[door];
    const narrowsLeft = boundary.sideOfVertex(left.p, left.q, l) > 0;
    const narrowsRight = boundary.sideOfVertex(right.p, right.q, r) > 0;
    if (!narrowsLeft && !narrowsRight) return this;
    return new Cone(
      source,
      narrowsLeft ? new Line(boundary.point(l), source) : left,
      narrowsRight ? new Line(source, boundary.point(r)) : right,
    );
  }

  /** Each side turns to a vertex that is inside it, until there is none. */
  #throughPassage(passage: Passage): Cone | null {
    const { source } = this;
    let { left, right } = this;
    for (let l; (l = passage.left.cornerLeftOf(left.p, left.q)); left = new Line(l, source)) {
      if (side(right, l) < 0) return null;
    }
    for (let r; (r = passage.right.cornerLeftOf(right.p, right.q)); right = new Line(source, r)) {
      if (side(left, r) < 0) return null;
    }
    // As door by door, the right side names the nearest vertex that it grazes, other than the source.
    const nearest = right === this.right ? source : passage.right.firstOn(source, right.q, right.q);
    if (!nearest.equals(source)) right = new Line(source, nearest);
    const shut = passage.left.cornerLeftOf(right.q, right.p) ||
      passage.right.cornerLeftOf(left.q, left.p);
    if (shut) return null;
    return left === this.left && right === this.right ? this : new Cone(source, left, right);
  }

  /** Whether the cone holds a point of a triangle that it has reached. */
  contains(point: Point): boolean {
    return side(this.left, point) >= 0 && side(this.right, point) >= 0;
  }

  /** Cuts `set` down to its part in the cone. Returns whether anything is left. */
  cut(set: Convex): boolean {
    return set.clip(this.left) && set.clip(this.right);
  }
}

/** What is left of a view after as many doors as it passes, and the right end of one that is `shut`. */
export function lookAlong(
  boundary: Boundary,
  view: Cone,
  legs: readonly Leg[],
): { view: Cone; shut: number | null } {
  for (const leg of legs) {
    const next = view.through(boundary, leg);
    if (next) view = next;
    else if (typeof leg === "number") return { view, shut: boundary.mesh.origin[leg] };
    else return lookAlong(boundary, view, leg.legs);
  }
  return { view, shut: null };
}

/**
 * Visits each triangle that `source`, a point of triangle `start`, sees some of. The cone tells
 * which part; it is null for the triangles that hold the source, which are seen whole. Near
 * triangles come first. `visit` is given the half-edge entered by, and says whether to go on.
 */
export function flood(
  boundary: Boundary,
  source: Point,
  start: number,
  visit: (entry: number, cone: Cone | null) => boolean,
): void {
  const { origin, twin } = boundary.mesh;
  const open: [door: number, cone: Cone | null][] = [0, 1, 2].map((k) => [3 * start + k, null]);
  visit(3 * start, null);
  for (const [door, before] of open) {
    const entry = twin[door];
    if (entry === WALL) continue;
    let cone = before;
    if (before) {
      cone = before.through(boundary, door);
      if (!cone) continue;
    } else {
      const r = boundary.point(origin[door]), l = boundary.point(origin[entry]);
      if (side(new Line(r, l), source) > 0) {
        cone = new Cone(source, new Line(l, source), new Line(source, r));
      }
    }
    if (visit(entry, cone)) open.push([nextHalf(entry), cone], [previousHalf(entry), cone]);
  }
}
