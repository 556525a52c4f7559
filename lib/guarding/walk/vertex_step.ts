import { meet } from "../../exact/constructions.ts";
import { Line, type Point } from "../../exact/point.ts";
import { side } from "../../exact/predicates.ts";
import { Rational } from "../../exact/rational.ts";
import { pointOn, Real } from "../../exact/real.ts";
import { offset } from "../../polygon/along.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { Core } from "../../visibility/core.ts";
import { searchCells } from "../../visibility/covering_cells.ts";
import { trace } from "../../visibility/sees.ts";
import { viewOfEdge } from "../../visibility/view_of_edge.ts";
import { cornerStep, type Step } from "./step.ts";

/** So many guards may each do a little better than the last, before the search leaps ahead. */
const UNHURRIED = 2;

/**
 * next(u) for guards at vertices, when no vertex is in the kernel. It asks the covering region for a
 * vertex that gets beyond the best so far, and lets that one go on for as long as it can.
 */
export function vertexStep(boundary: Boundary, from: Position): Step {
  let best = cornerStep(boundary, from);
  /** No guard gets beyond this place. */
  let limit = from;
  const improve = (goal: Position): boolean => {
    const step = stepBeyond(boundary, from, goal);
    if (step) best = step;
    else limit = goal;
    return step !== null;
  };
  for (let round = 0; improve(best.to); round++) {
    if (round < UNHURRIED) continue;
    const goal = leap(boundary, best.to, limit, 2 ** (round - UNHURRIED));
    if (goal && boundary.orderFrom(best.to, goal, limit) < 0) improve(goal);
    if (boundary.order(best.to, limit) === 0) break;
  }
  return best;
}

/** A place after `start`: `stride` edges on, but no more than about half way to `limit`. */
function leap(
  boundary: Boundary,
  start: Position,
  limit: Position,
  stride: number,
): Position | null {
  const edges = boundary.verticesPassed(start, limit);
  if (edges > 1 || (edges === 1 && !boundary.isVertex(limit))) {
    return boundary.vertex(boundary.advance(start.edge, Math.min(stride, (edges + 1) >> 1)));
  }
  const wall = boundary.line(start.edge),
    distance = (to: Point): number => Math.hypot(...offset(wall.p, to));
  const share = (distance(start.point) + distance(limit.point)) / distance(wall.q) / 2;
  if (!(share > 0 && share < 1)) return null;
  const middle = { edge: start.edge, point: pointOn(wall, Real.of(Rational.from(share))) };
  return boundary.order(start, middle) < 0 ? middle : null;
}

/** All the reach of some vertex that covers the wall from `from` to beyond `goal`; null if none does. */
function stepBeyond(boundary: Boundary, from: Position, goal: Position): Step | null {
  const steps = boundary.verticesPassed(from, goal), core = Core.of(boundary, from.edge, steps + 1);
  let step = searchCells(boundary, from, steps, goal.point, core.bound, {
    atVertices: true,
    promising: (set) => core.settle(set, (set) => set.simplest()),
    find({ triangle, set }): Step | null {
      for (const vertex of boundary.mesh.origin.subarray(3 * triangle, 3 * triangle + 3)) {
        const guard = boundary.point(vertex);
        const step = set.contains(guard) && core.admits(guard, set) &&
          along(boundary, guard, goal.edge);
        if (step && (!step.blocker || boundary.order(step.to, goal) > 0)) return step;
      }
      return null;
    },
  });
  for (
    let further = step;
    further;
    further = further.blocker ? null : along(boundary, further.guard, further.to.edge)
  ) {
    step = further;
  }
  return step;
}

/** How far past the start of `edge` a guard sees, or null for not at all. */
function along(boundary: Boundary, guard: Point, edge: number): Step | null {
  const wall = boundary.line(edge), where = side(wall, guard);
  const whole = { guard, to: boundary.vertex(boundary.next(edge)), blocker: null };
  if (where < 0) return null;
  if (where === 0) {
    return trace(boundary, wall.q, boundary.triangleAt(edge), guard) === null ? null : whole;
  }
  const view = viewOfEdge(boundary, guard, edge);
  if (!view?.blocker) return view && whole;
  const { blocker } = view;
  return { guard, to: { edge, point: meet(new Line(guard, blocker), wall) }, blocker };
}
