import { meet } from "../../exact/constructions.ts";
import { Line, type Point } from "../../exact/point.ts";
import { Rational } from "../../exact/rational.ts";
import { pointOn, Real } from "../../exact/real.ts";
import { offset } from "../../polygon/along.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { Core } from "../../visibility/core.ts";
import { searchCells } from "../../visibility/covering_cells.ts";
import { FEW_EDGES } from "../../visibility/edge_run.ts";
import { isBehind } from "../../visibility/envelope.ts";
import { seesStart } from "../../visibility/sees.ts";
import { viewOfEdge } from "../../visibility/view_of_edge.ts";
import { lastSuccess } from "./gallop.ts";
import { cornerStep, type Hints, type Step } from "./step.ts";

/** So many guards may each do a little better than the last, before the search leaps ahead. */
const UNHURRIED = 2;
/** Up to so many edges, a wrong guess costs more than a right one saves. */
const SHORT = 5;

/**
 * next(u) for guards at vertices, when no vertex is in the kernel. It asks the covering region for
 * vertices that get beyond the best so far, and lets each go on for as long as it can. It starts
 * from just short of the expected end, where the region is narrow and holds few vertices.
 */
export function vertexStep(boundary: Boundary, from: Position, hints: Hints = {}): Step {
  const { expected = 0, enough = Infinity } = hints;
  let best = cornerStep(boundary, from);
  const isEnough = (): boolean => boundary.verticesPassed(from, best.to) >= enough;
  if (isEnough()) return best;
  // If one more edge is enough, the many vertices that see only some of it need not be tried.
  const whole = boundary.verticesPassed(from, best.to) + 1 === enough &&
    stepOver(boundary, from, enough);
  if (whole) return whole;
  /** No guard gets beyond this place. */
  let limit = from;
  /** Looks for guards that get beyond `goal`, and tells whether there may yet be a better one. */
  const improve = (goal: Position): boolean => {
    const steps = boundary.verticesPassed(from, goal);
    const core = new Core(boundary, from.edge, steps + 1), tried = new Set<number>();
    // A search that gets to its end leaves nothing to ask. So after a success it goes on, but only
    // for as long again, as a narrower question may be far quicker.
    let farthest = goal, credit = 0;
    const goesOn = (): boolean => credit >= 0 && (credit += farthest === goal ? 1 : -1) >= 0;
    searchCells(boundary, from, steps, goal.point, core.bound, {
      atVertices: true,
      promising: (set) => goesOn() && core.mayHold(set, (set) => set.simplest()),
      find({ triangle, set }): boolean {
        for (let half = 3 * triangle; half < 3 * triangle + 3; half++) {
          const vertex = boundary.mesh.origin[half], guard = boundary.point(vertex);
          if (tried.has(vertex) || !set.contains(guard) || !core.admits(guard, set)) continue;
          tried.add(vertex);
          const step = goesOn() && stepBeyond(boundary, from, guard, steps, farthest);
          if (step) farthest = (best = step).to;
          if (step && isEnough()) return true;
          // To get farther, a guard would have to face that edge too.
          if (step && !core.bound.reaches(boundary.line(farthest.edge))) return true;
          // Each try also looks at the edges that have been gained.
          credit -= Math.floor(boundary.distance(goal.edge, farthest.edge) / FEW_EDGES);
        }
        return credit < 0;
      },
    });
    if (credit >= 0) limit = farthest;
    return boundary.order(best.to, limit) !== 0 && !isEnough();
  };
  for (let short = 1; expected > SHORT && short < expected / 2; short *= 2) {
    const goal = boundary.vertex(boundary.advance(from.edge, expected - short));
    if (boundary.orderFrom(from, best.to, goal) >= 0) break;
    if (!improve(goal)) return best;
  }
  for (let round = 0; improve(best.to); round++) {
    const goal = round >= UNHURRIED && leap(boundary, best.to, limit, 2 ** (round - UNHURRIED));
    if (goal && boundary.orderFrom(best.to, goal, limit) < 0 && !improve(goal)) break;
  }
  return best;
}

/** A step by a vertex that covers `count` edges to their end, or null. */
function stepOver(boundary: Boundary, from: Position, count: number): Step | null {
  const core = new Core(boundary, from.edge, count);
  const to = boundary.vertex(boundary.advance(from.edge, count));
  return searchCells(boundary, from, count - 1, to.point, core.bound, {
    atVertices: true,
    promising: (set) => core.mayHold(set, (set) => set.simplest()),
    find({ triangle, set }): Step | null {
      for (let half = 3 * triangle; half < 3 * triangle + 3; half++) {
        const guard = boundary.point(boundary.mesh.origin[half]);
        if (set.contains(guard) && core.admits(guard, set)) return { guard, to, blocker: null };
      }
      return null;
    },
  });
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

/**
 * All the reach of a guard if that is beyond `goal`, and otherwise null. The guard sees `from`, and is
 * not behind its edge or the `faced` edges after it.
 */
function stepBeyond(
  boundary: Boundary,
  from: Position,
  guard: Point,
  faced: number,
  goal: Position,
): Step | null {
  let best = null as Step | null;
  const getsOnto = (steps: number): boolean => {
    if (best?.blocker) return false;
    for (; faced < steps; faced++) {
      if (isBehind(boundary, boundary.advance(from.edge, faced + 1), guard)) return false;
    }
    const edge = boundary.advance(from.edge, steps), view = viewOfEdge(boundary, guard, edge);
    if (!view || (boundary.hasHoles && !seesStart(boundary, from, steps, guard, view.winding))) {
      return false;
    }
    const { blocker } = view;
    const to = blocker
      ? { edge, point: meet(new Line(guard, blocker), boundary.line(edge)) }
      : boundary.vertex(boundary.next(edge));
    best = { guard, to, blocker };
    return true;
  };
  const first = boundary.verticesPassed(from, goal);
  if (!getsOnto(first) || (best!.blocker && boundary.order(best!.to, goal) <= 0)) return null;
  const last = boundary.around(from.edge) - (boundary.isVertex(from) ? 1 : 0);
  lastSuccess(last - first, 1, (more) => getsOnto(first + more));
  return best;
}
