// The check behind a witness. It shares no reasoning with the fast step: it builds the covering
// region cell by cell, as the core cut by what the chain's two ends see, and looks for a point.
import type { Convex } from "../../exact/convex.ts";
import { Line, type Point } from "../../exact/point.ts";
import { side } from "../../exact/predicates.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { nextHalf, previousHalf, WALL } from "../../polygon/mesh/half_edges.ts";
import { Cone } from "../../visibility/cone.ts";
import { doorsBetween } from "../../visibility/sleeve.ts";
import { Cores } from "../cores.ts";
import type { Problem } from "../guarding.ts";

/**
 * A guard that covers the wall from `from` to some point beyond `to`, or null if there is none.
 * With whole edges, it must get to the next vertex.
 */
export function guardBeyond(
  boundary: Boundary,
  from: Position,
  to: Position,
  { vertexGuards, wholeEdges }: Problem,
  cores: Cores = new Cores(boundary),
): Point | null {
  const wraps = from.edge === to.edge && boundary.order(to, from) < 0;
  const edges = wraps ? boundary.size : boundary.distance(from.edge, to.edge) + 1;
  const inner = cores.of(from.edge, edges);
  if (inner.isEmpty) return null;

  const { origin, twin, wall } = boundary.mesh, last = boundary.line(to.edge);
  const doors = doorsBetween(
    boundary,
    boundary.triangleAt(from.edge),
    boundary.triangleAt(to.edge),
  );
  // What the chain's end sees of each triangle on the way back to its start.
  const endViews: (Cone | null)[] = [Cone.fromWall(wholeEdges ? last.q : to.point, last)];
  for (const door of doors.toReversed()) {
    endViews.push(endViews.at(-1)?.through(boundary, twin[door]) ?? null);
  }

  /**
   * A point of `set`, which lies in `view`, that also sees a little beyond `to`. All do but those
   * on the view's forward edge that are behind the corner which it grazes.
   */
  const seeingOn = (set: Convex | null, { right }: Cone): Point | null => {
    if (!set) return null;
    if (wholeEdges || side(last, right.q) === 0) return set.simplest();
    return set.cornerLeftOf(right) ?? cut(set, [new Line(last.q, right.q)])?.simplest() ?? null;
  };

  const open: [entry: number, startView: Cone, endView: Cone][] = [];
  /** Looks in one triangle, then queues the sides by which it leads away from the sleeve. */
  const search = (entry: number, startView: Cone, endView: Cone, skip: number): Point | null => {
    const halves = [entry, nextHalf(entry), previousHalf(entry)];
    const points = halves.map((half) => boundary.point(origin[half]));
    const sides = points.map((point, k) => new Line(point, points[(k + 1) % 3]));
    const views = [startView.left, startView.right, endView.left, endView.right];
    const seen = cut(inner, skip === WALL ? [sides[0], ...views] : views);
    if (!seen || !seeingOn(seen, endView)) return null;
    const cell = cut(seen, sides);
    // A corner of the triangle is what is left of it outside the two sides that meet there.
    const corner = (k: number): Convex | null =>
      cell && cut(cell, [sides[k].reversed(), sides.at(k - 1)!.reversed()]);
    const guard = vertexGuards
      ? points.find((_, k) => seeingOn(corner(k), endView))
      : seeingOn(cell, endView);
    if (guard) return guard;
    for (const door of halves.slice(1)) {
      if (door === skip || twin[door] === WALL) continue;
      const a = startView.through(boundary, door), b = a && endView.through(boundary, door);
      if (a && b) open.push([twin[door], a, b]);
    }
    return null;
  };

  let startView: Cone | null = Cone.fromWall(from.point, boundary.line(from.edge));
  for (let k = 0; startView && k <= doors.length; k++) {
    const entry = k === 0 ? wall[from.edge] : twin[doors[k - 1]], endView = endViews.pop();
    let guard = endView && search(entry, startView, endView, doors[k] ?? wall[to.edge]);
    while (!guard && open.length > 0) guard = search(...open.pop()!, WALL);
    if (guard) return guard;
    if (k < doors.length) startView = startView.through(boundary, doors[k]);
  }
  return null;
}

/** The part of `set` in all the half-planes, or null. */
function cut(set: Convex, lines: Line[]): Convex | null {
  const part = set.copy();
  return lines.every((line) => part.tryClip(line)) ? part : null;
}
