import { meet } from "../../exact/constructions.ts";
import { Line, type Point } from "../../exact/point.ts";
import { side } from "../../exact/predicates.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { nextHalf, previousHalf } from "../../polygon/mesh/half_edges.ts";
import { type Cone, flood } from "../../visibility/cone.ts";
import { core } from "../../visibility/regions.ts";
import { inSight, trace } from "../../visibility/sees.ts";
import { doorsAlong, joined } from "../../visibility/sleeve.ts";
import { viewOfEdge } from "../../visibility/view_of_edge.ts";
import { cornerStep, type Step } from "./step.ts";

/**
 * next(u) for guards at vertices, when no vertex is in the kernel. It tries those that see u, near
 * ones first, and looks no farther where none could beat the best so far.
 */
export function vertexStep(boundary: Boundary, from: Position): Step {
  const { origin } = boundary.mesh;
  let best = cornerStep(boundary, from);
  // To do better, a guard must be on the inner side of each edge up to the one where `best` ends.
  const hopeful = core(boundary, from.edge, boundary.distance(from.edge, best.to.edge) + 1);

  /** Lets a hopeful guard go on from where `best` ends for as long as it can, if it gets there. */
  const advance = (guard: Point): void => {
    for (let first = true;; first = false) {
      const [step, way] = along(boundary, guard, best.to.edge) ?? [];
      if (first && way) {
        const doors = doorsAlong(boundary, from.edge, boundary.verticesPassed(from, best.to));
        if (!inSight(boundary, from.point, joined(boundary, doors, way), guard)) return;
      }
      if (step && boundary.orderFrom(from, step.to, best.to) > 0) best = step;
      if (!step || step.blocker) return;
      const wall = boundary.line(best.to.edge);
      if (!hopeful.clip(wall) || side(wall, guard) < 0) return;
    }
  };

  /** Tries the hopeful vertices in a triangle's part of a view. Says whether more may lie beyond. */
  const look = (entry: number, cone: Cone | null): boolean => {
    const ahead = hopeful.copy();
    const [a, b, c] = [entry, nextHalf(entry), previousHalf(entry)]
      .map((half) => boundary.point(origin[half]));
    if (cone && !(cone.cut(ahead) && ahead.clip(new Line(a, b)))) return false;
    for (const guard of ahead.clip(new Line(b, c)) && ahead.clip(new Line(c, a)) ? [a, b, c] : []) {
      if (ahead.contains(guard) && hopeful.contains(guard)) advance(guard);
    }
    return true;
  };

  // A better guard sees both ends of the best chain, so either view will do, if searched to its
  // end. One may be far smaller than the other: take them in turns, with a growing allowance.
  for (let allowance = 32, atEnd = false;; allowance *= 2, atEnd = !atEnd) {
    const { edge, point } = atEnd ? best.to : from;
    let left = allowance;
    flood(
      boundary,
      point,
      boundary.triangleAt(edge),
      (entry, cone) => left-- > 0 && look(entry, cone),
    );
    if (left >= 0) return best;
  }
}

/** How far past the start of `edge` a guard on its inner side sees, and the doors from there to it. */
function along(boundary: Boundary, guard: Point, edge: number): [Step, number[]] | null {
  const wall = boundary.line(edge);
  const whole = { guard, to: boundary.vertex(boundary.next(edge)), blocker: null };
  if (side(wall, guard) === 0) {
    const way = trace(boundary, wall.q, boundary.triangleAt(edge), guard);
    return way && [whole, way];
  }
  const view = viewOfEdge(boundary, guard, edge);
  if (!view?.blocker) return view && [whole, view.doors];
  const { blocker, doors } = view;
  return [{ guard, to: { edge, point: meet(new Line(guard, blocker), wall) }, blocker }, doors];
}
