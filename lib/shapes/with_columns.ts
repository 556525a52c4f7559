// Imaginary buildings with holes: columns, kiosks and courtyards.
import { Polygon } from "../polygon/polygon.ts";
import { MAX_VERTICES } from "../polygon/vertices.ts";
import { checkCount, mirrored, type Pair, pairs, range } from "./build.ts";

const MAX_COLUMNS = MAX_VERTICES / 4 - 1;

/** A square with its lower left corner at a point. */
function square(x: number, y: number, side: number): Pair[] {
  return pairs([x, y, x + side, y, x + side, y + side, x, y + side]);
}

/** An octagon that is `2 * half` wide, with `cut` taken off each corner of its square. */
function octagon(x: number, y: number, half: number, cut: number): Pair[] {
  const near = half - cut, right = pairs([near, -half, half, -near, half, near, near, half]);
  return [1, -1].flatMap((sign) => right.map(([dx, dy]): Pair => [x + sign * dx, y + sign * dy]));
}

/**
 * Makes the plan of a station's concourse, in metres, with four columns and a kiosk. No corner is
 * sharper than 90°, so it suits any camera.
 *
 * @returns A polygon with 45 vertices and 5 holes.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.station()).count);
 * ```
 */
export function station(): Polygon {
  const rooms = [
    [4, 6, 15, 6, 15, 3, 18, 0, 26, 0, 29, 3, 29, 6],
    [35, 6, 35, 1, 46, 1, 46, 12, 42, 12, 42, 22],
    [34, 22, 34, 28, 29, 28, 29, 22, 15, 22, 15, 28, 10, 28, 10, 22],
    [4, 22, 0, 14],
  ];
  const columns = [11, 32].flatMap((x) => [10, 17].map((y) => square(x, y, 1)));
  const kiosk = pairs([18, 14, 20, 12, 24, 12, 26, 14, 24, 16, 20, 16]);
  return Polygon.from(pairs(rooms.flat()), { holes: [...columns, kiosk], name: "Station" });
}

/**
 * Makes the plan of a cloister: a walk round a courtyard, with a chapel, a refectory, and a chapter
 * house that has one pillar.
 *
 * @returns A polygon with 44 vertices and 2 holes.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.cloister()).count);
 * ```
 */
export function cloister(): Polygon {
  const rooms = [
    [0, 14, 16, 14, 16, 12, 4, 12, 4, 0, 36, 0, 36, 12, 24, 12, 24, 14, 40, 14],
    [40, 31, 46, 31, 53, 24, 61, 24, 67, 30, 67, 38, 61, 44, 53, 44, 46, 37, 40, 37],
    [40, 54, 14, 54, 14, 56, 46, 56, 51, 60, 51, 65, 46, 69, 0, 69, 0, 56, 7, 56, 7, 54, 0, 54],
  ];
  const holes = [octagon(20, 34, 13, 3), pairs([57, 32, 59, 34, 57, 36, 55, 34])];
  return Polygon.from(pairs(rooms.flat()), { holes, name: "Cloister" });
}

/**
 * Makes the plan of a temple within its precinct: a shrine, open to the east, among ten columns.
 * The shrine is hole 1, so `rings: [1]` guards that building alone, outside and in.
 *
 * @returns A polygon with 68 vertices and 11 holes.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.temple(), { rings: [1] }).count);
 * ```
 */
export function temple(): Polygon {
  const precinct = mirrored([0, -14, 6, -20, 58, -20, 64, -14, 64, -6, 70, -6]);
  const shrine = [
    ...mirrored([44, -8, 44, -6, 38, -6, 38, -2, 36, -2, 36, -6, 18, -6]),
    ...pairs([16, 8, 16, -8]),
  ];
  const columns = range(5).flatMap((i) => [-15, 13].map((y) => square(11 + 10 * i, y, 2)));
  return Polygon.from(precinct, { holes: [shrine, ...columns], name: "Temple" });
}

/**
 * Makes a rectangular hall with square columns in rows, between which sight lines just pass.
 *
 * @param across The number of columns in a row, 1 or more.
 * @param rows The number of rows, 1 or more.
 * @returns A polygon with four vertices for each column, and four more.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.colonnade(1, 1)).count);
 * ```
 */
export function colonnade(across = 3, rows = 2): Polygon {
  checkCount("the number of columns in a row", across, 1, MAX_COLUMNS);
  checkCount("the number of rows", rows, 1, Math.floor(MAX_COLUMNS / across));
  const holes = range(rows).flatMap((j) =>
    range(across).map((i) => square(6 * i + 4, 6 * j + 4, 2))
  );
  const width = 6 * across + 4, depth = 6 * rows + 4;
  return Polygon.from(pairs([0, 0, width, 0, width, depth, 0, depth]), {
    holes,
    name: "Colonnade",
  });
}
