// Polygons with the properties that the paper claims for its figures.
import { InputError } from "../errors.ts";
import { Polygon } from "../polygon/polygon.ts";
import { checkCount, type Pair, pairs, range } from "./build.ts";

/**
 * Makes two convex chains of odd length, very close together, which need (n − 2) / 2 guards.
 *
 * @param n The number of vertices: 6, 10, 14 and so on.
 * @returns A polygon with the property of the paper's Figure 2.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.arcs(10)).count);
 * ```
 */
export function arcs(n = 10): Polygon {
  checkCount("n", n, 6);
  if (n % 4 !== 2) {
    throw new InputError("bad-option", `Expected n to be 2 more than a multiple of 4, found ${n}`);
  }
  return Polygon.from(twoArcs(n / 2, (i) => [4 * i, 16 * i * i], 1), { name: "Arcs" });
}

/**
 * Makes a polygon that needs all ⌊(n − 2) / 2⌋ guards of Theorem 1.
 *
 * @param n The number of vertices: 6, 7, 10, 11, 14, 15 and so on. The paper's construction gives
 * no polygon for the sizes between.
 * @returns A crescent of two convex chains, with a vertex in the middle of an edge if `n` is odd.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.lowerBound(11)).count);
 * ```
 */
export function lowerBound(n = 10): Polygon {
  checkCount("n", n, 6);
  if (n % 4 < 2) {
    const below = n - n % 4 - 1;
    throw new InputError(
      "bad-option",
      `The paper gives no lower-bound polygon with ${n} vertices; try ${below} or ${below + 3}`,
    );
  }
  // Twice as wide as high, with a gap that shows in a picture. From 8, a guard gets to three midpoints.
  const k = Math.floor(n / 2), ring = twoArcs(k, (i) => [8 * k * i, 16 * i * (k - i)], 7);
  if (n % 2 === 1) ring.splice(1, 0, [ring[1][0] / 2, ring[1][1] / 2]);
  return Polygon.from(ring, { name: "Lower bound" });
}

/**
 * Makes a polygon with both properties of the paper's Figure 7. Guards at (9, −3) and (−9, 3) are
 * optimal though neither is in Q, and in no optimal guarding does a chain end at a vertex.
 *
 * @returns A polygon with 14 vertices, which needs 2 guards.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.figure7()).count); // 2
 * ```
 */
export function figure7(): Polygon {
  const right = pairs([17, -20, 7, -10, 12, -4, 30, -4, 8, 2, 8, 12, 21, 20]);
  return Polygon.from([...right, ...right.map(([x, y]) => [-x, -y])], { name: "Figure 7" });
}

/** A chain with some `edges`, and the same one a `gap` higher; they share their ends. */
function twoArcs(edges: number, vertex: (i: number) => Pair, gap: number): Pair[] {
  const lower = range(edges + 1).map(vertex);
  return [...lower, ...lower.slice(1, -1).reverse().map(([x, y]): Pair => [x, y + gap])];
}
