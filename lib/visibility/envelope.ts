import { BOUNDS } from "../exact/bounds.ts";
import { meet } from "../exact/constructions.ts";
import type { Point } from "../exact/point.ts";
import { side } from "../exact/predicates.ts";
import type { Boundary } from "../polygon/boundary.ts";

const { MARGIN } = BOUNDS;

/** No edge. */
export const NO_EDGE = -1;

/**
 * Edges that all run rightward, or all leftward, as the border of what is on the inner side of each.
 * It takes one search to tell whether a point is behind any of them.
 */
export class Envelope {
  /** The edges that take part, in order along the border. */
  readonly edges: number[] = [];
  /** Where each gives way to the next, as an x that grows along the border, and how far off that is. */
  readonly #bends: number[] = [];
  readonly #errors: number[] = [];

  /** `way` is 1 for edges that run rightward and -1 for leftward. It sorts `among` in place. */
  constructor(private readonly boundary: Boundary, among: number[], private readonly way: number) {
    const turn = (a: number, b: number): number =>
      boundary.turn(a, boundary.next(a), b, boundary.next(b));
    const { edges } = this, bends: Point[] = [];
    for (const edge of among.sort((a, b) => turn(b, a))) {
      const line = boundary.line(edge);
      if (edges.length > 0 && turn(edges.at(-1)!, edge) === 0) {
        if (side(line, boundary.point(edges.at(-1)!)) >= 0) continue;
        edges.pop();
        bends.pop();
      }
      for (; bends.length > 0 && side(line, bends.at(-1)!) <= 0; bends.pop()) edges.pop();
      if (edges.length > 0) bends.push(meet(boundary.line(edges.at(-1)!), line));
      edges.push(edge);
    }
    for (const bend of bends) {
      this.#bends.push(way * bend.ax);
      this.#errors.push(bend.error);
    }
  }

  /** An edge that `point` is strictly behind, or NO_EDGE. */
  behind(point: Point): number {
    const { edges } = this, bends = this.#bends, errors = this.#errors, x = this.way * point.ax;
    if (edges.length === 0) return NO_EDGE;
    let low = 0;
    for (let high = bends.length; low < high;) {
      const middle = (low + high) >> 1;
      if (bends[middle] < x) low = middle + 1;
      else high = middle;
    }
    // Doubles have found the edge that the point is over or under, but for bends too close to tell.
    const { error } = point;
    let high = low;
    while (low > 0 && !(x - bends[low - 1] > (errors[low - 1] + error) * MARGIN)) low--;
    while (high < bends.length && !(bends[high] - x > (errors[high] + error) * MARGIN)) high++;
    for (let k = low; k <= high; k++) if (isBehind(this.boundary, edges[k], point)) return edges[k];
    return NO_EDGE;
  }
}

export function isBehind(boundary: Boundary, edge: number, point: Point): boolean {
  return boundary.sideOf(edge, boundary.next(edge), point) < 0;
}
