import type { Point } from "../exact/point.ts";
import { orient } from "../exact/predicates.ts";

/** The shortest paths from one source to both ends of a door (Lee and Preparata). They bend strictly. */
export class Funnel {
  readonly left: Point[];
  readonly right: Point[];
  /** The last index at which the two agree. */
  #apex = 0;

  constructor(source: Point) {
    this.left = [source];
    this.right = [source];
  }

  /** Moves the door's left end to `point`. */
  addLeft(point: Point): void {
    this.#add(point, this.left, this.right, 1);
  }

  /** Moves the door's right end to `point`. */
  addRight(point: Point): void {
    this.#add(point, this.right, this.left, -1);
  }

  #add(point: Point, path: Point[], other: Point[], way: number): void {
    const bend = (points: Point[], k: number): number =>
      way * orient(points[k - 1], points[k], point);
    while (path.length - 1 > this.#apex && bend(path, path.length - 1) <= 0) path.pop();
    if (path.length - 1 === this.#apex) {
      while (path.length < other.length && bend(other, path.length) < 0) {
        path.push(other[++this.#apex]);
      }
    }
    path.push(point);
  }
}
