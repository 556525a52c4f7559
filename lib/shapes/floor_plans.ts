// Imaginary buildings. Each line of coordinates is one room or wing, counter-clockwise.
import { Polygon } from "../polygon/polygon.ts";
import { mirrored, pairs, range } from "./build.ts";

/**
 * Makes the plan of a museum with a foyer, two wings and an eight-sided hall.
 *
 * @returns A polygon with 46 vertices.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.museum()).count);
 * ```
 */
export function museum(): Polygon {
  const rooms = [
    [4, 10, 20, 10, 20, 20, 22, 20, 22, 10, 38, 10],
    [38, 5, 43, 0, 55, 0, 60, 5, 60, 16],
    [70, 16, 82, 4, 100, 22, 92, 30, 84, 22, 82, 24, 90, 32, 82, 40, 70, 28],
    [62, 28, 62, 36, 64, 36, 72, 44, 72, 54, 64, 62, 54, 62, 46, 54, 46, 44, 54, 36, 54, 28],
    [34, 28, 34, 36, 40, 36, 40, 58, 24, 58, 24, 48, 22, 48, 22, 58],
    [8, 58, 0, 51, 0, 43, 8, 36, 26, 36, 26, 28, 4, 28],
  ];
  return Polygon.from(pairs(rooms.flat()), { name: "Museum" });
}

/**
 * Makes the plan of a cathedral with two towers, side chapels, a transept and an apse.
 *
 * @returns A polygon with 60 vertices.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.cathedral()).count);
 * ```
 */
export function cathedral(): Polygon {
  const south = [
    [0, -5, 8, -5, 8, -9, 0, -9, 0, -20, 13, -20, 13, -11],
    [20, -11, 20, -17, 29, -17, 29, -11, 34, -11, 34, -17, 43, -17, 43, -11],
    [52, -11, 52, -28, 57, -33, 63, -33, 68, -28, 68, -11],
    [82, -11, 84, -17, 90, -18, 94, -13, 91, -7, 94, -4, 100, -5],
    [104, -3, 105, -1],
  ];
  return Polygon.from(mirrored(south.flat()), { name: "Cathedral" });
}

/**
 * Makes the orthogonal plan of an apartment, with five rooms whose doors open on one hallway.
 *
 * @returns A polygon with 40 vertices.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.apartment()).count);
 * ```
 */
export function apartment(): Polygon {
  const rooms = [
    [0, 20, 12, 20, 12, 19, 0, 19, 0, 0, 22, 0, 22, 19, 17, 19, 17, 20],
    [26, 20, 26, 19, 23, 19, 23, 6, 36, 6, 36, 19, 30, 19, 30, 20],
    [37, 20, 37, 0, 66, 0, 66, 32, 48, 32, 48, 26],
    [40, 26, 40, 27, 47, 27, 47, 44, 25, 44, 25, 27, 35, 27, 35, 26],
    [22, 26, 22, 27, 24, 27, 24, 40, 6, 40, 6, 27, 17, 27, 17, 26, 0, 26],
  ];
  return Polygon.from(pairs(rooms.flat()), { name: "Apartment" });
}

/**
 * Makes the plan of a square fortress with an arrowhead bastion at each corner.
 *
 * @returns A polygon with 44 vertices.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.fortress()).count);
 * ```
 */
export function fortress(): Polygon {
  const sides = [pairs([
    [-5, -26, -5, -31, 5, -31, 5, -26],
    [22, -26, 24, -30, 18, -36, 44, -44, 36, -18, 30, -24, 26, -22],
  ].flat())];
  for (const i of range(3)) sides.push(sides[i].map(([x, y]) => [-y, x]));
  return Polygon.from(sides.flat(), { name: "Fortress" });
}
