import type { Boundary } from "../boundary.ts";
import { nextHalf, triangleOf, WALL } from "./half_edges.ts";

/** Doors are ranked by length, each rank half as long as the one before. */
const RANKS = 64;

/**
 * A tree of all the triangles, from triangle 0: an `order` that has each after its parent, and the
 * door `into` each. Among holes it must leave doors out. It leaves out short ones (Prim's method),
 * as few sight lines cross those.
 */
export function treeOf(boundary: Boundary): { order: Int32Array; into: Int32Array } {
  const { xs, ys, mesh: { origin, twin } } = boundary, count = twin.length / 3;
  const [minX, minY, maxX, maxY] = boundary.bounds(), span = maxX - minX + maxY - minY;
  const rankOf = (door: number): number => {
    const a = origin[door], b = origin[nextHalf(door)];
    const rank = Math.log2(span / (Math.abs(xs[a] - xs[b]) + Math.abs(ys[a] - ys[b]))) | 0;
    return Math.max(0, Math.min(rank, RANKS - 1));
  };
  const order = new Int32Array(count), into = new Int32Array(count).fill(WALL);
  const open = Array.from({ length: RANKS }, (): number[] => []);
  const isNew = (triangle: number): boolean => triangle !== 0 && into[triangle] === WALL;
  for (let k = 1, longest = 0; k < count; k++) {
    for (let door = 3 * order[k - 1], end = door + 3; door < end; door++) {
      if (twin[door] === WALL || !isNew(triangleOf(twin[door]))) continue;
      const rank = boundary.hasHoles ? rankOf(door) : 0;
      open[rank].push(door);
      longest = Math.min(longest, rank);
    }
    while (order[k] === 0) {
      const door = open[longest].pop();
      if (door === undefined) longest++;
      else if (isNew(triangleOf(twin[door]))) into[order[k] = triangleOf(twin[door])] = door;
    }
  }
  return { order, into };
}
