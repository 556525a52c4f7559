import { Point, type PointLike } from "../exact/point.ts";
import { plural } from "../text.ts";
import type { Position } from "./boundary.ts";
import type { Polygon } from "./polygon.ts";
import { isOn, isWithin } from "./within.ts";

/**
 * An unbroken stretch of wall from `from` to `to`, with the floor on its left: counter-clockwise on
 * the outer wall, and clockwise round a hole. When the two are equal it is the whole ring.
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

  /** The ring that the chain lies on: 0 for the outer wall, and holes from 1. */
  get ring(): number {
    return this.polygon.boundary.ringOf[this.start.edge];
  }

  /** Whether the chain is the whole of its ring. */
  get isWhole(): boolean {
    return this.polygon.boundary.order(this.start, this.end) === 0;
  }

  /** How many edges the chain runs along, in whole or in part. */
  get edgeCount(): number {
    const { boundary } = this.polygon, { start, end } = this;
    return boundary.verticesPassed(start, end) + (boundary.isVertex(end) ? 0 : 1);
  }

  /** The first endpoint, the vertices on the way, and the last endpoint. */
  get points(): Point[] {
    const { boundary } = this.polygon, points = [this.from];
    for (let k = 1, count = this.edgeCount; k < count; k++) {
      points.push(boundary.point(boundary.advance(this.start.edge, k)));
    }
    points.push(this.to);
    return points;
  }

  /**
   * Tells whether a point, or all of another chain, lies on this one. Its ends count.
   *
   * @param part Any point, or a chain of the same polygon.
   * @returns Whether the chain holds it.
   */
  contains(part: PointLike | Chain): boolean {
    const { boundary } = this.polygon;
    if (part instanceof Chain) return part.polygon.boundary === boundary && isWithin(this, part);
    const position = boundary.find(Point.from(part), this.start.edge);
    return position !== null && isOn(this, position);
  }

  /** The endpoints, as nearest doubles. */
  toJSON(): { from: [number, number]; to: [number, number] } {
    return { from: this.from.toJSON(), to: this.to.toJSON() };
  }

  /** A one-line description. */
  toString(): string {
    if (this.isWhole) return `The whole ${ringName(this)}`;
    return `Chain from ${this.from} to ${this.to}, along ${plural(this.edgeCount, "edge")}`;
  }
}

/** What to call the ring of a chain, after "the whole". */
export function ringName({ polygon, ring }: Chain): string {
  return ring > 0 ? `of hole ${ring}` : polygon.boundary.hasHoles ? "outer wall" : "boundary";
}
