// A shape or a face, measured, to judge how like a floor it is. Doubles do for that.
import polylabel from "npm:polylabel@2.1.0";
import { Point } from "../../exact/point.ts";
import { type Face, ringsOf } from "../floor/faces.ts";
import type { Floors } from "../floor/floors.ts";
import { areaOf, type Box, boxOf, perimeterOf, ringHolds, sizeOf } from "../rings.ts";

/** Part of the plane, within one ring and outside some others. */
export class Space {
  readonly area: number;
  readonly box: Box;
  /** The width of a corridor with the same area and as much wall. */
  readonly width: number;
  /** Floors are large and wide; furniture is small, and masonry thin. */
  readonly likeness: number;
  #middle?: Point | null;
  readonly #rings: () => readonly Point[][];

  /** Given as a function, the rings are not kept: a file may have millions of points. */
  constructor(source: readonly Point[][] | (() => readonly Point[][])) {
    this.#rings = typeof source === "function" ? source : () => source;
    const { rings } = this;
    this.area = Math.max(areaOf(rings), 0);
    this.box = boxOf(rings[0] ?? []);
    this.width = 2 * this.area / rings.reduce((sum, ring) => sum + perimeterOf(ring), 0) || 0;
    this.likeness = Number((this.area * this.width).toPrecision(5));
  }

  get rings(): readonly Point[][] {
    return this.#rings();
  }

  /** A point with few digits well inside it, or null if it is a sliver. */
  get middle(): Point | null {
    if (this.#middle !== undefined) return this.#middle;
    const size = sizeOf(this.box), [left, low] = this.box;
    if (!(this.width > size * 1e-5)) return this.#middle = null;
    const rings = this.rings.map((ring) => ring.map(({ ax, ay }) => [ax - left, ay - low]));
    const pole: number[] & { distance: number } = polylabel(
      rings,
      Math.max(this.width / 8, size / 2000),
    );
    if (!(pole.distance > 0)) return this.#middle = null;
    const places = Math.min(Math.max(Math.ceil(-Math.log10(pole.distance)), 0), 100);
    const [x, y] = [pole[0] + left, pole[1] + low].map((part) => Number(part.toFixed(places)) + 0);
    return this.#middle = Point.ofNumbers(x, y);
  }

  holds(point: Point): boolean {
    const [left, low, right, high] = this.box, { x, y } = point;
    if (x < left || x > right || y < low || y > high) return false;
    return this.rings.every((ring, i) => ringHolds(ring, [point]) === (i === 0));
  }
}

/** The enclosed faces of a drawing, the likeliest floor first. */
export function spacesOf({ faces }: Floors): { face: Face; space: Space }[] {
  return faces.enclosed.map((face) => ({ face, space: new Space(ringsOf(face)) }))
    .sort((a, b) => b.space.likeness - a.space.likeness);
}
