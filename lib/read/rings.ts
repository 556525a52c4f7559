// Measures of rings in doubles, which rank and describe them, and their exact nesting.
import type { Point } from "../exact/point.ts";
import { comparePoints, orient } from "../exact/predicates.ts";
import { tooMany } from "./limits.ts";

/** The least upright rectangle round some points. */
export type Box = readonly [left: number, low: number, right: number, high: number];

/** Each pair of rings is compared. */
const MAX_RINGS = 20_000;

export function boxOf(points: Iterable<Point>): Box {
  let left = Infinity, low = Infinity, right = -Infinity, high = -Infinity;
  for (const { ax: x, ay: y } of points) {
    left = Math.min(left, x);
    low = Math.min(low, y);
    right = Math.max(right, x);
    high = Math.max(high, y);
  }
  return [left, low, right, high];
}

/** The longer side of a box. */
export function sizeOf([left, low, right, high]: Box): number {
  return Math.max(right - left, high - low);
}

export function boxArea([left, low, right, high]: Box): number {
  return (right - left) * (high - low);
}

export function boxHolds(outer: Box, inner: Box): boolean {
  return outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] &&
    outer[3] >= inner[3];
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(b.ax - a.ax, b.ay - a.ay);
}

/** The length of an open line. */
export function lengthOf(points: readonly Point[]): number {
  return points.reduce((sum, point, i) => i ? sum + distance(points[i - 1], point) : 0, 0);
}

export function perimeterOf(ring: readonly Point[]): number {
  return ring.length > 0 ? lengthOf(ring) + distance(ring[0], ring.at(-1)!) : 0;
}

/** Positive for a counter-clockwise ring. */
export function signedArea(ring: readonly Point[]): number {
  if (ring.length < 3) return 0;
  const { ax: x, ay: y } = ring[0];
  let sum = 0;
  for (let i = 2; i < ring.length; i++) {
    const a = ring[i - 1], b = ring[i];
    sum += (a.ax - x) * (b.ay - y) - (a.ay - y) * (b.ax - x);
  }
  return sum / 2;
}

/** The area within the first ring, less those of the others. */
export function areaOf(rings: readonly (readonly Point[])[]): number {
  return rings.reduce((sum, ring, i) => sum + (i ? -1 : 1) * Math.abs(signedArea(ring)), 0);
}

/**
 * Sorts rings into polygons by the even-odd rule. Each is the number of its outer ring and then
 * those of its holes.
 */
export function nest(rings: readonly (readonly Point[])[]): number[][] {
  if (rings.length === 1) return [[0]];
  if (rings.length > MAX_RINGS) throw tooMany("A shape", MAX_RINGS, "rings", "break it apart");
  const boxes = rings.map(boxOf), areas = boxes.map(boxArea);
  const order = [...rings.keys()].sort((i, j) => areas[j] - areas[i]);
  // For a hole, the ring that it is a hole of.
  const owners: (number | undefined)[] = [];
  for (const [rank, i] of order.entries()) {
    // Of the larger rings round this one, the smallest is its parent.
    for (let k = rank - 1; k >= 0; k--) {
      const j = order[k];
      if (!boxHolds(boxes[j], boxes[i]) || !ringHolds(rings[j], rings[i])) continue;
      if (owners[j] === undefined) owners[i] = j;
      break;
    }
  }
  const polygons = rings.map((_, i) => [i]);
  owners.forEach((owner, i) => polygons[owner!].push(i));
  return polygons.filter((_, i) => owners[i] === undefined);
}

/** Whether the first point of `inner` that is not on the ring `outer` is inside it. */
export function ringHolds(outer: readonly Point[], inner: readonly Point[]): boolean {
  points: for (const point of inner.slice(0, 16)) {
    let inside = false;
    for (let i = 0, a = outer.at(-1)!; i < outer.length; a = outer[i++]) {
      const b = outer[i], from = comparePoints(a, point), to = comparePoints(b, point);
      if (from === to && from !== 0) continue;
      const turn = orient(a, b, point);
      if (turn === 0) continue points;
      if (turn === to) inside = !inside;
    }
    return inside;
  }
  return false;
}
