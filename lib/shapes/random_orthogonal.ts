import { InputError } from "../errors.ts";
import { Polygon } from "../polygon/polygon.ts";
import { checkCount, type Pair } from "./build.ts";
import { Random } from "./random.ts";

/** The side of a cell of the grid. */
const SIDE = 10;
/** Less than half a side, so that walls moved this far never meet. */
const SHAKE = 3;
/** How often, in percent, a cell may complete a block of four. It makes rooms of corridors. */
const FILL = 70;
/** How often, in percent, a corridor may go straight on. Otherwise it has to turn or branch. */
const STRAIGHT = 25;

/**
 * Makes a winding random orthogonal polygon, in linear time, by growing it cell by cell.
 *
 * @param n The number of vertices: an even number, 4 or more.
 * @param seed Any whole number; the same seed always gives the same polygon.
 * @returns A simple polygon with exactly `n` vertices, each a right angle.
 *
 * @example
 * ```ts
 * import { shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.randomOrthogonal(100, 7)).count);
 * ```
 */
export function randomOrthogonal(n: number, seed = 1): Polygon {
  checkCount("n", n, 4);
  if (n % 2 === 1) {
    const message = `An orthogonal polygon has an even number of vertices, found ${n}`;
    throw new InputError("bad-option", message);
  }
  const random = new Random(seed);
  for (let width = Math.ceil(1.5 * Math.sqrt(n)) + 3;; width = Math.ceil(1.1 * width)) {
    const cells = grow(n, width, random);
    if (!cells) continue;
    const points = shaken(cornersOf(cells, width), random);
    return Polygon.from(points, { name: `Random orthogonal polygon ${seed}` });
  }
}

/**
 * Adds cells until the outline has `n` corners. Returns 1 for each cell that is in, or null if a
 * square of `width` cells a side fills up too soon. Its outermost cells stay empty.
 */
function grow(n: number, width: number, random: Random): Uint8Array | null {
  const cells = new Uint8Array(width * width), first = (width >> 1) * (width + 1);
  const around = [1, width + 1, width, width - 1, -1, -width - 1, -width, 1 - width];
  const frontier: number[] = [];
  const add = (cell: number): void => {
    cells[cell] = 1;
    for (let k = 0; k < 8; k += 2) if (!cells[cell + around[k]]) frontier.push(cell + around[k]);
  };
  add(first);
  for (let corners = 4; corners < n;) {
    if (frontier.length === 0) return null;
    const cell = random.take(frontier), x = cell % width, y = Math.floor(cell / width);
    if (cells[cell] || Math.min(x, y) === 0 || Math.max(x, y) === width - 1) continue;
    let changes = 0, gain = 0, block = false;
    for (let k = 0; k < 8; k += 2) {
      const a = cells[cell + around[k]], b = cells[cell + around[k + 1]];
      const c = cells[cell + around[(k + 2) % 8]];
      changes += (a ^ b) + (b ^ c);
      // A grid point is a corner when an odd number of its four cells are in.
      gain += a ^ b ^ c ? -1 : 1;
      block ||= a + b + c === 3;
    }
    // With more than one run of neighbours, the cell would close a hole or pinch the outline.
    if (changes !== 2 || corners + gain > n) continue;
    if (!random.chance(block ? FILL : gain === 0 ? STRAIGHT : 100)) continue;
    add(cell);
    corners += gain;
  }
  return cells;
}

/** The corners of the outline, counter-clockwise; the first edge is horizontal. */
function cornersOf(cells: Uint8Array, width: number): Pair[] {
  // A grid point has the number of the cell to its upper right. For each heading, from east round
  // to south: the step to the next point, and the cell that lies ahead on the left.
  const steps = [1, width, -1, -width], aheadLeft = [0, -1, -width - 1, -width];
  const start = cells.indexOf(1), corners: Pair[] = [];
  let point = start, heading = 3;
  do {
    const right = (heading + 3) % 4;
    const turn = cells[point + aheadLeft[right]] ? 3 : cells[point + aheadLeft[heading]] ? 0 : 1;
    if (turn !== 0) corners.push([point % width, Math.floor(point / width)]);
    heading = (heading + turn) % 4;
    point += steps[heading];
  } while (point !== start);
  return corners;
}

/** Scales the outline and moves each wall sideways by its own small amount. */
function shaken(corners: Pair[], random: Random): Pair[] {
  corners.forEach((corner, i) => {
    const axis = i % 2 === 0 ? 1 : 0, next = corners[(i + 1) % corners.length];
    corner[axis] = next[axis] = SIDE * corner[axis] + random.within(SHAKE);
  });
  return corners;
}
