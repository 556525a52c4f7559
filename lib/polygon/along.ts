// Ways to name a point of the boundary without knowing its exact coordinates. Doubles choose the
// point, as a finger on a map would; the point chosen is then exactly on the boundary.
import { between } from "../exact/constructions.ts";
import type { Point } from "../exact/point.ts";
import { Rational } from "../exact/rational.ts";
import type { Boundary, Position } from "./boundary.ts";

/** `to - from` in doubles, rounded after the subtraction so that huge offsets do no harm. */
export function offset(from: Point, to: Point): [number, number] {
  const dx = to.ax - from.ax, dy = to.ay - from.ay;
  if ((from.error + to.error) * 2 ** 30 <= Math.abs(dx) + Math.abs(dy)) return [dx, dy];
  const [ax, ay] = from.rationals(), [bx, by] = to.rationals();
  return [bx.sub(ax).toNumber(), by.sub(ay).toNumber()];
}

/** The length of wall from vertex 0 to each vertex, ring after ring, and last the total. */
function lengths(boundary: Boundary): Float64Array {
  const sums = new Float64Array(boundary.size + 1);
  for (let i = 0; i < boundary.size; i++) {
    const { p, q } = boundary.line(i);
    sums[i + 1] = sums[i] + Math.hypot(...offset(p, q));
  }
  return sums;
}

/** The position a share `t` of the way along an edge, with `t` cut to twelve decimals. */
function onEdge(boundary: Boundary, edge: number, t: number): Position {
  const { p, q } = boundary.line(edge);
  const share = Rational.from(t > 0 ? Number(Math.min(t, 1).toFixed(12)) : 0).reduced();
  return boundary.position(edge, between(p, q, share));
}

/** The position a share of a ring's perimeter on from its first vertex. */
export function positionAt(boundary: Boundary, fraction: number, ring = 0): Position {
  const sums = boundary.derived(lengths);
  let low = boundary.starts[ring], high = boundary.starts[ring + 1] - 1;
  const goal = sums[low] + (fraction - Math.floor(fraction)) * (sums[high + 1] - sums[low]);
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sums[middle] <= goal) low = middle;
    else high = middle - 1;
  }
  return onEdge(boundary, low, (goal - sums[low]) / (sums[low + 1] - sums[low]));
}

/** The share of its ring's perimeter that lies between the ring's first vertex and a position. */
export function fractionOf(boundary: Boundary, { edge, point }: Position): number {
  const sums = boundary.derived(lengths), ring = boundary.ringOf[edge];
  const before = sums[boundary.starts[ring]], perimeter = sums[boundary.starts[ring + 1]] - before;
  return (sums[edge] - before + Math.hypot(...offset(boundary.point(edge), point))) / perimeter;
}

/** A position at or next to the point of the boundary that is nearest to `point`. */
export function nearestPosition(boundary: Boundary, point: Point): Position {
  let best = { edge: 0, t: 0, distance: Infinity };
  for (let edge = 0; edge < boundary.size; edge++) {
    const { p, q } = boundary.line(edge), [dx, dy] = offset(p, q), [px, py] = offset(p, point);
    const length = Math.hypot(dx, dy);
    const t = Math.max(0, Math.min((px * (dx / length) + py * (dy / length)) / length, 1));
    const distance = Math.hypot(px - t * dx, py - t * dy);
    if (distance < best.distance) best = { edge, t, distance };
  }
  return boundary.find(point, best.edge) ?? onEdge(boundary, best.edge, best.t);
}
