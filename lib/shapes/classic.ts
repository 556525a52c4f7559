import { Polygon } from "../polygon/polygon.ts";
import { MAX_VERTICES } from "../polygon/vertices.ts";
import { checkCount, type Pair, polar, range } from "./build.ts";

/**
 * Makes the comb of the art gallery theorem, in which no point sees the tips of two teeth.
 *
 * @param teeth The number of teeth, 2 or more.
 * @returns A polygon with three vertices for each tooth.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.comb(5)).count);
 * ```
 */
export function comb(teeth = 5): Polygon {
  checkCount("the number of teeth", teeth, 2, Math.floor(MAX_VERTICES / 3));
  const top = range(teeth).reverse()
    .flatMap((i): Pair[] => [[4 * i + 2, 1], [4 * i + 1, 8], [4 * i, 1]]);
  return Polygon.from([[0, 0], [4 * teeth - 2, 0], ...top.slice(1, -1)], { name: "Comb" });
}

/**
 * Makes a star, which one guard at its centre covers.
 *
 * @param points The number of points, 3 or more.
 * @returns A polygon with two vertices for each point.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.star(7)).count);
 * ```
 */
export function star(points = 5): Polygon {
  checkCount("the number of points", points, 3, MAX_VERTICES / 2);
  // The radius grows with the count, so that rounding never puts two vertices out of order.
  const vertex = (i: number): Pair =>
    polar((i % 2 === 0 ? 100 : 38) * points, Math.PI * (0.5 + i / points));
  return Polygon.from(range(2 * points).map(vertex), { name: "Star" });
}

/**
 * Makes an orthogonal corridor that climbs in steps, with many vertices in line.
 *
 * @param steps The number of steps, 1 or more.
 * @returns A polygon with four vertices for each step, and two more.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.staircase(6)).count);
 * ```
 */
export function staircase(steps = 5): Polygon {
  checkCount("the number of steps", steps, 1, MAX_VERTICES / 4 - 1);
  const below = range(steps).flatMap((i): Pair[] => [[3 * i + 3, 3 * i], [3 * i + 3, 3 * i + 3]]);
  const lower: Pair[] = [[0, 0], ...below];
  const upper = lower.map(([x, y]): Pair => [Math.max(x - 1, 0), Math.min(y + 1, 3 * steps)]);
  return Polygon.from([...lower, ...upper.reverse()], { name: "Staircase" });
}

/**
 * Makes a Koch snowflake, stretched upward by 0.07% so that its vertices are exact grid points.
 *
 * @param level How many times each edge is replaced by four, from 0 to 9.
 * @returns A polygon with 3 × 4 ^ `level` vertices.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.koch(2)).count);
 * ```
 */
export function koch(level = 2): Polygon {
  checkCount("the level", level, 0, 9);
  // The axes are 60° apart until the end, where 26 / 15 stands in for √3.
  let ring: Pair[] = [[0, 0], [3 ** level, 0], [0, 3 ** level]];
  for (let round = 0; round < level; round++) {
    ring = ring.flatMap(([a, b], i, all): Pair[] => {
      const next = all[(i + 1) % all.length], u = (next[0] - a) / 3, v = (next[1] - b) / 3;
      return [[a, b], [a + u, b + v], [a + 2 * u + v, b + v - u], [a + 2 * u, b + 2 * v]];
    });
  }
  return Polygon.from(ring.map(([a, b]) => [15 * (2 * a + b), 26 * b]), { name: "Koch snowflake" });
}
