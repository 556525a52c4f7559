// Where the user's points and guards are on the polygon as it now is, or where they begin.
import { InputError } from "../errors.ts";
import { between } from "../exact/constructions.ts";
import type { Point } from "../exact/point.ts";
import { Rational } from "../exact/rational.ts";
import { Guard } from "../guarding/guarding.ts";
import { farthestReach } from "../guarding/walk/reach.ts";
import { offset } from "../polygon/along.ts";
import type { Chain } from "../polygon/chain.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { maximalChains } from "../visibility/walls_seen.ts";
import { framingOf } from "./drawing.ts";
import { levelDraft } from "./levels.ts";
import { attempt, type Draft, polygonOf, remembered } from "./draft.ts";
import type { State } from "./state.ts";

/** The draft on show: the lines of a drawing, a level's, or the user's own. */
export function draftShown({ mode, level, draft, drawing, choosing }: State): Draft {
  if (choosing && drawing) return framingOf(drawing.plan);
  return mode === "play" && level > 0 ? levelDraft(level) : draft;
}

/** The polygon on show. Throws its fault, or that none has been chosen. */
export function polygonShown(state: State): Polygon {
  const polygon = state.choosing
    ? new InputError("no-polygon", "No floor has been chosen yet; click in a room first")
    : polygonOf(draftShown(state));
  if (polygon instanceof InputError) throw polygon;
  return polygon;
}

/** A point well inside the largest triangle of the mesh. */
const openPlace = remembered(({ boundary }: Polygon): Point => {
  let best: Point[] = [], most = -1;
  for (let edge = 0; edge < boundary.mesh.origin.length; edge += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => boundary.point(boundary.mesh.origin[edge + k]));
    const [ux, uy] = offset(a, b), [vx, vy] = offset(a, c), area = ux * vy - uy * vx;
    if (!(area <= most)) [best, most] = [[a, b, c], area];
  }
  return between(between(best[0], best[1], new Rational(1n, 2n)), best[2], new Rational(3n, 10n));
});

function onFloor(polygon: Polygon, point = openPlace(polygon)): Point {
  return polygon.contains(point) ? point : polygon.nearest(point);
}

export function viewpointOf(state: State, polygon: Polygon): Point {
  return onFloor(polygon, state.viewpoint);
}

export function startOf({ start }: State, polygon: Polygon): Point {
  return start ? polygon.nearest(start) : polygon.vertices[0];
}

/** The chain between two points, or if they are on two rings, a short one from the first. */
export function chainBetween(polygon: Polygon, from: Point, to?: Point): Chain {
  const chain = to && attempt(() => polygon.chain(from, to));
  if (chain && !(chain instanceof InputError)) return chain;
  const { points } = farthestReach(polygon, from).chain;
  return polygon.chain(from, points[Math.ceil((points.length - 1) / 2)]);
}

export function chainOf({ ends }: State, polygon: Polygon): Chain {
  if (ends) return chainBetween(polygon, polygon.nearest(ends[0]), polygon.nearest(ends[1]));
  // Short of its ends, a maximal chain has a region with some area.
  const { points } = guardAt(polygon, onFloor(polygon)).chain, inset = points.length > 3 ? 1 : 0;
  return polygon.chain(points[inset], points.at(-1 - inset)!);
}

/** The length of each edge's part in a chain. */
function lengthsByEdge({ polygon: { boundary }, start, points }: Chain): Map<number, number> {
  const lengths = new Map<number, number>();
  for (let i = 1, edge = start.edge; i < points.length; i++, edge = boundary.next(edge)) {
    lengths.set(edge, (lengths.get(edge) ?? 0) + Math.hypot(...offset(points[i - 1], points[i])));
  }
  return lengths;
}

/** A guard at a point, with the maximal chain that is most like `former`, or else the longest. */
export function guardAt(polygon: Polygon, at: Point, former?: Chain): Guard {
  const held = former && lengthsByEdge(former);
  const ranked = maximalChains(polygon, at).map((chain) => {
    let shared = 0, whole = 0;
    for (const [edge, length] of lengthsByEdge(chain)) {
      shared += Math.min(length, held?.get(edge) ?? 0);
      whole += length;
    }
    return { chain, shared, whole };
  }).sort((a, b) => b.shared - a.shared || b.whole - a.whole);
  return new Guard(at, ranked[0].chain);
}

function settled(guard: Guard, polygon: Polygon): Guard {
  if (guard.chain.polygon === polygon) return guard;
  return guardAt(polygon, onFloor(polygon, guard.at), guard.chain);
}

export function guardOf({ guard }: State, polygon: Polygon): Guard {
  return guard ? settled(guard, polygon) : guardAt(polygon, onFloor(polygon));
}

/** The player's guards on a level, or at 0 on the draft. */
export function placedOf({ placed, played }: State, level: number, polygon: Polygon): Guard[] {
  return (level > 0 ? played[level] ?? [] : placed).map((guard) => settled(guard, polygon));
}
