import type { Point } from "../exact/point.ts";
import { plural } from "../text.ts";
import type { Position } from "./boundary.ts";
import type { Polygon } from "./polygon.ts";

/**
 * An unbroken stretch of wall, counter-clockwise from `from` to `to`. When the two are equal it is
 * the whole boundary.
 *
 * @example
 * ```ts
 * import { Polygon } from "../../mod.ts";
 *
 * const square = Polygon.from([[0, 0], [4, 0], [4, 4], [0, 4]]);
 * console.log(square.chain([1, 0], [4, 3]).points.join(" ")); // (1, 0) (4, 0) (4, 3)
 * ```
 */
export class Chain {
  /** The polygon whose wall this is. */
  readonly polygon: Polygon;
  /** @internal Where the chain starts. */
  readonly start: Position;
  /** @internal Where the chain ends. */
  readonly end: Position;

  /** @internal Use {@linkcode Polygon.chain}. */
  constructor(polygon: Polygon, start: Position, end: Position) {
    this.polygon = polygon;
    this.start = start;
    this.end = end;
  }

  /** The first endpoint. */
  get from(): Point {
    return this.start.point;
  }

  /** The last endpoint. */
  get to(): Point {
    return this.end.point;
  }

  /** Whether the chain is the whole boundary. */
  get isWhole(): boolean {
    return this.polygon.boundary.order(this.start, this.end) === 0;
  }

  /** How many edges the chain runs along, in whole or in part. */
  get edgeCount(): number {
    const { boundary } = this.polygon, { start, end } = this;
    const wraps = start.edge === end.edge && boundary.order(end, start) <= 0;
    const passed = wraps ? boundary.size : boundary.distance(start.edge, end.edge);
    return passed + (boundary.isVertex(end) ? 0 : 1);
  }

  /** The first endpoint, the vertices on the way, and the last endpoint. */
  get points(): Point[] {
    const { boundary } = this.polygon, points = [this.from];
    for (let k = 1, count = this.edgeCount; k < count; k++) {
      points.push(boundary.point((this.start.edge + k) % boundary.size));
    }
    points.push(this.to);
    return points;
  }

  /** The endpoints, as nearest doubles. */
  toJSON(): { from: [number, number]; to: [number, number] } {
    return { from: this.from.toJSON(), to: this.to.toJSON() };
  }

  /** A one-line description. */
  toString(): string {
    if (this.isWhole) return "The whole boundary";
    return `Chain from ${this.from} to ${this.to}, along ${plural(this.edgeCount, "edge")}`;
  }
}
