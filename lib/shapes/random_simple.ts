import { Polygon } from "../polygon/polygon.ts";
import { checkCount, type Pair } from "./build.ts";
import { Random } from "./random.ts";

/** The side and the height of a triangle of the lattice. */
const SIDE = 1000, HEIGHT = 866;
/** Less than half the height, so that no triangle turns over and the outline stays simple. */
const SHAKE = 430;
/** How often, in percent, a notch one triangle wide is filled in. It makes rooms of corridors. */
const FILL = 50;

/**
 * Makes a winding random polygon, in linear time, by growing it on a shaken triangular lattice.
 *
 * @param n The number of vertices, 3 or more.
 * @param seed Any whole number; the same seed always gives the same polygon.
 * @returns A simple polygon with exactly `n` vertices.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.randomSimple(100, 7)).count);
 * ```
 */
export function randomSimple(n: number, seed = 1): Polygon {
  checkCount("n", n, 3);
  const random = new Random(seed);
  for (let width = Math.ceil(1.2 * Math.sqrt(n)) + 2;; width = Math.ceil(1.1 * width)) {
    const ring = grow(n, width, random);
    if (!ring) continue;
    const points = ring.map((node) => shaken(node % width, Math.floor(node / width), random));
    return Polygon.from(points, { name: `Random polygon ${seed}` });
  }
}

/**
 * Glues lattice triangles to the outline, each with a corner not yet used, which keeps it simple.
 * Returns the outline's nodes, or null if a square of `width` nodes a side fills up too soon.
 */
function grow(n: number, width: number, random: Random): number[] | null {
  const next = new Int32Array(width * width), previous = new Int32Array(width * width);
  const state = new Uint8Array(width * width), FREE = 0, OUTLINE = 1, BURIED = 2;
  const link = (a: number, b: number): void => {
    next[a] = b;
    previous[b] = a;
    state[a] = OUTLINE;
    frontier.push(a);
  };
  const frontier: number[] = [], middle = (width - 1) >> 1;
  let first = middle * width + middle, size = 3;
  const third = apex(first + 1, first, width);
  link(first, first + 1);
  link(first + 1, third);
  link(third, first);
  while (size < n) {
    if (frontier.length === 0) return null;
    const a = random.take(frontier), b = next[a];
    const c = state[a] === OUTLINE ? apex(a, b, width) : -1;
    if (c < 0) continue;
    if (state[c] === FREE) {
      link(a, c);
      link(c, b);
      size++;
    } else if (c === next[b] && random.chance(FILL)) {
      link(first = a, c);
      state[b] = BURIED;
      size--;
    }
  }
  const ring = [first];
  while (ring.length < n) ring.push(next[ring[ring.length - 1]]);
  return ring;
}

/** The third corner of the triangle right of the edge from `a` to `b`; -1 if off the lattice. */
function apex(a: number, b: number, width: number): number {
  // Odd rows lie half a side to the right, so x is counted in half sides.
  const ay = Math.floor(a / width), ax = 2 * (a % width) + (ay & 1);
  const by = Math.floor(b / width), bx = 2 * (b % width) + (by & 1);
  const y = ay + (by - ay - (bx - ax)) / 2, column = (ax + (bx - ax + 3 * (by - ay)) / 2) >> 1;
  return y < 0 || y >= width || column < 0 || column >= width ? -1 : y * width + column;
}

function shaken(column: number, row: number, random: Random): Pair {
  for (;;) {
    const dx = random.within(SHAKE), dy = random.within(SHAKE);
    if (dx * dx + dy * dy > SHAKE * SHAKE) continue;
    return [SIDE * (column + (row & 1) / 2) + SHAKE + dx, HEIGHT * row + SHAKE + dy];
  }
}
