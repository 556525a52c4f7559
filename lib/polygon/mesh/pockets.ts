import { type Mesh, nextHalf, previousHalf, WALL } from "./half_edges.ts";

/**
 * Marks with 1 each half-edge that has no hole behind it. A wall has none; nor has a diagonal, if
 * the triangle behind it has none behind its two other sides.
 */
export function pockets({ twin, wall }: Mesh): Uint8Array {
  const marks = new Uint8Array(twin.length);
  for (let edge = 0; edge < wall.length; edge++) {
    for (let half = wall[edge]; half !== WALL && marks[half] === 0;) {
      marks[half] = 1;
      const after = nextHalf(half), before = previousHalf(half);
      half = marks[after] ? twin[before] : marks[before] ? twin[after] : WALL;
    }
  }
  return marks;
}
