import type { Point } from "../../exact/point.ts";
import { orient } from "../../exact/predicates.ts";
import type { Boundary } from "../boundary.ts";
import { nextHalf, triangleOf, WALL } from "./half_edges.ts";

/**
 * A number for each door, such that those on a simple loop add up to the number of holes within it,
 * with a sign. Two ways to a point that do not cross enclose no hole just when their sums agree.
 *
 * Diagonals tie each hole to the outer wall, in a tree, and each counts the holes that hang from it.
 */
export class Windings {
  readonly ofDoor: Int32Array;
  /** The sum along the wall, up to the corner where each half-edge starts. */
  readonly #before: Int32Array;
  /** The sum once round each ring. */
  readonly #around: Int32Array;

  constructor(private readonly boundary: Boundary) {
    const { ringCount, ringOf, starts, mesh: { origin, twin, wall } } = boundary;
    /** Visits each corner of each triangle on a ring, in order along the wall. */
    const follow = (ring: number, visit: (half: number) => void): void => {
      const first = nextHalf(wall[starts[ring + 1] - 1]);
      let half = first;
      do visit(half); while ((half = nextHalf(twin[half] === WALL ? half : twin[half])) !== first);
    };
    const order = [0], tie = new Int32Array(ringCount).fill(WALL);
    for (const ring of order) {
      follow(ring, (half) => {
        const other = ringOf[origin[nextHalf(half)]];
        if (other === 0 || tie[other] !== WALL) return;
        tie[other] = half;
        order.push(other);
      });
    }
    const ofDoor = this.ofDoor = new Int32Array(origin.length), hanging = new Int32Array(ringCount);
    for (const ring of order.slice(1).reverse()) {
      const door = tie[ring];
      hanging[ringOf[origin[door]]] += ofDoor[door] = ++hanging[ring];
      ofDoor[twin[door]] = -hanging[ring];
    }
    this.#before = new Int32Array(origin.length);
    this.#around = new Int32Array(ringCount);
    for (const ring of order) {
      follow(ring, (half) => {
        this.#before[half] = this.#around[ring];
        this.#around[ring] += ofDoor[half];
      });
    }
  }

  /** The sum along the wall, from the triangle on `edge` to that on the edge `steps` further on. */
  alongWall(edge: number, steps: number): number {
    const { boundary } = this, { wall } = boundary.mesh, end = boundary.advance(edge, steps);
    const laps = steps > 0 && end <= edge ? this.#around[boundary.ringOf[edge]] : 0;
    return this.#before[wall[end]] - this.#before[wall[edge]] + laps;
  }

  /** What to add to a way that ends in a triangle, so that it matters not which of those at `point`. */
  atEnd(entry: number, point: Point): number {
    const { boundary } = this, { origin } = boundary.mesh, first = 3 * triangleOf(entry);
    for (let half = first; half < first + 3; half++) {
      if (point.equals(boundary.point(origin[half]))) return -this.#before[half];
    }
    for (let half = first; half < first + 3; half++) {
      if (this.ofDoor[half] === 0) continue;
      const from = boundary.point(origin[half]), to = boundary.point(origin[nextHalf(half)]);
      if (orient(from, to, point) === 0) return this.ofDoor[half] / 2;
    }
    return 0;
  }
}
