// Whether one given guard keeps a camera's limits. It follows their wording, and shares none of the
// reasoning by which guards are found.
import type { Point } from "../../exact/point.ts";
import { onSegment, orient } from "../../exact/predicates.ts";
import type { Chain } from "../../polygon/chain.ts";
import type { Camera } from "./camera.ts";
import { type Lens, lensesOf, precisionToPass } from "./lens.ts";

/** How a guard that sees a chain breaks a limit, as the rest of a sentence; undefined if it does not. */
export function limitBroken(camera: Camera, guard: Point, chain: Chain): string | undefined {
  const { points } = chain, { metric, square } = lensesOf(camera).stricter;
  const far = square && points.find((centre) => !metric.holds({ centre, square }, guard));
  if (far) return `is farther than the range, ${camera.range}, from ${far}`;
  for (let i = 1; camera.maxIncidence && i < points.length; i++) {
    // Along a straight piece the view is flattest at one of its ends.
    for (const [at, along] of [[points[i - 1], points[i]], [points[i], points[i - 1]]]) {
      if (precisionToPass(camera, (lens) => isSteep(lens, guard, at, along))) continue;
      return `sees the wall at ${at} more than ${camera.maxIncidence}° from its normal`;
    }
  }
  if (!camera.fieldOfView) return;
  const wedges = wedgesHolding(guard, chain, points);
  const fits = (lens: Lens): boolean => wedges.some((wedge) => lens.spans(guard, ...wedge));
  if (!precisionToPass(camera, fits)) return `needs more than ${camera.fieldOfView}° of view`;
}

/** Whether the sight line to `at` makes the least angle, or more, with the wall towards `along`. */
function isSteep({ metric, tilt }: Lens, guard: Point, at: Point, along: Point): boolean {
  const way = orient(at, along, guard),
    wall = metric.vector(at, along),
    sight = metric.vector(at, guard);
  const across = way > 0 ? wall.cross(sight) : sight.cross(wall), ahead = wall.dot(sight);
  const [rise, run] = [across.mul(tilt!.x), ahead.mul(tilt!.y)];
  return way !== 0 && rise.sub(run).sign() >= 0 && rise.add(run).sign() >= 0;
}

/** A wedge, counter-clockwise from one point to another. If they are in line, whether it is a ray. */
export type Span = [first: Point, last: Point, narrow: boolean];

/**
 * The wedges at a guard, of which one is the narrowest that holds its chain: that from end to end,
 * and for a guard on its own chain, the angle of the floor there.
 */
export function wedgesHolding(guard: Point, chain: Chain, points = chain.points): Span[] {
  const others = points.filter((point) => !point.equals(guard));
  const narrow = others.every((point) => orient(guard, others[0], point) === 0);
  const wedges: Span[] = [[others[0], others.at(-1)!, narrow]];
  const on = points.findIndex((point, i) => i > 0 && onSegment(points[i - 1], point, guard));
  if (on < 0) return wedges;
  const { boundary } = chain.polygon;
  const place = boundary.position(boundary.advance(chain.start.edge, on - 1), guard);
  const behind = boundary.isVertex(place) ? boundary.previous(place.edge) : place.edge;
  return [...wedges, [boundary.point(boundary.next(place.edge)), boundary.point(behind), false]];
}
