// The fast form of Lemma 4, after de Berg, Conradi, van der Hoog and Staals. It builds no region:
// it asks the chain's core and one shortest path. docs/algorithms.md gives the argument.
import { meet } from "../../exact/constructions.ts";
import { Line, type Point } from "../../exact/point.ts";
import { orient, side, turnOf } from "../../exact/predicates.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { Core, FEW_EDGES } from "../../visibility/core.ts";
import { type Funnel, funnelToEdge } from "../../visibility/funnel.ts";
import { seesStart } from "../../visibility/sees.ts";
import { viewOfEdge } from "../../visibility/view_of_edge.ts";

/** How far one guard gets from some start. */
export interface Step {
  readonly guard: Point;
  readonly to: Position;
  /** The vertex that ends the guard's view inside an edge; null when the chain ends at a vertex. */
  readonly blocker: Point | null;
}

/** next(u), or a stand-in for it. */
export type Next = (from: Position) => Step;

/**
 * next(u) and a guard that reaches it, in a polygon that is not star-shaped. The search for the last
 * edge gallops away from the `expected` number of edges, then bisects.
 */
export function fastStep(boundary: Boundary, from: Position, expected = 8): Step {
  let best = cornerStep(boundary, from);
  // One guard covers the first `covered` edges, and none gets onto edge number `limit`. Round a
  // hole's shadow, a chain can end on the edge where it began.
  let covered = boundary.distance(from.edge, best.to.edge);
  let limit = boundary.around(from.edge) + (boundary.isVertex(from) ? 0 : 1);
  let core = Core.of(boundary, from.edge, covered);
  // A short core is soon empty, which ends the search at once, so there it pays to aim high.
  const long = expected > FEW_EDGES;
  let goal = long ? expected + 1 : 2 * expected - 1, stride = long ? 1 : expected;
  for (let passed = false, failed = false; covered < limit; stride *= long ? 4 : 2) {
    let count = Math.max(covered + 1, Math.min(goal, limit));
    const many = count - covered > FEW_EDGES,
      trial = many ? core.grown(covered, count) : core.copy();
    for (let k = covered; !many && k < count; k++) {
      if (!trial.bound.tryClip(boundary.line(boundary.advance(from.edge, k)))) count = limit = k;
    }
    if (count === covered) break;
    const step = stepOnto(boundary, from, count - 1, trial);
    if (step?.blocker) return step;
    if (step) {
      best = step;
      covered = count;
      core = trial;
      passed = true;
    } else {
      limit = count - 1;
      failed = true;
    }
    const middle = (covered + limit + 1) >> 1;
    goal = !failed ? covered + stride : passed || !long ? middle : Math.max(middle, count - stride);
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
 */
function stepOnto(boundary: Boundary, from: Position, steps: number, core: Core): Step | null {
  const edge = boundary.advance(from.edge, steps);
  // With all the core left of both chords, no guard turns through 180°, and no path is needed.
  const p = boundary.point(edge), q = boundary.point(boundary.next(edge));
  if (!core.reaches(new Line(q, from.point)) && !core.reaches(new Line(p, from.point))) {
    return narrowStep(boundary, from, steps, core);
  }
  const funnel = funnelToEdge(boundary, from, steps);
  const kernel = !funnel.bendsRight && core.leftOf(new Line(funnel.left[1], from.point));
  if (kernel) return wideStep(boundary, edge, kernel, funnel);
  return funnel.bendsLeft ? null : narrowStep(boundary, from, steps, core);
}

/**
 * The case of a guard that turns through 180° or more. It stands in the kernel of the polygon that
 * the chain and the shortest path back enclose. That path bends one way, so a point outside its
 * first leg and a later one, less than half a turn on, is outside all between.
 */
function wideStep(boundary: Boundary, edge: number, first: Core, funnel: Funnel): Step | null {
  const { left: path, leftLength, apex } = funnel;
  let most = 1;
  while (most + 1 < leftLength && turnOf(path[0], path[1], path[most], path[most + 1]) > 0) most++;
  // Something is left of the kernel after the leg that ends at path[bend], and nothing after `most`.
  let bend = 1, kernel = first;
  for (let tried = most; bend < most; tried = (bend + most + 1) >> 1) {
    const smaller = kernel.leftOf(new Line(path[tried], path[tried - 1]));
    if (smaller) bend = tried;
    else most = tried - 1;
    kernel = smaller ?? kernel;
  }
  const blocker = path[bend];
  if (bend + 1 === leftLength) {
    return { guard: kernel.somePoint(), to: boundary.vertex(boundary.next(edge)), blocker: null };
  }
  if (bend < apex) return null;
  // The best view past the blocker is along the tangent from it to what is left of the kernel. The
  // corner farthest right of one sight line gives a better one, until none is right of it.
  let guard = kernel.rightmost(new Line(blocker, path[bend + 1]))!;
  for (;;) {
    const better = kernel.rightmost(new Line(guard, blocker))!;
    if (orient(guard, blocker, better) === 0) break;
    guard = better;
  }
  const sight = new Line(guard, blocker);
  const nearest = bend === apex ? funnel.right[apex + 1] : boundary.point(edge);
  if (side(sight, nearest) >= 0) return null;
  return { guard, to: { edge, point: meet(sight, boundary.line(edge)) }, blocker };
}

/**
 * The other case. If any guard covers the chain from u to v, so does the corner of the core that is
 * farthest right of the line uv. Try that corner, move v to the end of its view, and repeat.
 */
function narrowStep(boundary: Boundary, from: Position, steps: number, core: Core): Step | null {
  const edge = boundary.advance(from.edge, steps), wall = boundary.line(edge);
  const end = boundary.vertex(boundary.next(edge));
  // Ties go to the corner that stays farthest as v moves on, which turns the line uv about u.
  const swing = side(wall, from.point);
  let best = null as Step | null;
  for (let reached = wall.p;;) {
    const guard = core.rightmost(new Line(from.point, reached), swing > 0);
    if (!guard || guard === best?.guard) return best;
    const view = viewOfEdge(boundary, guard, edge);
    if (!view || !seesStart(boundary, from, steps, guard, view.winding)) return best;
    if (!view.blocker) return { guard, to: end, blocker: null };
    const sight = new Line(guard, view.blocker);
    if (best && side(sight, reached) >= 0) return best;
    reached = meet(sight, wall);
    best = { guard, to: { edge, point: reached }, blocker: view.blocker };
  }
}
