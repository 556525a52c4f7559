// Families of any size, each hard for a solver in its own way.
import { demand, type Rule } from "../options.ts";
import { Polygon } from "../polygon/polygon.ts";
import { checkCount, type Pair, pairs, polar, range } from "./build.ts";

/** Large enough that rounding to the grid keeps a curve of a million vertices smooth. */
const RADIUS = 1e12;
const TURN = 2 * Math.PI;

/**
 * Makes a flower of seven smooth petals: few guards, each with a very long chain.
 *
 * @param n The number of vertices, 50 or more.
 * @returns The polygon.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.flower(200)).count);
 * ```
 */
export function flower(n = 200): Polygon {
  checkCount("n", n, 50);
  const vertex = (i: number): Pair => {
    const wave = Math.cos(7 * TURN * i / n);
    return polar(RADIUS * (1 + 0.6 * wave), TURN * i / n + 0.5 * wave);
  };
  return Polygon.from(range(n).map(vertex), { name: "Flower" });
}

/** One alcove, as steps round and steps outward, both in tenths of the space that it has. */
const ALCOVE = pairs([0, 0, 0, 4, 6, 4, 6, 2, 2, 2, 2, 0]);

/**
 * Makes a round hall with crooked alcoves: many guards, each in sight of most walls.
 *
 * @param n The number of vertices, 36 or more; it is rounded down to a multiple of 6.
 * @returns The polygon.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.hall(60)).count);
 * ```
 */
export function hall(n = 60): Polygon {
  checkCount("n", n, 36);
  const alcoves = Math.floor(n / 6), width = TURN / alcoves;
  const alcove = (i: number): Pair[] =>
    ALCOVE.map(([round, out]) => polar(RADIUS * (1 + width * out / 10), width * (i + round / 10)));
  return Polygon.from(range(alcoves).flatMap(alcove), { name: "Hall" });
}

const LEAN: Rule = [
  "from 0 to 0.5",
  (lean) => typeof lean === "number" && lean >= 0 && lean <= 0.5,
];

/**
 * Makes a saw blade: few guards, but at a lean where one fewer just fails, a long witness.
 *
 * @param n The number of vertices, 16 or more; it is rounded down to an even number.
 * @param lean How far each tooth hangs over, as a share of its width, from 0 to 0.5.
 * @returns The polygon.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.saw(40, 0.25)).count);
 * ```
 */
export function saw(n = 40, lean = 0.17): Polygon {
  checkCount("n", n, 16);
  demand("the lean", lean, LEAN);
  const teeth = Math.floor(n / 2), width = TURN / teeth;
  const tooth = (i: number): Pair[] => [
    polar(RADIUS, width * i),
    polar(RADIUS * (1 - width * 0.3), width * (i - lean)),
  ];
  return Polygon.from(range(teeth).flatMap(tooth), { name: "Saw" });
}

/**
 * Makes a corridor that winds outward, 24 vertices a turn on each wall: long runs of sliding guards.
 *
 * @param n The number of vertices, 4 or more; it is rounded down to an even number.
 * @returns The polygon.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.spiral(120)).count);
 * ```
 */
export function spiral(n = 120): Polygon {
  checkCount("n", n, 4);
  const wall = (gap: number): Pair[] =>
    range(Math.floor(n / 2)).map((i) => polar(1e7 * (1 + gap + i / 24), TURN * i / 24));
  return Polygon.from([...wall(0.8), ...wall(0).reverse()], { name: "Spiral" });
}
