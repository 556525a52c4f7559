// The fast form of Lemma 4, after de Berg, Conradi, van der Hoog and Staals. It builds no region:
// it tries a few corners of the chain's core. docs/algorithms.md gives the argument.
import { meet } from "../../exact/constructions.ts";
import { Line, type Point } from "../../exact/point.ts";
import { side } from "../../exact/predicates.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { Cone, lookAlong } from "../../visibility/cone.ts";
import { Core, FEW_EDGES } from "../../visibility/core.ts";
import { seesStart } from "../../visibility/sees.ts";
import { backward, legsAlong } from "../../visibility/sleeve.ts";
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
  const edge = boundary.advance(from.edge, steps), wall = boundary.line(edge);
  // With all the core left of both chords, no guard turns through 180°.
  if (!core.reaches(new Line(wall.q, from.point)) && !core.reaches(new Line(wall.p, from.point))) {
    return climb(boundary, from, steps, core, null);
  }
  // One that does is on the chain's side of the shortest path to the edge, which bends only left.
  const legs = legsAlong(boundary, from.edge, steps);
  const start = Cone.fromWall(from.point, boundary.line(from.edge));
  const { view, shut } = lookAlong(boundary, start, legs);
  const right = boundary.point(shut ?? edge), isHidden = side(view.left, right) < 0;
  if (!isHidden && (shut !== null || side(view.right, wall.q) < 0)) {
    return climb(boundary, from, steps, core, null);
  }
  const isStraight = !isHidden && side(view.left, wall.q) >= 0;
  const kernel = core.leftOf(isStraight ? new Line(wall.q, from.point) : view.left);
  if (!kernel) return isHidden ? null : climb(boundary, from, steps, core, null);
  if (isStraight) {
    return { guard: kernel.somePoint(), to: boundary.vertex(boundary.next(edge)), blocker: null };
  }
  const lastLeg = isHidden
    ? lookAlong(boundary, Cone.fromWall(wall.p, wall), backward(boundary, legs)).view.right
    : view.left;
  return climb(boundary, from, steps, kernel, lastLeg.reversed());
}

/**
 * If any guard covers the chain from u to v, so does the corner of `core` that is farthest right of a
 * line to v. Try that corner, move v to the end of its view, and repeat. The line is uv, unless
 * guards turn through 180° or more: then it is the `lastLeg` of the shortest path from u to v.
 */
function climb(
  boundary: Boundary,
  from: Position,
  steps: number,
  core: Core,
  lastLeg: Line | null,
): Step | null {
  const edge = boundary.advance(from.edge, steps), wall = boundary.line(edge);
  // Ties go to the corner that stays farthest as v moves on, which turns the line.
  const turnsLeft = lastLeg !== null || side(wall, from.point) > 0;
  let best = null as Step | null;
  for (let reached = wall.p, line = lastLeg ?? new Line(from.point, reached);;) {
    const guard = core.rightmost(line, turnsLeft);
    if (!guard || guard === best?.guard || (lastLeg && side(line, guard) > 0)) return best;
    const view = viewOfEdge(boundary, guard, edge);
    if (!view) return best;
    if (!(lastLeg && best) && !seesStart(boundary, from, steps, guard, view.winding)) return best;
    if (!view.blocker) return { guard, to: boundary.vertex(boundary.next(edge)), blocker: null };
    const sight = new Line(guard, view.blocker);
    if (best && side(sight, reached) >= 0) return best;
    reached = meet(sight, wall);
    best = { guard, to: { edge, point: reached }, blocker: view.blocker };
    line = lastLeg ? sight : new Line(from.point, reached);
  }
}
