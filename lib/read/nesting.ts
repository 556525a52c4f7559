import type { Point } from "../exact/point.ts";
import { comparePoints, orient } from "../exact/predicates.ts";
import { tooMany } from "./limits.ts";

/** Each pair of rings is compared. */
const MAX_RINGS = 10_000;

/**
 * Sorts the rings of one shape by the even-odd rule. For each it gives the number of its holes, or
 * null if it is a hole itself.
 */
export function holeCounts(rings: readonly (readonly Point[])[]): (number | null)[] {
  if (rings.length === 1) return [0];
  if (rings.length > MAX_RINGS) throw tooMany("A path", MAX_RINGS, "subpaths", "break it apart");
  const boxes = rings.map(boxOf), depths = rings.map(() => 0);
  const areas = boxes.map(([left, low, right, high]) => (right - left) * (high - low));
  const order = [...rings.keys()].sort((i, j) => areas[j] - areas[i]);
  const counts: (number | null)[] = rings.map(() => 0);
  for (const [rank, i] of order.entries()) {
    const a = boxes[i];
    // Of the larger rings round this one, the smallest is its parent.
    for (let k = rank - 1; k >= 0; k--) {
      const j = order[k], b = boxes[j];
      if (a[0] < b[0] || a[1] < b[1] || a[2] > b[2] || a[3] > b[3]) continue;
      if (!holds(rings[j], rings[i])) continue;
      depths[i] = depths[j] + 1;
      if (depths[i] % 2 === 1) [counts[i], counts[j]] = [null, counts[j]! + 1];
      break;
    }
  }
  return counts;
}

function boxOf(ring: readonly Point[]): number[] {
  let box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of ring) {
    box = [Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y)];
  }
  return box;
}

/** Whether the first vertex of `inner` that is not on `outer` is inside it. */
function holds(outer: readonly Point[], inner: readonly Point[]): boolean {
  vertices: for (const point of inner.slice(0, 16)) {
    let inside = false;
    for (let i = 0, a = outer.at(-1)!; i < outer.length; a = outer[i++]) {
      const b = outer[i], from = comparePoints(a, point), to = comparePoints(b, point);
      if (from === to && from !== 0) continue;
      const turn = orient(a, b, point);
      if (turn === 0) continue vertices;
      if (turn === to) inside = !inside;
    }
    return inside;
  }
  return false;
}
