// The fast form of Lemma 4, after de Berg, Conradi, van der Hoog and Staals. It builds no region:
// it asks the chain's core and one shortest path. docs/algorithms.md gives the argument.
import { meet } from "../../exact/constructions.ts";
import type { Convex } from "../../exact/convex.ts";
import { Line, type Point } from "../../exact/point.ts";
import { orient, side } from "../../exact/predicates.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { type Funnel, funnelToEdge } from "../../visibility/funnel.ts";
import { inSight, trace } from "../../visibility/sees.ts";
import { doorsAlong, joined } from "../../visibility/sleeve.ts";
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

/** A step that ends at a vertex, with the core of its chain. */
interface Progress {
  readonly best: Step;
  readonly core: Convex;
}

/**
 * next(u) and a guard that reaches it, in a polygon that is not star-shaped. The search gallops on
 * from what is `known`, by `stride` edges at first, then bisects.
 */
export function fastStep(
  boundary: Boundary,
  from: Position,
  stride = 16,
  known: Progress = firstCorner(boundary, from),
): Step {
  let { best, core } = known;
  // One guard covers the first `covered` edges, and none gets onto edge number `limit`.
  let covered = boundary.distance(from.edge, best.to.edge), limit = boundary.around(from.edge);
  // Round a hole's shadow, a chain can end on the edge where it began.
  if (!boundary.isVertex(from)) limit++;
  for (let galloping = true; covered < limit; stride *= 2) {
    const goal = galloping ? Math.min(covered + stride, limit) : (covered + limit + 1) >> 1;
    const trial = core.copy();
    let count = covered;
    while (count < goal && trial.tryClip(boundary.line(boundary.advance(from.edge, count)))) {
      count++;
    }
    if (count < goal) limit = count;
    if (count === covered) break;
    const step = stepOnto(boundary, from, count - 1, trial);
    if (step?.blocker) return step;
    if (step) {
      best = step;
      covered = count;
      core = trial;
    } else {
      limit = count - 1;
      galloping = false;
    }
  }
  return best;
}

function firstCorner(boundary: Boundary, from: Position): Progress {
  const best = cornerStep(boundary, from), core = boundary.box();
  core.clip(boundary.line(from.edge));
  core.clip(boundary.line(boundary.previous(best.to.edge)));
  return { best, core };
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
export function stepOnto(
  boundary: Boundary,
  from: Position,
  steps: number,
  core: Convex,
): Step | null {
  const edge = boundary.advance(from.edge, steps), doors = doorsAlong(boundary, from.edge, steps);
  const funnel = funnelToEdge(boundary, from, doors, edge);
  if (!funnel.bendsRight) {
    const kernel = core.copy();
    if (kernel.tryClip(new Line(funnel.left[1], from.point))) {
      return wideStep(boundary, edge, kernel, funnel);
    }
  }
  return funnel.bendsLeft ? null : narrowStep(boundary, from, doors, edge, core);
}

/**
 * The case of a guard that turns through 180° or more. It stands in the kernel of the polygon that
 * the chain and the shortest path back enclose, so cut by that path's legs until one leaves nothing.
 */
function wideStep(boundary: Boundary, edge: number, kernel: Convex, funnel: Funnel): Step | null {
  const { left: path, leftLength, apex } = funnel;
  let bend = 1;
  while (bend + 1 < leftLength && kernel.tryClip(new Line(path[bend + 1], path[bend]))) bend++;
  const blocker = path[bend];
  if (bend + 1 === leftLength) {
    return { guard: kernel.simplest(), to: boundary.vertex(boundary.next(edge)), blocker: null };
  }
  if (bend < apex) return null;
  // The best view past the blocker is along the tangent from it to what is left of the kernel. The
  // corner farthest right of one sight line gives a better one, until none is right of it.
  let guard = kernel.rightmost(new Line(blocker, path[bend + 1]));
  for (;;) {
    const better = kernel.rightmost(new Line(guard, blocker));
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
function narrowStep(
  boundary: Boundary,
  from: Position,
  doors: number[],
  edge: number,
  core: Convex,
): Step | null {
  const wall = boundary.line(edge);
  const seesStart = (guard: Point, fromEdge: number[]): boolean =>
    inSight(boundary, from.point, joined(boundary, doors, fromEdge), guard);
  const end = boundary.vertex(boundary.next(edge));
  // Ties go to the corner that stays farthest as v moves on, which turns the line uv about u.
  const swing = side(wall, from.point);
  let best = null as Step | null;
  for (let reached = wall.p;;) {
    const guard = core.rightmost(new Line(from.point, reached), swing > 0);
    if (guard === best?.guard) return best;
    if (side(wall, guard) === 0) {
      // From the edge's own line, a guard sees all of it or nothing past its start.
      const way = trace(boundary, wall.q, boundary.triangleAt(edge), guard);
      return way && seesStart(guard, way) ? { guard, to: end, blocker: null } : best;
    }
    const view = viewOfEdge(boundary, guard, edge);
    if (!view || !seesStart(guard, view.doors)) return best;
    if (!view.blocker) return { guard, to: end, blocker: null };
    const sight = new Line(guard, view.blocker);
    if (best && side(sight, reached) >= 0) return best;
    reached = meet(sight, wall);
    best = { guard, to: { edge, point: reached }, blocker: view.blocker };
  }
}
