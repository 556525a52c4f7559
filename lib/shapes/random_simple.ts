import { Polygon } from "../polygon/polygon.ts";
import { MAX_VERTICES } from "../polygon/vertices.ts";
import { checkCount, type Pair, range } from "./build.ts";
import { Random } from "./random.ts";

/** The side and the height of a triangle of the lattice. */
const SIDE = 1000, HEIGHT = 866;
/** Less than half the height, so that no triangle turns over and the outline stays simple. */
const SHAKE = 430;
/** Leaves every triangle wide enough for a hole that shows in a picture. */
const GENTLE_SHAKE = 250;
/** Tenths of the way from a triangle's centre to the middle of a side are multiples of 1 / 60. */
const PARTS = 60;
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
  const random = new Random(seed), { ring, width } = growPatch(n, random);
  const points = ring.map((node) => shaken(node, width, SHAKE, random));
  return Polygon.from(points, { name: `Random polygon ${seed}` });
}

/**
 * Makes a winding random polygon with holes that lie in it like boulders in a cave.
 *
 * @param n The number of vertices of the outer wall, 3 or more.
 * @param holes The number of holes, from 0 to `n` − 2. Each has 3 to 6 vertices.
 * @param seed Any whole number; the same seed always gives the same polygon.
 * @returns The polygon.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.randomWithHoles(30, 5, 7)).count);
 * ```
 */
export function randomWithHoles(n: number, holes: number, seed = 1): Polygon {
  checkCount("n", n, 3);
  checkCount("the number of holes", holes, 0, Math.min(n - 2, Math.floor((MAX_VERTICES - n) / 6)));
  const random = new Random(seed), { ring, triangles, width } = growPatch(n, random);
  const places: Pair[] = [];
  const place = (node: number): Pair => places[node] ??= shaken(node, width, GENTLE_SHAKE, random);
  const outer = ring.map(place).map(([x, y]) => [PARTS * x, PARTS * y]);
  const inner = range(holes).map(() => {
    const taken = triangles.length - 3, index = 3 * random.below(triangles.length / 3);
    const corners = triangles.slice(index, index + 3);
    triangles.copyWithin(index, taken).length = taken;
    return boulder(corners.map(place), random);
  });
  return Polygon.from(outer, { holes: inner, name: `Random polygon with holes ${seed}` });
}

/** A ring strictly inside a triangle, on rays from its centre; both are scaled by `PARTS`. */
function boulder(corners: Pair[], random: Random): Pair[] {
  // The even rays lead to the middles of the sides. Those to the corners may be left out.
  return range(6).filter((ray) => ray % 2 === 0 || random.chance(60)).map((ray) => {
    const a = corners[(ray + 1 >> 1) % 3], b = corners[((ray >> 1) + 1) % 3];
    const tenths = ray % 2 === 0 ? 4 + random.below(4) : 3 + random.below(4);
    const coordinate = (k: number): number =>
      2 * (10 - tenths) * (corners[0][k] + corners[1][k] + corners[2][k]) +
      3 * tenths * (a[k] + b[k]);
    return [coordinate(0), coordinate(1)];
  });
}

/** A piece of the lattice, whose nodes are numbered in rows of `width`. */
interface Patch {
  readonly width: number;
  /** The nodes of the outline. */
  readonly ring: number[];
  /** Three nodes for each triangle. */
  readonly triangles: number[];
}

function growPatch(n: number, random: Random): Patch {
  for (let width = Math.ceil(1.2 * Math.sqrt(n)) + 2;; width = Math.ceil(1.1 * width)) {
    const patch = grow(n, width, random);
    if (patch) return patch;
  }
}

/**
 * Glues lattice triangles to the outline, each with a corner not yet used, which keeps it simple.
 * Returns null if a square of `width` nodes a side fills up too soon.
 */
function grow(n: number, width: number, random: Random): Patch | null {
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
  const triangles = [first, first + 1, third];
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
      triangles.push(a, c, b);
      size++;
    } else if (c === next[b] && random.chance(FILL)) {
      link(first = a, c);
      state[b] = BURIED;
      triangles.push(a, c, b);
      size--;
    }
  }
  const ring = [first];
  while (ring.length < n) ring.push(next[ring[ring.length - 1]]);
  return { width, ring, triangles };
}

/** The third corner of the triangle right of the edge from `a` to `b`; -1 if off the lattice. */
function apex(a: number, b: number, width: number): number {
  // Odd rows lie half a side to the right, so x is counted in half sides.
  const ay = Math.floor(a / width), ax = 2 * (a % width) + (ay & 1);
  const by = Math.floor(b / width), bx = 2 * (b % width) + (by & 1);
  const y = ay + (by - ay - (bx - ax)) / 2, column = (ax + (bx - ax + 3 * (by - ay)) / 2) >> 1;
  return y < 0 || y >= width || column < 0 || column >= width ? -1 : y * width + column;
}

function shaken(node: number, width: number, most: number, random: Random): Pair {
  const column = node % width, row = Math.floor(node / width);
  for (;;) {
    const dx = random.within(most), dy = random.within(most);
    if (dx * dx + dy * dy > most * most) continue;
    return [SIDE * (column + (row & 1) / 2) + most + dx, HEIGHT * row + most + dy];
  }
}
