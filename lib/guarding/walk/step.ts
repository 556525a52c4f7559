// The fast form of Lemma 4, after de Berg, Conradi, van der Hoog and Staals. It builds no region:
// it tries a few corners of the chain's core. docs/algorithms.md gives the argument.
import { meet } from "../../exact/constructions.ts";
import { Line, type Point } from "../../exact/point.ts";
import { side } from "../../exact/predicates.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { Cone, lookAlong } from "../../visibility/cone.ts";
import { FEW_EDGES } from "../../visibility/edge_run.ts";
import { seesStart } from "../../visibility/sees.ts";
import { backward, legsAlong } from "../../visibility/sleeve.ts";
import { viewOfEdge } from "../../visibility/view_of_edge.ts";
import { FlatCore } from "./flat_core.ts";

/** How far one guard gets from some start. */
export interface Step {
  readonly guard: Point;
  readonly to: Position;
  /** The vertex that ends the guard's view inside an edge; null when the chain ends at a vertex. */
  readonly blocker: Point | null;
}

/** next(u), or a stand-in for it. A step that covers `enough` edges need go no farther. */
export type Next = (from: Position, enough?: number) => Step;

/** What a step may be told, in edges from the one that it starts on. */
export interface Hints {
  /** About how many it will cover. */
  readonly expected?: number;
  /** Whether that guess is close. */
  readonly isClose?: boolean;
  /** Once it covers so many, it may stop short of next(u). */
  readonly enough?: number;
}

/**
 * next(u) and a guard that reaches it, in a polygon that is not star-shaped. The search for the last
 * edge gallops away from the one expected, then bisects. With a rough guess it starts higher, as a
 * short core is soon empty, which ends the search at once.
 */
export function fastStep(boundary: Boundary, from: Position, hints: Hints = {}): Step {
  const { expected = 8, isClose = false, enough = Infinity } = hints;
  let best = cornerStep(boundary, from);
  // One guard covers the first `covered` edges, and none gets onto edge number `limit`. Round a
  // hole's shadow, a chain can end on the edge where it began.
  let covered = boundary.distance(from.edge, best.to.edge);
  let limit = Math.min(boundary.around(from.edge) + (boundary.isVertex(from) ? 0 : 1), enough);
  const core = FlatCore.from(boundary, from.edge);
  let goal = isClose ? expected + 1 : Math.min(2 * expected - 1, FEW_EDGES);
  let stride = isClose ? 1 : expected;
  for (let passed = false, failed = false; covered < limit; stride *= isClose ? 4 : 2) {
    const wanted = Math.max(covered + 1, Math.min(goal, limit)), count = core.take(wanted);
    if (count < wanted) limit = count;
    if (count === covered) break;
    const step = stepOnto(boundary, from, count - 1, core);
    if (step?.blocker) return step;
    if (step) {
      best = step;
      covered = count;
      passed = true;
    } else {
      limit = count - 1;
      failed = true;
    }
    const middle = (covered + limit + 1) >> 1;
    goal = !failed
      ? covered + stride
      : passed || !isClose
      ? middle
      : Math.max(middle, count - stride);
  }
  return best;
}

/** The step that is always there: a guard at the first corner sees both walls that meet at it. */
export function cornerStep(boundary: Boundary, from: Position): Step {
  const corner = nextCorner(boundary, from.edge);
  const to = boundary.vertex(nextCorner(boundary, corner));
  return { guard: boundary.point(corner), to, blocker: null };
}

/** The first vertex after `vertex` that is not straight. */
function nextCorner(boundary: Boundary, vertex: number): number {
  do vertex = boundary.next(vertex); while (boundary.turnAt(vertex) === 0);
  return vertex;
}

/**
 * The farthest that one guard gets from `from` along the edge `steps` further on, or null if none
 * gets past that edge's start. `core` is that of the chain up to the edge's end.
 *
 * If any guard covers the chain from u to v, so does the corner of the core that is farthest right
 * of a line to v. Try that corner, move v to the end of its view, and repeat. The line is uv, or
 * for wide guards the last leg of the shortest path from u to v.
 */
function stepOnto(boundary: Boundary, from: Position, steps: number, core: FlatCore): Step | null {
  const edge = boundary.advance(from.edge, steps), wall = boundary.line(edge);
  const end = boundary.vertex(boundary.next(edge)), swingsLeft = side(wall, from.point) > 0;
  let best = null as Step | null, wide: Wide | null | undefined;
  for (let line = new Line(from.point, wall.p);;) {
    // Ties go to the corner that stays farthest as v moves on, which turns the line.
    const guard = core.rightmost(line, swingsLeft || !!wide);
    if (!guard) return best;
    // If v itself is farthest, a wide guard is in line with u and v, and v does as well.
    if (wide === undefined && guard !== wall.p && side(line, guard) <= 0) {
      wide = wideGuards(boundary, from, steps, core);
      if (wide) {
        // Any point will do. The nearest to the path has the most of the floor before it.
        if (!wide.lastLeg) {
          return {
            guard: core.rightmost(new Line(wall.q, from.point), true)!,
            to: end,
            blocker: null,
          };
        }
        [line, best] = [wide.lastLeg, null];
        continue;
      }
    }
    if (guard === best?.guard) return best;
    const view = viewOfEdge(boundary, guard, edge);
    if (!view) return best;
    if (!(wide && best) && !seesStart(boundary, from, steps, guard, view.winding)) return best;
    if (!view.blocker) return { guard, to: end, blocker: null };
    const sight = new Line(guard, view.blocker);
    if (best && side(sight, best.to.point) >= 0) return best;
    best = { guard, to: { edge, point: meet(sight, wall) }, blocker: view.blocker };
    line = wide ? sight : new Line(from.point, best.to.point);
  }
}

/** What leads to a guard that turns through 180° or more. */
interface Wide {
  /** The last leg of the shortest path to a point of the last edge; null if the path to its end is straight. */
  readonly lastLeg: Line | null;
}

/**
 * A wide guard is on the chain's side of a shortest path that bends only left, and by less than half
 * a turn. So the first leg and the last decide, and the views from the two ends give those. Unless
 * there is no such guard, the core is narrowed to where one can be.
 */
function wideGuards(
  boundary: Boundary,
  from: Position,
  steps: number,
  core: FlatCore,
): Wide | null {
  const wall = boundary.line(boundary.advance(from.edge, steps));
  const legs = legsAlong(boundary, from.edge, steps);
  const start = Cone.fromWall(from.point, boundary.line(from.edge));
  const { view, shut } = lookAlong(boundary, start, legs);
  const isHidden = side(view.left, shut === null ? wall.p : boundary.point(shut)) < 0;
  if (!isHidden && (shut !== null || side(view.right, wall.q) < 0)) return null;
  const isStraight = !isHidden && side(view.left, wall.q) >= 0;
  if (!core.narrow(isStraight ? new Line(wall.q, from.point) : view.left)) return null;
  if (!isHidden) return { lastLeg: isStraight ? null : view.left.reversed() };
  const back = lookAlong(boundary, Cone.fromWall(wall.p, wall), backward(boundary, legs));
  return { lastLeg: back.view.right.reversed() };
}
